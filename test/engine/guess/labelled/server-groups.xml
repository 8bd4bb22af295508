<?label record="/DescribeReply/reservations/item/instances/server" also="/DescribeReply/reservations/item"?>
<DescribeReply>
 <requestId>53480</requestId>
 <reservations>
  <item>
   <reservationId>33440</reservationId><ownerId>19160</ownerId>
   <groups><entry><groupId>LA-61270</groupId><groupName>Umber elder</groupName></entry></groups>
   <instances>
    <server>
     <instanceId>62720</instanceId><imageId>58320</imageId><state><code>1</code><name>Grove copper</name></state>
     <type>juniper</type><launched>2025-07-01</launched><level>3</level><status>sorrel</status><limit>373</limit>
     <shared>false</shared><grade>quarry</grade><area>Thyme pond</area><origin>Willow gorse</origin>
     <owner>Sorrel ember</owner><zone>elder</zone><checked>true</checked><revision>1</revision>
     <class>damson</class>
     <disks>
      <disk><device>orchard</device><volumeId>73240</volumeId><attached>2025-04-01</attached></disk>
      <disk><device>pond</device><volumeId>73247</volumeId><attached>2025-04-02</attached></disk>
     </disks>
     <tags>
      <tag><key>sorrel</key><value>Wharf iris</value></tag><tag><key>thyme</key><value>Elder maple</value></tag>
      <tag><key>timber</key><value>Hazel larch</value></tag><tag><key>umber</key><value>Reed kiln</value></tag>
     </tags>
    </server>
    <server>
     <instanceId>62727</instanceId><imageId>58327</imageId><state><code>1</code><name>Grove alder</name></state>
     <type>jetty</type><launched>2025-07-02</launched><level>1</level><status>sorrel</status><limit>336</limit>
     <shared>false</shared><grade>quarry</grade><area>Iris slate</area><origin>Hazel gorse</origin>
     <owner>Elder grove</owner><zone>damson</zone><checked>true</checked><revision>1</revision>
     <class>copper</class>
     <disks>
      <disk><device>orchard</device><volumeId>73254</volumeId><attached>2025-04-03</attached></disk>
      <disk><device>pond</device><volumeId>73261</volumeId><attached>2025-04-04</attached></disk>
     </disks>
     <tags>
      <tag><key>sorrel</key><value>Ledge vale</value></tag><tag><key>thyme</key><value>Reed maple</value></tag>
      <tag><key>timber</key><value>Wharf gorse</value></tag><tag><key>umber</key><value>Ledge kelp</value></tag>
     </tags>
    </server>
   </instances>
  </item>
  <item>
   <reservationId>33447</reservationId><ownerId>19167</ownerId>
   <groups><entry><groupId>LA-61277</groupId><groupName>Iris larch</groupName></entry></groups>
   <instances>
    <server>
     <instanceId>62734</instanceId><imageId>58334</imageId><state><code>0</code><name>Olive kiln</name></state>
     <type>jetty</type><launched>2025-07-03</launched><level>0</level><status>slate</status><limit>248</limit>
     <shared>false</shared><grade>quince</grade><area>Thyme thyme</area><origin>Slate olive</origin>
     <owner>Timber vetch</owner><zone>elder</zone><checked>true</checked><revision>2</revision>
     <class>damson</class>
     <disks>
      <disk><device>orchard</device><volumeId>73268</volumeId><attached>2025-04-05</attached></disk>
      <disk><device>pond</device><volumeId>73275</volumeId><attached>2025-04-06</attached></disk>
     </disks>
     <tags>
      <tag><key>sorrel</key><value>Maple reed</value></tag><tag><key>thyme</key><value>Kelp grove</value></tag>
      <tag><key>timber</key><value>Heath amber</value></tag><tag><key>umber</key><value>Alder birch</value></tag>
     </tags>
    </server>
   </instances>
  </item>
 </reservations>
</DescribeReply>
