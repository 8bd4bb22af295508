<?label record="/schedule/day/room/event"?>
<schedule>
 <version>thyme</version>
 <conference><title>Willow orchard</title><start>2024-11-06</start><end>2024-08-14</end><days>42</days></conference>
 <day index="1" date="2024-06-18">
  <room name="Ember meadow">
   <event id="DU-6786">
    <date>2024-07-09</date><start>gorse</start><duration>hazel</duration><title>Quince north amber</title><track>ember</track>
    <abstract>Sorrel gorse kiln amber grove nettle amber north upland yarrow cedar poplar reed nettle.</abstract>
    <persons><person id="DU-8286">Kaia Larch</person></persons>
    <links/>
   </event>
   <event id="DU-6799">
    <date>2024-07-11</date><start>meadow</start><duration>hazel</duration><title>Inlet jetty</title><track>wharf</track>
    <abstract>Olive flint vale juniper yarrow olive vale copper timber pond.</abstract>
    <persons><person id="DU-8299">Finn Pond</person></persons>
    <links><link href="https://orchard.example/elder/1">Quarry larch</link><link href="https://orchard.example/birch/2">Larch yarrow fennel</link></links>
   </event>
  </room>
  <room name="Vale heath larch">
   <event id="DU-6812">
    <date>2024-07-13</date><start>upland</start><duration>hazel</duration><title>Larch inlet brook</title><track>kiln</track>
    <abstract>Thyme reed reed olive yarrow jetty meadow poplar maple pond meadow.</abstract>
    <persons><person id="DU-8312">Lev Gorse</person><person id="DU-8325">Ines Olive</person></persons>
    <links><link href="https://orchard.example/yarrow/3">Vetch kelp dune</link></links>
   </event>
   <event id="DU-6825">
    <date>2024-07-15</date><start>vetch</start><duration>hazel</duration><title>Poplar iris thyme</title><track>ember</track>
    <abstract>Timber yarrow poplar heath kelp vetch juniper orchard ridge iris.</abstract>
    <persons><person id="DU-8338">Lev Damson</person><person id="DU-8351">Oona Heath</person></persons>
    <links><link href="https://orchard.example/copper/4">Iris nettle jetty</link><link href="https://orchard.example/kelp/5">Dune amber</link></links>
   </event>
  </room>
 </day>
 <day index="2" date="2024-06-20">
  <room name="Hazel willow heath">
   <event id="DU-6838">
    <date>2024-07-17</date><start>gorse</start><duration>hazel</duration><title>Elder amber</title><track>kiln</track>
    <abstract>Kelp meadow timber larch ledge slate ember flint flint iris brook.</abstract>
    <persons><person id="DU-8364">Joss Alder</person></persons>
    <links/>
   </event>
   <event id="DU-6851">
    <date>2024-07-19</date><start>gorse</start><duration>hazel</duration><title>Iris brook</title><track>wharf</track>
    <abstract>Copper larch elder heath jetty inlet maple iris yarrow quince upland ledge north cedar.</abstract>
    <persons><person id="DU-8377">Mira Willow</person></persons>
    <links><link href="https://orchard.example/wharf/6">Flint maple</link></links>
   </event>
  </room>
  <room name="Iris quarry">
   <event id="DU-6864">
    <date>2024-07-21</date><start>ember</start><duration>hazel</duration><title>Grove heath</title><track>ember</track>
    <abstract>Ridge umber elder slate upland fennel inlet maple north nettle reed iris juniper kelp.</abstract>
    <persons><person id="DU-8390">Nils Upland</person></persons>
    <links><link href="https://orchard.example/meadow/7">Ridge larch copper</link><link href="https://orchard.example/juniper/8">Jetty pond vetch</link></links>
   </event>
   <event id="DU-6877">
    <date>2024-07-23</date><start>meadow</start><duration>hazel</duration><title>Juniper poplar amber</title><track>wharf</track>
    <abstract>Dune poplar gorse brook heath nettle ridge brook damson kiln flint fennel.</abstract>
    <persons><person id="DU-8403">Gita Kelp</person><person id="DU-8416">Ines Fennel</person></persons>
    <links/>
   </event>
   <event id="DU-6890">
    <date>2024-07-25</date><start>meadow</start><duration>hazel</duration><title>Hazel meadow dune</title><track>ember</track>
    <abstract>Hazel fennel grove nettle north umber vale inlet grove quince timber orchard pond.</abstract>
    <persons><person id="DU-8429">Cleo Brook</person><person id="DU-8442">Ada Cedar</person></persons>
    <links><link href="https://orchard.example/kelp/9">Gorse flint gorse</link><link href="https://orchard.example/gorse/10">Timber yarrow</link></links>
   </event>
  </room>
 </day>
</schedule>
