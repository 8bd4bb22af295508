<?label record="/site/page"?>
<site>
 <head>
  <kinds>
   <kind id="BI-4085" up="ridge">EL-10415</kind>
   <kind id="BI-4098" up="ridge">EL-10428</kind>
   <kind id="BI-4111" up="ridge">EL-10441</kind>
   <kind id="BI-4124" up="ridge">EL-10454</kind>
   <kind id="BI-4137" up="ridge">EL-10467</kind>
   <kind id="BI-4150" up="ridge">EL-10480</kind>
   <kind id="BI-4163" up="ridge">EL-10493</kind>
   <kind id="BI-4176" up="ridge">EL-10506</kind>
   <kind id="BI-4189" up="ridge">EL-10519</kind>
   <kind id="BI-4202" up="ridge">EL-10532</kind>
   <kind id="BI-4215" up="ridge">EL-10545</kind>
   <kind id="BI-4228" up="ridge">EL-10558</kind>
   <kind id="BI-4241" up="ridge">EL-10571</kind>
   <kind id="BI-4254" up="ridge">EL-10584</kind>
   <kind id="BI-4267" up="ridge">EL-10597</kind>
   <kind id="BI-4280" up="ridge">EL-10610</kind>
   <kind id="BI-4293" up="ridge">EL-10623</kind>
   <kind id="BI-4306" up="ridge">EL-10636</kind>
   <kind id="BI-4319" up="ridge">EL-10649</kind>
   <kind id="BI-4332" up="ridge">EL-10662</kind>
   <kind id="BI-4345" up="ridge">EL-10675</kind>
   <kind id="BI-4358" up="ridge">EL-10688</kind>
   <kind id="BI-4371" up="ridge">EL-10701</kind>
   <kind id="BI-4384" up="ridge">EL-10714</kind>
   <kind id="BI-4397" up="ridge">EL-10727</kind>
   <kind id="BI-4410" up="ridge">EL-10740</kind>
   <kind id="BI-4423" up="ridge">EL-10753</kind>
   <kind id="BI-4436" up="ridge">EL-10766</kind>
   <kind id="BI-4449" up="ridge">EL-10779</kind>
   <kind id="BI-4462" up="ridge">EL-10792</kind>
   <kind id="BI-4475" up="ridge">EL-10805</kind>
   <kind id="BI-4488" up="ridge">EL-10818</kind>
   <kind id="BI-4501" up="ridge">EL-10831</kind>
   <kind id="BI-4514" up="ridge">EL-10844</kind>
   <kind id="BI-4527" up="ridge">EL-10857</kind>
   <kind id="BI-4540" up="ridge">EL-10870</kind>
   <kind id="BI-4553" up="ridge">EL-10883</kind>
   <kind id="BI-4566" up="ridge">EL-10896</kind>
   <kind id="BI-4579" up="ridge">EL-10909</kind>
   <kind id="BI-4592" up="ridge">EL-10922</kind>
  </kinds>
 </head>
 <page><a>GR-1430</a><b>BR-1589</b><c>UP-3610</c><d>RE-7786</d><e>WH-4216</e><f>TI-3746</f><g>DU-5352</g></page>
 <page><a>GR-1443</a><b>BR-1602</b><c>UP-3623</c><d>RE-7799</d><e>WH-4229</e><f>TI-3759</f><g>DU-5365</g></page>
</site>
