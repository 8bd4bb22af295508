<?label record="/site/head/kinds/kind"?>
<site>
 <head>
  <kinds>
   <kind id="WI-3710" up="larch">NO-8354</kind>
   <kind id="WI-3723" up="larch">NO-8367</kind>
   <kind id="WI-3736" up="larch">NO-8380</kind>
   <kind id="WI-3749" up="larch">NO-8393</kind>
   <kind id="WI-3762" up="larch">NO-8406</kind>
   <kind id="WI-3775" up="larch">NO-8419</kind>
   <kind id="WI-3788" up="larch">NO-8432</kind>
   <kind id="WI-3801" up="larch">NO-8445</kind>
   <kind id="WI-3814" up="larch">NO-8458</kind>
   <kind id="WI-3827" up="larch">NO-8471</kind>
   <kind id="WI-3840" up="larch">NO-8484</kind>
   <kind id="WI-3853" up="larch">NO-8497</kind>
   <kind id="WI-3866" up="larch">NO-8510</kind>
   <kind id="WI-3879" up="larch">NO-8523</kind>
   <kind id="WI-3892" up="larch">NO-8536</kind>
   <kind id="WI-3905" up="larch">NO-8549</kind>
   <kind id="WI-3918" up="larch">NO-8562</kind>
   <kind id="WI-3931" up="larch">NO-8575</kind>
   <kind id="WI-3944" up="larch">NO-8588</kind>
   <kind id="WI-3957" up="larch">NO-8601</kind>
   <kind id="WI-3970" up="larch">NO-8614</kind>
   <kind id="WI-3983" up="larch">NO-8627</kind>
   <kind id="WI-3996" up="larch">NO-8640</kind>
   <kind id="WI-4009" up="larch">NO-8653</kind>
   <kind id="WI-4022" up="larch">NO-8666</kind>
   <kind id="WI-4035" up="larch">NO-8679</kind>
   <kind id="WI-4048" up="larch">NO-8692</kind>
   <kind id="WI-4061" up="larch">NO-8705</kind>
   <kind id="WI-4074" up="larch">NO-8718</kind>
   <kind id="WI-4087" up="larch">NO-8731</kind>
   <kind id="WI-4100" up="larch">NO-8744</kind>
   <kind id="WI-4113" up="larch">NO-8757</kind>
   <kind id="WI-4126" up="larch">NO-8770</kind>
   <kind id="WI-4139" up="larch">NO-8783</kind>
   <kind id="WI-4152" up="larch">NO-8796</kind>
   <kind id="WI-4165" up="larch">NO-8809</kind>
   <kind id="WI-4178" up="larch">NO-8822</kind>
   <kind id="WI-4191" up="larch">NO-8835</kind>
   <kind id="WI-4204" up="larch">NO-8848</kind>
   <kind id="WI-4217" up="larch">NO-8861</kind>
  </kinds>
 </head>
 <page><a>GO-9658</a><b>LE-4413</b><c>LE-6673</c></page>
 <page><a>GO-9671</a><b>LE-4426</b><c>LE-6686</c></page>
</site>
