<?label record="/Run/FailedChecks/FailedCheck|/Run/PassedChecks/Check"?>
<Run>
 <FailedChecks>
  <FailedCheck id="63">
   <Name>Reed orchard</Name><Cause>yarrow</Cause><Place><File>Vale copper</File><Line>75</Line></Place>
   <Message>Larch ridge poplar kelp copper ridge quarry grove</Message>
  </FailedCheck>
  <FailedCheck id="246">
   <Name>Upland birch</Name><Cause>alder</Cause><Place><File>Inlet copper</File><Line>201</Line></Place>
   <Message>Quince sorrel alder upland kiln willow ember upland</Message>
  </FailedCheck>
 </FailedChecks>
 <PassedChecks>
  <Check id="390"><Name>Kelp ember</Name></Check><Check id="188"><Name>Umber hazel</Name></Check>
  <Check id="350"><Name>Willow kelp</Name></Check><Check id="181"><Name>Sorrel kiln</Name></Check>
  <Check id="315"><Name>Gorse umber</Name></Check>
 </PassedChecks>
 <Statistics><Checks>7</Checks><Failures>2</Failures><Errors>0</Errors></Statistics>
</Run>
