<?label record="/filing/holders/holderInfo"?>
<filing>
 <cover>
  <title>Kelp vetch</title><date>2025-07-01</date><remark>Timber inlet juniper hazel reed slate gorse</remark>
  <visible>true</visible><priority>3</priority><grade>poplar</grade><class>vetch</class><rank>1</rank>
  <purpose>pond</purpose><format>amber</format>
 </cover>
 <holders>
  <holderInfo>
   <id>13600</id><name>Vetch hazel</name><shares>35</shares><percent>25.7</percent><active>false</active>
   <stage>ridge</stage><method>pond</method><purpose>grove</purpose><colour>gorse</colour>
   <owner>Hazel gorse</owner>
  </holderInfo>
  <holderInfo>
   <id>13607</id><name>Quarry timber</name><shares>231</shares><percent>14.4</percent><active>false</active>
   <stage>slate</stage><method>poplar</method><purpose>hazel</purpose><colour>gorse</colour>
   <owner>Quince olive</owner>
  </holderInfo>
  <holderInfo>
   <id>13614</id><name>Amber hazel</name><shares>325</shares><percent>2.7</percent><active>false</active>
   <stage>ridge</stage><method>pond</method><purpose>grove</purpose><colour>gorse</colour>
   <owner>Willow kiln</owner>
  </holderInfo>
  <holderInfo>
   <id>13621</id><name>Iris jetty</name><shares>398</shares><percent>19.1</percent><active>true</active>
   <stage>ridge</stage><method>pond</method><purpose>grove</purpose><colour>gorse</colour>
   <owner>Iris elder</owner>
  </holderInfo>
 </holders>
 <sections>
  <item1>
   <title>Ledge gorse</title><issuer>Larch umber</issuer>
   <address><street>Gorse olive</street><city>Sorrel vetch</city><method>timber</method><shared>true</shared><visible>false</visible></address>
   <comment>Iris amber willow birch umber wharf</comment>
  </item1>
  <item2>
   <text>Orchard orchard quarry timber pond upland upland</text><visible>true</visible><size>345</size>
   <checked>false</checked><colour>juniper</colour>
  </item2>
  <item3><text>Inlet iris jetty birch</text></item3>
  <item4><text>Vetch willow meadow quince ridge</text></item4>
 </sections>
</filing>
