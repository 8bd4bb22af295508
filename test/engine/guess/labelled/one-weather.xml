<?label record="/current"?>
<current>
 <city id="PO-4247" name="Nettle wharf"><coord lon="17.72950" lat="40.78322"/><country>yarrow</country><sun rise="2024-06-16T09:23:00" set="2024-12-31T11:40:00"/></city>
 <temperature value="2.05" min="96.52" max="5.77"/>
 <humidity value="3" unit="poplar"/>
 <wind><speed value="9.03" name="inlet"/><direction value="3" code="maple"/></wind>
 <updated value="2024-08-29T17:59:00"/>
</current>
