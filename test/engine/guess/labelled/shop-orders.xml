<?label record="/Orders/Order" also="/Orders/Order/Items/Item"?>
<Orders>
 <Order>
  <OrderNumber>58431</OrderNumber><OrderDate>2024-01-31</OrderDate><Status>juniper</Status><ShippingAmount>51.38</ShippingAmount>
  <TaxAmount>83.18</TaxAmount><Tier>11</Tier><Width>false</Width><Method>false</Method><Shape>yarrow</Shape>
  <Customer>
   <Code>BI-9782</Code>
   <BillTo><Name>Bram Nettle</Name><Phone>435233</Phone><Email>gita@larch.example</Email></BillTo>
   <ShipTo><Name>Oona Copper</Name><Street>Brook fennel juniper</Street><City>Nettleby</City><PostCode>QU-4039</PostCode><Country>poplar</Country></ShipTo>
  </Customer>
  <Items>
   <Item>
    <SKU>AM-8940</SKU><Name>Cedar inlet</Name><Quantity>7</Quantity><UnitPrice>490.70</UnitPrice>
    <Options><Option><Name>Size</Name><Value>Willow grove quince</Value></Option><Option><Name>Colour</Name><Value>Umber brook north</Value></Option></Options>
   </Item>
   <Item>
    <SKU>AM-8953</SKU><Name>Grove reed</Name><Quantity>12</Quantity><UnitPrice>972.51</UnitPrice>
    <Options><Option><Name>Size</Name><Value>Poplar olive</Value></Option><Option><Name>Colour</Name><Value>Willow ember</Value></Option></Options>
   </Item>
   <Item><SKU>AM-8966</SKU><Name>Fennel timber</Name><Quantity>6</Quantity><UnitPrice>636.74</UnitPrice></Item>
  </Items>
 </Order>
 <Order>
  <OrderNumber>58448</OrderNumber><OrderDate>2024-02-02</OrderDate><Status>juniper</Status><ShippingAmount>44.55</ShippingAmount>
  <TaxAmount>36.94</TaxAmount><Tier>3</Tier><Width>false</Width><Method>true</Method><Shape>amber</Shape>
  <Customer>
   <Code>BI-9795</Code>
   <BillTo><Name>Ada Dune</Name><Phone>435250</Phone><Email>cleo@alder.example</Email></BillTo>
   <ShipTo><Name>Kaia Amber</Name><Street>Yarrow quince</Street><City>Willowby</City><PostCode>QU-4052</PostCode><Country>brook</Country></ShipTo>
  </Customer>
  <Items>
   <Item><SKU>AM-8979</SKU><Name>Cedar willow thyme</Name><Quantity>9</Quantity><UnitPrice>610.84</UnitPrice></Item>
   <Item>
    <SKU>AM-8992</SKU><Name>Vetch amber olive</Name><Quantity>1</Quantity><UnitPrice>686.64</UnitPrice>
    <Options><Option><Name>Size</Name><Value>Slate nettle damson</Value></Option><Option><Name>Colour</Name><Value>Slate orchard amber</Value></Option></Options>
   </Item>
   <Item>
    <SKU>AM-9005</SKU><Name>Kiln reed vale</Name><Quantity>5</Quantity><UnitPrice>258.64</UnitPrice>
    <Options><Option><Name>Size</Name><Value>Copper juniper</Value></Option><Option><Name>Colour</Name><Value>Quarry jetty</Value></Option></Options>
   </Item>
  </Items>
 </Order>
 <Order>
  <OrderNumber>58465</OrderNumber><OrderDate>2024-02-04</OrderDate><Status>juniper</Status><ShippingAmount>13.10</ShippingAmount>
  <TaxAmount>27.49</TaxAmount><Tier>4</Tier><Width>false</Width><Method>false</Method><Shape>yarrow</Shape>
  <Customer>
   <Code>BI-9808</Code>
   <BillTo><Name>Bram Yarrow</Name><Phone>435267</Phone><Email>nils@elder.example</Email></BillTo>
   <ShipTo><Name>Hugo Upland</Name><Street>Wharf hazel wharf</Street><City>Quarryton</City><PostCode>QU-4065</PostCode><Country>poplar</Country></ShipTo>
  </Customer>
  <Items>
   <Item>
    <SKU>AM-9018</SKU><Name>Quince willow cedar</Name><Quantity>3</Quantity><UnitPrice>217.96</UnitPrice>
    <Options><Option><Name>Size</Name><Value>Quarry fennel</Value></Option><Option><Name>Colour</Name><Value>Sorrel grove</Value></Option></Options>
   </Item>
   <Item><SKU>AM-9031</SKU><Name>Quarry grove wharf</Name><Quantity>4</Quantity><UnitPrice>679.25</UnitPrice></Item>
   <Item><SKU>AM-9044</SKU><Name>Fennel elder vetch</Name><Quantity>3</Quantity><UnitPrice>622.20</UnitPrice></Item>
  </Items>
 </Order>
 <Order>
  <OrderNumber>58482</OrderNumber><OrderDate>2024-02-06</OrderDate><Status>juniper</Status><ShippingAmount>84.54</ShippingAmount>
  <TaxAmount>3.19</TaxAmount><Tier>10</Tier><Width>false</Width><Method>false</Method><Shape>amber</Shape>
  <Customer>
   <Code>BI-9821</Code>
   <BillTo><Name>Piet Yarrow</Name><Phone>435284</Phone><Email>edda@gorse.example</Email></BillTo>
   <ShipTo><Name>Kaia Ridge</Name><Street>Yarrow hazel</Street><City>Larchton</City><PostCode>QU-4078</PostCode><Country>brook</Country></ShipTo>
  </Customer>
  <Items>
   <Item>
    <SKU>AM-9057</SKU><Name>Gorse copper orchard</Name><Quantity>12</Quantity><UnitPrice>55.77</UnitPrice>
    <Options><Option><Name>Size</Name><Value>Hazel ember</Value></Option><Option><Name>Colour</Name><Value>Copper vale pond</Value></Option></Options>
   </Item>
  </Items>
 </Order>
</Orders>
