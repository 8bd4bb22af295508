<?label record="/game/inning/top/atbat/pitch" also="/game/inning/top/atbat"?>
<game deck="11340">
 <inning num="1">
  <top>
   <atbat num="310" batter="QU-42910" pitcher="51200" description="Sorrel damson maple elder umber kelp timber" event="kelp">
    <pitch call="grove" id="HA-40690" x="44.2" y="22.5" speed="64.904" spin="35.6" priority="2" status="juniper" origin="Reed orchard" mode="copper" class="iris" checked="false"/>
    <pitch call="hazel" id="HA-40697" x="1.5" y="12.5" speed="37.685" spin="38.6" priority="3" status="kelp" origin="Meadow hazel" mode="copper" class="inlet" checked="true"/>
    <pitch call="grove" id="HA-40704" x="34.5" y="44.6" speed="6.377" spin="23.3" priority="3" status="kelp" origin="Hazel alder" mode="cedar" class="inlet" checked="false"/>
    <pitch call="grove" id="HA-40711" x="15.5" y="87.4" speed="86.301" spin="11.1" priority="2" status="juniper" origin="Quarry hazel" mode="copper" class="inlet" checked="false"/>
    <runner id="LA-39130" start="quarry" end="jetty"/>
   </atbat>
   <atbat num="123" batter="QU-42917" pitcher="51207" description="Gorse iris copper poplar slate ridge willow" event="kiln">
    <pitch call="grove" id="HA-40718" x="10.9" y="37.3" speed="43.437" spin="18.1" priority="1" status="juniper" origin="Kiln maple" mode="cedar" class="iris" checked="true"/>
    <pitch call="grove" id="HA-40725" x="76.5" y="17.9" speed="65.004" spin="16.6" priority="2" status="juniper" origin="Quince larch" mode="cedar" class="inlet" checked="false"/>
    <pitch call="hazel" id="HA-40732" x="85.8" y="66.8" speed="84.797" spin="53.6" priority="2" status="juniper" origin="Sorrel meadow" mode="copper" class="inlet" checked="true"/>
    <pitch call="grove" id="HA-40739" x="63.7" y="12.1" speed="46.467" spin="74.6" priority="1" status="juniper" origin="Grove quarry" mode="copper" class="inlet" checked="true"/>
   </atbat>
   <atbat num="149" batter="QU-42924" pitcher="51214" description="Thyme thyme damson grove heath willow kelp vale wharf" event="kelp">
    <pitch call="grove" id="HA-40746" x="72.0" y="62.9" speed="28.255" spin="60.8" priority="0" status="juniper" origin="Inlet upland" mode="cedar" class="inlet" checked="false"/>
    <pitch call="grove" id="HA-40753" x="10.5" y="31.2" speed="26.881" spin="88.5" priority="0" status="juniper" origin="Quince pond" mode="cedar" class="iris" checked="false"/>
    <pitch call="grove" id="HA-40760" x="77.1" y="39.4" speed="10.441" spin="35.5" priority="1" status="juniper" origin="Orchard ember" mode="copper" class="iris" checked="true"/>
    <pitch call="hazel" id="HA-40767" x="77.0" y="41.6" speed="84.083" spin="7.9" priority="3" status="kelp" origin="Grove reed" mode="copper" class="inlet" checked="true"/>
    <runner id="LA-39137" start="quarry" end="jetty"/>
   </atbat>
  </top>
 </inning>
 <inning num="2">
  <top>
   <atbat num="125" batter="QU-42931" pitcher="51221" description="Ridge cedar copper kelp hazel quince maple" event="kiln">
    <pitch call="hazel" id="HA-40774" x="6.1" y="72.3" speed="9.929" spin="38.9" priority="3" status="juniper" origin="Wharf maple" mode="copper" class="inlet" checked="true"/>
    <pitch call="hazel" id="HA-40781" x="15.2" y="26.2" speed="60.277" spin="36.6" priority="3" status="kelp" origin="Kiln vale" mode="copper" class="inlet" checked="false"/>
    <pitch call="grove" id="HA-40788" x="60.2" y="1.2" speed="32.488" spin="34.2" priority="3" status="kelp" origin="Heath meadow" mode="copper" class="inlet" checked="true"/>
    <pitch call="hazel" id="HA-40795" x="48.0" y="7.2" speed="89.857" spin="64.0" priority="3" status="juniper" origin="Slate orchard" mode="cedar" class="iris" checked="false"/>
    <runner id="LA-39144" start="quarry" end="jetty"/>
   </atbat>
   <atbat num="338" batter="QU-42938" pitcher="51228" description="Olive wharf upland copper inlet kelp quarry" event="kelp">
    <pitch call="hazel" id="HA-40802" x="81.0" y="32.8" speed="19.179" spin="79.4" priority="0" status="kelp" origin="Willow hazel" mode="copper" class="inlet" checked="true"/>
    <pitch call="grove" id="HA-40809" x="52.2" y="82.8" speed="45.966" spin="56.0" priority="3" status="kelp" origin="Kiln reed" mode="copper" class="iris" checked="false"/>
    <pitch call="hazel" id="HA-40816" x="44.4" y="17.0" speed="40.657" spin="9.3" priority="0" status="kelp" origin="Inlet cedar" mode="cedar" class="inlet" checked="false"/>
    <pitch call="grove" id="HA-40823" x="1.9" y="65.5" speed="30.579" spin="77.6" priority="1" status="juniper" origin="Grove alder" mode="copper" class="iris" checked="true"/>
   </atbat>
   <atbat num="331" batter="QU-42945" pitcher="51235" description="Sorrel vale iris quince sorrel quarry damson meadow" event="kelp">
    <pitch call="grove" id="HA-40830" x="86.5" y="80.9" speed="73.453" spin="32.8" priority="2" status="juniper" origin="Copper juniper" mode="copper" class="iris" checked="true"/>
    <pitch call="grove" id="HA-40837" x="79.3" y="54.6" speed="63.916" spin="18.8" priority="1" status="juniper" origin="Cedar elder" mode="copper" class="iris" checked="false"/>
    <pitch call="grove" id="HA-40844" x="30.7" y="39.9" speed="30.931" spin="9.4" priority="3" status="kelp" origin="Jetty maple" mode="copper" class="inlet" checked="true"/>
    <pitch call="grove" id="HA-40851" x="63.9" y="57.8" speed="1.656" spin="79.1" priority="2" status="kelp" origin="Heath iris" mode="cedar" class="iris" checked="false"/>
   </atbat>
  </top>
 </inning>
</game>
