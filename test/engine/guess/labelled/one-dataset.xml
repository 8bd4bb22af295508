<?label record="/Metadata"?>
<Metadata>
 <identifier><Text>PO-4508</Text></identifier>
 <language><Text>damson</Text></language>
 <contact>
  <Party>
   <name><Text>Joss Slate</Text></name>
   <info>
    <phone><Text>641948</Text></phone>
    <address><street>Fennel pond reed</street><city>Poplarford</city><postcode>CO-10430</postcode><country>slate</country></address>
   </info>
   <role><Code list="https://umber.example/yarrow/1" value="upland"/></role>
  </Party>
 </contact>
 <stamp><Date>2025-01-04</Date></stamp>
 <Ratio>false</Ratio><Margin>amber</Margin><Phase>iris</Phase><Branch>reed</Branch><Colour>kelp</Colour><Offset>flint</Offset>
 <identification>
  <Data>
   <citation>
    <title><Text>Fennel willow larch</Text></title>
    <date><Date><date>2024-08-26</date><type><Code list="https://umber.example/north/1" value="meadow"/></type></Date></date>
    <date><Date><date>2024-08-28</date><type><Code list="https://umber.example/north/2" value="upland"/></type></Date></date>
   </citation>
   <abstract><Text>Quince brook grove inlet larch vale heath hazel copper north north vale slate vetch slate.</Text></abstract>
   <keywords>
    <Keywords>
     <keyword><Text>damson</Text></keyword>
     <keyword><Text>damson</Text></keyword>
     <keyword><Text>damson</Text></keyword>
     <type><Code list="https://umber.example/cedar/1" value="upland"/></type>
    </Keywords>
   </keywords>
   <keywords>
    <Keywords>
     <keyword><Text>damson</Text></keyword>
     <keyword><Text>damson</Text></keyword>
     <keyword><Text>damson</Text></keyword>
     <type><Code list="https://umber.example/timber/2" value="meadow"/></type>
    </Keywords>
   </keywords>
   <extent><west>9.31413</west><east>46.90156</east><south>56.46514</south><north>44.81508</north></extent>
  </Data>
 </identification>
 <distribution>
  <format><name>Ridge flint upland</name><version>thyme</version></format>
  <online><url>https://kelp.example/heath/1</url><protocol>alder</protocol></online>
 </distribution>
 <quality><lineage><Text>Maple slate dune quince wharf thyme vale amber ridge quince copper amber reed.</Text></lineage></quality>
</Metadata>
