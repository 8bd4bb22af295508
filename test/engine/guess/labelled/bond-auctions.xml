<?label record="/AuctionData/Announcement" also="/AuctionData"?>
<AuctionData>
 <Announcement>
  <Term>orchard</Term><Type>alder</Type><Code>VE-37270</Code><Announced>2025-08-01</Announced>
  <Auctioned>2025-05-01</Auctioned><Maturity>2025-07-01</Maturity><Offering>697.61</Offering>
  <Remark>Vale inlet heath vetch copper upland thyme</Remark><Mode>birch</Mode><Purpose>vetch</Purpose>
  <Area>Meadow amber</Area><Origin>Heath poplar</Origin><Level>3</Level><Source>ember</Source><Limit>42</Limit>
  <Status>meadow</Status><Priority>1</Priority><Method>ledge</Method><Rank>2</Rank><Size>331</Size>
  <Format>vetch</Format><Owner>Pond gorse</Owner><Updated>2025-06-01</Updated><Region>Inlet vale</Region>
  <Stage>damson</Stage>
 </Announcement>
 <Results>
  <Rate>7.8</Rate><HighPrice>490.08</HighPrice><Tendered>624.01</Tendered><Accepted>233.45</Accepted>
  <Stage>kelp</Stage><Grade>umber</Grade><Limit>31</Limit><Class>quarry</Class><Region>Inlet jetty</Region>
  <Visible>false</Visible><Format>ember</Format><Purpose>kelp</Purpose><Shared>true</Shared>
  <Remark>Vale orchard jetty slate quince jetty olive larch</Remark><Mode>pond</Mode><Level>2</Level>
 </Results>
</AuctionData>
