<?label record="/categories/category"?>
<categories>
 <category id="ME-2538" name="Heath damson brook">
  <category id="ME-3438" name="Birch thyme"><category id="ME-4338" name="Quince dune sorrel"/><category id="ME-4351" name="Iris vetch"/></category>
  <category id="ME-3451" name="Quarry yarrow"><category id="ME-4364" name="Cedar elder"/><category id="ME-4377" name="Jetty willow"/></category>
  <category id="ME-3464" name="Quarry damson kiln"><category id="ME-4390" name="Upland flint sorrel"/></category>
 </category>
 <category id="ME-2551" name="Ridge dune"/>
 <category id="ME-2564" name="Jetty larch nettle"><category id="ME-3477" name="Yarrow ledge slate"/></category>
</categories>
