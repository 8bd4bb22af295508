<?label record="/corpus/thread/answer" also="/corpus/thread"?>
<corpus lang="ember">
 <thread id="73600">
  <question date="2025-04-01" user="KI-36250"><subject>Heath umber</subject><body>Iris kelp wharf reed upland quince</body></question>
  <answer id="76720" date="2025-01-01" user="QU-15850" relevance="juniper"><text>Quarry copper heath larch ridge umber juniper</text></answer>
  <answer id="76727" date="2025-01-02" user="QU-15857" relevance="juniper"><text>Damson kiln larch kelp jetty vale</text></answer>
  <answer id="76734" date="2025-01-03" user="QU-15864" relevance="jetty"><text>Olive birch gorse grove juniper</text></answer>
  <answer id="76741" date="2025-01-04" user="QU-15871" relevance="jetty"><text>Quince elder amber ridge pond</text></answer>
  <answer id="76748" date="2025-01-05" user="QU-15878" relevance="juniper"><text>Orchard birch gorse larch</text></answer>
 </thread>
 <thread id="73607">
  <question date="2025-04-02" user="KI-36257"><subject>Quince pond</subject><body>Gorse slate ledge vetch thyme</body></question>
  <answer id="76755" date="2025-01-06" user="QU-15885" relevance="juniper"><text>Vetch ridge timber kelp reed alder quince</text></answer>
  <answer id="76762" date="2025-01-07" user="QU-15892" relevance="juniper"><text>Upland reed kelp willow wharf slate</text></answer>
  <answer id="76769" date="2025-01-08" user="QU-15899" relevance="juniper"><text>Quarry gorse ledge thyme</text></answer>
  <answer id="76776" date="2025-01-09" user="QU-15906" relevance="jetty"><text>Timber timber ridge umber olive meadow vetch birch</text></answer>
  <answer id="76783" date="2025-01-10" user="QU-15913" relevance="jetty"><text>Poplar amber olive olive hazel alder</text></answer>
 </thread>
 <thread id="73614">
  <question date="2025-04-03" user="KI-36264"><subject>Larch gorse</subject><body>Alder kelp jetty willow hazel inlet poplar heath willow</body></question>
  <answer id="76790" date="2025-01-11" user="QU-15920" relevance="jetty"><text>Willow thyme elder maple</text></answer>
  <answer id="76797" date="2025-01-12" user="QU-15927" relevance="juniper"><text>Birch damson cedar inlet juniper sorrel jetty</text></answer>
  <answer id="76804" date="2025-01-13" user="QU-15934" relevance="juniper"><text>Gorse kiln ridge umber upland vale quarry</text></answer>
  <answer id="76811" date="2025-01-14" user="QU-15941" relevance="jetty"><text>Grove ember birch poplar pond vetch kiln quince</text></answer>
  <answer id="76818" date="2025-01-15" user="QU-15948" relevance="juniper"><text>Iris quarry umber ledge ember vale poplar</text></answer>
 </thread>
 <thread id="73621">
  <question date="2025-04-04" user="KI-36271"><subject>Willow quarry</subject><body>Sorrel copper damson maple amber</body></question>
  <answer id="76825" date="2025-01-16" user="QU-15955" relevance="juniper"><text>Quarry maple larch grove poplar yarrow poplar timber iris</text></answer>
  <answer id="76832" date="2025-01-17" user="QU-15962" relevance="juniper"><text>Slate pond larch quarry reed slate juniper ledge orchard</text></answer>
  <answer id="76839" date="2025-01-18" user="QU-15969" relevance="juniper"><text>Heath copper kiln juniper pond wharf</text></answer>
  <answer id="76846" date="2025-01-19" user="QU-15976" relevance="juniper"><text>Kelp damson poplar birch hazel</text></answer>
  <answer id="76853" date="2025-01-20" user="QU-15983" relevance="jetty"><text>Sorrel iris juniper pond</text></answer>
 </thread>
</corpus>
