<?label record="/weatherdata/forecast/tabular/period"?>
<weatherdata>
 <place><name>Jetty inlet</name><type>quarry</type><country>alder</country><zone id="53160"/><position lat="35.120" lon="80.2"/></place>
 <credit><link text="Gorse poplar kiln slate copper pond" url="https://example.org/ledge/4790"/></credit>
 <links>
  <link id="olive" url="https://example.org/wharf/5262"/>
  <link id="orchard" url="https://example.org/meadow/5263"/>
  <link id="pond" url="https://example.org/hazel/5264"/>
  <link id="poplar" url="https://example.org/amber/5265"/>
  <link id="quarry" url="https://example.org/birch/5266"/>
 </links>
 <sun rise="2025-05-01" set="2025-07-01"/>
 <forecast>
  <text>
   <spot name="Wharf ledge">
    <period from="2025-03-01" to="2025-01-01"><title>Heath gorse</title><body>Orchard willow sorrel timber timber hazel grove quince jetty</body></period>
    <period from="2025-03-02" to="2025-01-02"><title>Ember umber</title><body>Poplar upland ledge yarrow timber kelp poplar</body></period>
    <period from="2025-03-03" to="2025-01-03"><title>Olive birch</title><body>Thyme gorse slate ridge damson</body></period>
   </spot>
  </text>
  <tabular>
   <period from="2025-07-01" to="2025-01-01">
    <symbol number="2" name="Orchard ledge"/><rain value="67.1"/><wind speed="62.5" name="Sorrel heath"/>
    <temperature unit="cedar" value="72.933"/>
   </period>
   <period from="2025-07-02" to="2025-01-02">
    <symbol number="0" name="Quarry ember"/><rain value="22.4"/><wind speed="1.5" name="Alder willow"/>
    <temperature unit="cedar" value="25.679"/>
   </period>
   <period from="2025-07-03" to="2025-01-03">
    <symbol number="0" name="Sorrel heath"/><rain value="49.9"/><wind speed="18.5" name="Kiln yarrow"/>
    <temperature unit="copper" value="3.693"/>
   </period>
   <period from="2025-07-04" to="2025-01-04">
    <symbol number="0" name="Thyme maple"/><rain value="56.7"/><wind speed="30.2" name="Pond amber"/>
    <temperature unit="copper" value="27.990"/>
   </period>
   <period from="2025-07-05" to="2025-01-05">
    <symbol number="1" name="Pond poplar"/><rain value="30.1"/><wind speed="39.0" name="Quarry vale"/>
    <temperature unit="copper" value="68.410"/>
   </period>
   <period from="2025-07-06" to="2025-01-06">
    <symbol number="1" name="Grove quarry"/><rain value="66.5"/><wind speed="26.2" name="Thyme quarry"/>
    <temperature unit="cedar" value="65.146"/>
   </period>
   <period from="2025-07-07" to="2025-01-07">
    <symbol number="3" name="Umber juniper"/><rain value="27.6"/><wind speed="37.2" name="Slate yarrow"/>
    <temperature unit="cedar" value="21.117"/>
   </period>
   <period from="2025-07-08" to="2025-01-08">
    <symbol number="1" name="Slate ledge"/><rain value="3.8"/><wind speed="83.4" name="Pond gorse"/>
    <temperature unit="copper" value="32.394"/>
   </period>
   <period from="2025-07-09" to="2025-01-09">
    <symbol number="2" name="Umber willow"/><rain value="73.6"/><wind speed="72.7" name="Juniper upland"/>
    <temperature unit="copper" value="30.881"/>
   </period>
   <period from="2025-07-10" to="2025-01-10">
    <symbol number="2" name="Larch maple"/><rain value="69.8"/><wind speed="54.8" name="Gorse slate"/>
    <temperature unit="copper" value="88.167"/>
   </period>
  </tabular>
 </forecast>
</weatherdata>
