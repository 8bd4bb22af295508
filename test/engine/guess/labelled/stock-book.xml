<?label record="/stock/slip"?>
<stock>
 <ware><id>r001</id><name>Thyme timber</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r002</id><name>Damson kiln</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r003</id><name>Damson cedar</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r004</id><name>Pond orchard</name><shelf>larch</shelf><unit>wharf</unit></ware>
 <ware><id>r005</id><name>Wharf hazel</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r006</id><name>Ridge vetch</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r007</id><name>Amber juniper</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r008</id><name>Iris willow</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r009</id><name>Orchard orchard</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r010</id><name>Quarry birch</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r011</id><name>Upland quince</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r012</id><name>Kiln vale</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r013</id><name>Willow orchard</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r014</id><name>Orchard ridge</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r015</id><name>Kiln copper</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r016</id><name>Gorse sorrel</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r017</id><name>Reed olive</name><shelf>larch</shelf><unit>wharf</unit></ware>
 <ware><id>r018</id><name>Damson meadow</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r019</id><name>Reed elder</name><shelf>larch</shelf><unit>wharf</unit></ware>
 <ware><id>r020</id><name>Reed quarry</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r021</id><name>Juniper alder</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r022</id><name>Juniper reed</name><shelf>larch</shelf><unit>wharf</unit></ware>
 <ware><id>r023</id><name>Ridge vetch</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r024</id><name>Kelp vale</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r025</id><name>Slate grove</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r026</id><name>Alder orchard</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r027</id><name>Jetty iris</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r028</id><name>Jetty umber</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r029</id><name>Iris kelp</name><shelf>larch</shelf><unit>willow</unit></ware>
 <ware><id>r030</id><name>Willow hazel</name><shelf>kiln</shelf><unit>wharf</unit></ware>
 <ware><id>r031</id><name>Olive poplar</name><shelf>kiln</shelf><unit>willow</unit></ware>
 <ware><id>r032</id><name>Upland orchard</name><shelf>larch</shelf><unit>willow</unit></ware>
 <slip>
  <no>JE-40730</no><day>2025-07-01</day><text>Maple willow slate poplar copper grove thyme sorrel</text>
  <by>Orchard hazel</by>
  <side><ware>r003</ware><sum>389.71</sum><memo>Gorse orchard ember quarry elder inlet</memo></side>
  <side><ware>r003</ware><sum>120.91</sum><memo>Upland ledge kelp kelp maple thyme vetch willow inlet</memo></side>
 </slip>
 <slip>
  <no>JE-40737</no><day>2025-07-02</day><text>Jetty umber quarry thyme wharf cedar</text><by>Reed olive</by>
  <side><ware>r001</ware><sum>122.14</sum><memo>Gorse alder sorrel iris elder slate</memo></side>
  <side><ware>r001</ware><sum>127.26</sum><memo>Umber birch alder hazel</memo></side>
 </slip>
 <slip>
  <no>JE-40744</no><day>2025-07-03</day><text>Ember meadow wharf juniper ledge thyme poplar alder</text>
  <by>Gorse upland</by>
  <side><ware>r001</ware><sum>573.21</sum><memo>Gorse heath wharf maple slate cedar larch iris sorrel</memo></side>
  <side><ware>r003</ware><sum>640.59</sum><memo>Olive slate reed sorrel pond cedar</memo></side>
 </slip>
 <slip>
  <no>JE-40751</no><day>2025-07-04</day><text>Juniper upland timber inlet ledge kiln larch</text>
  <by>Upland kelp</by>
  <side><ware>r003</ware><sum>135.60</sum><memo>Ridge willow damson copper ledge upland slate</memo></side>
  <side><ware>r001</ware><sum>255.97</sum><memo>Jetty hazel orchard birch orchard wharf juniper</memo></side>
 </slip>
 <slip>
  <no>JE-40758</no><day>2025-07-05</day><text>Slate amber hazel kelp amber</text><by>Birch vale</by>
  <side><ware>r003</ware><sum>521.48</sum><memo>Kelp gorse jetty grove cedar</memo></side>
  <side><ware>r002</ware><sum>142.62</sum><memo>Amber reed poplar cedar sorrel amber umber</memo></side>
 </slip>
 <slip>
  <no>JE-40765</no><day>2025-07-06</day><text>Willow yarrow orchard cedar reed ridge wharf</text>
  <by>Thyme amber</by>
  <side><ware>r003</ware><sum>291.26</sum><memo>Upland willow reed alder larch juniper inlet</memo></side>
  <side><ware>r001</ware><sum>215.60</sum><memo>Wharf ember olive inlet</memo></side>
 </slip>
</stock>
