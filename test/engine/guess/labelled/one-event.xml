<?label record="/Event"?>
<Event>
 <System>
  <Provider Name="Meadow grove" Guid="RI-8053"/>
  <EventID>7</EventID><Level>12</Level>
  <Created Time="2025-01-08T14:58:00"/>
  <Channel>umber</Channel><Computer>reed</Computer>
 </System>
 <EventData>
  <Data Name="User">quarry</Data>
  <Data Name="Domain">quarry</Data>
  <Data Name="Logon">quarry</Data>
  <Data Name="Process">quarry</Data>
  <Data Name="Address">quarry</Data>
  <Data Name="Port">quarry</Data>
 </EventData>
</Event>
