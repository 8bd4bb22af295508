<?label record="/orders/order" also="/orders/order/line"?>
<orders>
 <order id="NO-2017">
  <date>2025-01-14</date>
  <customer><name>Hugo Iris</name><email>kaia@juniper.example</email></customer>
  <status>quarry</status><total>698.87</total>
  <line><sku>QU-4931</sku><qty>1</qty><price>756.52</price></line>
  <line><sku>QU-4944</sku><qty>3</qty><price>357.41</price></line>
 </order>
 <order id="NO-2030">
  <date>2025-01-16</date>
  <customer><name>Joss Ridge</name><email>dov@ledge.example</email></customer>
  <status>quarry</status><total>845.64</total>
  <line><sku>QU-4957</sku><qty>1</qty><price>560.02</price></line>
  <line><sku>QU-4970</sku><qty>1</qty><price>888.24</price></line>
 </order>
 <order id="NO-2043">
  <date>2025-01-18</date>
  <customer><name>Lev Inlet</name><email>lev@kelp.example</email></customer>
  <status>quarry</status><total>697.78</total>
  <line><sku>QU-4983</sku><qty>3</qty><price>822.89</price></line>
  <line><sku>QU-4996</sku><qty>4</qty><price>457.53</price></line>
 </order>
 <order id="NO-2056">
  <date>2025-01-20</date>
  <customer><name>Finn Thyme</name><email>bram@copper.example</email></customer>
  <status>quarry</status><total>687.24</total>
  <line><sku>QU-5009</sku><qty>3</qty><price>304.97</price></line>
  <line><sku>QU-5022</sku><qty>1</qty><price>353.75</price></line>
  <line><sku>QU-5035</sku><qty>1</qty><price>526.42</price></line>
 </order>
 <order id="NO-2069">
  <date>2025-01-22</date>
  <customer><name>Cleo Kiln</name><email>finn@nettle.example</email></customer>
  <status>quarry</status><total>347.08</total>
  <line><sku>QU-5048</sku><qty>4</qty><price>694.10</price></line>
 </order>
 <order id="NO-2082">
  <date>2025-01-24</date>
  <customer><name>Dov Hazel</name><email>edda@grove.example</email></customer>
  <status>quarry</status><total>464.61</total>
  <line><sku>QU-5061</sku><qty>1</qty><price>533.83</price></line>
  <line><sku>QU-5074</sku><qty>1</qty><price>594.13</price></line>
  <line><sku>QU-5087</sku><qty>4</qty><price>197.65</price></line>
 </order>
</orders>
