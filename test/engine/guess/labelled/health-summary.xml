<?label record="/Summary"?>
<Summary>
 <id>89940</id><title>Upland hazel</title><time>2025-06-01T09:12:00</time>
 <subject>
  <id>ME-26450</id><name>Iris kelp</name><birth>2025-03-01</birth>
  <address><street>Hazel maple</street><city>Amber umber</city></address><colour>ember</colour>
  <mode>umber</mode><scope>iris</scope>
 </subject>
 <author><time>2025-05-01T18:08:00</time><name>Maple sorrel</name></author>
 <custodian><name>Ember jetty</name></custodian>
 <body>
  <part><section><code code="138" system="JU-78870"/><title>grove</title><text>Timber poplar maple slate copper larch</text></section></part>
  <part><section><code code="232" system="JU-78877"/><title>hazel</title><text>Maple yarrow orchard damson</text></section></part>
  <part><section><code code="144" system="JU-78884"/><title>heath</title><text>Jetty inlet inlet wharf heath olive</text></section></part>
  <part>
   <section><code code="299" system="JU-78891"/><title>inlet</title><text>Iris quince ridge orchard maple grove hazel birch kiln</text></section>
  </part>
  <part><section><code code="49" system="JU-78898"/><title>iris</title><text>Elder damson gorse ledge ember timber vale</text></section></part>
 </body>
</Summary>
