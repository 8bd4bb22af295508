<?label record="/row"?>
<row>
 <f name="id">MA-6479</f>
 <f name="city">MA-6492</f>
 <f name="zip">MA-6505</f>
</row>
