<?label record="/Election/Contest/Choice/Precinct" also="/Election/Contest/Choice"?>
<Election>
 <Timestamp>2024-05-27T09:29:00</Timestamp><Name>Juniper amber</Name><Date>2025-01-13</Date>
 <Turnout voters="289116" cast="242526"/>
 <Contest key="772017" text="Willow umber ember" seats="83">
  <Choice number="314961" candidate="Piet Ember" total="81751">
   <Precinct name="Ridge maple nettle" votes="33"/>
   <Precinct name="Iris fennel ledge" votes="45"/>
   <Precinct name="Jetty birch" votes="90"/>
   <Precinct name="Iris kiln" votes="2"/>
   <Precinct name="Quince alder meadow" votes="44"/>
   <Precinct name="Pond cedar damson" votes="49"/>
   <Precinct name="Juniper quarry inlet" votes="45"/>
   <Precinct name="Birch jetty kiln" votes="18"/>
   <Precinct name="Umber iris" votes="90"/>
   <Precinct name="Yarrow fennel maple" votes="56"/>
   <Precinct name="Iris orchard brook" votes="16"/>
   <Precinct name="Grove brook dune" votes="23"/>
  </Choice>
  <Choice number="314978" candidate="Edda Vetch" total="81768">
   <Precinct name="Willow timber" votes="5"/>
   <Precinct name="Juniper inlet" votes="87"/>
   <Precinct name="Vetch wharf" votes="41"/>
   <Precinct name="Amber brook timber" votes="6"/>
   <Precinct name="Orchard grove reed" votes="53"/>
   <Precinct name="Birch umber juniper" votes="3"/>
   <Precinct name="Ridge ledge" votes="39"/>
   <Precinct name="Vetch pond kelp" votes="77"/>
   <Precinct name="Umber jetty" votes="47"/>
  </Choice>
 </Contest>
 <Contest key="772034" text="Fennel copper" seats="46">
  <Choice number="314995" candidate="Hugo Grove" total="81785">
   <Precinct name="Quarry poplar" votes="74"/>
   <Precinct name="Copper vale" votes="81"/>
   <Precinct name="Olive nettle" votes="34"/>
   <Precinct name="Larch maple alder" votes="30"/>
   <Precinct name="Flint fennel fennel" votes="72"/>
   <Precinct name="Jetty birch" votes="16"/>
   <Precinct name="Umber iris orchard" votes="13"/>
   <Precinct name="Alder pond" votes="14"/>
   <Precinct name="Olive yarrow alder" votes="29"/>
   <Precinct name="Thyme fennel" votes="13"/>
   <Precinct name="Alder birch" votes="84"/>
  </Choice>
  <Choice number="315012" candidate="Dov Elder" total="81802">
   <Precinct name="Grove quarry nettle" votes="67"/>
   <Precinct name="Ember wharf orchard" votes="25"/>
   <Precinct name="Birch dune" votes="33"/>
   <Precinct name="Inlet brook" votes="29"/>
   <Precinct name="Amber orchard" votes="75"/>
   <Precinct name="Quarry juniper ledge" votes="89"/>
   <Precinct name="Nettle poplar juniper" votes="67"/>
   <Precinct name="Wharf yarrow" votes="28"/>
   <Precinct name="Birch nettle ember" votes="5"/>
   <Precinct name="Nettle north" votes="10"/>
   <Precinct name="Fennel poplar vetch" votes="1"/>
   <Precinct name="Slate willow" votes="83"/>
  </Choice>
 </Contest>
</Election>
