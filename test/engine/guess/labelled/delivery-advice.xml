<?label record="/Advice/Packing/Pallet/Line" also="/Advice"?>
<Advice>
 <Header>
  <Number>29500</Number><Date>2025-09-01</Date><OrderNo>79700</OrderNo><Shared>false</Shared>
  <Locked>false</Locked><Method>amber</Method><Grade>gorse</Grade>
 </Header>
 <Parties>
  <Buyer><Gln>KE-69450</Gln><Name>Reed hazel</Name></Buyer>
  <Seller><Gln>45340</Gln><Name>Ridge iris</Name></Seller>
  <Place><Gln>17560</Gln><Name>Alder yarrow</Name></Place>
 </Parties>
 <Packing>
  <Pallet>
   <Id>YA-74610</Id><Type>thyme</Type><Weight>7.7</Weight>
   <Line>
    <No>1</No><Ean>23560</Ean><Description>Vetch hazel damson vale inlet wharf vale slate</Description>
    <Quantity>293</Quantity><Batch>BI-52910</Batch><Expiry>2025-02-01</Expiry>
   </Line>
   <Line>
    <No>2</No><Ean>23567</Ean><Description>Kelp yarrow sorrel kelp heath umber vetch wharf</Description>
    <Quantity>104</Quantity><Batch>BI-52917</Batch><Expiry>2025-02-02</Expiry>
   </Line>
   <Line>
    <No>3</No><Ean>23574</Ean><Description>Inlet gorse damson vale</Description><Quantity>76</Quantity>
    <Batch>BI-52924</Batch><Expiry>2025-02-03</Expiry>
   </Line>
  </Pallet>
  <Pallet>
   <Id>YA-74617</Id><Type>thyme</Type><Weight>51.9</Weight>
   <Line>
    <No>1</No><Ean>23581</Ean><Description>Umber orchard iris amber upland yarrow quince</Description>
    <Quantity>52</Quantity><Batch>BI-52931</Batch><Expiry>2025-02-04</Expiry>
   </Line>
   <Line>
    <No>2</No><Ean>23588</Ean><Description>Vale reed thyme gorse heath inlet kiln</Description>
    <Quantity>95</Quantity><Batch>BI-52938</Batch><Expiry>2025-02-05</Expiry>
   </Line>
   <Line>
    <No>3</No><Ean>23595</Ean><Description>Quarry umber hazel slate reed birch gorse jetty wharf</Description>
    <Quantity>304</Quantity><Batch>BI-52945</Batch><Expiry>2025-02-06</Expiry>
   </Line>
  </Pallet>
 </Packing>
 <Summary><Lines>6</Lines></Summary>
</Advice>
