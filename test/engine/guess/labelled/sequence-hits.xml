<?label record="/Output/iterations/Iteration/hits/Hit/matches/Match" also="/Output/iterations/Iteration/hits/Hit"?>
<Output>
 <program>elder</program><version>yarrow</version><reference>Damson inlet ledge dune ember larch birch jetty meadow fennel north heath.</reference>
 <db>yarrow</db>
 <Parameters><Offset>true</Offset><Stage>kelp</Stage><Flagged>JU-9155</Flagged><Region>birch</Region><Sector>58</Sector></Parameters>
 <iterations>
  <Iteration>
   <num>1</num><query>PO-8074</query><length>3</length>
   <hits>
    <Hit>
     <num>1</num><id>CO-12903</id><def>Grove ember</def><accession>WH-5885</accession><len>88</len>
     <matches>
      <Match>
       <num>1</num><bits>5.44</bits><score>1</score><evalue>9.27</evalue><from>1</from><to>3</to><Length>3</Length><Revision>false</Revision>
       <Desk>cedar</Desk><Team>true</Team><Stage>pond</Stage><Phase>larch</Phase><Locked>3</Locked>
       <qseq>Timber quarry cedar elder flint yarrow maple pond umber amber nettle amber thyme fennel.</qseq>
       <hseq>Heath ledge meadow fennel iris pond fennel orchard quince kiln jetty vale iris amber juniper yarrow.</hseq>
      </Match>
      <Match>
       <num>2</num><bits>8.16</bits><score>4</score><evalue>9.93</evalue><from>2</from><to>4</to><Length>1</Length><Revision>true</Revision>
       <Desk>cedar</Desk><Team>false</Team><Stage>juniper</Stage><Phase>larch</Phase><Locked>1</Locked>
       <qseq>Meadow kiln sorrel ledge brook cedar kiln larch amber reed birch alder yarrow quarry.</qseq>
       <hseq>Birch kiln damson larch jetty vetch maple flint fennel north.</hseq>
      </Match>
     </matches>
    </Hit>
    <Hit>
     <num>2</num><id>CO-12916</id><def>Wharf flint reed</def><accession>WH-5898</accession><len>28</len>
     <matches>
      <Match>
       <num>1</num><bits>9.57</bits><score>3</score><evalue>3.92</evalue><from>1</from><to>2</to><Length>2</Length><Revision>false</Revision>
       <Desk>cedar</Desk><Team>false</Team><Stage>juniper</Stage><Phase>ridge</Phase><Locked>1</Locked>
       <qseq>Poplar copper thyme reed cedar birch maple kiln jetty amber damson ledge reed olive kelp brook.</qseq>
       <hseq>Fennel gorse alder willow grove wharf larch hazel inlet north meadow kelp kelp olive hazel inlet.</hseq>
      </Match>
     </matches>
    </Hit>
    <Hit>
     <num>3</num><id>CO-12929</id><def>Thyme kelp</def><accession>WH-5911</accession><len>76</len>
     <matches>
      <Match>
       <num>1</num><bits>6.31</bits><score>2</score><evalue>1.16</evalue><from>4</from><to>2</to><Length>4</Length><Revision>true</Revision>
       <Desk>cedar</Desk><Team>true</Team><Stage>juniper</Stage><Phase>larch</Phase><Locked>4</Locked>
       <qseq>Hazel poplar inlet gorse fennel cedar alder juniper ridge reed jetty thyme vetch vetch.</qseq>
       <hseq>Umber ember yarrow pond kelp timber umber ridge vetch north dune heath.</hseq>
      </Match>
     </matches>
    </Hit>
   </hits>
   <stat><Factor>reed</Factor><Usage>4</Usage><Remark>29</Remark><Stage>pond</Stage><Margin>kiln</Margin><Method>true</Method></stat>
  </Iteration>
  <Iteration>
   <num>2</num><query>PO-8087</query><length>2</length>
   <hits>
    <Hit>
     <num>1</num><id>CO-12942</id><def>Nettle willow elder</def><accession>WH-5924</accession><len>41</len>
     <matches>
      <Match>
       <num>1</num><bits>9.67</bits><score>1</score><evalue>7.95</evalue><from>1</from><to>4</to><Length>3</Length><Revision>true</Revision>
       <Desk>cedar</Desk><Team>true</Team><Stage>juniper</Stage><Phase>maple</Phase><Locked>1</Locked>
       <qseq>Ember quince quince birch gorse ember kelp yarrow grove poplar ridge inlet amber birch kiln ridge.</qseq>
       <hseq>Reed amber nettle heath timber kiln heath ridge kelp amber flint vale cedar kiln grove.</hseq>
      </Match>
      <Match>
       <num>2</num><bits>9.05</bits><score>3</score><evalue>4.24</evalue><from>2</from><to>3</to><Length>2</Length><Revision>true</Revision>
       <Desk>cedar</Desk><Team>true</Team><Stage>juniper</Stage><Phase>larch</Phase><Locked>2</Locked>
       <qseq>Timber yarrow larch kelp juniper olive brook orchard heath wharf heath flint vale birch inlet.</qseq>
       <hseq>Grove orchard inlet jetty ember fennel reed birch iris maple ridge iris gorse upland north hazel.</hseq>
      </Match>
     </matches>
    </Hit>
    <Hit>
     <num>2</num><id>CO-12955</id><def>Birch kiln</def><accession>WH-5937</accession><len>37</len>
     <matches>
      <Match>
       <num>1</num><bits>7.48</bits><score>1</score><evalue>5.71</evalue><from>1</from><to>1</to><Length>3</Length><Revision>true</Revision>
       <Desk>cedar</Desk><Team>false</Team><Stage>juniper</Stage><Phase>maple</Phase><Locked>4</Locked>
       <qseq>Alder timber alder slate poplar juniper quarry vale amber olive dune dune umber vale alder ledge.</qseq>
       <hseq>Slate kelp heath umber meadow reed olive sorrel kelp larch wharf.</hseq>
      </Match>
      <Match>
       <num>2</num><bits>0.08</bits><score>3</score><evalue>9.63</evalue><from>4</from><to>1</to><Length>2</Length><Revision>false</Revision>
       <Desk>cedar</Desk><Team>false</Team><Stage>juniper</Stage><Phase>larch</Phase><Locked>2</Locked>
       <qseq>Nettle poplar slate north copper jetty jetty fennel umber jetty amber meadow ridge heath sorrel.</qseq>
       <hseq>Iris juniper alder quarry maple damson umber iris larch cedar dune reed kiln.</hseq>
      </Match>
      <Match>
       <num>3</num><bits>9.43</bits><score>2</score><evalue>4.26</evalue><from>4</from><to>2</to><Length>2</Length><Revision>true</Revision>
       <Desk>cedar</Desk><Team>true</Team><Stage>pond</Stage><Phase>larch</Phase><Locked>1</Locked>
       <qseq>Yarrow quince sorrel pond hazel juniper alder sorrel grove flint inlet quarry poplar.</qseq>
       <hseq>Yarrow vetch cedar poplar yarrow elder fennel brook vale ridge juniper meadow olive kiln dune.</hseq>
      </Match>
     </matches>
    </Hit>
   </hits>
   <stat><Factor>reed</Factor><Usage>1</Usage><Remark>66</Remark><Stage>kelp</Stage><Margin>orchard</Margin><Method>false</Method></stat>
  </Iteration>
 </iterations>
</Output>
