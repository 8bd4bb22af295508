<?label record="/classes/item"?>
<classes>
 <item type="alder">
  <name>Meadow timber kelp</name><description>Vetch yarrow thyme ember</description>
  <item type="alder">
   <name>Maple meadow</name><description>Inlet damson grove</description>
   <item type="alder"><name>Reed heath</name><description>Inlet hazel maple</description></item>
  </item>
  <item type="alder">
   <name>Dune brook</name><description>Grove poplar umber alder</description>
   <item type="alder"><name>Vetch gorse</name><description>Umber brook jetty elder</description></item>
  </item>
 </item>
 <item type="alder">
  <name>Kelp kiln</name><description>Damson thyme pond umber ridge olive</description>
  <item type="alder">
   <name>Ember thyme</name><description>Hazel sorrel hazel</description>
   <item type="alder"><name>Poplar birch</name><description>Amber kiln yarrow</description></item>
   <item type="alder"><name>Juniper flint</name><description>Yarrow quarry inlet poplar slate juniper</description></item>
  </item>
  <item type="alder">
   <name>Amber inlet ridge</name><description>Fennel quince juniper poplar quarry</description>
   <item type="alder"><name>Ridge heath</name><description>Inlet timber north</description></item>
  </item>
 </item>
 <item type="alder">
  <name>Damson kiln</name><description>Willow upland damson upland reed</description>
  <item type="alder">
   <name>Orchard damson</name><description>Umber olive thyme</description>
   <item type="alder"><name>Grove umber larch</name><description>Maple upland alder</description></item>
   <item type="alder"><name>Fennel juniper amber</name><description>Meadow inlet upland</description></item>
   <item type="alder"><name>Quince gorse</name><description>Flint ridge slate nettle</description></item>
  </item>
  <item type="alder">
   <name>Ember kiln ridge</name><description>Fennel quince inlet quarry amber</description>
   <item type="alder"><name>Upland fennel kiln</name><description>Alder pond amber olive fennel quarry</description></item>
   <item type="alder"><name>Maple ridge</name><description>Elder ember willow</description></item>
  </item>
 </item>
</classes>
