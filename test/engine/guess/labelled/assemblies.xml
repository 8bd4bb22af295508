<?label record="/assemblies/assembly/collection/test"?>
<assemblies>
 <assembly name="Larch dune" date="2024-09-25" total="6" shape="YA-11511" band="fennel" offset="UM-5034" method="ME-8203" archived="67" shared="timber" channel="PO-4210">
  <errors>Iris quarry sorrel</errors>
  <collection name="Flint vetch ridge" total="3" passed="1" failed="8" time="2.93">
   <test name="Quarry orchard" type="north" method="ME-9803" time="2.24" result="olive"><traits><trait name="quince" value="inlet"/></traits></test>
   <test name="Olive iris" type="north" method="ME-9816" time="5.59" result="sorrel"/>
   <test name="Yarrow copper" type="north" method="ME-9829" time="4.39" result="olive"/>
  </collection>
  <collection name="Flint inlet hazel" total="2" passed="4" failed="3" time="8.46">
   <test name="Quince nettle" type="north" method="ME-9842" time="0.84" result="olive"/>
   <test name="Damson maple ember" type="north" method="ME-9855" time="3.68" result="olive"><traits><trait name="ember" value="north"/></traits></test>
  </collection>
  <collection name="Poplar sorrel upland" total="4" passed="1" failed="6" time="2.61">
   <test name="Amber iris" type="north" method="ME-9868" time="7.63" result="sorrel"/>
   <test name="Flint wharf" type="north" method="ME-9881" time="6.06" result="olive"/>
   <test name="Kiln meadow" type="north" method="ME-9894" time="6.20" result="olive"/>
   <test name="Grove kiln kelp" type="north" method="ME-9907" time="6.75" result="sorrel"><traits><trait name="ember" value="umber"/></traits></test>
  </collection>
 </assembly>
</assemblies>
