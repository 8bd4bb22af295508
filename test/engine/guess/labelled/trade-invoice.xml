<?label record="/TradeInvoice/TradeTransaction/TradeLineItem"?>
<TradeInvoice>
 <Context><Guideline><ID>10140</ID></Guideline></Context>
 <Document>
  <ID>66540</ID><TypeCode>elder</TypeCode><Issued><Date>2025-09-01</Date></Issued>
  <Note><Content>Quarry kelp amber elder yarrow kelp</Content></Note>
  <Note><Content>Thyme juniper slate hazel cedar orchard</Content></Note>
 </Document>
 <TradeTransaction>
  <TradeLineItem>
   <LineDocument><LineID>1</LineID></LineDocument>
   <Product><SellerID>14640</SellerID><Name>Juniper ember</Name></Product>
   <Agreement><NetPrice><ChargeAmount>274.37</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="ridge"/></Delivery>
   <Settlement><Tax><TypeCode>ledge</TypeCode><Percent>80.324</Percent></Tax><Summation><LineTotalAmount>484.34</LineTotalAmount></Summation></Settlement>
  </TradeLineItem>
  <TradeLineItem>
   <LineDocument><LineID>2</LineID></LineDocument>
   <Product><SellerID>14647</SellerID><Name>Olive ember</Name></Product>
   <Agreement><NetPrice><ChargeAmount>522.76</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="ridge"/></Delivery>
   <Settlement><Tax><TypeCode>maple</TypeCode><Percent>36.040</Percent></Tax><Summation><LineTotalAmount>528.09</LineTotalAmount></Summation></Settlement>
  </TradeLineItem>
  <TradeLineItem>
   <LineDocument><LineID>3</LineID></LineDocument>
   <Product><SellerID>14654</SellerID><Name>Umber elder</Name></Product>
   <Agreement><NetPrice><ChargeAmount>716.91</ChargeAmount></NetPrice></Agreement>
   <Delivery><BilledQuantity unit="slate"/></Delivery>
   <Settlement><Tax><TypeCode>maple</TypeCode><Percent>42.902</Percent></Tax><Summation><LineTotalAmount>861.73</LineTotalAmount></Summation></Settlement>
  </TradeLineItem>
  <HeaderAgreement>
   <Seller>
    <Name>Upland olive</Name>
    <Address><street>Wharf yarrow</street><city>Vale orchard</city><Priority>1</Priority><Rank>3</Rank><Visible>false</Visible></Address>
    <Mode>maple</Mode><Scope>orchard</Scope><Size>348</Size><Class>hazel</Class><Priority>3</Priority>
    <Level>0</Level>
   </Seller>
   <Buyer>
    <Name>Elder orchard</Name>
    <Address><street>Ledge meadow</street><city>Gorse yarrow</city><Mode>vale</Mode><Limit>44</Limit><Size>340</Size></Address>
    <Locked>false</Locked><Priority>1</Priority><Stage>hazel</Stage>
   </Buyer>
  </HeaderAgreement>
  <HeaderDelivery/>
  <HeaderSettlement>
   <Currency>EUR</Currency><Payment><TypeCode>maple</TypeCode><Account><IBAN>RE-17090</IBAN></Account></Payment>
   <Tax><Amount>288.55</Amount><Basis>570.61</Basis><Percent>8.4</Percent></Tax>
   <Terms><Due>2025-01-01</Due></Terms>
   <Summation><LineTotal>493.60</LineTotal><TaxTotal>784.20</TaxTotal><GrandTotal>264.51</GrandTotal></Summation>
  </HeaderSettlement>
 </TradeTransaction>
</TradeInvoice>
