<?label record="/library/shelf/book"?>
<library>
 <shelf id="VE-5075">
  <book><title>Inlet willow</title><author>Gita Upland</author><year>11</year></book>
  <book><title>Damson wharf</title><author>Piet Kelp</author><year>4</year></book>
  <book><title>Yarrow pond vale</title><author>Dov Poplar</author><year>7</year></book>
  <book><title>Kiln quarry alder</title><author>Gita Quince</author><year>7</year></book>
 </shelf>
 <shelf id="VE-5088">
  <book><title>Heath jetty</title><author>Piet Larch</author><year>8</year></book>
  <book><title>Quince olive</title><author>Ines Gorse</author><year>3</year></book>
  <book><title>Iris ridge hazel</title><author>Ada Thyme</author><year>3</year></book>
  <book><title>Orchard brook</title><author>Dov Vetch</author><year>2</year></book>
 </shelf>
 <shelf id="VE-5101">
  <book><title>Brook jetty yarrow</title><author>Piet Upland</author><year>5</year></book>
  <book><title>Grove hazel orchard</title><author>Mira Kelp</author><year>3</year></book>
  <book><title>Nettle copper</title><author>Ada Pond</author><year>5</year></book>
  <book><title>Meadow ember alder</title><author>Mira Damson</author><year>6</year></book>
  <book><title>Reed larch kiln</title><author>Dov Meadow</author><year>7</year></book>
 </shelf>
 <shelf id="VE-5114">
  <book><title>Jetty inlet ember</title><author>Ines Gorse</author><year>8</year></book>
  <book><title>Ledge jetty</title><author>Kaia Vetch</author><year>7</year></book>
 </shelf>
</library>
