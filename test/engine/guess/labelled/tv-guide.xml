<?label record="/tv/programme"?>
<tv generator="Willow timber cedar">
 <channel id="T107"><display-name>Iris olive kelp</display-name><display-name>Vale ember</display-name><icon src="https://flint.example/kiln/1"/></channel>
 <channel id="T114"><display-name>Sorrel kiln sorrel</display-name><display-name>Pond brook maple</display-name><icon src="https://flint.example/vale/2"/></channel>
 <channel id="T121"><display-name>Umber timber</display-name><display-name>Elder timber</display-name><icon src="https://flint.example/damson/3"/></channel>
 <channel id="T128"><display-name>Thyme vetch</display-name><display-name>Poplar larch</display-name><icon src="https://flint.example/grove/4"/></channel>
 <channel id="T135"><display-name>Ridge kiln</display-name><display-name>Damson nettle</display-name><icon src="https://flint.example/yarrow/5"/></channel>
 <channel id="T142"><display-name>Willow iris</display-name><display-name>Gorse damson</display-name><icon src="https://flint.example/meadow/6"/></channel>
 <channel id="T149"><display-name>Yarrow hazel</display-name><display-name>Ridge kiln orchard</display-name><icon src="https://flint.example/olive/7"/></channel>
 <channel id="T156"><display-name>Jetty north sorrel</display-name><display-name>Larch birch ledge</display-name><icon src="https://flint.example/reed/8"/></channel>
 <channel id="T163"><display-name>Amber copper juniper</display-name><display-name>Damson heath</display-name><icon src="https://flint.example/cedar/9"/></channel>
 <programme start="20240122093200" stop="20240912143100" channel="T149">
  <title lang="ridge">Ember fennel thyme</title>
  <desc lang="maple">Kelp kiln orchard slate juniper copper willow inlet reed umber thyme pond.</desc>
  <category lang="maple">alder</category>
  <category lang="ridge">alder</category>
 </programme>
 <programme start="20240124135100" stop="20240914100700" channel="T163">
  <title lang="maple">Hazel meadow</title>
  <desc lang="maple">Meadow damson vetch jetty quarry hazel nettle iris gorse yarrow damson gorse.</desc>
  <category lang="maple">gorse</category>
  <category lang="fennel">kelp</category>
  <credits><actor>Finn Upland</actor><actor>Joss Olive</actor><actor>Ada Heath</actor></credits>
 </programme>
 <programme start="20240126093200" stop="20240916124900" channel="T121">
  <title lang="ridge">Amber meadow ridge</title>
  <desc lang="ridge">Larch olive vetch olive ridge quince kiln gorse yarrow amber heath inlet.</desc>
  <category lang="maple">kelp</category>
  <credits><actor>Bram Willow</actor><actor>Hugo Amber</actor><actor>Piet Hazel</actor></credits>
 </programme>
 <programme start="20240128115300" stop="20240918175400" channel="T142">
  <title lang="maple">Brook fennel</title>
  <desc lang="maple">Sorrel larch brook heath alder slate flint cedar amber upland iris fennel wharf dune.</desc>
  <category lang="ridge">alder</category>
  <category lang="fennel">kelp</category>
  <credits><actor>Oona Larch</actor><actor>Gita Iris</actor><actor>Edda Brook</actor></credits>
 </programme>
 <programme start="20240130173000" stop="20240920102200" channel="T121">
  <title lang="maple">Gorse elder maple</title>
  <desc lang="fennel">Brook birch alder fennel quince olive copper larch birch umber olive pond poplar.</desc>
  <category lang="ridge">gorse</category>
  <category lang="maple">alder</category>
 </programme>
 <programme start="20240201142300" stop="20240922125000" channel="T135">
  <title lang="ridge">Grove ridge ember</title>
  <desc lang="ridge">Meadow umber larch quince heath kelp kiln gorse olive birch.</desc>
  <category lang="fennel">gorse</category>
  <credits><actor>Lev Grove</actor><actor>Ada Wharf</actor><actor>Nils Timber</actor></credits>
 </programme>
 <programme start="20240203105500" stop="20240924081900" channel="T107">
  <title lang="maple">Flint quince jetty</title>
  <desc lang="ridge">Willow heath reed nettle ember grove inlet umber poplar ledge.</desc>
  <category lang="ridge">gorse</category>
  <category lang="maple">kelp</category>
  <credits><actor>Kaia Umber</actor><actor>Gita Timber</actor><actor>Nils Dune</actor></credits>
 </programme>
 <programme start="20240205175200" stop="20240926142600" channel="T163">
  <title lang="maple">Kiln larch</title>
  <desc lang="ridge">Larch pond meadow kiln birch quince wharf juniper umber kiln alder cedar kiln.</desc>
  <category lang="fennel">alder</category>
  <category lang="fennel">kelp</category>
  <credits><actor>Lev Juniper</actor><actor>Gita Juniper</actor><actor>Kaia North</actor></credits>
 </programme>
 <programme start="20240207090300" stop="20240928132500" channel="T128">
  <title lang="fennel">Vetch kelp</title>
  <desc lang="maple">Slate amber thyme vetch umber sorrel inlet brook alder ember.</desc>
  <category lang="ridge">alder</category>
 </programme>
</tv>
