<?label record="/response/meetings/meeting" also="/response/meetings/meeting/attendees/attendee"?>
<response>
 <code>gorse</code>
 <meetings>
  <meeting>
   <name>Juniper willow</name><meetingId>68520</meetingId><created>2025-07-01</created><running>true</running>
   <participants>1</participants><rank>0</rank><scope>upland</scope><checked>true</checked><zone>iris</zone>
   <level>1</level><grade>kiln</grade><purpose>sorrel</purpose><remark>Vale copper vetch sorrel ledge</remark>
   <active>false</active><class>alder</class>
   <attendees>
    <attendee>
     <userId>PO-56010</userId><fullName>Gorse orchard</fullName><role>meadow</role><presenter>true</presenter>
     <listening>true</listening>
    </attendee>
    <attendee>
     <userId>PO-56017</userId><fullName>Thyme ledge</fullName><role>meadow</role><presenter>false</presenter>
     <listening>true</listening>
    </attendee>
    <attendee>
     <userId>PO-56024</userId><fullName>Willow ridge</fullName><role>maple</role><presenter>true</presenter>
     <listening>true</listening>
    </attendee>
    <attendee>
     <userId>PO-56031</userId><fullName>Damson orchard</fullName><role>meadow</role><presenter>false</presenter>
     <listening>false</listening>
    </attendee>
   </attendees>
   <metadata><origin>amber</origin><server>Olive ridge</server></metadata>
  </meeting>
  <meeting>
   <name>Ember quarry</name><meetingId>68527</meetingId><created>2025-07-02</created><running>true</running>
   <participants>1</participants><rank>2</rank><scope>upland</scope><checked>false</checked><zone>iris</zone>
   <level>3</level><grade>kiln</grade><purpose>sorrel</purpose><remark>Wharf orchard damson vetch</remark>
   <active>true</active><class>yarrow</class>
   <attendees>
    <attendee>
     <userId>PO-56038</userId><fullName>Alder quarry</fullName><role>meadow</role><presenter>true</presenter>
     <listening>false</listening>
    </attendee>
    <attendee>
     <userId>PO-56045</userId><fullName>Alder reed</fullName><role>meadow</role><presenter>true</presenter>
     <listening>false</listening>
    </attendee>
    <attendee>
     <userId>PO-56052</userId><fullName>Grove upland</fullName><role>maple</role><presenter>false</presenter>
     <listening>true</listening>
    </attendee>
    <attendee>
     <userId>PO-56059</userId><fullName>Elder gorse</fullName><role>meadow</role><presenter>true</presenter>
     <listening>false</listening>
    </attendee>
   </attendees>
   <metadata><origin>amber</origin><server>Grove iris</server></metadata>
  </meeting>
 </meetings>
</response>
