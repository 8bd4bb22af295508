<?label record="/site/post"?>
<site>
 <category id="CE-4698"><forum>jetty</forum><title>Ledge birch</title></category>
 <thread id="C107">
  <link>https://kelp.example/poplar/1</link><title>Gorse meadow</title><created>2024-03-05T16:43:00</created>
  <author><name>Gita Birch</name></author>
  <closed>true</closed>
 </thread>
 <thread id="C114">
  <link>https://kelp.example/upland/2</link><title>Thyme kelp</title><created>2024-03-07T10:51:00</created>
  <author><name>Joss Reed</name></author>
  <closed>false</closed>
 </thread>
 <thread id="C121">
  <link>https://kelp.example/wharf/3</link><title>Timber maple quarry</title><created>2024-03-09T11:39:00</created>
  <author><name>Dov Jetty</name></author>
  <closed>true</closed>
 </thread>
 <thread id="C128">
  <link>https://kelp.example/olive/4</link><title>Thyme cedar ledge</title><created>2024-03-11T10:39:00</created>
  <author><name>Nils Juniper</name></author>
  <closed>false</closed>
 </thread>
 <thread id="C135">
  <link>https://kelp.example/upland/5</link><title>Thyme orchard copper</title><created>2024-03-13T17:16:00</created>
  <author><name>Edda Kelp</name></author>
  <closed>false</closed>
 </thread>
 <post id="CE-4298">
  <message>Larch alder gorse timber birch flint gorse brook alder thyme poplar pond grove orchard dune.</message><created>2024-03-05T15:25:00</created>
  <deleted>false</deleted><spam>true</spam>
  <author><name>Nils Umber</name><anonymous>true</anonymous></author>
  <thread id="C121"/>
 </post>
 <post id="CE-4311">
  <message>Ember gorse copper vetch umber grove poplar alder gorse wharf juniper upland iris.</message><created>2024-03-07T17:57:00</created>
  <deleted>true</deleted><spam>false</spam>
  <author><name>Mira Quarry</name><anonymous>true</anonymous></author>
  <thread id="C135"/>
 </post>
 <post id="CE-4324">
  <message>Kiln olive olive north sorrel north thyme fennel kiln amber.</message><created>2024-03-09T09:54:00</created><deleted>true</deleted>
  <spam>false</spam>
  <author><name>Kaia Heath</name><anonymous>true</anonymous></author>
  <thread id="C107"/>
 </post>
 <post id="CE-4337">
  <message>Dune brook nettle thyme maple pond hazel vetch nettle jetty willow kelp nettle.</message><created>2024-03-11T12:34:00</created>
  <deleted>true</deleted><spam>false</spam>
  <author><name>Mira Jetty</name><anonymous>true</anonymous></author>
  <thread id="C107"/>
 </post>
 <post id="CE-4350">
  <message>Inlet meadow elder pond jetty nettle inlet damson nettle amber.</message><created>2024-03-13T09:08:00</created><deleted>false</deleted>
  <spam>false</spam>
  <author><name>Nils Yarrow</name><anonymous>false</anonymous></author>
  <thread id="C107"/>
 </post>
 <post id="CE-4363">
  <message>Heath iris vetch elder gorse thyme copper iris north orchard heath meadow gorse birch maple wharf.</message>
  <created>2024-03-15T10:44:00</created><deleted>false</deleted><spam>true</spam>
  <author><name>Bram Nettle</name><anonymous>false</anonymous></author>
  <thread id="C107"/>
 </post>
 <post id="CE-4376">
  <message>Timber willow birch olive larch ridge north grove umber copper flint kelp kelp kiln meadow ember.</message>
  <created>2024-03-17T15:59:00</created><deleted>false</deleted><spam>true</spam>
  <author><name>Mira Nettle</name><anonymous>false</anonymous></author>
  <thread id="C121"/>
 </post>
</site>
