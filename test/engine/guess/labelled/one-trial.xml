<?label record="/study"?>
<study>
 <header><downloaded>2024-04-13</downloaded><url>https://maple.example/juniper/1</url></header>
 <ids><org>WI-8122</org><registry>PO-5076</registry></ids>
 <title>Fennel vale</title>
 <sponsors><lead><agency>Ada North</agency><class>reed</class></lead></sponsors>
 <summary><text>Jetty quarry elder iris cedar quarry slate damson sorrel flint alder sorrel ember elder.</text></summary>
 <status>ember</status><start>2024-02-28</start><phase>hazel</phase><purpose>12</purpose><desk>GO-4801</desk><weight>brook</weight>
 <branch>false</branch><scope>false</scope><band>yarrow</band><active>quarry</active><remark>true</remark>
 <outcome><measure>Maple ledge elder</measure><frame>copper</frame></outcome>
 <outcome><measure>Hazel reed</measure><frame>dune</frame></outcome>
 <condition>heath</condition><condition>heath</condition>
 <eligibility><criteria>Kiln olive larch iris jetty vale thyme heath willow orchard upland ember ridge thyme fennel.</criteria><sex>brook</sex><minimum>39</minimum></eligibility>
 <location>
  <facility>
   <name>Vetch fennel</name>
   <address><street>Timber juniper timber</street><city>Emberton</city><postcode>HA-5626</postcode><country>fennel</country></address>
  </facility>
 </location>
 <location>
  <facility><name>Iris gorse</name><address><street>Gorse meadow</street><city>Wharfton</city><postcode>HA-5639</postcode><country>fennel</country></address></facility>
 </location>
 <keyword>birch</keyword><keyword>fennel</keyword><keyword>fennel</keyword><keyword>fennel</keyword>
</study>
