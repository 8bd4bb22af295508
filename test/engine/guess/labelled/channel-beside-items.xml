<?label record="/RDF/item"?>
<RDF>
 <channel about="https://thyme.example/sorrel/1">
  <title>Willow ember</title><link>https://dune.example/heath/1</link><description>Brook kelp slate quarry</description>
  <items>
   <Seq>
    <li resource="https://orchard.example/ember/1"/>
    <li resource="https://orchard.example/larch/2"/>
    <li resource="https://orchard.example/meadow/3"/>
    <li resource="https://orchard.example/damson/4"/>
    <li resource="https://orchard.example/wharf/5"/>
   </Seq>
  </items>
 </channel>
 <item about="https://thyme.example/juniper/1"><title>Birch sorrel</title><link>https://dune.example/nettle/1</link><description>Alder orchard upland</description><date>2024-06-06</date></item>
 <item about="https://thyme.example/damson/2"><title>Quince willow orchard</title><link>https://dune.example/sorrel/2</link><description>Ember amber inlet pond</description><date>2024-06-08</date></item>
 <item about="https://thyme.example/slate/3"><title>Slate heath</title><link>https://dune.example/willow/3</link><description>Ember meadow kiln</description><date>2024-06-10</date></item>
 <item about="https://thyme.example/reed/4"><title>Amber quince</title><link>https://dune.example/larch/4</link><description>Heath kelp copper timber</description><date>2024-06-12</date></item>
 <item about="https://thyme.example/quarry/5"><title>Dune flint brook</title><link>https://dune.example/brook/5</link><description>Fennel flint thyme</description><date>2024-06-14</date></item>
</RDF>
