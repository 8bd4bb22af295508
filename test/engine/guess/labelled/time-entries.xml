<?label record="/response/entries/entry"?>
<response status="meadow">
 <entries page="1" pages="1" total="1">
  <entry>
   <id>GO-81670</id><staffId>88240</staffId><projectId>32720</projectId><hours>59.789</hours>
   <date>2025-01-01</date><note>Copper ember orchard yarrow maple upland juniper</note><billed>false</billed>
  </entry>
 </entries>
</response>
