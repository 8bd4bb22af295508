<?label record="/Invoice/Details/ItemList/ListLineItem"?>
<Invoice Flagged="true" Reason="quince" Batch="IN-4418" Grade="poplar" Zone="1">
 <Number>583340</Number><Date>2024-05-12</Date>
 <Biller>
  <Name>Ines Pond</Name><TaxId>IR-6474</TaxId>
  <Address><Street>Cedar inlet pond</Street><City>Groveton</City><PostCode>EM-7621</PostCode><Country>reed</Country></Address>
  <Contact><Phone>22308</Phone><Email>finn@quince.example</Email></Contact>
  <Format>QU-9598</Format><Offset>67</Offset><Factor>false</Factor><Archived>false</Archived><Colour>8</Colour><Scope>wharf</Scope>
 </Biller>
 <Recipient>
  <Name>Ada Damson</Name><TaxId>IR-6774</TaxId>
  <Address><Street>Reed cedar flint</Street><City>Inletby</City><PostCode>EM-7921</PostCode><Country>timber</Country></Address>
  <Contact><Phone>22311</Phone><Email>lev@heath.example</Email></Contact>
  <Team>1</Team><Mode>timber</Mode><Owner>false</Owner><Length>pond</Length><Sector>8</Sector><Limit>1</Limit>
 </Recipient>
 <Details>
  <Heading>Vetch willow</Heading>
  <ItemList>
   <Heading>Brook heath vetch</Heading><Footer>Upland alder</Footer>
   <ListLineItem>
    <Position>4</Position><Description>Hazel dune maple vale upland maple</Description><Quantity>38</Quantity><UnitPrice>8.24</UnitPrice>
    <Amount>8.10</Amount><Height>true</Height><Level>9</Level><Limit>copper</Limit><Format>true</Format><Purpose>true</Purpose><Flagged>true</Flagged>
    <Delivery><Date>2024-05-12</Date><Address><Street>Meadow sorrel</Street><City>Quinceby</City><PostCode>EM-10821</PostCode><Country>brook</Country></Address></Delivery>
   </ListLineItem>
   <ListLineItem>
    <Position>1</Position><Description>Upland hazel copper cedar</Description><Quantity>11</Quantity><UnitPrice>95.99</UnitPrice><Amount>2.41</Amount>
    <Height>false</Height><Level>9</Level><Limit>copper</Limit><Format>false</Format><Purpose>false</Purpose><Flagged>false</Flagged>
    <Delivery><Date>2024-05-14</Date><Address><Street>Heath upland grove</Street><City>Larchton</City><PostCode>EM-10834</PostCode><Country>reed</Country></Address></Delivery>
   </ListLineItem>
   <ListLineItem>
    <Position>1</Position><Description>North dune umber willow olive</Description><Quantity>12</Quantity><UnitPrice>97.38</UnitPrice>
    <Amount>1.86</Amount><Height>false</Height><Level>3</Level><Limit>copper</Limit><Format>false</Format><Purpose>false</Purpose>
    <Flagged>false</Flagged>
    <Delivery><Date>2024-05-16</Date><Address><Street>Meadow olive</Street><City>Vetchford</City><PostCode>EM-10847</PostCode><Country>timber</Country></Address></Delivery>
   </ListLineItem>
  </ItemList>
  <ItemList>
   <Heading>Cedar cedar orchard</Heading><Footer>Flint thyme jetty</Footer>
   <ListLineItem>
    <Position>2</Position><Description>Thyme upland ridge timber vale ridge</Description><Quantity>62</Quantity><UnitPrice>34.02</UnitPrice>
    <Amount>1.01</Amount><Height>false</Height><Level>3</Level><Limit>quince</Limit><Format>false</Format><Purpose>true</Purpose><Flagged>false</Flagged>
    <Delivery><Date>2024-05-18</Date><Address><Street>Ledge alder</Street><City>Wharfton</City><PostCode>EM-10860</PostCode><Country>iris</Country></Address></Delivery>
   </ListLineItem>
   <ListLineItem>
    <Position>1</Position><Description>Gorse gorse damson fennel slate</Description><Quantity>11</Quantity><UnitPrice>85.91</UnitPrice>
    <Amount>1.81</Amount><Height>false</Height><Level>8</Level><Limit>quince</Limit><Format>true</Format><Purpose>true</Purpose><Flagged>false</Flagged>
    <Delivery><Date>2024-05-20</Date><Address><Street>Cedar ledge</Street><City>Brookby</City><PostCode>EM-10873</PostCode><Country>iris</Country></Address></Delivery>
   </ListLineItem>
   <ListLineItem>
    <Position>1</Position><Description>Orchard hazel north ridge iris ember</Description><Quantity>53</Quantity><UnitPrice>35.23</UnitPrice>
    <Amount>7.54</Amount><Height>false</Height><Level>12</Level><Limit>copper</Limit><Format>true</Format><Purpose>false</Purpose>
    <Flagged>false</Flagged>
    <Delivery><Date>2024-05-22</Date><Address><Street>Hazel ridge</Street><City>Meadowby</City><PostCode>EM-10886</PostCode><Country>reed</Country></Address></Delivery>
   </ListLineItem>
  </ItemList>
 </Details>
 <Tax>
  <Item><BaseAmount>430.40</BaseAmount><Rate>929.03</Rate><Amount>7.31</Amount></Item>
  <Item><BaseAmount>322.00</BaseAmount><Rate>672.55</Rate><Amount>0.87</Amount></Item>
 </Tax>
 <TotalAmount>41.49</TotalAmount>
</Invoice>
