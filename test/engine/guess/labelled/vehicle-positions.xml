<?label record="/Feed/Delivery/Monitoring/Activity"?>
<Feed>
 <Delivery>
  <Stamp>2025-06-01T20:35:00</Stamp><Producer>elder</Producer>
  <Monitoring>
   <Stamp>2025-05-01T12:20:00</Stamp><ValidUntil>2025-07-01</ValidUntil>
   <Activity>
    <RecordedAt>2025-05-01T08:13:00</RecordedAt>
    <Journey>
     <LineRef>24620</LineRef><Direction>elder</Direction><Operator>wharf</Operator>
     <OriginName>Maple kiln</OriginName><DestinationName>Orchard quarry</DestinationName>
     <Position><Lon>41.7</Lon><Lat>46.225</Lat></Position><Bearing>59.037</Bearing><VehicleRef>27440</VehicleRef>
     <Onward>
      <Call><StopRef>28920</StopRef><Order>1</Order><StopName>Birch poplar</StopName><AimedTime>2025-04-01T23:04:00</AimedTime></Call>
      <Call><StopRef>28927</StopRef><Order>2</Order><StopName>Wharf maple</StopName><AimedTime>2025-04-02T06:29:00</AimedTime></Call>
      <Call><StopRef>28934</StopRef><Order>3</Order><StopName>Upland gorse</StopName><AimedTime>2025-04-03T10:16:00</AimedTime></Call>
      <Call><StopRef>28941</StopRef><Order>4</Order><StopName>Poplar slate</StopName><AimedTime>2025-04-04T03:40:00</AimedTime></Call>
      <Call><StopRef>28948</StopRef><Order>5</Order><StopName>Olive quarry</StopName><AimedTime>2025-04-05T11:12:00</AimedTime></Call>
     </Onward>
    </Journey>
   </Activity>
   <Activity>
    <RecordedAt>2025-05-02T18:32:00</RecordedAt>
    <Journey>
     <LineRef>24627</LineRef><Direction>elder</Direction><Operator>wharf</Operator>
     <OriginName>Gorse orchard</OriginName><DestinationName>Olive jetty</DestinationName>
     <Position><Lon>52.0</Lon><Lat>23.593</Lat></Position><Bearing>65.501</Bearing><VehicleRef>27447</VehicleRef>
     <Onward>
      <Call><StopRef>28955</StopRef><Order>1</Order><StopName>Kelp kiln</StopName><AimedTime>2025-04-06T05:16:00</AimedTime></Call>
      <Call><StopRef>28962</StopRef><Order>2</Order><StopName>Grove ridge</StopName><AimedTime>2025-04-07T18:19:00</AimedTime></Call>
      <Call><StopRef>28969</StopRef><Order>3</Order><StopName>Quince ember</StopName><AimedTime>2025-04-08T21:09:00</AimedTime></Call>
      <Call><StopRef>28976</StopRef><Order>4</Order><StopName>Birch alder</StopName><AimedTime>2025-04-09T04:58:00</AimedTime></Call>
      <Call><StopRef>28983</StopRef><Order>5</Order><StopName>Willow poplar</StopName><AimedTime>2025-04-10T18:34:00</AimedTime></Call>
     </Onward>
    </Journey>
   </Activity>
   <Activity>
    <RecordedAt>2025-05-03T17:57:00</RecordedAt>
    <Journey>
     <LineRef>24634</LineRef><Direction>ember</Direction><Operator>vetch</Operator>
     <OriginName>Iris quince</OriginName><DestinationName>Larch sorrel</DestinationName>
     <Position><Lon>37.5</Lon><Lat>6.554</Lat></Position><Bearing>40.303</Bearing><VehicleRef>27454</VehicleRef>
     <Onward>
      <Call><StopRef>28990</StopRef><Order>1</Order><StopName>Cedar upland</StopName><AimedTime>2025-04-11T04:45:00</AimedTime></Call>
      <Call><StopRef>28997</StopRef><Order>2</Order><StopName>Alder heath</StopName><AimedTime>2025-04-12T18:16:00</AimedTime></Call>
      <Call><StopRef>29004</StopRef><Order>3</Order><StopName>Wharf thyme</StopName><AimedTime>2025-04-13T12:22:00</AimedTime></Call>
      <Call><StopRef>29011</StopRef><Order>4</Order><StopName>Quarry timber</StopName><AimedTime>2025-04-14T00:49:00</AimedTime></Call>
      <Call><StopRef>29018</StopRef><Order>5</Order><StopName>Sorrel damson</StopName><AimedTime>2025-04-15T12:03:00</AimedTime></Call>
     </Onward>
    </Journey>
   </Activity>
   <Activity>
    <RecordedAt>2025-05-04T10:10:00</RecordedAt>
    <Journey>
     <LineRef>24641</LineRef><Direction>ember</Direction><Operator>vetch</Operator>
     <OriginName>Vale inlet</OriginName><DestinationName>Larch alder</DestinationName>
     <Position><Lon>62.1</Lon><Lat>14.969</Lat></Position><Bearing>3.663</Bearing><VehicleRef>27461</VehicleRef>
     <Onward>
      <Call><StopRef>29025</StopRef><Order>1</Order><StopName>Vetch ledge</StopName><AimedTime>2025-04-16T03:46:00</AimedTime></Call>
      <Call><StopRef>29032</StopRef><Order>2</Order><StopName>Orchard vetch</StopName><AimedTime>2025-04-17T21:17:00</AimedTime></Call>
      <Call><StopRef>29039</StopRef><Order>3</Order><StopName>Gorse birch</StopName><AimedTime>2025-04-18T11:25:00</AimedTime></Call>
      <Call><StopRef>29046</StopRef><Order>4</Order><StopName>Juniper wharf</StopName><AimedTime>2025-04-19T05:23:00</AimedTime></Call>
      <Call><StopRef>29053</StopRef><Order>5</Order><StopName>Vale ridge</StopName><AimedTime>2025-04-20T08:46:00</AimedTime></Call>
     </Onward>
    </Journey>
   </Activity>
  </Monitoring>
 </Delivery>
</Feed>
