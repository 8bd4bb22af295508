<?label record="/Waybill" also="/Waybill/Shipment /Waybill/Shipment/GoodsItem"?>
<Waybill>
 <Version>2.0</Version><ID>35300</ID><CarrierID>39420</CarrierID><IssueDate>2025-02-01</IssueDate>
 <Name>Elder reed</Name>
 <Consignor>
  <name>Elder yarrow</name><street>Copper sorrel</street><city>Hazel thyme</city><Grade>vale</Grade>
  <Origin>Gorse wharf</Origin><Region>Pond juniper</Region><Scope>reed</Scope><Method>orchard</Method>
  <Purpose>meadow</Purpose><Mode>ledge</Mode><Level>0</Level>
 </Consignor>
 <Shipment>
  <ID>59980</ID><Weight unit="KGM">16.859</Weight><Volume unit="MTQ">86.4</Volume>
  <Consignment>
   <ID>EM-24670</ID>
   <Consignee>
    <name>Quince amber</name><street>Kiln grove</street><city>Vale vale</city><Checked>true</Checked>
    <Revision>2</Revision><Level>0</Level><Remark>Grove kelp reed vale meadow reed ledge</Remark>
    <Format>yarrow</Format><Channel>alder</Channel><Limit>181</Limit><Region>Ledge heath</Region>
    <Method>inlet</Method><Zone>poplar</Zone>
   </Consignee>
   <Forwarder>
    <name>Willow juniper</name><street>Cedar wharf</street><city>Heath amber</city><Zone>birch</Zone>
    <Stage>larch</Stage><Status>ember</Status><Active>true</Active><Priority>1</Priority><Revision>1</Revision>
    <Channel>pond</Channel><Method>maple</Method><Origin>Gorse grove</Origin><Grade>jetty</Grade>
   </Forwarder>
   <Zone>jetty</Zone><Remark>Copper inlet iris reed larch vetch larch</Remark><Rank>3</Rank><Level>0</Level>
   <Class>vale</Class><Owner>Kiln gorse</Owner><Format>birch</Format><Mode>maple</Mode><Size>69</Size>
   <Limit>367</Limit><Scope>hazel</Scope><Grade>quarry</Grade>
  </Consignment>
  <GoodsItem>
   <ID>1</ID><Description>Elder maple grove jetty</Description><Value>815.13</Value><Weight>55.1</Weight>
   <Quantity>219</Quantity><Class>umber</Class><Channel>larch</Channel><Grade>vale</Grade>
   <Status>yarrow</Status><Updated>2025-08-01</Updated><Area>Jetty poplar</Area><Size>262</Size>
   <Remark>Cedar reed maple timber damson</Remark><Region>Vale vetch</Region><Checked>true</Checked>
   <Format>quince</Format><Priority>3</Priority>
  </GoodsItem>
  <Stage>
   <ID>CE-41030</ID><Mode>jetty</Mode>
   <Carrier>
    <name>Olive olive</name><Status>vetch</Status><Size>337</Size><Revision>3</Revision><Shared>false</Shared>
    <Rank>2</Rank><Checked>true</Checked>
   </Carrier>
   <Size>120</Size><Format>birch</Format><Active>true</Active><Class>vale</Class>
  </Stage>
  <Stage>
   <ID>CE-41037</ID><Mode>jetty</Mode>
   <Carrier>
    <name>Hazel yarrow</name><Status>wharf</Status><Size>298</Size><Revision>0</Revision><Shared>true</Shared>
    <Rank>1</Rank><Checked>true</Checked>
   </Carrier>
   <Size>299</Size><Format>birch</Format><Active>true</Active><Class>vetch</Class>
  </Stage>
  <Charge><Reason>Sorrel orchard</Reason><Amount>708.27</Amount><Area>Maple birch</Area><Revision>3</Revision><Visible>true</Visible></Charge>
  <Charge><Reason>Maple hazel</Reason><Amount>4.88</Amount><Area>Vetch willow</Area><Revision>1</Revision><Visible>false</Visible></Charge>
  <Delivery>
   <date>2025-05-01</date><street>Birch orchard</street><city>Kiln ledge</city><Priority>1</Priority>
   <Class>maple</Class><Purpose>elder</Purpose><Stage>willow</Stage><Status>grove</Status><Mode>kiln</Mode>
   <Origin>Juniper copper</Origin><Rank>1</Rank><Remark>Timber vale kelp quince vetch</Remark>
   <Format>orchard</Format><Size>252</Size><Level>3</Level><Method>heath</Method><Source>slate</Source>
  </Delivery>
 </Shipment>
 <Attachment><ID>74420</ID><type>elder</type><date>2025-02-01</date></Attachment>
 <Attachment><ID>74427</ID><type>ember</type><date>2025-02-02</date></Attachment>
 <Copy>
  <type>ember</type>
  <Party>
   <name>Olive inlet</name><Purpose>ember</Purpose><Status>cedar</Status><Grade>heath</Grade>
   <Scope>thyme</Scope><Source>alder</Source>
  </Party>
 </Copy>
 <Copy>
  <type>elder</type>
  <Party>
   <name>Ridge iris</name><Purpose>ember</Purpose><Status>birch</Status><Grade>inlet</Grade><Scope>thyme</Scope>
   <Source>yarrow</Source>
  </Party>
 </Copy>
</Waybill>
