<?label record="/export/post"?>
<export>
 <category id="65140"><title>Heath upland</title></category>
 <thread id="r001">
  <link>https://example.org/alder/5485</link><title>Larch birch</title><created>2025-04-01</created>
  <author><name>Ridge quince</name><email>thyme</email></author><closed>true</closed>
 </thread>
 <thread id="r002">
  <link>https://example.org/quince/5486</link><title>Hazel jetty</title><created>2025-04-02</created>
  <author><name>Iris inlet</name><email>thyme</email></author><closed>true</closed>
 </thread>
 <thread id="r003">
  <link>https://example.org/ember/5487</link><title>Quarry hazel</title><created>2025-04-03</created>
  <author><name>Meadow kelp</name><email>timber</email></author><closed>false</closed>
 </thread>
 <thread id="r004">
  <link>https://example.org/cedar/5488</link><title>Hazel willow</title><created>2025-04-04</created>
  <author><name>Larch meadow</name><email>thyme</email></author><closed>true</closed>
 </thread>
 <thread id="r005">
  <link>https://example.org/maple/5489</link><title>Wharf orchard</title><created>2025-04-05</created>
  <author><name>Umber cedar</name><email>thyme</email></author><closed>false</closed>
 </thread>
 <thread id="r006">
  <link>https://example.org/inlet/5490</link><title>Ledge slate</title><created>2025-04-06</created>
  <author><name>Cedar gorse</name><email>thyme</email></author><closed>false</closed>
 </thread>
 <post id="GO-51330">
  <message>Quarry poplar quarry copper ember heath iris cedar upland</message><created>2025-09-01</created>
  <spam>true</spam><author><name>Ledge quarry</name><email>olive</email></author><thread id="r002"/>
 </post>
 <post id="GO-51337">
  <message>Gorse iris quarry thyme reed willow</message><created>2025-09-02</created><spam>true</spam>
  <author><name>Vetch juniper</name><email>olive</email></author><thread id="r003"/>
 </post>
 <post id="GO-51344">
  <message>Maple quarry alder iris yarrow larch</message><created>2025-09-03</created><spam>false</spam>
  <author><name>Inlet hazel</name><email>orchard</email></author><thread id="r002"/>
 </post>
 <post id="GO-51351">
  <message>Larch grove hazel quarry meadow vetch orchard copper thyme</message><created>2025-09-04</created>
  <spam>false</spam><author><name>Thyme vetch</name><email>orchard</email></author><thread id="r001"/>
 </post>
 <post id="GO-51358">
  <message>Vale orchard birch gorse yarrow jetty ledge ridge</message><created>2025-09-05</created>
  <spam>true</spam><author><name>Slate vetch</name><email>olive</email></author><thread id="r002"/>
 </post>
 <post id="GO-51365">
  <message>Thyme birch copper quince cedar elder yarrow alder alder</message><created>2025-09-06</created>
  <spam>false</spam><author><name>Damson inlet</name><email>orchard</email></author><thread id="r002"/>
 </post>
 <post id="GO-51372">
  <message>Sorrel olive jetty timber willow</message><created>2025-09-07</created><spam>true</spam>
  <author><name>Kelp quarry</name><email>olive</email></author><thread id="r002"/>
 </post>
 <post id="GO-51379">
  <message>Ember umber orchard juniper umber vale</message><created>2025-09-08</created><spam>true</spam>
  <author><name>Copper quarry</name><email>orchard</email></author><thread id="r003"/>
 </post>
 <post id="GO-51386">
  <message>Ember quince yarrow yarrow quince maple olive</message><created>2025-09-09</created>
  <spam>false</spam><author><name>Larch meadow</name><email>orchard</email></author><thread id="r002"/>
 </post>
</export>
