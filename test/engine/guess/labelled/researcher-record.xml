<?label record="/profile" also="/profile/activities/works/group/summary"?>
<profile>
 <id><uri>https://example.org/orchard/4357</uri><path>QU-62590</path></id>
 <history><created>2025-05-01</created><grade>vale</grade><zone>olive</zone><stage>upland</stage><locked>true</locked></history>
 <person>
  <name>Upland poplar</name><biography>Cedar pond juniper cedar meadow inlet ledge</biography>
  <urls>
   <url><name>Heath meadow</name><link>https://example.org/juniper/5967</link></url>
   <url><name>Alder willow</name><link>https://example.org/willow/5968</link></url>
   <url><name>Vetch quarry</name><link>https://example.org/pond/5969</link></url>
  </urls>
  <keywords><keyword>kelp</keyword><keyword>kiln</keyword><keyword>larch</keyword><keyword>ledge</keyword></keywords>
 </person>
 <activities>
  <jobs>
   <job>
    <role>Wharf slate</role><start>2025-02-01</start>
    <organisation><name>Juniper poplar</name><city>Amber quince</city></organisation>
   </job>
   <job><role>Pond pond</role><start>2025-02-02</start><organisation><name>Elder copper</name><city>Ember reed</city></organisation></job>
  </jobs>
  <works>
   <group>
    <modified>2025-05-01</modified>
    <ids>
     <id><type>iris</type><value>YA-57390</value><url>https://example.org/cedar/8095</url></id>
     <id><type>jetty</type><value>YA-57397</value><url>https://example.org/amber/8096</url></id>
    </ids>
    <summary code="82680"><title>Vetch poplar</title><type>ridge</type><year>228</year><journal>Thyme sorrel</journal></summary>
   </group>
   <group>
    <modified>2025-05-02</modified>
    <ids>
     <id><type>iris</type><value>YA-57404</value><url>https://example.org/timber/8097</url></id>
     <id><type>jetty</type><value>YA-57411</value><url>https://example.org/wharf/8098</url></id>
    </ids>
    <summary code="82687"><title>Larch wharf</title><type>ridge</type><year>16</year><journal>Orchard kelp</journal></summary>
   </group>
   <group>
    <modified>2025-05-03</modified>
    <ids>
     <id><type>iris</type><value>YA-57418</value><url>https://example.org/sorrel/8099</url></id>
     <id><type>jetty</type><value>YA-57425</value><url>https://example.org/pond/8100</url></id>
    </ids>
    <summary code="82694"><title>Grove poplar</title><type>ridge</type><year>311</year><journal>Quarry alder</journal></summary>
   </group>
   <group>
    <modified>2025-05-04</modified>
    <ids>
     <id><type>iris</type><value>YA-57432</value><url>https://example.org/umber/8101</url></id>
     <id><type>jetty</type><value>YA-57439</value><url>https://example.org/larch/8102</url></id>
    </ids>
    <summary code="82701"><title>Quarry ridge</title><type>ridge</type><year>16</year><journal>Birch ridge</journal></summary>
   </group>
   <group>
    <modified>2025-05-05</modified>
    <ids>
     <id><type>iris</type><value>YA-57446</value><url>https://example.org/jetty/8103</url></id>
     <id><type>jetty</type><value>YA-57453</value><url>https://example.org/slate/8104</url></id>
    </ids>
    <summary code="82708"><title>Vetch hazel</title><type>ridge</type><year>194</year><journal>Yarrow maple</journal></summary>
   </group>
   <group>
    <modified>2025-05-06</modified>
    <ids>
     <id><type>iris</type><value>YA-57460</value><url>https://example.org/sorrel/8105</url></id>
     <id><type>jetty</type><value>YA-57467</value><url>https://example.org/hazel/8106</url></id>
    </ids>
    <summary code="82715"><title>Vetch vetch</title><type>ridge</type><year>130</year><journal>Iris timber</journal></summary>
   </group>
   <group>
    <modified>2025-05-07</modified>
    <ids>
     <id><type>iris</type><value>YA-57474</value><url>https://example.org/timber/8107</url></id>
     <id><type>jetty</type><value>YA-57481</value><url>https://example.org/willow/8108</url></id>
    </ids>
    <summary code="82722"><title>Ledge yarrow</title><type>ridge</type><year>207</year><journal>Pond sorrel</journal></summary>
   </group>
  </works>
 </activities>
</profile>
