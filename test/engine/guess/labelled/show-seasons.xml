<?label record="/Programme/Episodelist/Season/episode"?>
<Programme>
 <name>Thyme orchard</name><seasons>2</seasons><programmeid>OL-63770</programmeid>
 <link>https://example.org/orchard/4782</link><started>2025-03-01</started><ended>2025-09-01</ended>
 <image>https://example.org/grove/5672</image><country>Copper birch</country><status>copper</status>
 <kind>amber</kind>
 <genres><genre>iris</genre><genre>jetty</genre><genre>juniper</genre><genre>kelp</genre></genres>
 <runtime>178</runtime><network>Iris elder</network><airtime>2025-03-01</airtime><airday>wharf</airday>
 <names>
  <name country="amber">Ledge kelp</name><name country="birch">Birch hazel</name>
  <name country="cedar">Elder ember</name><name country="copper">Yarrow orchard</name>
  <name country="damson">Iris quince</name><name country="elder">Damson ledge</name>
  <name country="ember">Timber cedar</name>
 </names>
 <Episodelist>
  <Season no="1">
   <episode>
    <epnum>1</epnum><seasonnum>1</seasonnum><airdate>2025-01-01</airdate>
    <link>https://example.org/gorse/3508</link><title>Olive inlet</title>
   </episode>
   <episode>
    <epnum>2</epnum><seasonnum>2</seasonnum><airdate>2025-01-02</airdate>
    <link>https://example.org/olive/3509</link><title>Thyme poplar</title>
   </episode>
  </Season>
  <Season no="2">
   <episode>
    <epnum>1</epnum><seasonnum>1</seasonnum><airdate>2025-01-03</airdate>
    <link>https://example.org/willow/3510</link><title>Umber yarrow</title>
   </episode>
   <episode>
    <epnum>2</epnum><seasonnum>2</seasonnum><airdate>2025-01-04</airdate>
    <link>https://example.org/gorse/3511</link><title>Jetty alder</title>
   </episode>
  </Season>
 </Episodelist>
</Programme>
