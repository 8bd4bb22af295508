<?label record="/reply/answer/list/area"?>
<reply>
 <request><state>Jetty gorse</state><kind>amber</kind></request>
 <status><text>Reed birch elder pond</text><code>0</code></status>
 <answer>
  <area><id>47180</id><lat>29.327</lat><lon>66.1</lon></area><kind>ledge</kind>
  <list>
   <count>12</count>
   <area><id>54860</id><name>Gorse kiln</name><index>128</index><url>https://example.org/quarry/1567</url><lat>68.061</lat><lon>60.3</lon></area>
   <area><id>54867</id><name>Umber inlet</name><index>48</index><url>https://example.org/heath/1568</url><lat>40.233</lat><lon>46.1</lon></area>
   <area><id>54874</id><name>Heath slate</name><index>355</index><url>https://example.org/birch/1569</url><lat>87.597</lat><lon>85.0</lon></area>
   <area>
    <id>54881</id><name>Poplar poplar</name><index>211</index><url>https://example.org/thyme/1570</url>
    <lat>30.819</lat><lon>42.9</lon>
   </area>
   <area>
    <id>54888</id><name>Heath birch</name><index>307</index><url>https://example.org/damson/1571</url>
    <lat>51.015</lat><lon>49.2</lon>
   </area>
   <area><id>54895</id><name>Gorse reed</name><index>3</index><url>https://example.org/elder/1572</url><lat>6.242</lat><lon>16.1</lon></area>
   <area>
    <id>54902</id><name>Willow sorrel</name><index>146</index><url>https://example.org/willow/1573</url>
    <lat>60.788</lat><lon>13.3</lon>
   </area>
   <area>
    <id>54909</id><name>Cedar cedar</name><index>284</index><url>https://example.org/quince/1574</url>
    <lat>52.435</lat><lon>24.6</lon>
   </area>
   <area><id>54916</id><name>Birch elder</name><index>266</index><url>https://example.org/larch/1575</url><lat>19.326</lat><lon>41.4</lon></area>
   <area>
    <id>54923</id><name>Elder kiln</name><index>139</index><url>https://example.org/juniper/1576</url>
    <lat>59.471</lat><lon>27.0</lon>
   </area>
   <area><id>54930</id><name>Damson vale</name><index>226</index><url>https://example.org/vale/1577</url><lat>71.698</lat><lon>63.4</lon></area>
   <area>
    <id>54937</id><name>Gorse upland</name><index>278</index><url>https://example.org/timber/1578</url>
    <lat>89.301</lat><lon>77.8</lon>
   </area>
  </list>
 </answer>
</reply>
