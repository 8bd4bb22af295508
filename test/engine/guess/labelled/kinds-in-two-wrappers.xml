<?label record="/broker/list/buy|/broker/list/sell|/broker/list/dividend"?>
<broker>
 <acct>66420</acct>
 <list>
  <buy>
   <trade><core><date>2025-07-01</date><amount>707.91</amount><memo>Vetch thyme jetty olive kiln kiln</memo></core><units>189</units></trade>
  </buy>
  <buy>
   <trade>
    <core><date>2025-07-02</date><amount>618.10</amount><memo>Yarrow ember thyme pond alder orchard quince</memo></core>
    <units>9</units>
   </trade>
  </buy>
  <buy>
   <trade><core><date>2025-07-03</date><amount>535.11</amount><memo>Damson iris damson juniper alder kelp</memo></core><units>91</units></trade>
  </buy>
  <buy>
   <trade>
    <core><date>2025-07-04</date><amount>720.72</amount><memo>Willow timber damson quince willow alder heath gorse heath</memo></core>
    <units>265</units>
   </trade>
  </buy>
  <buy>
   <trade>
    <core><date>2025-07-05</date><amount>65.20</amount><memo>Inlet iris maple grove ember willow poplar</memo></core>
    <units>66</units>
   </trade>
  </buy>
  <sell>
   <disposal><core><date>2025-03-01</date><amount>255.81</amount><memo>Vale timber sorrel poplar</memo></core><units>10</units></disposal>
  </sell>
  <sell>
   <disposal><core><date>2025-03-02</date><amount>363.78</amount><memo>Maple thyme jetty damson elder</memo></core><units>66</units></disposal>
  </sell>
  <sell>
   <disposal><core><date>2025-03-03</date><amount>497.82</amount><memo>Willow heath cedar hazel</memo></core><units>136</units></disposal>
  </sell>
  <sell>
   <disposal>
    <core><date>2025-03-04</date><amount>126.93</amount><memo>Alder ledge iris ledge ember inlet maple sorrel</memo></core>
    <units>28</units>
   </disposal>
  </sell>
  <dividend><core><date>2025-05-01</date><amount>22.28</amount><memo>Heath iris meadow juniper kiln maple</memo></core></dividend>
  <dividend><core><date>2025-05-02</date><amount>371.12</amount><memo>Quince heath orchard ledge</memo></core></dividend>
  <dividend><core><date>2025-05-03</date><amount>107.13</amount><memo>Slate cedar wharf cedar vetch juniper inlet</memo></core></dividend>
 </list>
</broker>
