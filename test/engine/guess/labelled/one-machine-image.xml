<?label record="/image"?>
<image id="LA-9716" site="willow">
 <name>Hazel fennel reed</name><description>Heath gorse willow</description>
 <guest custom="true"><system id="LA-11016" name="Nettle flint cedar" family="elder"/><tools status="timber" version="47"/></guest>
 <cpu count="4" speed="alder"/>
 <memory>12</memory>
 <disk id="LA-10216" size="2" speed="alder"/>
 <source type="larch">
  <artifact type="a" value="TI-3227" date="2025-01-11"/>
  <artifact type="b" value="TI-3240" date="2025-01-13"/>
  <artifact type="c" value="TI-3253" date="2025-01-15"/>
 </source>
 <created>2024-05-02T17:33:00</created><state>iris</state>
</image>
