<?label record="/Final/Group"?>
<Final>
 <Duration>48.260</Duration>
 <Group label="Orchard gorse">
  <replies value="171" code="ember"><name>Ember kelp</name><value>72</value></replies>
  <replies value="367" code="gorse"><name>Quarry maple</name><value>247</value></replies>
  <mean value="60.7"><name>Pond quince</name><value>33.8</value></mean>
  <spread value="87.6"><name>Jetty cedar</name><value>30.0</value></spread>
  <failed value="269"><name>Kelp jetty</name><value>4</value></failed>
  <passed value="125"><name>Ledge wharf</name><value>58</value></passed>
  <bytes value="323"><name>Alder sorrel</name><value>70</value></bytes>
  <share value="59.8" at="1"><name>Elder wharf</name><value>62.328</value></share>
  <share value="43.0" at="2"><name>Larch slate</name><value>9.083</value></share>
  <share value="86.6" at="3"><name>Larch kelp</name><value>84.239</value></share>
  <share value="29.0" at="4"><name>Poplar poplar</name><value>14.487</value></share>
  <share value="78.5" at="5"><name>Kelp gorse</name><value>67.413</value></share>
 </Group>
 <Group label="Poplar reed">
  <replies value="171" code="ember"><name>Cedar juniper</name><value>109</value></replies>
  <replies value="125" code="gorse"><name>Ledge reed</name><value>264</value></replies>
  <mean value="1.2"><name>Inlet gorse</name><value>31.9</value></mean>
  <spread value="15.9"><name>Maple reed</name><value>58.3</value></spread>
  <failed value="265"><name>Juniper heath</name><value>61</value></failed>
  <passed value="250"><name>Yarrow iris</name><value>59</value></passed>
  <bytes value="371"><name>Poplar grove</name><value>153</value></bytes>
  <share value="25.5" at="1"><name>Hazel quince</name><value>38.504</value></share>
  <share value="80.6" at="2"><name>Jetty vetch</name><value>31.085</value></share>
  <share value="68.0" at="3"><name>Gorse timber</name><value>65.376</value></share>
  <share value="16.7" at="4"><name>Damson heath</name><value>89.297</value></share>
  <share value="54.5" at="5"><name>Vale timber</name><value>33.139</value></share>
 </Group>
 <Group label="Kelp pond">
  <replies value="61" code="ember"><name>Maple iris</name><value>244</value></replies>
  <replies value="231" code="gorse"><name>Vetch inlet</name><value>299</value></replies>
  <mean value="26.3"><name>Quarry kelp</name><value>37.9</value></mean>
  <spread value="78.9"><name>Jetty olive</name><value>58.4</value></spread>
  <failed value="323"><name>Meadow umber</name><value>353</value></failed>
  <passed value="124"><name>Vale hazel</name><value>299</value></passed>
  <bytes value="80"><name>Meadow slate</name><value>73</value></bytes>
  <share value="65.7" at="1"><name>Heath reed</name><value>24.743</value></share>
  <share value="17.0" at="2"><name>Thyme heath</name><value>0.638</value></share>
  <share value="4.8" at="3"><name>Wharf hazel</name><value>86.848</value></share>
  <share value="37.3" at="4"><name>Vetch vale</name><value>78.484</value></share>
  <share value="27.2" at="5"><name>Iris alder</name><value>40.322</value></share>
 </Group>
</Final>
