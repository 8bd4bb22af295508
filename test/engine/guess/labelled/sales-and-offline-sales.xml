<?label record="/till/entries/refund|/till/entries/sale|/till/entries/offline/sale"?>
<till>
 <entries>
  <refund no="TH-30250" date="2025-07-01" amount="812.70" clerk="Reed cedar"/>
  <refund no="TH-30257" date="2025-07-02" amount="388.17" clerk="Vale ridge"/>
  <refund no="TH-30264" date="2025-07-03" amount="58.42" clerk="Meadow copper"/>
  <sale no="56060" date="2025-01-01" amount="250.88" clerk="Umber gorse"/>
  <sale no="56067" date="2025-01-02" amount="35.31" clerk="Copper umber"/>
  <sale no="56074" date="2025-01-03" amount="635.70" clerk="Vetch sorrel"/>
  <sale no="56081" date="2025-01-04" amount="616.59" clerk="Wharf upland"/>
  <sale no="56088" date="2025-01-05" amount="759.98" clerk="Ember vetch"/>
  <offline>
   <sale no="76520" date="2025-06-01" amount="800.91" clerk="Alder jetty"/>
   <sale no="76527" date="2025-06-02" amount="226.68" clerk="Juniper hazel"/>
   <sale no="76534" date="2025-06-03" amount="105.06" clerk="Ridge quince"/>
  </offline>
 </entries>
</till>
