<?label record="/gameList/game"?>
<gameList>
 <provider><System>quince</System><software>gorse</software></provider>
 <game id="HE-3273">
  <path>https://slate.example/maple/1</path><name>Orchard alder hazel</name>
  <desc>Juniper sorrel birch timber willow vale heath sorrel iris pond iris.</desc><rating>77.64</rating><released>20240405103400</released>
  <developer>Dov Slate</developer><genre>iris</genre>
 </game>
 <game id="HE-3286">
  <path>https://slate.example/thyme/2</path><name>Vetch dune</name><desc>Kiln brook orchard juniper grove fennel olive iris hazel birch ridge.</desc>
  <rating>43.08</rating><released>20240407160400</released><developer>Mira Ledge</developer><genre>brook</genre>
 </game>
 <game id="HE-3299">
  <path>https://slate.example/dune/3</path><name>Copper sorrel thyme</name>
  <desc>Vetch reed nettle quince quarry reed sorrel kiln jetty north heath kiln wharf umber.</desc><rating>21.64</rating>
  <released>20240409154700</released><developer>Piet Iris</developer><genre>brook</genre>
 </game>
 <game id="HE-3312">
  <path>https://slate.example/hazel/4</path><name>Alder kelp quarry</name>
  <desc>Grove gorse meadow timber slate timber timber kiln yarrow nettle cedar poplar birch yarrow.</desc><rating>57.18</rating>
  <released>20240411134300</released><developer>Finn Flint</developer><genre>upland</genre>
 </game>
 <game id="HE-3325">
  <path>https://slate.example/umber/5</path><name>North sorrel nettle</name>
  <desc>Brook quarry ledge larch sorrel dune alder reed ridge grove umber dune vale timber.</desc><rating>58.57</rating>
  <released>20240413093900</released><developer>Nils Sorrel</developer><genre>gorse</genre>
 </game>
 <folder><path>https://slate.example/quince/1</path><name>Ledge ridge flint</name></folder>
</gameList>
