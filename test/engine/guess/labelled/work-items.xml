<?label record="/export/project/story"?>
<export>
 <project id="PO-23610" name="Iris ledge">
  <states>
   <state id="24720" name="Umber vetch"/><state id="24727" name="Willow jetty"/>
   <state id="24734" name="Jetty grove"/><state id="24741" name="Grove alder"/>
   <state id="24748" name="Vetch kiln"/>
  </states>
  <users><user id="78020" name="Willow ridge"/><user id="78027" name="Jetty upland"/><user id="78034" name="Orchard elder"/></users>
  <story>
   <id>89120</id><type>cedar</type><url>https://example.org/elder/6148</url><estimate>3</estimate>
   <state>heath</state><description>Poplar iris kelp elder amber umber ridge</description>
   <name>Elder vale</name><requester>Yarrow willow</requester><created>2025-04-01</created>
   <comments>
    <comment>
     <id>63220</id><text>Birch pond reed timber timber timber umber kiln inlet</text><author>Larch reed</author>
     <at>2025-04-01T12:54:00</at>
    </comment>
    <comment><id>63227</id><text>Wharf ember alder thyme quarry pond iris</text><author>Kelp meadow</author><at>2025-04-02T04:31:00</at></comment>
    <comment><id>63234</id><text>Vale ledge sorrel timber thyme wharf</text><author>Larch damson</author><at>2025-04-03T03:25:00</at></comment>
    <comment>
     <id>63241</id><text>Poplar upland alder juniper reed meadow quince quince grove</text>
     <author>Slate olive</author><at>2025-04-04T07:17:00</at>
    </comment>
   </comments>
   <tasks>
    <task><id>OL-43270</id><description>Kelp ridge ledge ledge ridge</description><position>1</position><done>true</done></task>
    <task><id>OL-43277</id><description>Timber vale ember orchard</description><position>2</position><done>true</done></task>
    <task><id>OL-43284</id><description>Birch umber ridge cedar larch upland</description><position>3</position><done>false</done></task>
   </tasks>
  </story>
  <story>
   <id>89127</id><type>cedar</type><url>https://example.org/vale/6149</url><estimate>3</estimate>
   <state>hazel</state><description>Larch damson reed timber thyme grove yarrow</description>
   <name>Umber birch</name><requester>Grove maple</requester><created>2025-04-02</created>
   <comments>
    <comment><id>63248</id><text>Timber reed wharf ledge reed grove timber</text><author>Thyme upland</author><at>2025-04-05T07:29:00</at></comment>
    <comment><id>63255</id><text>Reed amber maple yarrow inlet poplar grove</text><author>Thyme damson</author><at>2025-04-06T09:29:00</at></comment>
    <comment>
     <id>63262</id><text>Alder hazel slate olive elder inlet larch maple ember</text><author>Inlet quince</author>
     <at>2025-04-07T23:48:00</at>
    </comment>
   </comments>
   <tasks>
    <task><id>OL-43291</id><description>Slate birch larch amber elder</description><position>1</position><done>false</done></task>
    <task><id>OL-43298</id><description>Orchard inlet pond poplar pond orchard</description><position>2</position><done>true</done></task>
    <task><id>OL-43305</id><description>Maple maple ember elder olive sorrel</description><position>3</position><done>false</done></task>
   </tasks>
  </story>
  <story>
   <id>89134</id><type>copper</type><url>https://example.org/timber/6150</url><estimate>3</estimate>
   <state>hazel</state><description>Grove olive ridge maple grove larch ridge birch amber</description>
   <name>Reed timber</name><requester>Ridge birch</requester><created>2025-04-03</created>
   <comments>
    <comment>
     <id>63269</id><text>Inlet amber orchard birch grove heath iris alder reed</text><author>Yarrow slate</author>
     <at>2025-04-08T12:32:00</at>
    </comment>
    <comment>
     <id>63276</id><text>Orchard sorrel olive meadow heath hazel cedar birch</text><author>Birch meadow</author>
     <at>2025-04-09T11:15:00</at>
    </comment>
    <comment><id>63283</id><text>Kelp sorrel gorse ledge meadow grove</text><author>Larch yarrow</author><at>2025-04-10T13:51:00</at></comment>
   </comments>
   <tasks><task><id>OL-43312</id><description>Juniper slate birch ridge ridge</description><position>1</position><done>false</done></task></tasks>
  </story>
  <story>
   <id>89141</id><type>cedar</type><url>https://example.org/hazel/6151</url><estimate>0</estimate>
   <state>heath</state><description>Copper birch yarrow ridge jetty willow</description><name>Alder cedar</name>
   <requester>Ember inlet</requester><created>2025-04-04</created>
   <comments>
    <comment><id>63290</id><text>Umber jetty meadow meadow amber yarrow maple</text><author>Reed grove</author><at>2025-04-11T12:10:00</at></comment>
   </comments>
   <tasks>
    <task>
     <id>OL-43319</id><description>Juniper copper gorse vale upland iris larch quince</description>
     <position>1</position><done>false</done>
    </task>
    <task><id>OL-43326</id><description>Upland gorse ridge upland ledge poplar yarrow</description><position>2</position><done>true</done></task>
    <task>
     <id>OL-43333</id><description>Upland jetty orchard kelp inlet umber vale upland reed</description>
     <position>3</position><done>true</done>
    </task>
   </tasks>
  </story>
  <story>
   <id>89148</id><type>cedar</type><url>https://example.org/wharf/6152</url><estimate>0</estimate>
   <state>hazel</state><description>Vetch willow yarrow jetty heath copper orchard</description>
   <name>Quince quarry</name><requester>Alder amber</requester><created>2025-04-05</created>
   <comments>
    <comment>
     <id>63297</id><text>Yarrow ridge meadow poplar iris quarry timber amber</text><author>Ridge olive</author>
     <at>2025-04-12T19:43:00</at>
    </comment>
    <comment><id>63304</id><text>Quince juniper vale ledge elder willow</text><author>Yarrow willow</author><at>2025-04-13T12:14:00</at></comment>
   </comments>
   <tasks></tasks>
  </story>
 </project>
</export>
