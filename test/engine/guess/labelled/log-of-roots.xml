<?label record="/line"?>
<line>
 <f name="id">hazel</f>
 <f name="city">hazel</f>
 <f name="zip">vale</f>
 <f name="size">hazel</f>
</line>
