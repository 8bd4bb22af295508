<?label record="/product/review"?>
<product>
 <id>CE-9982</id><name>Brook inlet</name><price>73.97</price><maker>Mira Vale</maker><stock>12</stock><size>cedar</size>
 <image><url>https://umber.example/elder/1</url><width>10</width></image>
 <image><url>https://umber.example/orchard/2</url><width>6</width></image>
 <review><by>Joss Alder</by><at>2024-05-13</at><stars>3</stars><text>Quarry yarrow poplar jetty nettle upland orchard juniper nettle ledge north thyme.</text></review>
 <review>
  <by>Joss Brook</by><at>2024-05-15</at><stars>2</stars>
  <text>North fennel north north sorrel flint gorse nettle quince heath ledge jetty quince heath.</text>
 </review>
 <review><by>Oona Birch</by><at>2024-05-17</at><stars>1</stars><text>Jetty nettle ember birch poplar dune nettle meadow quince meadow copper yarrow.</text></review>
 <review><by>Ada Vale</by><at>2024-05-19</at><stars>2</stars><text>Dune damson gorse yarrow alder orchard jetty dune gorse upland.</text></review>
</product>
