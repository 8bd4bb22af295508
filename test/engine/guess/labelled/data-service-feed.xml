<?label record="/feed/entry" also="/feed/entry/content/properties"?>
<feed base="https://upland.example/kelp/1">
 <id>PO-6285</id><title>Wharf kelp</title><updated>2024-08-20T16:31:00</updated>
 <link rel="nettle" href="https://slate.example/ledge/1"/>
 <entry>
  <id>PO-6885</id><title>Vetch ledge ridge</title><updated>2024-08-20T10:20:00</updated>
  <author><name>Heath poplar</name></author>
  <link rel="edit" title="Birch juniper kelp" href="https://slate.example/nettle/1" type="pond"/>
  <link rel="a" title="Larch willow" href="https://slate.example/slate/2" type="pond"/>
  <link rel="b" title="Brook heath" href="https://slate.example/jetty/3" type="vetch"/>
  <link rel="c" title="Elder larch" href="https://slate.example/fennel/4" type="hazel"/>
  <link rel="d" title="Vetch upland" href="https://slate.example/north/5" type="vetch"/>
  <link rel="e" title="Iris sorrel" href="https://slate.example/north/6" type="pond"/>
  <link rel="f" title="Wharf orchard" href="https://slate.example/upland/7" type="damson"/>
  <category term="thyme" scheme="olive"/>
  <content type="pond">
   <properties>
    <ID>NO-8942</ID><Name>Wharf amber timber</Name><Price>1.10</Price><Released>2024-05-27T10:59:00</Released><visible>false</visible><desk>meadow</desk>
    <status>true</status><usage>58</usage><cycle>quarry</cycle><sector>false</sector>
   </properties>
  </content>
 </entry>
 <entry>
  <id>PO-6898</id><title>Inlet ridge</title><updated>2024-08-22T15:53:00</updated>
  <author><name>Jetty poplar heath</name></author>
  <link rel="edit" title="Flint hazel" href="https://slate.example/copper/8" type="ridge"/>
  <link rel="a" title="Ledge upland willow" href="https://slate.example/reed/9" type="hazel"/>
  <link rel="b" title="Fennel reed wharf" href="https://slate.example/meadow/10" type="ridge"/>
  <link rel="c" title="Pond orchard brook" href="https://slate.example/fennel/11" type="hazel"/>
  <link rel="d" title="Birch vale meadow" href="https://slate.example/reed/12" type="damson"/>
  <link rel="e" title="Ridge cedar elder" href="https://slate.example/timber/13" type="pond"/>
  <link rel="f" title="Vale reed yarrow" href="https://slate.example/maple/14" type="damson"/>
  <category term="orchard" scheme="olive"/>
  <content type="damson">
   <properties>
    <ID>NO-8955</ID><Name>Ledge elder</Name><Price>5.74</Price><Released>2024-05-29T10:55:00</Released><visible>false</visible><desk>meadow</desk>
    <status>true</status><usage>79</usage><cycle>quarry</cycle><sector>true</sector>
   </properties>
  </content>
 </entry>
 <entry>
  <id>PO-6911</id><title>Heath grove</title><updated>2024-08-24T12:18:00</updated>
  <author><name>Inlet umber</name></author>
  <link rel="edit" title="Meadow maple" href="https://slate.example/reed/15" type="ridge"/>
  <link rel="a" title="Brook kiln" href="https://slate.example/vetch/16" type="vetch"/>
  <link rel="b" title="Willow kiln" href="https://slate.example/cedar/17" type="vetch"/>
  <link rel="c" title="Kelp amber" href="https://slate.example/gorse/18" type="hazel"/>
  <link rel="d" title="Olive olive reed" href="https://slate.example/olive/19" type="ridge"/>
  <link rel="e" title="Vale meadow" href="https://slate.example/gorse/20" type="pond"/>
  <link rel="f" title="Grove iris" href="https://slate.example/brook/21" type="ridge"/>
  <category term="thyme" scheme="olive"/>
  <content type="pond">
   <properties>
    <ID>NO-8968</ID><Name>North amber heath</Name><Price>2.58</Price><Released>2024-05-31T17:09:00</Released><visible>false</visible><desk>gorse</desk>
    <status>false</status><usage>74</usage><cycle>alder</cycle><sector>false</sector>
   </properties>
  </content>
 </entry>
 <entry>
  <id>PO-6924</id><title>Brook ridge</title><updated>2024-08-26T15:47:00</updated>
  <author><name>Kiln thyme</name></author>
  <link rel="edit" title="Wharf amber kiln" href="https://slate.example/maple/22" type="hazel"/>
  <link rel="a" title="Maple quince" href="https://slate.example/juniper/23" type="pond"/>
  <link rel="b" title="Willow dune" href="https://slate.example/upland/24" type="hazel"/>
  <link rel="c" title="Maple copper" href="https://slate.example/heath/25" type="ridge"/>
  <link rel="d" title="Upland thyme" href="https://slate.example/cedar/26" type="vetch"/>
  <link rel="e" title="Iris damson" href="https://slate.example/kelp/27" type="hazel"/>
  <link rel="f" title="Copper damson" href="https://slate.example/elder/28" type="hazel"/>
  <category term="jetty" scheme="olive"/>
  <content type="pond">
   <properties>
    <ID>NO-8981</ID><Name>Inlet heath</Name><Price>7.96</Price><Released>2024-06-02T13:20:00</Released><visible>true</visible><desk>gorse</desk>
    <status>true</status><usage>87</usage><cycle>quarry</cycle><sector>true</sector>
   </properties>
  </content>
 </entry>
</feed>
