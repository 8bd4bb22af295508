<?label record="/linkbase/calculationLink/calculationArc"?>
<linkbase>
 <roleRef type="fennel" href="https://poplar.example/upland/1" uri="https://maple.example/damson/1"/>
 <roleRef type="fennel" href="https://poplar.example/quarry/2" uri="https://maple.example/pond/2"/>
 <roleRef type="fennel" href="https://poplar.example/poplar/3" uri="https://maple.example/orchard/3"/>
 <roleRef type="fennel" href="https://poplar.example/fennel/4" uri="https://maple.example/poplar/4"/>
 <roleRef type="fennel" href="https://poplar.example/elder/5" uri="https://maple.example/inlet/5"/>
 <roleRef type="fennel" href="https://poplar.example/flint/6" uri="https://maple.example/kelp/6"/>
 <calculationLink type="fennel" role="https://north.example/yarrow/1">
  <loc type="fennel" href="https://poplar.example/north/1" label="AM-3634"/>
  <loc type="fennel" href="https://poplar.example/inlet/2" label="AM-3647"/>
  <loc type="fennel" href="https://poplar.example/jetty/3" label="AM-3660"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9468" to="LA-12035" weight="9.92" order="1"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9481" to="LA-12048" weight="4.14" order="2"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9494" to="LA-12061" weight="3.00" order="3"/>
 </calculationLink>
 <calculationLink type="fennel" role="https://north.example/meadow/2">
  <loc type="fennel" href="https://poplar.example/gorse/4" label="AM-3673"/>
  <loc type="fennel" href="https://poplar.example/wharf/5" label="AM-3686"/>
  <loc type="fennel" href="https://poplar.example/heath/6" label="AM-3699"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9507" to="LA-12074" weight="6.75" order="1"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9520" to="LA-12087" weight="7.62" order="2"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9533" to="LA-12100" weight="9.25" order="3"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9546" to="LA-12113" weight="5.34" order="4"/>
 </calculationLink>
 <calculationLink type="fennel" role="https://north.example/grove/3">
  <loc type="fennel" href="https://poplar.example/north/7" label="AM-3712"/>
  <loc type="fennel" href="https://poplar.example/copper/8" label="AM-3725"/>
  <loc type="fennel" href="https://poplar.example/nettle/9" label="AM-3738"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9559" to="LA-12126" weight="4.48" order="1"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9572" to="LA-12139" weight="5.50" order="2"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9585" to="LA-12152" weight="4.56" order="3"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9598" to="LA-12165" weight="4.35" order="4"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9611" to="LA-12178" weight="7.47" order="5"/>
 </calculationLink>
 <calculationLink type="fennel" role="https://north.example/gorse/4">
  <loc type="fennel" href="https://poplar.example/jetty/10" label="AM-3751"/>
  <loc type="fennel" href="https://poplar.example/inlet/11" label="AM-3764"/>
  <loc type="fennel" href="https://poplar.example/copper/12" label="AM-3777"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9624" to="LA-12191" weight="8.19" order="1"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9637" to="LA-12204" weight="0.84" order="2"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9650" to="LA-12217" weight="4.12" order="3"/>
 </calculationLink>
 <calculationLink type="fennel" role="https://north.example/copper/5">
  <loc type="fennel" href="https://poplar.example/ember/13" label="AM-3790"/>
  <loc type="fennel" href="https://poplar.example/dune/14" label="AM-3803"/>
  <loc type="fennel" href="https://poplar.example/olive/15" label="AM-3816"/>
  <loc type="fennel" href="https://poplar.example/flint/16" label="AM-3829"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9663" to="LA-12230" weight="1.43" order="1"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9676" to="LA-12243" weight="8.06" order="2"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9689" to="LA-12256" weight="3.96" order="3"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9702" to="LA-12269" weight="5.49" order="4"/>
 </calculationLink>
 <calculationLink type="fennel" role="https://north.example/quarry/6">
  <loc type="fennel" href="https://poplar.example/heath/17" label="AM-3842"/>
  <loc type="fennel" href="https://poplar.example/amber/18" label="AM-3855"/>
  <loc type="fennel" href="https://poplar.example/copper/19" label="AM-3868"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9715" to="LA-12282" weight="4.53" order="1"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9728" to="LA-12295" weight="8.58" order="2"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9741" to="LA-12308" weight="9.68" order="3"/>
  <calculationArc type="fennel" arcrole="meadow" from="NE-9754" to="LA-12321" weight="5.45" order="4"/>
 </calculationLink>
</linkbase>
