<?label record="/products/product" also="/products/product/variants/variant"?>
<products type="wharf">
 <product>
  <id>RE-52350</id><title>Pond iris</title>
  <body>Poplar cedar gorse yarrow amber slate iris orchard yarrow</body><vendor>Inlet quarry</vendor>
  <created>2025-06-01</created><rank>2</rank><checked>true</checked>
  <remark>Olive quarry thyme ledge grove inlet slate</remark><area>Quince reed</area>
  <variants>
   <variant>
    <id>HE-32910</id><title>Iris vale</title><price>543.63</price><sku>55080</sku><grams>384</grams>
    <position>1</position><format>poplar</format><owner>Timber sorrel</owner><origin>Iris inlet</origin>
    <limit>290</limit><colour>wharf</colour><channel>orchard</channel><area>Quince quince</area>
    <grade>cedar</grade>
   </variant>
   <variant>
    <id>HE-32917</id><title>Copper slate</title><price>102.23</price><sku>55087</sku><grams>334</grams>
    <position>2</position><format>pond</format><owner>Vetch inlet</owner><origin>Quince kelp</origin>
    <limit>390</limit><colour>wharf</colour><channel>olive</channel><area>Sorrel hazel</area><grade>cedar</grade>
   </variant>
   <variant>
    <id>HE-32924</id><title>Damson willow</title><price>319.75</price><sku>55094</sku><grams>341</grams>
    <position>3</position><format>poplar</format><owner>Quince hazel</owner><origin>Sorrel grove</origin>
    <limit>350</limit><colour>wharf</colour><channel>orchard</channel><area>Birch quarry</area>
    <grade>cedar</grade>
   </variant>
  </variants>
  <images>
   <image><id>18280</id><position>1</position><url>https://example.org/kelp/5200</url><created>2025-09-01</created></image>
   <image><id>18287</id><position>2</position><url>https://example.org/kelp/5201</url><created>2025-09-02</created></image>
   <image><id>18294</id><position>3</position><url>https://example.org/meadow/5202</url><created>2025-09-03</created></image>
  </images>
  <options><option><id>QU-29370</id><name>Amber copper</name></option><option><id>QU-29377</id><name>Upland elder</name></option></options>
 </product>
 <product>
  <id>RE-52357</id><title>Quarry orchard</title><body>Timber timber hazel ember pond</body>
  <vendor>Inlet wharf</vendor><created>2025-06-02</created><rank>2</rank><checked>true</checked>
  <remark>Poplar sorrel larch alder sorrel upland</remark><area>Quince wharf</area>
  <variants>
   <variant>
    <id>HE-32931</id><title>Vale inlet</title><price>5.25</price><sku>55101</sku><grams>97</grams>
    <position>1</position><format>poplar</format><owner>Ridge timber</owner><origin>Reed slate</origin>
    <limit>342</limit><colour>vetch</colour><channel>olive</channel><area>Cedar thyme</area><grade>cedar</grade>
   </variant>
   <variant>
    <id>HE-32938</id><title>Ledge wharf</title><price>82.21</price><sku>55108</sku><grams>335</grams>
    <position>2</position><format>pond</format><owner>Gorse pond</owner><origin>Sorrel inlet</origin>
    <limit>362</limit><colour>wharf</colour><channel>olive</channel><area>Kiln meadow</area><grade>cedar</grade>
   </variant>
   <variant>
    <id>HE-32945</id><title>Cedar iris</title><price>115.82</price><sku>55115</sku><grams>341</grams>
    <position>3</position><format>pond</format><owner>Meadow ember</owner><origin>Poplar olive</origin>
    <limit>261</limit><colour>wharf</colour><channel>orchard</channel><area>Juniper ember</area>
    <grade>cedar</grade>
   </variant>
  </variants>
  <images>
   <image><id>18301</id><position>1</position><url>https://example.org/ember/5203</url><created>2025-09-04</created></image>
   <image><id>18308</id><position>2</position><url>https://example.org/slate/5204</url><created>2025-09-05</created></image>
   <image><id>18315</id><position>3</position><url>https://example.org/kelp/5205</url><created>2025-09-06</created></image>
  </images>
  <options><option><id>QU-29384</id><name>Quarry sorrel</name></option><option><id>QU-29391</id><name>Ember ledge</name></option></options>
 </product>
</products>
