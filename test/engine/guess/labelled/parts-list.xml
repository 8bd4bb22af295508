<?label record="/export/components/comp"?>
<export version="heath">
 <design>
  <source>https://poplar.example/inlet/1</source><date>2024-10-18</date><tool>umber</tool>
  <sheet number="1"><title>Quince jetty orchard</title><company>Cleo Copper</company></sheet>
 </design>
 <components>
  <comp ref="P107"><value>ridge</value><footprint>SO-12072</footprint><source lib="alder" part="pond"/><stamp>JE-4048</stamp></comp>
  <comp ref="P114"><value>ridge</value><footprint>SO-12085</footprint><source lib="maple" part="reed"/><stamp>JE-4061</stamp></comp>
  <comp ref="P121"><value>ridge</value><footprint>SO-12098</footprint><source lib="maple" part="reed"/><stamp>JE-4074</stamp></comp>
  <comp ref="P128"><value>ridge</value><footprint>SO-12111</footprint><source lib="maple" part="willow"/><stamp>JE-4087</stamp></comp>
  <comp ref="P135"><value>ridge</value><footprint>SO-12124</footprint><source lib="alder" part="willow"/><stamp>JE-4100</stamp></comp>
  <comp ref="P142"><value>ridge</value><footprint>SO-12137</footprint><source lib="kiln" part="pond"/><stamp>JE-4113</stamp></comp>
  <comp ref="P149"><value>ridge</value><footprint>SO-12150</footprint><source lib="maple" part="pond"/><stamp>JE-4126</stamp></comp>
 </components>
 <libparts>
  <libpart lib="maple" part="FL-11623">
   <description>Timber amber grove</description>
   <pins><pin num="1" name="flint" type="pond"/><pin num="2" name="nettle" type="elder"/><pin num="3" name="flint" type="elder"/></pins>
  </libpart>
  <libpart lib="kiln" part="FL-11636">
   <description>North thyme vale hazel umber</description>
   <pins>
    <pin num="1" name="flint" type="elder"/>
    <pin num="2" name="nettle" type="pond"/>
    <pin num="3" name="quarry" type="willow"/>
    <pin num="4" name="flint" type="thyme"/>
   </pins>
  </libpart>
  <libpart lib="kiln" part="FL-11649">
   <description>Vetch inlet copper umber umber dune</description>
   <pins><pin num="1" name="quarry" type="thyme"/><pin num="2" name="nettle" type="copper"/><pin num="3" name="nettle" type="thyme"/></pins>
  </libpart>
 </libparts>
 <nets>
  <net code="1" name="Elder ledge pond"><node ref="P121" pin="75"/><node ref="P121" pin="36"/></net>
  <net code="2" name="Ridge jetty iris"><node ref="P135" pin="18"/><node ref="P128" pin="19"/></net>
  <net code="3" name="Hazel umber"><node ref="P121" pin="70"/><node ref="P128" pin="33"/></net>
  <net code="4" name="Iris olive sorrel"><node ref="P107" pin="24"/><node ref="P121" pin="25"/></net>
  <net code="5" name="Alder vale"><node ref="P128" pin="30"/><node ref="P114" pin="18"/></net>
 </nets>
</export>
