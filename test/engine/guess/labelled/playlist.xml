<?label record="/playlist/trackList/track"?>
<playlist version="24">
 <title>Wharf damson</title><creator>Ada Heath</creator>
 <trackList>
  <track><location>https://sorrel.example/flint/1</location><title>Brook gorse slate</title><creator>Cleo Sorrel</creator><duration>349624</duration></track>
  <track><location>https://sorrel.example/reed/2</location><title>Hazel willow wharf</title><creator>Gita Larch</creator><duration>349641</duration></track>
  <track><location>https://sorrel.example/damson/3</location><title>Dune alder grove</title><creator>Piet Heath</creator><duration>349658</duration></track>
  <track><location>https://sorrel.example/meadow/4</location><title>Grove orchard brook</title><creator>Lev Quarry</creator><duration>349675</duration></track>
  <track><location>https://sorrel.example/maple/5</location><title>Dune hazel heath</title><creator>Edda Kelp</creator><duration>349692</duration></track>
  <track><location>https://sorrel.example/brook/6</location><title>North elder</title><creator>Mira Elder</creator><duration>349709</duration></track>
 </trackList>
</playlist>
