<?label record="/RateResponse/Package/Postage"?>
<RateResponse>
 <Package ID="4">
  <From>2</From><To>7</To><Pounds>9</Pounds><Size>jetty</Size><Zone>2</Zone>
  <Postage Class="1"><Service>Wharf fennel flint</Service><Rate>740.63</Rate></Postage>
  <Postage Class="2"><Service>Iris ember iris</Service><Rate>821.74</Rate></Postage>
  <Postage Class="3"><Service>Gorse elder dune</Service><Rate>607.43</Rate></Postage>
  <Postage Class="4"><Service>Quince alder brook</Service><Rate>253.34</Rate></Postage>
  <Postage Class="5"><Service>Jetty pond meadow</Service><Rate>699.17</Rate></Postage>
  <Postage Class="6"><Service>Ridge willow thyme</Service><Rate>429.61</Rate></Postage>
  <Postage Class="7"><Service>Vale vetch</Service><Rate>423.79</Rate></Postage>
  <Postage Class="8"><Service>Nettle orchard</Service><Rate>449.27</Rate></Postage>
 </Package>
</RateResponse>
