<?label record="/report/duplication" also="/report/duplication/file"?>
<report>
 <duplication lines="4" tokens="43">
  <file line="4" path="https://poplar.example/alder/1"/>
  <file line="12" path="https://poplar.example/poplar/2"/>
  <fragment>Fennel ember elder grove reed inlet inlet nettle orchard meadow iris elder sorrel iris ledge quarry copper dune vale cedar reed ledge jetty brook gorse yarrow umber damson brook yarrow upland amber damson ember willow slate umber inlet slate jetty iris damson meadow timber timber larch quarry nettle.</fragment>
 </duplication>
 <duplication lines="2" tokens="79">
  <file line="6" path="https://poplar.example/hazel/3"/>
  <file line="7" path="https://poplar.example/dune/4"/>
  <fragment>Cedar cedar vetch damson brook copper north wharf vetch sorrel amber poplar vale upland upland kiln heath sorrel poplar orchard gorse vetch yarrow flint inlet quince brook north copper orchard north iris birch upland heath kiln orchard reed amber wharf iris willow nettle juniper vetch amber reed slate nettle fennel.</fragment>
 </duplication>
 <duplication lines="4" tokens="85">
  <file line="7" path="https://poplar.example/poplar/5"/>
  <file line="12" path="https://poplar.example/gorse/6"/>
  <fragment>Juniper inlet reed olive inlet orchard vale meadow larch quarry slate north elder north cedar birch quince quince birch kelp grove upland amber fennel juniper poplar fennel cedar inlet slate dune umber larch vetch copper iris kiln flint olive damson ember thyme quince poplar iris elder.</fragment>
 </duplication>
 <duplication lines="4" tokens="14">
  <file line="10" path="https://poplar.example/juniper/7"/>
  <file line="8" path="https://poplar.example/meadow/8"/>
  <fragment>Kiln gorse birch elder upland hazel copper juniper hazel gorse nettle ledge vale ledge hazel heath umber orchard damson poplar fennel ridge iris slate maple hazel dune timber slate reed ridge north orchard gorse alder quarry umber orchard damson flint cedar brook north orchard timber dune quarry fennel willow larch.</fragment>
 </duplication>
 <duplication lines="1" tokens="1">
  <file line="3" path="https://poplar.example/vetch/9"/>
  <file line="7" path="https://poplar.example/larch/10"/>
  <fragment>Poplar timber reed wharf gorse amber timber kiln wharf vale ledge iris meadow pond kelp heath brook iris timber slate copper upland birch willow alder larch flint grove elder olive north grove heath quince nettle north reed sorrel larch ember meadow grove elder brook orchard dune.</fragment>
 </duplication>
</report>
