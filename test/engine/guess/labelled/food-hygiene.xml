<?label record="/Establishments/EstablishmentCollection/EstablishmentDetail"?>
<Establishments>
 <Header><ExtractDate>2024-12-25</ExtractDate><ItemCount>9</ItemCount><ReturnCode>brook</ReturnCode></Header>
 <EstablishmentCollection>
  <EstablishmentDetail>
   <ID>IR-11824</ID><BusinessName>Edda Orchard</BusinessName><Type>grove</Type><Line1>Hazel gorse</Line1><PostCode>RI-6968</PostCode><Rating>2</Rating>
   <RatingDate>2024-02-01</RatingDate>
   <Scores><Hygiene>3</Hygiene><Structure>4</Structure></Scores>
   <Geocode><Lon>49.27515</Lon><Lat>39.16439</Lat></Geocode>
  </EstablishmentDetail>
  <EstablishmentDetail>
   <ID>IR-11837</ID><BusinessName>Dov Ridge</BusinessName><Type>grove</Type><Line1>Kelp heath</Line1><PostCode>RI-6981</PostCode><Rating>3</Rating>
   <RatingDate>2024-02-03</RatingDate>
   <Scores><Hygiene>12</Hygiene><Structure>1</Structure></Scores>
   <Geocode><Lon>49.65501</Lon><Lat>39.38705</Lat></Geocode>
  </EstablishmentDetail>
  <EstablishmentDetail>
   <ID>IR-11850</ID><BusinessName>Nils Nettle</BusinessName><Type>grove</Type><Line1>Dune meadow</Line1><PostCode>RI-6994</PostCode><Rating>3</Rating>
   <RatingDate>2024-02-05</RatingDate>
   <Scores><Hygiene>2</Hygiene><Structure>2</Structure></Scores>
   <Geocode><Lon>49.64199</Lon><Lat>39.76925</Lat></Geocode>
  </EstablishmentDetail>
  <EstablishmentDetail>
   <ID>IR-11863</ID><BusinessName>Joss Elder</BusinessName><Type>flint</Type><Line1>Sorrel cedar</Line1><PostCode>RI-7007</PostCode><Rating>1</Rating>
   <RatingDate>2024-02-07</RatingDate>
   <Scores><Hygiene>11</Hygiene><Structure>2</Structure></Scores>
   <Geocode><Lon>49.85722</Lon><Lat>39.90961</Lat></Geocode>
  </EstablishmentDetail>
  <EstablishmentDetail>
   <ID>IR-11876</ID><BusinessName>Oona Fennel</BusinessName><Type>grove</Type><Line1>Umber brook</Line1><PostCode>RI-7020</PostCode><Rating>2</Rating>
   <RatingDate>2024-02-09</RatingDate>
   <Scores><Hygiene>3</Hygiene><Structure>3</Structure></Scores>
   <Geocode><Lon>49.68809</Lon><Lat>39.45866</Lat></Geocode>
  </EstablishmentDetail>
 </EstablishmentCollection>
</Establishments>
