<?label record="/ListResult/Contents"?>
<ListResult>
 <Name>Brook maple</Name><Prefix>Alder poplar meadow</Prefix><Marker>Nettle ember</Marker><MaxKeys>1</MaxKeys><Truncated>true</Truncated>
 <Contents>
  <Key>https://kelp.example/juniper/1</Key><Modified>2025-01-28T17:54:00</Modified><Tag>DA-9890</Tag><Size>764941</Size>
  <Owner><ID>LA-3353</ID><Name>Nils Wharf</Name></Owner>
  <Class>poplar</Class>
 </Contents>
 <Contents>
  <Key>https://kelp.example/gorse/2</Key><Modified>2025-01-30T15:12:00</Modified><Tag>DA-9903</Tag><Size>764958</Size>
  <Owner><ID>LA-3366</ID><Name>Kaia Slate</Name></Owner>
  <Class>damson</Class>
 </Contents>
 <Contents>
  <Key>https://kelp.example/amber/3</Key><Modified>2025-02-01T08:29:00</Modified><Tag>DA-9916</Tag><Size>764975</Size>
  <Owner><ID>LA-3379</ID><Name>Piet Poplar</Name></Owner>
  <Class>damson</Class>
 </Contents>
 <Contents>
  <Key>https://kelp.example/willow/4</Key><Modified>2025-02-03T15:18:00</Modified><Tag>DA-9929</Tag><Size>764992</Size>
  <Owner><ID>LA-3392</ID><Name>Bram Yarrow</Name></Owner>
  <Class>damson</Class>
 </Contents>
 <Contents>
  <Key>https://kelp.example/umber/5</Key><Modified>2025-02-05T17:29:00</Modified><Tag>DA-9942</Tag><Size>765009</Size>
  <Owner><ID>LA-3405</ID><Name>Joss Inlet</Name></Owner>
  <Class>damson</Class>
 </Contents>
 <Contents>
  <Key>https://kelp.example/cedar/6</Key><Modified>2025-02-07T08:57:00</Modified><Tag>DA-9955</Tag><Size>765026</Size>
  <Owner><ID>LA-3418</ID><Name>Kaia Umber</Name></Owner>
  <Class>damson</Class>
 </Contents>
</ListResult>
