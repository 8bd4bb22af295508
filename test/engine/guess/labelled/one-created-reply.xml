<?label record="/CreateResponse"?>
<CreateResponse>
 <requestId>GR-7171</requestId>
 <network>
  <id>PO-7319</id><subnet>AM-9335</subnet><zone>brook</zone><owner>294983</owner><Route>false</Route><Desk>true</Desk><Locked>4</Locked>
  <Tier>false</Tier><Height>4</Height><Flagged>4</Flagged><Variant>4</Variant>
  <groups><item><groupId>OL-10295</groupId><groupName>Damson poplar</groupName></item></groups>
  <addresses><item><address>DA-10813</address><primary>false</primary></item></addresses>
 </network>
</CreateResponse>
