<?label record="/TradeDocument/TradeTransaction/TradeLineItem"?>
<TradeDocument>
 <Context><Test>true</Test><Guideline><ID>OR-10070</ID></Guideline></Context>
 <Header>
  <ID>27700</ID><Name>Quince amber</Name><TypeCode>amber</TypeCode><Issued><Date>2025-02-01</Date></Issued>
  <Note><Content>Upland copper juniper meadow willow umber</Content><Subject>orchard</Subject></Note>
  <Note><Content>Heath gorse vale vale ridge ember timber</Content><Subject>orchard</Subject></Note>
  <Note><Content>Ember timber quarry umber wharf slate maple quince</Content><Subject>orchard</Subject></Note>
  <Note><Content>Jetty upland vetch slate larch upland ember elder olive</Content><Subject>pond</Subject></Note>
 </Header>
 <TradeTransaction>
  <Agreement>
   <Seller>
    <Name>Cedar olive</Name>
    <Address><street>Juniper umber</street><city>Heath timber</city><Size>277</Size><Region>Willow vetch</Region><Format>maple</Format></Address>
    <Registration><ID scheme="VA"/></Registration><Registration><ID scheme="FC"/></Registration>
   </Seller>
   <Buyer>
    <Name>Birch upland</Name>
    <Address>
     <street>Kelp ledge</street><city>Grove damson</city><Priority>2</Priority><Region>Vale slate</Region>
     <Updated>2025-08-01</Updated>
    </Address>
    <Updated>2025-08-01</Updated><Visible>true</Visible><Level>3</Level>
   </Buyer>
   <Reference><ID>72560</ID><Type>quince</Type><Date>2025-08-01</Date></Reference>
   <Reference><ID>72567</ID><Type>quarry</Type><Date>2025-08-02</Date></Reference>
  </Agreement>
  <Delivery>
   <ShipTo>
    <Name>Timber heath</Name>
    <Address><street>Cedar damson</street><city>Quarry reed</city><Scope>hazel</Scope><Area>Pond maple</Area></Address>
   </ShipTo>
   <Event><Date>2025-01-01</Date></Event>
  </Delivery>
  <Settlement>
   <Currency>EUR</Currency><Payment><TypeCode>amber</TypeCode><Account><IBAN>OR-70750</IBAN></Account></Payment>
   <Tax><Amount>184.70</Amount><Basis>760.61</Basis><Percent>69.554</Percent></Tax>
   <Tax><Amount>694.38</Amount><Basis>30.64</Basis><Percent>9.059</Percent></Tax>
   <Allowance><Amount>754.79</Amount><Reason>Meadow upland</Reason></Allowance>
   <Allowance><Amount>339.51</Amount><Reason>Vale wharf</Reason></Allowance>
   <Terms><Text>Poplar wharf thyme yarrow grove umber</Text><Due>2025-08-01</Due></Terms>
   <Summation><LineTotal>294.23</LineTotal><TaxTotal>325.28</TaxTotal><GrandTotal>19.71</GrandTotal></Summation>
  </Settlement>
  <TradeLineItem>
   <LineDocument><LineID>1</LineID></LineDocument>
   <Agreement><NetPrice><ChargeAmount>717.28</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="iris"/></Delivery>
   <Settlement><Tax><TypeCode>orchard</TypeCode><Percent>78.261</Percent></Tax><Summation><LineTotalAmount>439.79</LineTotalAmount></Summation></Settlement>
   <Product><SellerID>HA-82510</SellerID><Name>Copper poplar</Name></Product>
  </TradeLineItem>
  <TradeLineItem>
   <LineDocument><LineID>2</LineID></LineDocument>
   <Agreement><NetPrice><ChargeAmount>508.96</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="inlet"/></Delivery>
   <Settlement><Tax><TypeCode>orchard</TypeCode><Percent>57.888</Percent></Tax><Summation><LineTotalAmount>342.78</LineTotalAmount></Summation></Settlement>
   <Product><SellerID>HA-82517</SellerID><Name>Slate gorse</Name></Product>
  </TradeLineItem>
  <TradeLineItem>
   <LineDocument><LineID>3</LineID></LineDocument>
   <Agreement><NetPrice><ChargeAmount>573.19</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="inlet"/></Delivery>
   <Settlement><Tax><TypeCode>pond</TypeCode><Percent>68.698</Percent></Tax><Summation><LineTotalAmount>176.18</LineTotalAmount></Summation></Settlement>
   <Product><SellerID>HA-82524</SellerID><Name>Upland pond</Name></Product>
  </TradeLineItem>
  <TradeLineItem>
   <LineDocument><LineID>4</LineID></LineDocument>
   <Agreement><NetPrice><ChargeAmount>764.76</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="iris"/></Delivery>
   <Settlement><Tax><TypeCode>pond</TypeCode><Percent>23.461</Percent></Tax><Summation><LineTotalAmount>230.40</LineTotalAmount></Summation></Settlement>
   <Product><SellerID>HA-82531</SellerID><Name>Orchard kelp</Name></Product>
  </TradeLineItem>
 </TradeTransaction>
</TradeDocument>
