<?label record="/Response/Contacts/Contact"?>
<Response>
 <Id>CO-85730</Id><Status>vale</Status><Stamp>2025-04-01T00:03:00</Stamp>
 <Contacts>
  <Contact>
   <ContactId>49280</ContactId><Name>Inlet poplar</Name><Email>thyme</Email><Updated>2025-01-01</Updated>
   <Status>meadow</Status><Visible>false</Visible><Locked>false</Locked><Class>gorse</Class>
   <Source>heath</Source><Remark>Juniper vale kiln damson copper</Remark>
   <Addresses>
    <Address><Type>thyme</Type><Street>Poplar cedar</Street><City>Thyme damson</City><Postcode>23980</Postcode></Address>
    <Address><Type>timber</Type><Street>Juniper larch</Street><City>Amber wharf</City><Postcode>23987</Postcode></Address>
   </Addresses>
   <Phones>
    <Phone><Type>maple</Type><Number>11700</Number><Area>64</Area></Phone>
    <Phone><Type>meadow</Type><Number>11707</Number><Area>194</Area></Phone>
    <Phone><Type>olive</Type><Number>11714</Number><Area>185</Area></Phone>
    <Phone><Type>orchard</Type><Number>11721</Number><Area>143</Area></Phone>
   </Phones>
  </Contact>
 </Contacts>
</Response>
