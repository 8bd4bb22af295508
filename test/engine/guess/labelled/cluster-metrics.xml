<?label record="/Monitor/Cluster/Host/Metric" also="/Monitor/Cluster/Host"?>
<Monitor Version="3.1">
 <Cluster Name="Wharf maple" Time="2025-08-01T04:39:00">
  <Host Name="Pond wharf" Address="61340" Reported="2025-07-01">
   <Metric Name="hazel" Val="74.0" Type="ember" Units="quarry" Age="49">
    <Extras><Extra Name="wharf" Val="Upland quince"/><Extra Name="willow" Val="Maple poplar"/><Extra Name="yarrow" Val="Quarry quarry"/></Extras>
   </Metric>
   <Metric Name="heath" Val="57.6" Type="gorse" Units="quince" Age="140">
    <Extras><Extra Name="wharf" Val="Sorrel iris"/><Extra Name="willow" Val="Alder ledge"/><Extra Name="yarrow" Val="Maple elder"/></Extras>
   </Metric>
   <Metric Name="inlet" Val="52.6" Type="gorse" Units="quarry" Age="342">
    <Extras><Extra Name="wharf" Val="Ridge umber"/><Extra Name="willow" Val="Ember ridge"/><Extra Name="yarrow" Val="Poplar orchard"/></Extras>
   </Metric>
   <Metric Name="iris" Val="4.1" Type="gorse" Units="quince" Age="157">
    <Extras><Extra Name="wharf" Val="Copper amber"/><Extra Name="willow" Val="Kelp olive"/><Extra Name="yarrow" Val="Juniper poplar"/></Extras>
   </Metric>
   <Metric Name="jetty" Val="29.6" Type="gorse" Units="quarry" Age="215">
    <Extras><Extra Name="wharf" Val="Vale yarrow"/><Extra Name="willow" Val="Thyme thyme"/><Extra Name="yarrow" Val="Umber gorse"/></Extras>
   </Metric>
   <Metric Name="juniper" Val="8.4" Type="gorse" Units="quince" Age="183">
    <Extras><Extra Name="wharf" Val="Willow larch"/><Extra Name="willow" Val="Ridge slate"/><Extra Name="yarrow" Val="Orchard umber"/></Extras>
   </Metric>
   <Metric Name="kelp" Val="34.0" Type="gorse" Units="quarry" Age="20">
    <Extras><Extra Name="wharf" Val="Reed yarrow"/><Extra Name="willow" Val="Thyme thyme"/><Extra Name="yarrow" Val="Kiln inlet"/></Extras>
   </Metric>
   <Metric Name="kiln" Val="18.5" Type="gorse" Units="quarry" Age="146">
    <Extras><Extra Name="wharf" Val="Slate ember"/><Extra Name="willow" Val="Meadow upland"/><Extra Name="yarrow" Val="Timber kelp"/></Extras>
   </Metric>
   <Metric Name="larch" Val="72.4" Type="ember" Units="quince" Age="143">
    <Extras><Extra Name="wharf" Val="Grove orchard"/><Extra Name="willow" Val="Kelp umber"/><Extra Name="yarrow" Val="Larch vetch"/></Extras>
   </Metric>
   <Metric Name="ledge" Val="86.6" Type="gorse" Units="quarry" Age="52">
    <Extras><Extra Name="wharf" Val="Quince juniper"/><Extra Name="willow" Val="Pond cedar"/><Extra Name="yarrow" Val="Ridge sorrel"/></Extras>
   </Metric>
   <Metric Name="maple" Val="87.5" Type="gorse" Units="quarry" Age="248">
    <Extras><Extra Name="wharf" Val="Umber heath"/><Extra Name="willow" Val="Sorrel upland"/><Extra Name="yarrow" Val="Iris damson"/></Extras>
   </Metric>
   <Metric Name="meadow" Val="58.2" Type="gorse" Units="quince" Age="111">
    <Extras><Extra Name="wharf" Val="Larch copper"/><Extra Name="willow" Val="Ridge quarry"/><Extra Name="yarrow" Val="Damson juniper"/></Extras>
   </Metric>
  </Host>
  <Host Name="Grove yarrow" Address="61347" Reported="2025-07-02">
   <Metric Name="hazel" Val="16.6" Type="gorse" Units="quince" Age="367">
    <Extras><Extra Name="wharf" Val="Poplar ember"/><Extra Name="willow" Val="Yarrow hazel"/><Extra Name="yarrow" Val="Juniper wharf"/></Extras>
   </Metric>
   <Metric Name="heath" Val="72.7" Type="gorse" Units="quarry" Age="388">
    <Extras><Extra Name="wharf" Val="Birch willow"/><Extra Name="willow" Val="Grove alder"/><Extra Name="yarrow" Val="Birch vale"/></Extras>
   </Metric>
   <Metric Name="inlet" Val="31.0" Type="ember" Units="quince" Age="58">
    <Extras><Extra Name="wharf" Val="Orchard thyme"/><Extra Name="willow" Val="Juniper umber"/><Extra Name="yarrow" Val="Quarry maple"/></Extras>
   </Metric>
   <Metric Name="iris" Val="49.5" Type="gorse" Units="quince" Age="23">
    <Extras><Extra Name="wharf" Val="Grove yarrow"/><Extra Name="willow" Val="Orchard copper"/><Extra Name="yarrow" Val="Elder orchard"/></Extras>
   </Metric>
   <Metric Name="jetty" Val="73.8" Type="ember" Units="quince" Age="50">
    <Extras><Extra Name="wharf" Val="Inlet cedar"/><Extra Name="willow" Val="Yarrow vale"/><Extra Name="yarrow" Val="Orchard olive"/></Extras>
   </Metric>
   <Metric Name="juniper" Val="2.1" Type="ember" Units="quince" Age="245">
    <Extras><Extra Name="wharf" Val="Kelp vetch"/><Extra Name="willow" Val="Alder timber"/><Extra Name="yarrow" Val="Juniper pond"/></Extras>
   </Metric>
   <Metric Name="kelp" Val="80.5" Type="gorse" Units="quince" Age="185">
    <Extras><Extra Name="wharf" Val="Vale reed"/><Extra Name="willow" Val="Quarry slate"/><Extra Name="yarrow" Val="Orchard jetty"/></Extras>
   </Metric>
   <Metric Name="kiln" Val="67.5" Type="ember" Units="quarry" Age="48">
    <Extras><Extra Name="wharf" Val="Larch maple"/><Extra Name="willow" Val="Umber sorrel"/><Extra Name="yarrow" Val="Heath birch"/></Extras>
   </Metric>
   <Metric Name="larch" Val="45.1" Type="ember" Units="quarry" Age="357">
    <Extras><Extra Name="wharf" Val="Reed vetch"/><Extra Name="willow" Val="Inlet ledge"/><Extra Name="yarrow" Val="Ledge quince"/></Extras>
   </Metric>
   <Metric Name="ledge" Val="33.2" Type="ember" Units="quince" Age="282">
    <Extras><Extra Name="wharf" Val="Grove ledge"/><Extra Name="willow" Val="Inlet ridge"/><Extra Name="yarrow" Val="Kiln copper"/></Extras>
   </Metric>
   <Metric Name="maple" Val="51.5" Type="gorse" Units="quarry" Age="137">
    <Extras><Extra Name="wharf" Val="Amber thyme"/><Extra Name="willow" Val="Hazel larch"/><Extra Name="yarrow" Val="Heath ridge"/></Extras>
   </Metric>
   <Metric Name="meadow" Val="15.1" Type="ember" Units="quarry" Age="257">
    <Extras><Extra Name="wharf" Val="Alder yarrow"/><Extra Name="willow" Val="Timber upland"/><Extra Name="yarrow" Val="Maple larch"/></Extras>
   </Metric>
  </Host>
  <Host Name="Upland elder" Address="61354" Reported="2025-07-03">
   <Metric Name="hazel" Val="1.9" Type="gorse" Units="quince" Age="255">
    <Extras><Extra Name="wharf" Val="Orchard yarrow"/><Extra Name="willow" Val="Inlet thyme"/><Extra Name="yarrow" Val="Maple vale"/></Extras>
   </Metric>
   <Metric Name="heath" Val="25.4" Type="gorse" Units="quince" Age="307">
    <Extras><Extra Name="wharf" Val="Pond willow"/><Extra Name="willow" Val="Damson cedar"/><Extra Name="yarrow" Val="Orchard ember"/></Extras>
   </Metric>
   <Metric Name="inlet" Val="3.0" Type="ember" Units="quince" Age="32">
    <Extras><Extra Name="wharf" Val="Gorse wharf"/><Extra Name="willow" Val="Juniper reed"/><Extra Name="yarrow" Val="Olive kelp"/></Extras>
   </Metric>
   <Metric Name="iris" Val="12.9" Type="gorse" Units="quince" Age="345">
    <Extras><Extra Name="wharf" Val="Ledge inlet"/><Extra Name="willow" Val="Larch upland"/><Extra Name="yarrow" Val="Elder ember"/></Extras>
   </Metric>
   <Metric Name="jetty" Val="74.0" Type="gorse" Units="quince" Age="21">
    <Extras><Extra Name="wharf" Val="Orchard copper"/><Extra Name="willow" Val="Poplar kelp"/><Extra Name="yarrow" Val="Damson jetty"/></Extras>
   </Metric>
   <Metric Name="juniper" Val="73.5" Type="ember" Units="quince" Age="68">
    <Extras><Extra Name="wharf" Val="Vetch kiln"/><Extra Name="willow" Val="Upland damson"/><Extra Name="yarrow" Val="Damson kiln"/></Extras>
   </Metric>
   <Metric Name="kelp" Val="71.1" Type="ember" Units="quince" Age="305">
    <Extras><Extra Name="wharf" Val="Olive orchard"/><Extra Name="willow" Val="Elder damson"/><Extra Name="yarrow" Val="Orchard copper"/></Extras>
   </Metric>
   <Metric Name="kiln" Val="14.8" Type="ember" Units="quarry" Age="376">
    <Extras><Extra Name="wharf" Val="Larch copper"/><Extra Name="willow" Val="Yarrow timber"/><Extra Name="yarrow" Val="Vale yarrow"/></Extras>
   </Metric>
   <Metric Name="larch" Val="5.7" Type="ember" Units="quarry" Age="198">
    <Extras><Extra Name="wharf" Val="Ridge inlet"/><Extra Name="willow" Val="Ledge ridge"/><Extra Name="yarrow" Val="Quince iris"/></Extras>
   </Metric>
   <Metric Name="ledge" Val="51.5" Type="gorse" Units="quarry" Age="69">
    <Extras><Extra Name="wharf" Val="Iris olive"/><Extra Name="willow" Val="Jetty poplar"/><Extra Name="yarrow" Val="Thyme quarry"/></Extras>
   </Metric>
   <Metric Name="maple" Val="80.1" Type="gorse" Units="quarry" Age="111">
    <Extras><Extra Name="wharf" Val="Thyme slate"/><Extra Name="willow" Val="Upland pond"/><Extra Name="yarrow" Val="Inlet kelp"/></Extras>
   </Metric>
   <Metric Name="meadow" Val="76.3" Type="ember" Units="quarry" Age="183">
    <Extras><Extra Name="wharf" Val="Heath reed"/><Extra Name="willow" Val="Umber damson"/><Extra Name="yarrow" Val="Wharf pond"/></Extras>
   </Metric>
  </Host>
 </Cluster>
</Monitor>
