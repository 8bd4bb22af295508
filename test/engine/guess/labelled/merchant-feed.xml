<?label record="/rss/channel/item"?>
<rss version="quince">
 <channel>
  <title>Timber amber</title><link>https://iris.example/cedar/1</link><description>Damson juniper vetch fennel iris</description>
  <item>
   <id>UM-5908</id><title>Kelp damson</title><description>Birch dune poplar iris yarrow inlet</description><link>https://iris.example/upland/1</link>
   <image_link>https://alder.example/cedar/1</image_link><price>4.91</price><availability>jetty</availability><brand>Nils Reed</brand>
   <shipping><country>GB</country><price>8.58</price></shipping>
   <shipping><country>IE</country><price>2.90</price></shipping>
  </item>
  <item>
   <id>UM-5921</id><title>Willow poplar</title><description>Olive orchard amber jetty</description><link>https://iris.example/timber/2</link>
   <image_link>https://alder.example/amber/2</image_link><price>1.06</price><availability>wharf</availability><brand>Oona Yarrow</brand>
   <shipping><country>GB</country><price>1.41</price></shipping>
   <shipping><country>IE</country><price>4.47</price></shipping>
  </item>
  <item>
   <id>UM-5934</id><title>Cedar poplar vale</title><description>Maple quarry olive poplar</description><link>https://iris.example/sorrel/3</link>
   <image_link>https://alder.example/wharf/3</image_link><price>2.11</price><availability>wharf</availability><brand>Mira Upland</brand>
   <shipping><country>GB</country><price>9.86</price></shipping>
   <shipping><country>IE</country><price>9.27</price></shipping>
  </item>
  <item>
   <id>UM-5947</id><title>Olive alder</title><description>Kiln yarrow damson alder</description><link>https://iris.example/reed/4</link>
   <image_link>https://alder.example/juniper/4</image_link><price>2.93</price><availability>olive</availability><brand>Joss Ember</brand>
   <shipping><country>GB</country><price>7.06</price></shipping>
  </item>
  <item>
   <id>UM-5960</id><title>Vale heath</title><description>Upland kiln poplar iris cedar maple</description><link>https://iris.example/brook/5</link>
   <image_link>https://alder.example/cedar/5</image_link><price>9.16</price><availability>olive</availability><brand>Kaia Damson</brand>
   <shipping><country>GB</country><price>8.70</price></shipping>
   <shipping><country>IE</country><price>0.55</price></shipping>
  </item>
  <item>
   <id>UM-5973</id><title>Quince meadow alder</title><description>North umber iris vale umber</description><link>https://iris.example/birch/6</link>
   <image_link>https://alder.example/maple/6</image_link><price>5.43</price><availability>olive</availability><brand>Ada Hazel</brand>
   <shipping><country>GB</country><price>7.16</price></shipping>
  </item>
 </channel>
</rss>
