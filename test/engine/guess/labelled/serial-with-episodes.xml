<?label record="/Serial/Episodelist/Season/episode"?>
<Serial>
 <name>Hazel inlet</name><seasons>2</seasons><serialid>RE-19550</serialid>
 <link>https://example.org/cedar/5186</link><started>2025-01-01</started><ended>2025-02-01</ended>
 <image>https://example.org/quince/5220</image><country>Alder willow</country><status>gorse</status>
 <classification>meadow</classification>
 <genres><genre>quarry</genre><genre>quince</genre><genre>reed</genre><genre>ridge</genre><genre>slate</genre></genres>
 <runtime>378</runtime><network>Quarry jetty</network><airtime>2025-08-01</airtime><airday>meadow</airday>
 <aliases>
  <alias country="slate">Kiln larch</alias><alias country="sorrel">Gorse hazel</alias>
  <alias country="thyme">Yarrow vale</alias><alias country="timber">Maple juniper</alias>
  <alias country="umber">Kelp pond</alias><alias country="upland">Sorrel vale</alias>
  <alias country="vale">Juniper poplar</alias><alias country="vetch">Wharf thyme</alias>
  <alias country="wharf">Damson inlet</alias>
 </aliases>
 <Episodelist>
  <Season no="1">
   <episode>
    <epnum>1</epnum><seasonnum>1</seasonnum><prodnum>KI-38710</prodnum><airdate>2025-09-01</airdate>
    <link>https://example.org/kiln/8024</link><title>Timber juniper</title>
   </episode>
   <episode>
    <epnum>2</epnum><seasonnum>2</seasonnum><prodnum>KI-38717</prodnum><airdate>2025-09-02</airdate>
    <link>https://example.org/juniper/8025</link><title>Willow grove</title>
   </episode>
   <episode>
    <epnum>3</epnum><seasonnum>3</seasonnum><prodnum>KI-38724</prodnum><airdate>2025-09-03</airdate>
    <link>https://example.org/elder/8026</link><title>Alder birch</title>
   </episode>
  </Season>
  <Season no="2">
   <episode>
    <epnum>1</epnum><seasonnum>1</seasonnum><prodnum>KI-38731</prodnum><airdate>2025-09-04</airdate>
    <link>https://example.org/vetch/8027</link><title>Larch umber</title>
   </episode>
   <episode>
    <epnum>2</epnum><seasonnum>2</seasonnum><prodnum>KI-38738</prodnum><airdate>2025-09-05</airdate>
    <link>https://example.org/ridge/8028</link><title>Copper quarry</title>
   </episode>
   <episode>
    <epnum>3</epnum><seasonnum>3</seasonnum><prodnum>KI-38745</prodnum><airdate>2025-09-06</airdate>
    <link>https://example.org/larch/8029</link><title>Ridge maple</title>
   </episode>
  </Season>
 </Episodelist>
</Serial>
