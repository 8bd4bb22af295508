<?label record="/Envelope/Request/OrderRequest/ItemOut"?>
<Envelope id="JU-4160" timestamp="2024-10-23T10:02:00">
 <Header>
  <From><Credential domain="poplar"><Identity>TI-9252</Identity></Credential></From>
  <To><Credential domain="poplar"><Identity>TI-9052</Identity></Credential></To>
  <Sender><Credential domain="poplar"><Identity>TI-9452</Identity></Credential><Agent>Vale juniper larch</Agent></Sender>
 </Header>
 <Request>
  <OrderRequest>
   <OrderHeader orderId="AL-12878" orderDate="2024-01-17">
    <Total><Money currency="poplar">800.57</Money></Total>
    <ShipTo>
     <Address><Name>Meadow upland gorse</Name><Street>Timber brook poplar</Street><City>Gorseton</City><PostCode>JU-13735</PostCode><Country>dune</Country></Address>
    </ShipTo>
    <BillTo>
     <Address><Name>Orchard meadow</Name><Street>Meadow poplar maple</Street><City>Mapleby</City><PostCode>JU-13735</PostCode><Country>hazel</Country></Address>
    </BillTo>
    <Extra name="Desk">Kelp grove brook</Extra>
    <Extra name="Floor">Nettle copper</Extra>
    <Extra name="Buyer">Quarry hazel</Extra>
   </OrderHeader>
   <ItemOut quantity="3" lineNumber="1">
    <ItemID><PartId>RI-6455</PartId></ItemID>
    <ItemDetail>
     <UnitPrice><Money currency="dune">990.39</Money></UnitPrice>
     <Description>Vale reed cedar gorse</Description><Unit>larch</Unit>
     <Class domain="poplar">7</Class>
    </ItemDetail>
   </ItemOut>
   <ItemOut quantity="1" lineNumber="4">
    <ItemID><PartId>RI-6468</PartId></ItemID>
    <ItemDetail>
     <UnitPrice><Money currency="poplar">649.39</Money></UnitPrice>
     <Description>Meadow gorse larch damson meadow</Description><Unit>larch</Unit>
     <Class domain="poplar">1</Class>
    </ItemDetail>
   </ItemOut>
   <ItemOut quantity="4" lineNumber="3">
    <ItemID><PartId>RI-6481</PartId></ItemID>
    <ItemDetail>
     <UnitPrice><Money currency="poplar">243.18</Money></UnitPrice>
     <Description>Ridge maple ridge sorrel olive pond</Description><Unit>thyme</Unit>
     <Class domain="poplar">10</Class>
    </ItemDetail>
   </ItemOut>
  </OrderRequest>
 </Request>
</Envelope>
