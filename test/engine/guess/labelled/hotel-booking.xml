<?label record="/BookingNotice/Bookings/Booking" also="/BookingNotice/Bookings/Booking/Stays/Stay /BookingNotice/Bookings/Booking/Stays/Stay/Rates/Rate"?>
<BookingNotice Stamp="2025-03-01T06:51:00" Token="3ed99939-6474-39ce-94d0-080772631ec2">
 <Source><Channel>copper</Channel></Source>
 <Bookings>
  <Booking Created="2025-03-01" Status="hazel">
   <UniqueId>HA-50530</UniqueId>
   <Stays>
    <Stay>
     <RoomType>timber</RoomType><Plan>slate</Plan>
     <Rates>
      <Rate From="2025-01-01" To="2025-07-01"><Base Amount="333.29" Currency="EUR"/></Rate>
      <Rate From="2025-01-02" To="2025-07-02"><Base Amount="65.47" Currency="EUR"/></Rate>
      <Rate From="2025-01-03" To="2025-07-03"><Base Amount="560.77" Currency="EUR"/></Rate>
     </Rates>
     <Guests><Count Age="3" Count="1"/><Count Age="3" Count="1"/></Guests>
     <Span Start="2025-05-01" End="2025-02-01"/><Total>447.47</Total><Hotel Code="61860" Name="Maple willow"/>
    </Stay>
   </Stays>
   <Guest>
    <Name>Juniper kiln</Name><Phone>AM-42650</Phone><Email>wharf</Email>
    <Address><Street>Pond alder</Street><City>Iris ridge</City></Address>
   </Guest>
   <Priority>0</Priority><Zone>iris</Zone><Region>Reed quince</Region>
  </Booking>
 </Bookings>
</BookingNotice>
