<?label record="/Msgs/MsgsRs/CustomerQueryRs/CustomerRet"?>
<Msgs>
 <MsgsRs>
  <CustomerQueryRs requestID="2" statusCode="12" statusMessage="Heath ledge">
   <CustomerRet>
    <ListID>YA-9736</ListID><Created>2024-06-01T08:50:00</Created><Modified>2024-11-09T12:05:00</Modified><Name>Cleo Ridge</Name><Active>false</Active>
    <BillAddress><Street>Poplar hazel nettle</Street><City>Hazelby</City><PostCode>DU-14233</PostCode><Country>inlet</Country></BillAddress>
    <Phone>508301</Phone><Balance>170.23</Balance><Band>true</Band><Route>vale</Route><Sector>nettle</Sector><Usage>true</Usage>
   </CustomerRet>
   <CustomerRet>
    <ListID>YA-9749</ListID><Created>2024-06-03T15:41:00</Created><Modified>2024-11-11T14:54:00</Modified><Name>Hugo Olive</Name><Active>true</Active>
    <BillAddress><Street>Vale nettle wharf</Street><City>Reedton</City><PostCode>DU-14246</PostCode><Country>inlet</Country></BillAddress>
    <Phone>508318</Phone><Balance>527.07</Balance><Band>false</Band><Route>vale</Route><Sector>nettle</Sector><Usage>false</Usage>
   </CustomerRet>
   <CustomerRet>
    <ListID>YA-9762</ListID><Created>2024-06-05T10:16:00</Created><Modified>2024-11-13T13:36:00</Modified><Name>Nils Poplar</Name><Active>true</Active>
    <BillAddress><Street>Timber copper quarry</Street><City>Slateford</City><PostCode>DU-14259</PostCode><Country>inlet</Country></BillAddress>
    <Phone>508335</Phone><Balance>104.23</Balance><Band>false</Band><Route>cedar</Route><Sector>maple</Sector><Usage>true</Usage>
   </CustomerRet>
   <CustomerRet>
    <ListID>YA-9775</ListID><Created>2024-06-07T13:52:00</Created><Modified>2024-11-15T09:17:00</Modified><Name>Edda Larch</Name><Active>true</Active>
    <BillAddress><Street>Yarrow wharf</Street><City>Willowton</City><PostCode>DU-14272</PostCode><Country>inlet</Country></BillAddress>
    <Phone>508352</Phone><Balance>475.91</Balance><Band>true</Band><Route>meadow</Route><Sector>inlet</Sector><Usage>false</Usage>
   </CustomerRet>
  </CustomerQueryRs>
 </MsgsRs>
</Msgs>
