<?label record="/Report/Issues/Project/Issue"?>
<Report version="birch">
 <Information><Solution>Quince ridge</Solution><Scope><Element>elder</Element></Scope></Information>
 <IssueTypes>
  <IssueType Id="F107" Category="copper" Description="Quarry cedar ledge orchard damson amber" Severity="wharf"/>
  <IssueType Id="F114" Category="copper" Description="Quarry north north flint upland brook" Severity="yarrow"/>
  <IssueType Id="F121" Category="copper" Description="Gorse hazel amber kelp poplar" Severity="meadow"/>
  <IssueType Id="F128" Category="copper" Description="Hazel timber pond iris hazel quince" Severity="yarrow"/>
  <IssueType Id="F135" Category="copper" Description="Birch orchard dune reed inlet" Severity="wharf"/>
  <IssueType Id="F142" Category="copper" Description="Inlet iris brook wharf ledge thyme" Severity="yarrow"/>
  <IssueType Id="F149" Category="copper" Description="Pond jetty umber olive poplar flint" Severity="meadow"/>
  <IssueType Id="F156" Category="copper" Description="Amber amber larch kelp ember hazel" Severity="meadow"/>
  <IssueType Id="F163" Category="copper" Description="Nettle reed cedar dune" Severity="wharf"/>
 </IssueTypes>
 <Issues>
  <Project Name="Slate amber">
   <Issue TypeId="F135" File="https://inlet.example/kelp/1" Offset="flint" Line="4" Message="Sorrel willow"/>
   <Issue TypeId="F156" File="https://inlet.example/heath/2" Offset="flint" Line="1" Message="Brook elder pond"/>
   <Issue TypeId="F163" File="https://inlet.example/reed/3" Offset="flint" Line="4" Message="Vetch nettle"/>
  </Project>
  <Project Name="Alder brook">
   <Issue TypeId="F156" File="https://inlet.example/elder/4" Offset="flint" Line="2" Message="Alder grove pond"/>
   <Issue TypeId="F163" File="https://inlet.example/umber/5" Offset="wharf" Line="3" Message="Ridge thyme"/>
   <Issue TypeId="F128" File="https://inlet.example/slate/6" Offset="wharf" Line="4" Message="Dune amber"/>
  </Project>
 </Issues>
</Report>
