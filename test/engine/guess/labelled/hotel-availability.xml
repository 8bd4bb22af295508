<?label record="/RateNotice/Messages/Message" also="/RateNotice/Messages/Message/Rates/Rate/Amounts/ByGuests"?>
<RateNotice Stamp="2025-01-01T05:13:00">
 <Messages Hotel="BI-38150">
  <Message>
   <Control Start="2025-04-01" End="2025-05-01" Room="gorse" Plan="ledge"/>
   <Rates>
    <Rate><Amounts><ByGuests Guests="1" Amount="368.54" Currency="EUR"/><ByGuests Guests="2" Amount="556.60" Currency="EUR"/></Amounts></Rate>
   </Rates>
  </Message>
  <Message>
   <Control Start="2025-04-02" End="2025-05-02" Room="gorse" Plan="larch"/>
   <Rates>
    <Rate><Amounts><ByGuests Guests="1" Amount="534.29" Currency="EUR"/><ByGuests Guests="2" Amount="255.54" Currency="EUR"/></Amounts></Rate>
   </Rates>
  </Message>
  <Message>
   <Control Start="2025-04-03" End="2025-05-03" Room="ember" Plan="ledge"/>
   <Rates>
    <Rate><Amounts><ByGuests Guests="1" Amount="98.93" Currency="EUR"/><ByGuests Guests="2" Amount="184.52" Currency="EUR"/></Amounts></Rate>
   </Rates>
  </Message>
  <Message>
   <Control Start="2025-04-04" End="2025-05-04" Room="gorse" Plan="ledge"/>
   <Rates>
    <Rate><Amounts><ByGuests Guests="1" Amount="210.06" Currency="EUR"/><ByGuests Guests="2" Amount="793.46" Currency="EUR"/></Amounts></Rate>
   </Rates>
  </Message>
  <Message>
   <Control Start="2025-04-05" End="2025-05-05" Room="ember" Plan="ledge"/>
   <Rates>
    <Rate><Amounts><ByGuests Guests="1" Amount="325.48" Currency="EUR"/><ByGuests Guests="2" Amount="533.84" Currency="EUR"/></Amounts></Rate>
   </Rates>
  </Message>
  <Message>
   <Control Start="2025-04-06" End="2025-05-06" Room="ember" Plan="larch"/>
   <Rates>
    <Rate><Amounts><ByGuests Guests="1" Amount="401.49" Currency="EUR"/><ByGuests Guests="2" Amount="147.01" Currency="EUR"/></Amounts></Rate>
   </Rates>
  </Message>
 </Messages>
</RateNotice>
