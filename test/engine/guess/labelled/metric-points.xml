<?label record="/StatsReply/StatsResult/Points/member"?>
<StatsReply>
 <StatsResult>
  <Label>Juniper heath</Label>
  <Points>
   <member><Stamp>2025-09-01T01:21:00</Stamp><Unit>damson</Unit><Average>45.1</Average></member>
   <member><Stamp>2025-09-02T03:17:00</Stamp><Unit>elder</Unit><Average>34.9</Average></member>
   <member><Stamp>2025-09-03T10:11:00</Stamp><Unit>damson</Unit><Average>58.2</Average></member>
   <member><Stamp>2025-09-04T20:17:00</Stamp><Unit>damson</Unit><Average>1.2</Average></member>
   <member><Stamp>2025-09-05T18:27:00</Stamp><Unit>elder</Unit><Average>80.6</Average></member>
   <member><Stamp>2025-09-06T17:43:00</Stamp><Unit>damson</Unit><Average>88.4</Average></member>
  </Points>
 </StatsResult>
 <Meta><RequestGuid>8f7e4cae-edc2-0d91-59e8-19c4f7f14bf2</RequestGuid></Meta>
</StatsReply>
