<?label record="/plan/waypoints/waypoint" also="/plan/route/point"?>
<plan>
 <created>2025-01-01</created>
 <waypoints>
  <waypoint>
   <identifier>r001</identifier><type>vetch</type><country>willow</country><lat>82.566</lat><lon>78.5</lon>
   <comment>Ridge juniper yarrow larch meadow</comment>
  </waypoint>
  <waypoint>
   <identifier>r002</identifier><type>vale</type><country>wharf</country><lat>87.292</lat><lon>42.3</lon>
   <comment>Quince ember copper juniper upland iris yarrow kiln</comment>
  </waypoint>
  <waypoint>
   <identifier>r003</identifier><type>vale</type><country>willow</country><lat>41.873</lat><lon>75.1</lon>
   <comment>Inlet umber meadow juniper reed heath</comment>
  </waypoint>
  <waypoint>
   <identifier>r004</identifier><type>vetch</type><country>wharf</country><lat>19.886</lat><lon>75.4</lon>
   <comment>Damson olive yarrow grove willow heath</comment>
  </waypoint>
  <waypoint>
   <identifier>r005</identifier><type>vale</type><country>wharf</country><lat>76.801</lat><lon>26.9</lon>
   <comment>Sorrel heath birch damson quarry</comment>
  </waypoint>
  <waypoint>
   <identifier>r006</identifier><type>vale</type><country>willow</country><lat>9.972</lat><lon>16.4</lon>
   <comment>Heath ridge iris birch</comment>
  </waypoint>
 </waypoints>
 <route>
  <name>Birch hazel</name><index>1</index>
  <point><waypointRef>r001</waypointRef><waypointType>iris</waypointType><country>inlet</country></point>
  <point><waypointRef>r002</waypointRef><waypointType>inlet</waypointType><country>heath</country></point>
  <point><waypointRef>r003</waypointRef><waypointType>inlet</waypointType><country>inlet</country></point>
  <point><waypointRef>r004</waypointRef><waypointType>inlet</waypointType><country>inlet</country></point>
  <point><waypointRef>r005</waypointRef><waypointType>inlet</waypointType><country>inlet</country></point>
  <point><waypointRef>r006</waypointRef><waypointType>inlet</waypointType><country>inlet</country></point>
 </route>
</plan>
