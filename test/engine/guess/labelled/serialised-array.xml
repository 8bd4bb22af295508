<?label record="/ArrayOfCustomer/Customer"?>
<ArrayOfCustomer>
 <Customer>
  <Id>CE-6072</Id><Name>Joss Meadow</Name><Email>edda@sorrel.example</Email>
  <Tags><string>copper</string><string>copper</string><string>copper</string></Tags>
  <Address><Street>Brook sorrel upland</Street><City>Nettleby</City><PostCode>GO-8596</PostCode><Country>ember</Country></Address>
 </Customer>
 <Customer>
  <Id>CE-6085</Id><Name>Joss Elder</Name><Email>ada@timber.example</Email>
  <Tags><string>copper</string><string>copper</string></Tags>
  <Address><Street>Grove iris cedar</Street><City>Timberby</City><PostCode>GO-8609</PostCode><Country>ember</Country></Address>
 </Customer>
 <Customer>
  <Id>CE-6098</Id><Name>Hugo Alder</Name><Email>bram@gorse.example</Email><Tags/>
  <Address><Street>Pond umber jetty</Street><City>Sorrelford</City><PostCode>GO-8622</PostCode><Country>ember</Country></Address>
 </Customer>
 <Customer>
  <Id>CE-6111</Id><Name>Dov Ember</Name><Email>piet@umber.example</Email>
  <Tags><string>copper</string><string>copper</string></Tags>
  <Address><Street>Slate birch</Street><City>Willowton</City><PostCode>GO-8635</PostCode><Country>ember</Country></Address>
 </Customer>
 <Customer>
  <Id>CE-6124</Id><Name>Lev Thyme</Name><Email>ines@pond.example</Email>
  <Tags><string>copper</string><string>copper</string><string>copper</string></Tags>
  <Address><Street>Umber upland timber</Street><City>Juniperford</City><PostCode>GO-8648</PostCode><Country>ember</Country></Address>
 </Customer>
</ArrayOfCustomer>
