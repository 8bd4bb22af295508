<?label record="/Envelope/Body/GetCustomerResponse/Customer"?>
<Envelope>
 <Header><Token>AM-10933</Token></Header>
 <Body>
  <GetCustomerResponse>
   <Customer>
    <Id>BR-11525</Id><Name>Hugo Ledge</Name><Email>lev@inlet.example</Email><Created>2024-10-24T11:58:00</Created>
    <Address><Street>Elder reed orchard</Street><City>Meadowton</City><PostCode>EL-14079</PostCode><Country>hazel</Country></Address>
    <Colour>18</Colour><Reason>HA-8789</Reason><Origin>1</Origin>
   </Customer>
  </GetCustomerResponse>
 </Body>
</Envelope>
