<?label record="/Report/Issues/Project/Issue"?>
<Report Tools="2.1">
 <Information><Solution>Poplar larch</Solution><Scope>juniper</Scope></Information>
 <IssueTypes>
  <IssueType Id="r001" Category="Damson timber" Description="Maple umber birch cedar" Severity="kiln" Url="https://example.org/juniper/2121"/>
  <IssueType Id="r002" Category="Pond timber" Description="Reed hazel ledge kelp copper thyme gorse" Severity="larch" Url="https://example.org/meadow/2122"/>
  <IssueType Id="r003" Category="Yarrow kiln" Description="Willow heath poplar poplar wharf birch birch umber ridge" Severity="larch" Url="https://example.org/meadow/2123"/>
  <IssueType Id="r004" Category="Maple jetty" Description="Maple heath ledge inlet cedar olive iris ridge vale" Severity="kiln" Url="https://example.org/jetty/2124"/>
  <IssueType Id="r005" Category="Umber quarry" Description="Orchard elder olive vetch kelp ledge elder" Severity="larch" Url="https://example.org/yarrow/2125"/>
  <IssueType Id="r006" Category="Cedar vetch" Description="Vale kiln yarrow birch" Severity="kiln" Url="https://example.org/pond/2126"/>
  <IssueType Id="r007" Category="Gorse heath" Description="Poplar damson quarry ledge" Severity="kiln" Url="https://example.org/copper/2127"/>
 </IssueTypes>
 <Issues>
  <Project Name="Juniper ridge">
   <Issue TypeId="r002" File="Ledge maple" Offset="348" Line="133" Message="Willow jetty willow meadow"/>
   <Issue TypeId="r001" File="Copper olive" Offset="321" Line="170" Message="Vale kelp vetch upland reed elder juniper thyme"/>
   <Issue TypeId="r002" File="Vale kiln" Offset="383" Line="178" Message="Wharf copper willow heath copper yarrow thyme poplar gorse"/>
   <Issue TypeId="r001" File="Pond heath" Offset="190" Line="127" Message="Upland vale birch hazel willow iris gorse olive inlet"/>
   <Issue TypeId="r002" File="Ridge vale" Offset="46" Line="271" Message="Willow upland jetty thyme vale quince"/>
  </Project>
  <Project Name="Yarrow willow">
   <Issue TypeId="r001" File="Alder maple" Offset="198" Line="279" Message="Ember alder timber umber poplar meadow birch"/>
   <Issue TypeId="r001" File="Reed vetch" Offset="234" Line="199" Message="Jetty birch olive wharf meadow quarry quince damson"/>
   <Issue TypeId="r002" File="Vale quince" Offset="66" Line="302" Message="Juniper juniper amber poplar yarrow vale vetch quarry"/>
   <Issue TypeId="r002" File="Juniper wharf" Offset="249" Line="253" Message="Slate gorse timber umber thyme slate kiln olive"/>
   <Issue TypeId="r002" File="Larch olive" Offset="184" Line="20" Message="Orchard cedar meadow kelp hazel"/>
  </Project>
 </Issues>
</Report>
