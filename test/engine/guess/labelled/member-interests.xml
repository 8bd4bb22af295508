<?label record="/Members/Member"?>
<Members>
 <Member Id="JE-53030">
  <Name>Jetty damson</Name><Party>Amber poplar</Party><Seat>Inlet poplar</Seat><Started>2025-07-01</Started>
  <Class>alder</Class><Scope>birch</Scope><Remark>Quarry vetch juniper yarrow</Remark><Area>Cedar poplar</Area>
  <Status>upland</Status><Region>Quarry willow</Region>
  <Committees>
   <Committee Id="67360"><Name>Vetch grove</Name><Start>2025-09-01</Start><End>2025-07-01</End></Committee>
   <Committee Id="67367"><Name>Upland amber</Name><Start>2025-09-02</Start><End>2025-07-02</End></Committee>
   <Committee Id="67374"><Name>Juniper iris</Name><Start>2025-09-03</Start><End>2025-07-03</End></Committee>
  </Committees>
  <Addresses>
   <Address><Type>alder</Type><Line1>Iris copper</Line1><Postcode>81500</Postcode><Phone>29720</Phone></Address>
   <Address><Type>amber</Type><Line1>Iris damson</Line1><Postcode>81507</Postcode><Phone>29727</Phone></Address>
  </Addresses>
 </Member>
 <Member Id="JE-53037">
  <Name>Iris amber</Name><Party>Kelp copper</Party><Seat>Inlet willow</Seat><Started>2025-07-02</Started>
  <Class>yarrow</Class><Scope>birch</Scope><Remark>Damson iris amber sorrel</Remark><Area>Quarry upland</Area>
  <Status>vale</Status><Region>Birch elder</Region>
  <Committees>
   <Committee Id="67381"><Name>Amber heath</Name><Start>2025-09-04</Start><End>2025-07-04</End></Committee>
   <Committee Id="67388"><Name>Vetch pond</Name><Start>2025-09-05</Start><End>2025-07-05</End></Committee>
   <Committee Id="67395"><Name>Thyme orchard</Name><Start>2025-09-06</Start><End>2025-07-06</End></Committee>
  </Committees>
  <Addresses>
   <Address><Type>alder</Type><Line1>Timber vale</Line1><Postcode>81514</Postcode><Phone>29734</Phone></Address>
   <Address><Type>amber</Type><Line1>Willow orchard</Line1><Postcode>81521</Postcode><Phone>29741</Phone></Address>
  </Addresses>
 </Member>
 <Member Id="JE-53044">
  <Name>Olive heath</Name><Party>Ember elder</Party><Seat>Maple orchard</Seat><Started>2025-07-03</Started>
  <Class>yarrow</Class><Scope>birch</Scope><Remark>Quince kelp timber kelp upland hazel</Remark>
  <Area>Timber gorse</Area><Status>vale</Status><Region>Jetty cedar</Region>
  <Committees>
   <Committee Id="67402"><Name>Reed sorrel</Name><Start>2025-09-07</Start><End>2025-07-07</End></Committee>
   <Committee Id="67409"><Name>Ledge pond</Name><Start>2025-09-08</Start><End>2025-07-08</End></Committee>
   <Committee Id="67416"><Name>Orchard elder</Name><Start>2025-09-09</Start><End>2025-07-09</End></Committee>
  </Committees>
  <Addresses>
   <Address><Type>alder</Type><Line1>Vale wharf</Line1><Postcode>81528</Postcode><Phone>29748</Phone></Address>
   <Address><Type>amber</Type><Line1>Timber inlet</Line1><Postcode>81535</Postcode><Phone>29755</Phone></Address>
  </Addresses>
 </Member>
</Members>
