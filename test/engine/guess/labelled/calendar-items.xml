<?label record="/FindReply/Messages/Message/Folder/Items/Appointment"?>
<FindReply>
 <Messages>
  <Message Class="meadow">
   <Code>orchard</Code>
   <Folder Total="2">
    <Items>
     <Appointment>
      <ItemId Id="LE-40370" Change="b7228178-ad29-8812-8e87-9833f206222b"/><Subject>Copper kiln</Subject>
      <Start>2025-04-01</Start><End>2025-03-01</End><Location>Amber poplar</Location>
      <Organiser><Box><Name>Kelp ember</Name><Email>quince</Email></Box></Organiser>
      <Required>
       <Attendee><Box><Name>Olive meadow</Name><Email>heath</Email></Box><Answer>sorrel</Answer></Attendee>
       <Attendee><Box><Name>Jetty maple</Name><Email>hazel</Email></Box><Answer>slate</Answer></Attendee>
       <Attendee><Box><Name>Larch sorrel</Name><Email>hazel</Email></Box><Answer>slate</Answer></Attendee>
       <Attendee><Box><Name>Thyme vale</Name><Email>hazel</Email></Box><Answer>slate</Answer></Attendee>
       <Attendee><Box><Name>Larch pond</Name><Email>heath</Email></Box><Answer>slate</Answer></Attendee>
      </Required>
      <Zone>yarrow</Zone><Origin>Alder jetty</Origin><Shared>false</Shared><Owner>Larch birch</Owner>
      <Colour>iris</Colour>
     </Appointment>
     <Appointment>
      <ItemId Id="LE-40377" Change="0683dc23-1285-dc00-9546-dd27038dd794"/><Subject>Yarrow ledge</Subject>
      <Start>2025-04-02</Start><End>2025-03-02</End><Location>Jetty reed</Location>
      <Organiser><Box><Name>Cedar kelp</Name><Email>quince</Email></Box></Organiser>
      <Required>
       <Attendee><Box><Name>Ridge iris</Name><Email>hazel</Email></Box><Answer>sorrel</Answer></Attendee>
       <Attendee><Box><Name>Cedar vetch</Name><Email>heath</Email></Box><Answer>slate</Answer></Attendee>
       <Attendee><Box><Name>Heath birch</Name><Email>hazel</Email></Box><Answer>sorrel</Answer></Attendee>
       <Attendee><Box><Name>Grove larch</Name><Email>hazel</Email></Box><Answer>slate</Answer></Attendee>
       <Attendee><Box><Name>Orchard upland</Name><Email>heath</Email></Box><Answer>slate</Answer></Attendee>
      </Required>
      <Zone>yarrow</Zone><Origin>Ledge juniper</Origin><Shared>false</Shared><Owner>Ember willow</Owner>
      <Colour>iris</Colour>
     </Appointment>
    </Items>
   </Folder>
  </Message>
 </Messages>
</FindReply>
