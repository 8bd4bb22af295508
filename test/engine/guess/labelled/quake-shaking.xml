<?label record="/event/stations/station" also="/event/stations/station/component"?>
<event id="32220" lat="41.901" lon="82.200" magnitude="39.197" time="2025-05-01T11:38:00">
 <stations>
  <station code="UM-33550" name="Jetty heath" lat="85.5" lon="39.7" distance="45.757">
   <component name="thyme"><accel value="35.5" flag="2"/><velocity value="6.771" flag="1"/><spectral value="51.325" flag="0"/></component>
   <component name="timber"><accel value="66.5" flag="2"/><velocity value="17.260" flag="3"/><spectral value="26.859" flag="0"/></component>
   <component name="umber"><accel value="76.3" flag="3"/><velocity value="86.284" flag="2"/><spectral value="1.500" flag="1"/></component>
  </station>
  <station code="UM-33557" name="Olive sorrel" lat="26.8" lon="2.5" distance="86.069">
   <component name="thyme"><accel value="45.0" flag="2"/><velocity value="89.000" flag="0"/><spectral value="73.252" flag="3"/></component>
   <component name="timber"><accel value="88.3" flag="0"/><velocity value="74.682" flag="0"/><spectral value="22.980" flag="2"/></component>
   <component name="umber"><accel value="22.6" flag="1"/><velocity value="65.780" flag="0"/><spectral value="43.002" flag="0"/></component>
  </station>
  <station code="UM-33564" name="Juniper wharf" lat="77.5" lon="60.7" distance="35.284">
   <component name="thyme"><accel value="12.3" flag="1"/><velocity value="2.221" flag="1"/><spectral value="44.914" flag="2"/></component>
   <component name="timber"><accel value="25.4" flag="0"/><velocity value="0.750" flag="1"/><spectral value="85.182" flag="2"/></component>
   <component name="umber"><accel value="81.7" flag="1"/><velocity value="33.834" flag="3"/><spectral value="26.994" flag="2"/></component>
  </station>
  <station code="UM-33571" name="Reed heath" lat="10.2" lon="24.0" distance="60.672">
   <component name="thyme"><accel value="3.8" flag="2"/><velocity value="39.862" flag="1"/><spectral value="88.755" flag="0"/></component>
   <component name="timber"><accel value="58.6" flag="0"/><velocity value="15.996" flag="3"/><spectral value="38.065" flag="3"/></component>
   <component name="umber"><accel value="62.9" flag="2"/><velocity value="3.930" flag="0"/><spectral value="78.599" flag="3"/></component>
  </station>
  <station code="UM-33578" name="Vetch kiln" lat="55.4" lon="44.8" distance="85.719">
   <component name="thyme"><accel value="65.4" flag="2"/><velocity value="77.014" flag="1"/><spectral value="1.550" flag="2"/></component>
   <component name="timber"><accel value="83.4" flag="2"/><velocity value="75.184" flag="1"/><spectral value="51.253" flag="3"/></component>
   <component name="umber"><accel value="36.2" flag="2"/><velocity value="89.083" flag="0"/><spectral value="55.004" flag="0"/></component>
  </station>
  <station code="UM-33585" name="Elder poplar" lat="33.8" lon="40.0" distance="12.797">
   <component name="thyme"><accel value="11.6" flag="0"/><velocity value="41.095" flag="0"/><spectral value="37.839" flag="1"/></component>
   <component name="timber"><accel value="75.3" flag="3"/><velocity value="22.395" flag="0"/><spectral value="63.865" flag="1"/></component>
   <component name="umber"><accel value="37.4" flag="0"/><velocity value="16.977" flag="0"/><spectral value="89.509" flag="2"/></component>
  </station>
 </stations>
</event>
