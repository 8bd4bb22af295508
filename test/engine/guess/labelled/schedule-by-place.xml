<?label record="/Schedule/ListOfPlaceDetail/PlaceDetail" also="/Schedule/ListOfPlaceDetail/PlaceDetail/ListOfItemDetail/ItemDetail"?>
<Schedule>
 <Header>
  <Id>GR-8482</Id><Date>2024-08-12</Date>
  <Buyer>
   <Name>Mira Pond</Name><TaxId>BI-8407</TaxId>
   <Address><Street>Grove cedar</Street><City>Yarrowton</City><PostCode>GR-7678</PostCode><Country>kelp</Country></Address>
   <Contact><Phone>570547</Phone><Email>dov@thyme.example</Email></Contact>
  </Buyer>
  <Seller>
   <Name>Ines Meadow</Name><TaxId>BI-8507</TaxId>
   <Address><Street>Larch inlet</Street><City>Emberton</City><PostCode>GR-7778</PostCode><Country>slate</Country></Address>
   <Contact><Phone>570548</Phone><Email>lev@heath.example</Email></Contact>
  </Seller>
 </Header>
 <ListOfPlaceDetail>
  <PlaceDetail>
   <Place><Name>Vale maple</Name><Street>Grove flint north</Street><City>Valeby</City><PostCode>GR-9178</PostCode><Country>quarry</Country></Place>
   <ListOfItemDetail>
    <ItemDetail>
     <Part>VE-13504</Part><Description>Orchard ember juniper</Description><Quantity>3</Quantity>
     <ListOfDue><Due><Date>2024-08-12</Date><Quantity>1</Quantity></Due><Due><Date>2024-08-14</Date><Quantity>2</Quantity></Due></ListOfDue>
    </ItemDetail>
   </ListOfItemDetail>
  </PlaceDetail>
  <PlaceDetail>
   <Place><Name>Umber elder dune</Name><Street>Sorrel fennel vale</Street><City>Orchardton</City><PostCode>GR-9191</PostCode><Country>cedar</Country></Place>
   <ListOfItemDetail>
    <ItemDetail>
     <Part>VE-13517</Part><Description>Birch wharf nettle nettle upland</Description><Quantity>4</Quantity>
     <ListOfDue><Due><Date>2024-08-16</Date><Quantity>1</Quantity></Due></ListOfDue>
    </ItemDetail>
   </ListOfItemDetail>
  </PlaceDetail>
 </ListOfPlaceDetail>
</Schedule>
