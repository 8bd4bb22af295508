<?label record="/Nurseries/Nursery/Plants/Plant"?>
<Nurseries>
 <Nursery id="BI-10801">
  <Plants>
   <Plant id="BI-12101" kind="juniper"><Name>Dune kelp</Name><Grower id="BI-12801">Bram Orchard</Grower><Price>119.15</Price></Plant>
   <Plant id="BI-12114" kind="juniper"><Name>Jetty amber</Name><Grower id="BI-12814">Hugo Amber</Grower><Price>132.06</Price></Plant>
  </Plants>
 </Nursery>
 <Nursery id="BI-10814">
  <Plants>
   <Plant id="BI-12127" kind="juniper"><Name>Kelp quarry</Name><Grower id="BI-12827">Bram Vetch</Grower><Price>530.66</Price></Plant>
   <Plant id="BI-12140" kind="juniper"><Name>Grove birch north</Name><Grower id="BI-12840">Bram Orchard</Grower><Price>583.26</Price></Plant>
  </Plants>
 </Nursery>
</Nurseries>
