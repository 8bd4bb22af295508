<?label record="/HealthData/Record"?>
<HealthData locale="larch">
 <ExportDate value="2025-01-28T08:07:00"/>
 <Me born="2024-08-24" sex="ledge" blood="wharf"/>
 <Record type="poplar" source="heath" unit="sorrel" created="2024-03-21T16:55:00" start="2024-08-24T14:54:00" end="2025-02-04T13:14:00" value="164.50"/>
 <Record type="damson" source="heath" unit="sorrel" created="2024-03-23T12:57:00" start="2024-08-26T09:45:00" end="2025-02-06T13:59:00" value="943.13"><Metadata key="slate" value="50"/></Record>
 <Record type="damson" source="heath" unit="sorrel" created="2024-03-25T09:37:00" start="2024-08-28T17:36:00" end="2025-02-08T11:06:00" value="34.02"/>
 <Record type="nettle" source="heath" unit="sorrel" created="2024-03-27T13:16:00" start="2024-08-30T14:39:00" end="2025-02-10T17:09:00" value="974.04"><Metadata key="slate" value="53"/></Record>
 <Record type="damson" source="heath" unit="sorrel" created="2024-03-29T16:44:00" start="2024-09-01T09:28:00" end="2025-02-12T08:41:00" value="689.10"/>
 <Record type="nettle" source="heath" unit="sorrel" created="2024-03-31T12:48:00" start="2024-09-03T12:50:00" end="2025-02-14T10:41:00" value="449.11"><Metadata key="slate" value="64"/></Record>
 <Record type="nettle" source="heath" unit="sorrel" created="2024-04-02T10:09:00" start="2024-09-05T10:30:00" end="2025-02-16T11:37:00" value="394.96"/>
 <Record type="poplar" source="heath" unit="sorrel" created="2024-04-04T16:36:00" start="2024-09-07T10:29:00" end="2025-02-18T12:35:00" value="315.42"><Metadata key="slate" value="36"/></Record>
 <Record type="damson" source="heath" unit="sorrel" created="2024-04-06T14:17:00" start="2024-09-09T12:58:00" end="2025-02-20T14:46:00" value="147.19"><Metadata key="ledge" value="69"/></Record>
 <Record type="damson" source="heath" unit="sorrel" created="2024-04-08T15:34:00" start="2024-09-11T08:57:00" end="2025-02-22T08:53:00" value="101.80"/>
 <Record type="nettle" source="heath" unit="sorrel" created="2024-04-10T11:44:00" start="2024-09-13T10:13:00" end="2025-02-24T17:51:00" value="650.86"/>
 <Record type="nettle" source="heath" unit="sorrel" created="2024-04-12T12:51:00" start="2024-09-15T12:12:00" end="2025-02-26T09:38:00" value="107.04"/>
 <Workout activity="larch" duration="1.77" distance="7.01" energy="98.82" source="heath" created="2024-03-21T08:29:00" start="2024-08-24T15:19:00" end="2025-02-04T08:11:00"><Event type="damson" date="2024-11-01"/><Event type="poplar" date="2024-11-03"/></Workout>
 <Workout activity="slate" duration="4.48" distance="8.31" energy="74.21" source="heath" created="2024-03-23T15:52:00" start="2024-08-26T17:36:00" end="2025-02-06T13:15:00"><Event type="nettle" date="2024-11-05"/><Event type="nettle" date="2024-11-07"/></Workout>
 <Summary date="2024-11-01" energy="55.80" goal="18" minutes="31" hours="4"/>
 <Summary date="2024-11-03" energy="33.12" goal="81" minutes="24" hours="4"/>
 <Summary date="2024-11-05" energy="67.28" goal="84" minutes="89" hours="1"/>
 <Summary date="2024-11-07" energy="20.79" goal="19" minutes="88" hours="2"/>
</HealthData>
