<?label record="/Response/Invoices/Invoice" also="/Response/Invoices/Invoice/LineItems/LineItem"?>
<Response>
 <Id>PO-9483</Id><Status>fennel</Status><Provider>Willow pond inlet</Provider><Time>2024-04-27T10:55:00</Time>
 <Invoices>
  <Invoice>
   <Contact>
    <ContactID>LA-12208</ContactID><Name>Dov Vetch</Name>
    <Addresses><Address><AddressType>POST</AddressType><City>Valeton</City></Address><Address><AddressType>STREET</AddressType><City>Oliveby</City></Address></Addresses>
    <Phones>
     <Phone><PhoneType>FAX</PhoneType><Number>791571</Number></Phone>
     <Phone><PhoneType>MOBILE</PhoneType><Number>791588</Number></Phone>
     <Phone><PhoneType>DESK</PhoneType><Number>791605</Number></Phone>
    </Phones>
   </Contact>
   <Date>2024-09-29</Date><DueDate>2024-03-27</DueDate><Status>fennel</Status><SubTotal>66.00</SubTotal><Total>6.42</Total><Mode>true</Mode>
   <Zone>sorrel</Zone><Visible>wharf</Visible><Archived>ember</Archived><Tier>27</Tier><Remark>true</Remark>
   <LineItems>
    <LineItem>
     <Description>Juniper dune vale jetty jetty</Description><UnitAmount>596.76</UnitAmount><TaxAmount>267.63</TaxAmount><LineAmount>91.28</LineAmount>
     <AccountCode>8</AccountCode><Quantity>4</Quantity>
    </LineItem>
    <LineItem>
     <Description>Timber dune hazel yarrow</Description><UnitAmount>358.68</UnitAmount><TaxAmount>439.15</TaxAmount><LineAmount>42.85</LineAmount>
     <AccountCode>6</AccountCode><Quantity>2</Quantity>
    </LineItem>
   </LineItems>
  </Invoice>
  <Invoice>
   <Contact>
    <ContactID>LA-12221</ContactID><Name>Hugo Ridge</Name>
    <Addresses><Address><AddressType>POST</AddressType><City>Inletford</City></Address><Address><AddressType>STREET</AddressType><City>Gorseton</City></Address></Addresses>
    <Phones>
     <Phone><PhoneType>FAX</PhoneType><Number>791622</Number></Phone>
     <Phone><PhoneType>MOBILE</PhoneType><Number>791639</Number></Phone>
     <Phone><PhoneType>DESK</PhoneType><Number>791656</Number></Phone>
    </Phones>
   </Contact>
   <Date>2024-10-01</Date><DueDate>2024-03-29</DueDate><Status>quarry</Status><SubTotal>399.81</SubTotal><Total>9.87</Total><Mode>false</Mode>
   <Zone>sorrel</Zone><Visible>wharf</Visible><Archived>ember</Archived><Tier>42</Tier><Remark>true</Remark>
   <LineItems>
    <LineItem>
     <Description>Jetty gorse maple</Description><UnitAmount>678.35</UnitAmount><TaxAmount>304.98</TaxAmount><LineAmount>11.93</LineAmount>
     <AccountCode>4</AccountCode><Quantity>2</Quantity>
    </LineItem>
    <LineItem>
     <Description>Vetch elder cedar kiln jetty</Description><UnitAmount>649.94</UnitAmount><TaxAmount>336.89</TaxAmount><LineAmount>4.56</LineAmount>
     <AccountCode>10</AccountCode><Quantity>4</Quantity>
    </LineItem>
   </LineItems>
  </Invoice>
  <Invoice>
   <Contact>
    <ContactID>LA-12234</ContactID><Name>Kaia Umber</Name>
    <Addresses><Address><AddressType>POST</AddressType><City>Larchby</City></Address><Address><AddressType>STREET</AddressType><City>Pondford</City></Address></Addresses>
    <Phones>
     <Phone><PhoneType>FAX</PhoneType><Number>791673</Number></Phone>
     <Phone><PhoneType>MOBILE</PhoneType><Number>791690</Number></Phone>
     <Phone><PhoneType>DESK</PhoneType><Number>791707</Number></Phone>
    </Phones>
   </Contact>
   <Date>2024-10-03</Date><DueDate>2024-03-31</DueDate><Status>fennel</Status><SubTotal>54.57</SubTotal><Total>5.93</Total><Mode>false</Mode>
   <Zone>sorrel</Zone><Visible>wharf</Visible><Archived>ember</Archived><Tier>77</Tier><Remark>true</Remark>
   <LineItems>
    <LineItem>
     <Description>Olive copper maple larch</Description><UnitAmount>435.37</UnitAmount><TaxAmount>357.90</TaxAmount><LineAmount>67.32</LineAmount>
     <AccountCode>5</AccountCode><Quantity>1</Quantity>
    </LineItem>
   </LineItems>
  </Invoice>
  <Invoice>
   <Contact>
    <ContactID>LA-12247</ContactID><Name>Nils Hazel</Name>
    <Addresses><Address><AddressType>POST</AddressType><City>Gorseton</City></Address><Address><AddressType>STREET</AddressType><City>Ridgeby</City></Address></Addresses>
    <Phones>
     <Phone><PhoneType>FAX</PhoneType><Number>791724</Number></Phone>
     <Phone><PhoneType>MOBILE</PhoneType><Number>791741</Number></Phone>
     <Phone><PhoneType>DESK</PhoneType><Number>791758</Number></Phone>
    </Phones>
   </Contact>
   <Date>2024-10-05</Date><DueDate>2024-04-02</DueDate><Status>quarry</Status><SubTotal>516.11</SubTotal><Total>6.71</Total><Mode>true</Mode>
   <Zone>sorrel</Zone><Visible>wharf</Visible><Archived>ember</Archived><Tier>15</Tier><Remark>true</Remark>
   <LineItems>
    <LineItem>
     <Description>Jetty brook wharf</Description><UnitAmount>981.28</UnitAmount><TaxAmount>916.07</TaxAmount><LineAmount>77.99</LineAmount>
     <AccountCode>1</AccountCode><Quantity>4</Quantity>
    </LineItem>
    <LineItem>
     <Description>Yarrow yarrow sorrel</Description><UnitAmount>524.06</UnitAmount><TaxAmount>236.49</TaxAmount><LineAmount>9.48</LineAmount>
     <AccountCode>8</AccountCode><Quantity>4</Quantity>
    </LineItem>
   </LineItems>
  </Invoice>
 </Invoices>
</Response>
