<?label record="/results/rows/result"?>
<results>
 <head><variable name="who"/><variable name="what"/><variable name="when"/></head>
 <rows>
  <result>
   <binding name="who"><literal>Poplar quince brook</literal></binding>
   <binding name="what"><literal>Umber amber</literal></binding>
   <binding name="when"><literal>Upland flint</literal></binding>
  </result>
  <result>
   <binding name="who"><literal>Inlet maple upland</literal></binding>
   <binding name="what"><literal>Brook dune iris</literal></binding>
   <binding name="when"><literal>Alder kiln</literal></binding>
  </result>
  <result>
   <binding name="who"><literal>Meadow north larch</literal></binding>
   <binding name="what"><literal>Nettle alder</literal></binding>
   <binding name="when"><literal>Gorse gorse</literal></binding>
  </result>
  <result>
   <binding name="who"><literal>Pond ledge</literal></binding>
   <binding name="what"><literal>Elder amber amber</literal></binding>
   <binding name="when"><literal>Iris vale juniper</literal></binding>
  </result>
  <result>
   <binding name="who"><literal>Iris timber</literal></binding>
   <binding name="what"><literal>Inlet slate</literal></binding>
   <binding name="when"><literal>Vetch yarrow</literal></binding>
  </result>
  <result>
   <binding name="who"><literal>Birch gorse meadow</literal></binding>
   <binding name="what"><literal>Vale copper elder</literal></binding>
   <binding name="when"><literal>Grove meadow</literal></binding>
  </result>
 </rows>
</results>
