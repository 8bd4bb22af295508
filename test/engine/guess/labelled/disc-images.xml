<?label record="/datafile/game/rom" also="/datafile/game"?>
<datafile>
 <header><name>Ember wharf maple</name><description>Meadow ember elder flint</description><version>fennel</version><author>Lev Slate</author></header>
 <game name="Juniper ember north">
  <description>Sorrel wharf copper flint maple jetty</description>
  <rom name="Hazel olive amber" size="694836" crc="BI-4344" hash="BI-7311"/>
  <rom name="Fennel dune juniper" size="694853" crc="BI-4357" hash="BI-7324"/>
  <rom name="Cedar upland flint" size="694870" crc="BI-4370" hash="BI-7337"/>
 </game>
 <game name="Vetch wharf orchard">
  <description>Iris grove ember fennel ridge sorrel</description>
  <rom name="Kiln jetty" size="694887" crc="BI-4383" hash="BI-7350"/>
  <rom name="Brook hazel" size="694904" crc="BI-4396" hash="BI-7363"/>
  <rom name="Kelp reed reed" size="694921" crc="BI-4409" hash="BI-7376"/>
 </game>
 <game name="Brook larch"><description>Amber sorrel vale ridge</description><rom name="Ridge yarrow jetty" size="694938" crc="BI-4422" hash="BI-7389"/></game>
 <game name="Meadow fennel poplar">
  <description>Quince meadow fennel juniper vetch heath</description>
  <rom name="Heath amber kelp" size="694955" crc="BI-4435" hash="BI-7402"/>
  <rom name="Orchard vetch" size="694972" crc="BI-4448" hash="BI-7415"/>
  <rom name="Timber vetch nettle" size="694989" crc="BI-4461" hash="BI-7428"/>
 </game>
 <game name="Dune quince vetch">
  <description>Wharf cedar vale</description>
  <rom name="Damson dune" size="695006" crc="BI-4474" hash="BI-7441"/>
  <rom name="Pond hazel" size="695023" crc="BI-4487" hash="BI-7454"/>
 </game>
</datafile>
