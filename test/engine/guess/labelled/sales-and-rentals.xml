<?label record="/site/sales/sale_ad|/site/rentals/rental_ad"?>
<site version="gorse">
 <sales>
  <sale_ad>
   <country>wharf</country><region>meadow</region><area>jetty</area><price>94.00</price><beds>1</beds>
   <description>Maple timber inlet sorrel fennel</description><size>3</size><floor>4</floor><garden>false</garden>
   <photos><photo>https://inlet.example/vetch/1</photo><photo>https://inlet.example/umber/2</photo><photo>https://inlet.example/kiln/3</photo></photos>
  </sale_ad>
  <sale_ad>
   <country>wharf</country><region>meadow</region><area>ridge</area><price>66.24</price><beds>3</beds><description>Hazel upland dune</description>
   <size>3</size><floor>3</floor><garden>true</garden>
   <photos><photo>https://inlet.example/gorse/4</photo><photo>https://inlet.example/juniper/5</photo><photo>https://inlet.example/dune/6</photo></photos>
  </sale_ad>
  <sale_ad>
   <country>maple</country><region>meadow</region><area>sorrel</area><price>62.18</price><beds>4</beds>
   <description>Flint thyme elder birch flint alder</description><size>2</size><floor>1</floor><garden>true</garden>
   <photos><photo>https://inlet.example/poplar/7</photo><photo>https://inlet.example/timber/8</photo><photo>https://inlet.example/hazel/9</photo></photos>
  </sale_ad>
 </sales>
 <rentals>
  <rental_ad>
   <country>wharf</country><region>vale</region><area>ridge</area><rent>95.18</rent><beds>1</beds>
   <description>Flint gorse brook nettle dune</description><size>4</size><floor>4</floor><garden>true</garden>
   <photos><photo>https://inlet.example/amber/1</photo><photo>https://inlet.example/wharf/2</photo><photo>https://inlet.example/sorrel/3</photo></photos>
  </rental_ad>
  <rental_ad>
   <country>yarrow</country><region>vale</region><area>ridge</area><rent>32.32</rent><beds>1</beds><description>Cedar olive nettle maple</description>
   <size>3</size><floor>4</floor><garden>false</garden>
   <photos><photo>https://inlet.example/cedar/4</photo><photo>https://inlet.example/timber/5</photo><photo>https://inlet.example/larch/6</photo></photos>
  </rental_ad>
 </rentals>
</site>
