<?label record="/ListBalancersResponse/ListBalancersResult/Balancers/member"?>
<ListBalancersResponse>
 <ListBalancersResult>
  <Balancers>
   <member>
    <Arn>KI-13291</Arn><Name>Maple damson juniper</Name><Created>2024-04-14T13:28:00</Created><Colour>SO-7178</Colour><Limit>true</Limit>
    <Status>true</Status><Batch>upland</Batch><Region>69</Region>
    <Zones><member><SubnetId>SL-9269</SubnetId><ZoneName>fennel</ZoneName></member><member><SubnetId>SL-9282</SubnetId><ZoneName>fennel</ZoneName></member></Zones>
    <Groups><member>WH-13377</member><member>WH-13390</member></Groups>
    <State><Code>slate</Code></State>
   </member>
   <member>
    <Arn>KI-13304</Arn><Name>Willow dune</Name><Created>2024-04-16T13:14:00</Created><Colour>SO-7191</Colour><Limit>false</Limit><Status>false</Status>
    <Batch>olive</Batch><Region>47</Region>
    <Zones><member><SubnetId>SL-9295</SubnetId><ZoneName>fennel</ZoneName></member><member><SubnetId>SL-9308</SubnetId><ZoneName>fennel</ZoneName></member></Zones>
    <Groups><member>WH-13403</member><member>WH-13416</member></Groups>
    <State><Code>slate</Code></State>
   </member>
   <member>
    <Arn>KI-13317</Arn><Name>Meadow meadow vale</Name><Created>2024-04-18T17:44:00</Created><Colour>SO-7204</Colour><Limit>true</Limit>
    <Status>false</Status><Batch>umber</Batch><Region>15</Region>
    <Zones><member><SubnetId>SL-9321</SubnetId><ZoneName>olive</ZoneName></member><member><SubnetId>SL-9334</SubnetId><ZoneName>upland</ZoneName></member></Zones>
    <Groups><member>WH-13429</member><member>WH-13442</member></Groups>
    <State><Code>reed</Code></State>
   </member>
  </Balancers>
 </ListBalancersResult>
 <ResponseMetadata><RequestId>IN-6945</RequestId></ResponseMetadata>
</ListBalancersResponse>
