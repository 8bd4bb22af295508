<?label record="/body/predictions/direction/prediction"?>
<body copyright="copper">
 <predictions agency="Damson gorse" routeTitle="Iris damson" stopTitle="Upland vale">
  <direction title="Inlet quince">
   <prediction epochTime="2025-09-01T14:39:00" seconds="299" minutes="174" vehicle="20360" tripId="UP-74150"/>
   <prediction epochTime="2025-09-02T11:47:00" seconds="59" minutes="322" vehicle="20367" tripId="UP-74157"/>
   <prediction epochTime="2025-09-03T02:16:00" seconds="40" minutes="69" vehicle="20374" tripId="UP-74164"/>
   <prediction epochTime="2025-09-04T02:36:00" seconds="278" minutes="183" vehicle="20381" tripId="UP-74171"/>
  </direction>
  <message text="Willow alder gorse alder quince inlet" priority="willow"/>
  <message text="Juniper larch juniper thyme ridge orchard kiln" priority="yarrow"/>
 </predictions>
 <predictions agency="Wharf ridge" routeTitle="Thyme kelp" stopTitle="Quarry olive">
  <direction title="Elder ridge">
   <prediction epochTime="2025-09-05T14:46:00" seconds="40" minutes="96" vehicle="20388" tripId="UP-74178"/>
   <prediction epochTime="2025-09-06T04:40:00" seconds="319" minutes="165" vehicle="20395" tripId="UP-74185"/>
   <prediction epochTime="2025-09-07T01:31:00" seconds="155" minutes="301" vehicle="20402" tripId="UP-74192"/>
   <prediction epochTime="2025-09-08T17:11:00" seconds="60" minutes="58" vehicle="20409" tripId="UP-74199"/>
  </direction>
  <message text="Amber juniper willow alder" priority="yarrow"/>
  <message text="Larch sorrel larch birch ledge quarry" priority="willow"/>
 </predictions>
</body>
