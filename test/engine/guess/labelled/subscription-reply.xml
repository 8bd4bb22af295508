<?label record="/subscription"?>
<subscription href="https://example.org/pond/5512">
 <plan><code>meadow</code><name>Ledge meadow</name></plan><uuid>459fc24b-d50f-b381-3187-6db849e8ce48</uuid>
 <state>quince</state><unitAmount>811.73</unitAmount><currency>EUR</currency><started>2025-08-01</started>
 <format>vale</format><limit>118</limit><method>copper</method><mode>olive</mode><scope>yarrow</scope>
 <origin>Timber ember</origin><checked>false</checked><region>Juniper ember</region><stage>grove</stage>
 <visible>true</visible><level>3</level><grade>kelp</grade>
 <addOns>
  <addOn><code>quarry</code><quantity>271</quantity><unitAmount>622.45</unitAmount></addOn>
  <addOn><code>quince</code><quantity>13</quantity><unitAmount>630.37</unitAmount></addOn>
 </addOns>
 <a name="elder" href="https://example.org/ridge/7762" method="vale"/>
 <a name="ember" href="https://example.org/thyme/7763" method="vale"/>
 <a name="gorse" href="https://example.org/pond/7764" method="vetch"/>
 <a name="grove" href="https://example.org/juniper/7765" method="vale"/>
</subscription>
