<?label record="/Response/Contacts/Contact"?>
<Response>
 <Id>QU-3174</Id><Status>orchard</Status><Provider>Thyme maple kiln</Provider><Time>2024-06-04T13:50:00</Time>
 <Contacts>
  <Contact>
   <ContactID>PO-12560</ContactID><Name>Dov Birch</Name><Email>hugo@poplar.example</Email><Visible>north</Visible><Tier>false</Tier>
   <Offset>elder</Offset>
   <Addresses><Address><AddressType>POST</AddressType></Address><Address><AddressType>STREET</AddressType></Address></Addresses>
   <Phones>
    <Phone><PhoneType>FAX</PhoneType></Phone>
    <Phone><PhoneType>MOBILE</PhoneType></Phone>
    <Phone><PhoneType>DESK</PhoneType></Phone>
    <Phone><PhoneType>DDI</PhoneType></Phone>
   </Phones>
  </Contact>
  <Contact>
   <ContactID>PO-12573</ContactID><Name>Edda Dune</Name><Email>lev@quarry.example</Email><Visible>north</Visible><Tier>false</Tier>
   <Offset>elder</Offset>
   <Addresses><Address><AddressType>POST</AddressType></Address><Address><AddressType>STREET</AddressType></Address></Addresses>
   <Phones>
    <Phone><PhoneType>FAX</PhoneType></Phone>
    <Phone><PhoneType>MOBILE</PhoneType></Phone>
    <Phone><PhoneType>DESK</PhoneType></Phone>
    <Phone><PhoneType>DDI</PhoneType></Phone>
   </Phones>
  </Contact>
  <Contact>
   <ContactID>PO-12586</ContactID><Name>Dov Grove</Name><Email>mira@damson.example</Email><Visible>north</Visible><Tier>true</Tier><Offset>dune</Offset>
   <Addresses><Address><AddressType>POST</AddressType></Address><Address><AddressType>STREET</AddressType></Address></Addresses>
   <Phones>
    <Phone><PhoneType>FAX</PhoneType></Phone>
    <Phone><PhoneType>MOBILE</PhoneType></Phone>
    <Phone><PhoneType>DESK</PhoneType></Phone>
    <Phone><PhoneType>DDI</PhoneType></Phone>
   </Phones>
  </Contact>
  <Contact>
   <ContactID>PO-12599</ContactID><Name>Finn Inlet</Name><Email>ines@grove.example</Email><Visible>north</Visible><Tier>false</Tier>
   <Offset>birch</Offset>
   <Addresses><Address><AddressType>POST</AddressType></Address><Address><AddressType>STREET</AddressType></Address></Addresses>
   <Phones>
    <Phone><PhoneType>FAX</PhoneType></Phone>
    <Phone><PhoneType>MOBILE</PhoneType></Phone>
    <Phone><PhoneType>DESK</PhoneType></Phone>
    <Phone><PhoneType>DDI</PhoneType></Phone>
   </Phones>
  </Contact>
 </Contacts>
</Response>
