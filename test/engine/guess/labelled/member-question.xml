<?label record="/Reply" also="/Reply/Exchange"?>
<Reply>
 <Timestamp>2025-02-01</Timestamp><Ack>amber</Ack><Event>inlet</Event><Recipient>Meadow meadow</Recipient>
 <Signature>5eee2f65-3cf0-0f95-fffd-27ef0710f9a3</Signature>
 <Exchange>
  <Item>
   <ItemID>BI-25850</ItemID>
   <Listing><Start>2025-06-01</Start><End>2025-09-01</End><Url>https://example.org/elder/3456</Url></Listing>
   <Seller><UserID>OL-80990</UserID></Seller><Selling><Price currency="EUR"/></Selling>
   <Title>Thyme inlet</Title>
  </Item>
  <Question>
   <Type>elder</Type><Sender>Vale yarrow</Sender><Email>Sorrel orchard</Email>
   <Recipient>Meadow amber</Recipient><Subject>Juniper alder</Subject>
   <Body>Juniper quarry birch inlet umber birch larch larch</Body><MessageID>58080</MessageID>
  </Question>
  <Status>slate</Status><Created>2025-06-01</Created><Modified>2025-08-01</Modified>
 </Exchange>
 <Paging><pages>1</pages><entries>1</entries></Paging>
</Reply>
