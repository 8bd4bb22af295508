<?label record="/Events/Event"?>
<Events>
 <Event>
  <System>
   <Provider Name="ember" Guid="kiln"/>
   <EventID>26</EventID><Level>8</Level><Task>2</Task>
   <Created Time="2024-08-16T12:05:00"/>
   <RecordID>UM-8436</RecordID><Channel>dune</Channel><Computer>quince</Computer>
  </System>
  <EventData><Data Name="User">quince</Data><Data Name="Domain">vale</Data><Data Name="Logon">vale</Data><Data Name="Process">quarry</Data></EventData>
 </Event>
 <Event>
  <System>
   <Provider Name="juniper" Guid="kiln"/>
   <EventID>25</EventID><Level>8</Level><Task>3</Task>
   <Created Time="2024-08-18T14:41:00"/>
   <RecordID>UM-8449</RecordID><Channel>dune</Channel><Computer>quince</Computer>
  </System>
  <EventData>
   <Data Name="User">quince</Data>
   <Data Name="Domain">willow</Data>
   <Data Name="Logon">willow</Data>
   <Data Name="Process">vale</Data>
   <Data Name="Address">quarry</Data>
   <Data Name="Port">quince</Data>
   <Data Name="Status">quince</Data>
  </EventData>
 </Event>
 <Event>
  <System>
   <Provider Name="juniper" Guid="quince"/>
   <EventID>27</EventID><Level>12</Level><Task>4</Task>
   <Created Time="2024-08-20T10:08:00"/>
   <RecordID>UM-8462</RecordID><Channel>dune</Channel><Computer>ridge</Computer>
  </System>
  <EventData>
   <Data Name="User">quarry</Data>
   <Data Name="Domain">quarry</Data>
   <Data Name="Logon">willow</Data>
   <Data Name="Process">quince</Data>
   <Data Name="Address">quarry</Data>
   <Data Name="Port">quarry</Data>
  </EventData>
 </Event>
 <Event>
  <System>
   <Provider Name="damson" Guid="kiln"/>
   <EventID>4</EventID><Level>7</Level><Task>2</Task>
   <Created Time="2024-08-22T15:07:00"/>
   <RecordID>UM-8475</RecordID><Channel>dune</Channel><Computer>quince</Computer>
  </System>
  <EventData>
   <Data Name="User">vale</Data>
   <Data Name="Domain">willow</Data>
   <Data Name="Logon">fennel</Data>
   <Data Name="Process">quarry</Data>
   <Data Name="Address">quince</Data>
   <Data Name="Port">willow</Data>
   <Data Name="Status">fennel</Data>
   <Data Name="Kind">fennel</Data>
  </EventData>
 </Event>
 <Event>
  <System>
   <Provider Name="damson" Guid="quince"/>
   <EventID>71</EventID><Level>1</Level><Task>3</Task>
   <Created Time="2024-08-24T17:16:00"/>
   <RecordID>UM-8488</RecordID><Channel>dune</Channel><Computer>quince</Computer>
  </System>
  <EventData>
   <Data Name="User">fennel</Data>
   <Data Name="Domain">quarry</Data>
   <Data Name="Logon">vale</Data>
   <Data Name="Process">willow</Data>
   <Data Name="Address">fennel</Data>
   <Data Name="Port">willow</Data>
   <Data Name="Status">willow</Data>
  </EventData>
 </Event>
</Events>
