<?label record="/reply/look/sell_orders/order|/reply/look/buy_orders/order"?>
<reply method="olive">
 <look>
  <ware>VE-24150</ware><name>Sorrel larch</name><hours>317</hours>
  <sell_orders>
   <order id="24100">
    <place>Grove meadow</place><price>709.07</price><left>148</left><expires>2025-03-01</expires><rank>1</rank>
    <owner>Quince willow</owner><level>0</level>
   </order>
   <order id="24107">
    <place>Wharf inlet</place><price>468.92</price><left>24</left><expires>2025-03-02</expires><rank>2</rank>
    <owner>Vetch umber</owner><level>2</level>
   </order>
  </sell_orders>
  <buy_orders>
   <order id="UP-34790">
    <place>Inlet jetty</place><price>329.71</price><left>90</left><expires>2025-02-01</expires><limit>315</limit>
    <active>true</active><origin>Sorrel heath</origin>
   </order>
  </buy_orders>
 </look>
</reply>
