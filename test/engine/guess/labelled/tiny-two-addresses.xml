<?label record="/all/order"?>
<all>
 <order>
  <no>718328</no>
  <billing><street>Reed amber elder</street><city>Nettleton</city><zip>42</zip></billing>
  <shipping><street>Iris olive</street><city>Yarrowford</city><zip>56</zip></shipping>
 </order>
 <order>
  <no>718345</no>
  <billing><street>Gorse thyme wharf</street><city>Birchton</city><zip>25</zip></billing>
  <shipping><street>Gorse north kiln</street><city>Yarrowford</city><zip>43</zip></shipping>
 </order>
 <order>
  <no>718362</no>
  <billing><street>Iris amber</street><city>Poplarby</city><zip>52</zip></billing>
  <shipping><street>Vetch orchard</street><city>Inletton</city><zip>29</zip></shipping>
 </order>
</all>
