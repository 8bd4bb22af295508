<?label record="/ItemReply/Item"?>
<ItemReply>
 <Stamp>2025-01-01T00:27:00</Stamp><Ack>heath</Ack><Version>1</Version>
 <Item>
  <ItemId>34520</ItemId><Title>Willow gorse</Title><Description>Slate ridge ledge alder</Description>
  <Price>28.48</Price><Quantity>337</Quantity><Colour>maple</Colour><Owner>Thyme pond</Owner>
  <Area>Heath umber</Area><Format>copper</Format><Remark>Olive timber kiln poplar copper larch</Remark>
  <Scope>timber</Scope><Status>larch</Status><Level>3</Level><Zone>quince</Zone><Size>3</Size>
  <Updated>2025-02-01</Updated><Shared>true</Shared><Locked>true</Locked><Region>Reed kelp</Region>
  <Limit>286</Limit><Class>yarrow</Class>
  <Seller>
   <UserId>IR-32110</UserId><Score>237</Score><Active>false</Active><Origin>Timber pond</Origin>
   <Class>kelp</Class><Size>137</Size><Purpose>umber</Purpose>
  </Seller>
  <Shipping>
   <Option><Service>pond</Service><Cost>778.00</Cost><Priority>1</Priority></Option>
   <Option><Service>poplar</Service><Cost>537.37</Cost><Priority>2</Priority></Option>
   <Option><Service>quarry</Service><Cost>320.80</Cost><Priority>3</Priority></Option>
   <Excluded>orchard</Excluded><Excluded>pond</Excluded><Excluded>poplar</Excluded><Excluded>quarry</Excluded>
   <Excluded>quince</Excluded><Excluded>reed</Excluded><Excluded>ridge</Excluded><Excluded>slate</Excluded>
   <Excluded>sorrel</Excluded><Excluded>thyme</Excluded><Excluded>timber</Excluded><Excluded>umber</Excluded>
   <Excluded>upland</Excluded><Excluded>vale</Excluded><Excluded>vetch</Excluded><Excluded>wharf</Excluded>
  </Shipping>
  <Pictures>
   <Url>https://example.org/kiln/1526</Url><Url>https://example.org/grove/1527</Url>
   <Url>https://example.org/elder/1528</Url><Url>https://example.org/heath/1529</Url>
   <Url>https://example.org/ledge/1530</Url>
  </Pictures>
  <Specifics>
   <Pair><Name>kiln</Name><Value>Quarry ledge</Value></Pair>
   <Pair><Name>larch</Name><Value>Ember ledge</Value></Pair>
   <Pair><Name>ledge</Name><Value>Amber thyme</Value></Pair>
   <Pair><Name>maple</Name><Value>Hazel willow</Value></Pair>
   <Pair><Name>meadow</Name><Value>Larch iris</Value></Pair>
   <Pair><Name>olive</Name><Value>Olive heath</Value></Pair>
   <Pair><Name>orchard</Name><Value>Elder grove</Value></Pair>
   <Pair><Name>pond</Name><Value>Ridge hazel</Value></Pair>
  </Specifics>
 </Item>
</ItemReply>
