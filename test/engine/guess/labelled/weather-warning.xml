<?label record="/alert" also="/alert/info"?>
<alert>
 <identifier>42660</identifier><sender>Pond thyme</sender><sent>2025-04-01</sent><status>yarrow</status>
 <kind>copper</kind><scope>timber</scope>
 <info>
  <language>vale</language><category>vetch</category><event>Inlet poplar</event><urgency>vale</urgency>
  <severity>maple</severity><onset>2025-06-01</onset><expires>2025-07-01</expires>
  <headline>Grove olive heath kelp ember willow gorse heath iris</headline>
  <description>Ember elder umber elder vetch birch</description>
  <parameter><valueName>amber</valueName><value>Quarry quince</value></parameter>
  <parameter><valueName>birch</valueName><value>Iris willow</value></parameter>
  <parameter><valueName>cedar</valueName><value>Sorrel orchard</value></parameter>
  <parameter><valueName>copper</valueName><value>Birch poplar</value></parameter>
  <parameter><valueName>damson</valueName><value>Orchard ridge</value></parameter>
  <parameter><valueName>elder</valueName><value>Inlet birch</value></parameter>
  <parameter><valueName>ember</valueName><value>Quarry heath</value></parameter>
  <area>
   <areaText>Kiln upland larch larch timber iris umber</areaText>
   <polygon>Timber orchard heath birch cedar maple</polygon>
   <geocode><valueName>Kelp quarry</valueName><value>261</value></geocode>
   <geocode><valueName>Reed umber</valueName><value>229</value></geocode>
   <geocode><valueName>Thyme ledge</valueName><value>128</value></geocode>
   <geocode><valueName>Inlet gorse</valueName><value>18</value></geocode>
   <geocode><valueName>Ledge umber</valueName><value>113</value></geocode>
   <geocode><valueName>Kelp hazel</valueName><value>127</value></geocode>
   <geocode><valueName>Umber grove</valueName><value>68</value></geocode>
   <geocode><valueName>Meadow elder</valueName><value>175</value></geocode>
   <geocode><valueName>Ember heath</valueName><value>19</value></geocode>
   <geocode><valueName>Wharf sorrel</valueName><value>345</value></geocode>
   <geocode><valueName>Iris wharf</valueName><value>187</value></geocode>
   <geocode><valueName>Meadow copper</valueName><value>11</value></geocode>
  </area>
 </info>
</alert>
