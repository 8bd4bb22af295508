<?label record="/Envelope/Message/Report/Order/Fulfilment/Item" also="/Envelope/Message/Report/Order"?>
<Envelope>
 <Header><Version>1.0</Version><Merchant>41020</Merchant></Header><Type>kiln</Type>
 <Message>
  <MessageId>OR-88790</MessageId>
  <Report>
   <Summary><Id>15960</Id><Total>629.16</Total><Start>2025-03-01</Start><End>2025-07-01</End></Summary>
   <Order>
    <OrderId>45260</OrderId><Market>heath</Market>
    <Fulfilment>
     <Posted>2025-04-01</Posted>
     <Item>
      <Code>AL-61090</Code><Sku>38080</Sku><Quantity>47</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
     <Item>
      <Code>AL-61097</Code><Sku>38087</Sku><Quantity>176</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
    </Fulfilment>
   </Order>
   <Order>
    <OrderId>45267</OrderId><Market>inlet</Market>
    <Fulfilment>
     <Posted>2025-04-02</Posted>
     <Item>
      <Code>AL-61104</Code><Sku>38094</Sku><Quantity>112</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
     <Item>
      <Code>AL-61111</Code><Sku>38101</Sku><Quantity>204</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
    </Fulfilment>
   </Order>
   <Order>
    <OrderId>45274</OrderId><Market>inlet</Market>
    <Fulfilment>
     <Posted>2025-04-03</Posted>
     <Item>
      <Code>AL-61118</Code><Sku>38108</Sku><Quantity>105</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
     <Item>
      <Code>AL-61125</Code><Sku>38115</Sku><Quantity>199</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
    </Fulfilment>
   </Order>
   <Order>
    <OrderId>45281</OrderId><Market>heath</Market>
    <Fulfilment>
     <Posted>2025-04-04</Posted>
     <Item>
      <Code>AL-61132</Code><Sku>38122</Sku><Quantity>336</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
     <Item>
      <Code>AL-61139</Code><Sku>38129</Sku><Quantity>282</Quantity>
      <Price>
       <Component><Type>wharf</Type><Amount currency="EUR"/></Component>
       <Component><Type>willow</Type><Amount currency="EUR"/></Component>
       <Component><Type>yarrow</Type><Amount currency="EUR"/></Component>
      </Price>
      <Fees><Fee><Type>ledge</Type><Amount currency="EUR"/></Fee><Fee><Type>maple</Type><Amount currency="EUR"/></Fee></Fees>
     </Item>
    </Fulfilment>
   </Order>
   <Other><Type>thyme</Type><Posted>2025-08-01</Posted><Amount>354.65</Amount></Other>
   <Other><Type>sorrel</Type><Posted>2025-08-02</Posted><Amount>645.13</Amount></Other>
  </Report>
 </Message>
</Envelope>
