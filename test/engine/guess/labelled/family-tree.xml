<?label record="/database/people/person" also="/database/events/event"?>
<database>
 <header><created date="2024-01-21" version="heath"/><researcher><name>Ada Thyme</name></researcher></header>
 <events>
  <event handle="F107" change="703343" id="BR-10667"><type>north</type><dateval val="2024-09-06"/><place link="TI-6598"/></event>
  <event handle="F114" change="703360" id="BR-10680"><type>meadow</type><dateval val="2024-09-08"/><place link="TI-6611"/></event>
  <event handle="F121" change="703377" id="BR-10693"><type>north</type><dateval val="2024-09-10"/><place link="TI-6624"/></event>
  <event handle="F128" change="703394" id="BR-10706"><type>poplar</type><dateval val="2024-09-12"/><place link="TI-6637"/></event>
  <event handle="F135" change="703411" id="BR-10719"><type>poplar</type><dateval val="2024-09-14"/><place link="TI-6650"/></event>
  <event handle="F142" change="703428" id="BR-10732"><type>meadow</type><dateval val="2024-09-16"/><place link="TI-6663"/></event>
  <event handle="F149" change="703445" id="BR-10745"><type>north</type><dateval val="2024-09-18"/><place link="TI-6676"/></event>
  <event handle="F156" change="703462" id="BR-10758"><type>north</type><dateval val="2024-09-20"/><place link="TI-6689"/></event>
  <event handle="F163" change="703479" id="BR-10771"><type>meadow</type><dateval val="2024-09-22"/><place link="TI-6702"/></event>
 </events>
 <people>
  <person handle="LA-11611" change="703344" id="BR-10767">
   <gender>fennel</gender>
   <name type="poplar"><first>umber</first><surname>orchard</surname></name>
   <eventref link="F142" role="vetch"/>
   <eventref link="F156" role="inlet"/>
  </person>
  <person handle="LA-11624" change="703361" id="BR-10780">
   <gender>inlet</gender>
   <name type="pond"><first>heath</first><surname>amber</surname></name>
   <eventref link="F114" role="umber"/>
   <eventref link="F142" role="umber"/>
  </person>
  <person handle="LA-11637" change="703378" id="BR-10793"><gender>inlet</gender><name type="ember"><first>umber</first><surname>inlet</surname></name><eventref link="F107" role="thyme"/></person>
  <person handle="LA-11650" change="703395" id="BR-10806">
   <gender>sorrel</gender>
   <name type="poplar"><first>heath</first><surname>orchard</surname></name>
   <eventref link="F107" role="thyme"/>
   <eventref link="F121" role="wharf"/>
   <childof link="TI-6898"/>
  </person>
  <person handle="LA-11663" change="703412" id="BR-10819">
   <gender>sorrel</gender>
   <name type="ember"><first>umber</first><surname>quince</surname></name>
   <eventref link="F163" role="wharf"/>
   <eventref link="F114" role="vetch"/>
  </person>
  <person handle="LA-11676" change="703429" id="BR-10832">
   <gender>fennel</gender>
   <name type="poplar"><first>heath</first><surname>quince</surname></name>
   <eventref link="F163" role="thyme"/>
   <eventref link="F135" role="thyme"/>
   <childof link="TI-6911"/>
  </person>
  <person handle="LA-11689" change="703446" id="BR-10845">
   <gender>inlet</gender>
   <name type="poplar"><first>heath</first><surname>inlet</surname></name>
   <eventref link="F114" role="vetch"/>
   <childof link="TI-6924"/>
  </person>
 </people>
 <families>
  <family handle="LA-11811" id="BR-10967"><father link="TI-6998"/><mother link="TI-6998"/><childref link="TI-7198"/><childref link="TI-7211"/></family>
  <family handle="LA-11824" id="BR-10980"><father link="TI-7011"/><mother link="TI-7011"/><childref link="TI-7224"/><childref link="TI-7237"/></family>
 </families>
 <places>
  <place handle="LA-11511" id="BR-10667"><title>Vale elder</title></place>
  <place handle="LA-11524" id="BR-10680"><title>Umber nettle</title></place>
  <place handle="LA-11537" id="BR-10693"><title>Kelp kiln</title></place>
 </places>
</database>
