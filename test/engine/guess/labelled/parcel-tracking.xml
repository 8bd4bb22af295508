<?label record="/TrackReply/Completed/TrackDetails/Events"?>
<TrackReply>
 <Severity>damson</Severity>
 <Notifications><Severity>damson</Severity><Source>inlet</Source><Code>12</Code><Message>Flint orchard amber</Message></Notifications>
 <Version><Service>gorse</Service><Major>7</Major><Minor>79</Minor></Version>
 <Completed>
  <Severity>damson</Severity><Duplicate>false</Duplicate>
  <TrackDetails>
   <Number>118125</Number>
   <Status>
    <Created>2024-08-06T09:06:00</Created><Code>amber</Code><Description>Copper larch inlet timber</Description>
    <Location><Street>Heath copper</Street><City>Gorseford</City><PostCode>VE-11560</PostCode><Country>cedar</Country></Location>
   </Status>
   <Carrier>juniper</Carrier>
   <OtherIds><Type>REF</Type><Value>JE-11393</Value></OtherIds>
   <OtherIds><Type>PO</Type><Value>JE-11406</Value></OtherIds>
   <Weight><Units>north</Units><Value>443.72</Value></Weight>
   <Shipper><Street>Flint ledge</Street><City>Poplarby</City><PostCode>VE-10760</PostCode><Country>cedar</Country></Shipper>
   <Destination><Street>Alder olive</Street><City>Umberby</City><PostCode>VE-11160</PostCode><Country>larch</Country></Destination>
   <Team>timber</Team><Cycle>PO-6224</Cycle><Margin>81</Margin><Locale>birch</Locale><Sector>NE-10566</Sector><Region>BI-7498</Region>
   <Format>hazel</Format><Stage>JE-9407</Stage><Revision>4</Revision><Mode>brook</Mode><Ratio>elder</Ratio><Level>elder</Level><Purpose>sorrel</Purpose>
   <Visible>1</Visible>
   <Events>
    <Timestamp>2024-07-03T08:16:00</Timestamp><EventType>vale</EventType><Description>Quince slate iris umber juniper maple</Description>
    <Address><Street>Pond pond flint</Street><City>Alderford</City><PostCode>VE-11460</PostCode><Country>larch</Country></Address>
    <Arrival>larch</Arrival>
   </Events>
   <Events>
    <Timestamp>2024-07-05T14:38:00</Timestamp><EventType>vale</EventType><Description>Upland umber olive willow birch</Description>
    <Address><Street>Inlet ridge</Street><City>Juniperton</City><PostCode>VE-11473</PostCode><Country>larch</Country></Address>
    <Arrival>larch</Arrival>
   </Events>
   <Events>
    <Timestamp>2024-07-07T09:08:00</Timestamp><EventType>vale</EventType><Description>Copper quarry kiln umber</Description>
    <Address><Street>Larch alder</Street><City>Vetchton</City><PostCode>VE-11486</PostCode><Country>cedar</Country></Address>
    <Arrival>larch</Arrival>
   </Events>
   <Events>
    <Timestamp>2024-07-09T11:14:00</Timestamp><EventType>vale</EventType><Description>Quarry inlet vale</Description>
    <Address><Street>Inlet sorrel dune</Street><City>Willowford</City><PostCode>VE-11499</PostCode><Country>thyme</Country></Address>
    <Arrival>larch</Arrival>
   </Events>
   <Events>
    <Timestamp>2024-07-11T15:40:00</Timestamp><EventType>vale</EventType><Description>Jetty wharf larch maple</Description>
    <Address><Street>Willow heath</Street><City>Iriston</City><PostCode>VE-11512</PostCode><Country>larch</Country></Address>
    <Arrival>larch</Arrival>
   </Events>
   <Events>
    <Timestamp>2024-07-13T08:53:00</Timestamp><EventType>vale</EventType><Description>Olive elder meadow</Description>
    <Address><Street>Kelp olive alder</Street><City>Heathford</City><PostCode>VE-11525</PostCode><Country>larch</Country></Address>
    <Arrival>larch</Arrival>
   </Events>
  </TrackDetails>
 </Completed>
</TrackReply>
