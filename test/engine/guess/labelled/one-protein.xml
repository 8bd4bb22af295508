<?label record="/store/entry"?>
<store>
 <entry dataset="alder" created="2025-01-07">
  <accession>AL-2256</accession><accession>AL-2269</accession><name>Upland grove kiln</name>
  <protein><fullName>Sorrel grove umber</fullName></protein>
  <organism>
   <name>North wharf amber</name>
   <lineage><taxon>wharf</taxon><taxon>jetty</taxon><taxon>wharf</taxon><taxon>larch</taxon><taxon>wharf</taxon><taxon>jetty</taxon><taxon>wharf</taxon></lineage>
  </organism>
  <reference key="1">
   <citation type="amber" date="2024-04-24">
    <title>Jetty willow</title>
    <authorList><person name="Lev Grove"/><person name="Piet Inlet"/><person name="Dov Timber"/><person name="Joss Vetch"/></authorList>
   </citation>
   <scope>quince</scope>
  </reference>
  <reference key="2">
   <citation type="amber" date="2024-04-26">
    <title>Brook grove</title>
    <authorList><person name="Ines Reed"/><person name="Piet Vetch"/><person name="Bram Slate"/><person name="Bram Thyme"/></authorList>
   </citation>
   <scope>wharf</scope>
  </reference>
  <reference key="3">
   <citation type="amber" date="2024-04-28">
    <title>Jetty vale</title>
    <authorList><person name="Ada Slate"/><person name="Edda Nettle"/><person name="Kaia Umber"/><person name="Cleo Nettle"/></authorList>
   </citation>
   <scope>vetch</scope>
  </reference>
  <reference key="4">
   <citation type="amber" date="2024-04-30">
    <title>Grove slate dune</title>
    <authorList><person name="Ada Heath"/><person name="Hugo Ember"/><person name="Ada Yarrow"/><person name="Cleo Yarrow"/></authorList>
   </citation>
   <scope>quince</scope>
  </reference>
  <dbReference type="amber" id="UM-5769"><property type="a" value="PO-6527"/><property type="b" value="PO-6540"/></dbReference>
  <dbReference type="amber" id="UM-5782"><property type="a" value="PO-6553"/></dbReference>
  <dbReference type="amber" id="UM-5795"><property type="a" value="PO-6566"/><property type="b" value="PO-6579"/></dbReference>
  <dbReference type="amber" id="UM-5808"><property type="a" value="PO-6592"/></dbReference>
  <dbReference type="amber" id="UM-5821"><property type="a" value="PO-6605"/></dbReference>
  <dbReference type="amber" id="UM-5834"><property type="a" value="PO-6618"/></dbReference>
  <dbReference type="amber" id="UM-5847"><property type="a" value="PO-6631"/></dbReference>
  <dbReference type="amber" id="UM-5860"><property type="a" value="PO-6644"/></dbReference>
  <dbReference type="amber" id="UM-5873"><property type="a" value="PO-6657"/></dbReference>
  <dbReference type="amber" id="UM-5886"><property type="a" value="PO-6670"/><property type="b" value="PO-6683"/></dbReference>
  <dbReference type="amber" id="UM-5899"><property type="a" value="PO-6696"/><property type="b" value="PO-6709"/></dbReference>
  <dbReference type="amber" id="UM-5912"><property type="a" value="PO-6722"/></dbReference>
  <dbReference type="amber" id="UM-5925"><property type="a" value="PO-6735"/></dbReference>
  <dbReference type="amber" id="UM-5938"><property type="a" value="PO-6748"/></dbReference>
  <dbReference type="amber" id="UM-5951"><property type="a" value="PO-6761"/></dbReference>
  <dbReference type="amber" id="UM-5964"><property type="a" value="PO-6774"/><property type="b" value="PO-6787"/></dbReference>
  <dbReference type="amber" id="UM-5977"><property type="a" value="PO-6800"/><property type="b" value="PO-6813"/></dbReference>
  <dbReference type="amber" id="UM-5990"><property type="a" value="PO-6826"/><property type="b" value="PO-6839"/></dbReference>
  <dbReference type="amber" id="UM-6003"><property type="a" value="PO-6852"/><property type="b" value="PO-6865"/></dbReference>
  <dbReference type="amber" id="UM-6016"><property type="a" value="PO-6878"/></dbReference>
  <dbReference type="amber" id="UM-6029"><property type="a" value="PO-6891"/></dbReference>
  <dbReference type="amber" id="UM-6042"><property type="a" value="PO-6904"/></dbReference>
  <keyword id="UM-5369">orchard</keyword>
  <keyword id="UM-5382">kelp</keyword>
  <keyword id="UM-5395">nettle</keyword>
  <keyword id="UM-5408">orchard</keyword>
  <keyword id="UM-5421">orchard</keyword>
  <keyword id="UM-5434">kelp</keyword>
  <feature type="amber" description="Copper ledge slate upland quarry iris"><location><begin position="39"/><end position="70"/></location></feature>
  <feature type="amber" description="Birch juniper meadow kiln inlet"><location><begin position="28"/><end position="79"/></location></feature>
  <feature type="amber" description="Jetty ridge ledge timber ridge"><location><begin position="59"/><end position="32"/></location></feature>
  <feature type="amber" description="Alder north heath willow poplar"><location><begin position="13"/><end position="32"/></location></feature>
  <feature type="amber" description="Heath north nettle"><location><begin position="9"/><end position="49"/></location></feature>
  <feature type="amber" description="Iris slate willow slate"><location><begin position="46"/><end position="81"/></location></feature>
  <feature type="amber" description="Elder reed juniper quince jetty"><location><begin position="51"/><end position="70"/></location></feature>
  <feature type="amber" description="Grove poplar alder"><location><begin position="24"/><end position="5"/></location></feature>
  <sequence length="3">Flint cedar fennel copper wharf thyme birch nettle meadow nettle vetch olive fennel yarrow umber fennel jetty quince grove hazel ledge iris larch damson fennel juniper quince flint reed damson hazel copper maple maple north quince wharf larch poplar willow maple pond alder slate gorse north umber ridge iris iris.</sequence>
 </entry>
 <copyright>Quarry kelp heath dune brook kelp juniper upland copper thyme olive timber.</copyright>
</store>
