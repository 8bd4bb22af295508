<?label record="/root/Award"?>
<root>
 <Award>
  <Title>Quince damson</Title><Effective>2025-03-01</Effective><Expires>2025-09-01</Expires>
  <Amount>508.64</Amount><Abstract>Thyme sorrel timber larch ridge slate slate</Abstract>
  <AwardId>EL-77550</AwardId><Stage>olive</Stage><Scope>yarrow</Scope><Source>kiln</Source>
  <Updated>2025-02-01</Updated><Remark>Grove reed quince reed</Remark><Owner>Grove maple</Owner>
  <Investigator>
   <FirstName>Slate alder</FirstName><LastName>Larch quince</LastName><Email>meadow</Email>
   <Start>2025-04-01</Start><Role>orchard</Role>
  </Investigator>
  <Investigator>
   <FirstName>Meadow sorrel</FirstName><LastName>Slate vetch</LastName><Email>maple</Email>
   <Start>2025-04-02</Start><Role>pond</Role>
  </Investigator>
  <Investigator>
   <FirstName>Willow sorrel</FirstName><LastName>Meadow alder</LastName><Email>maple</Email>
   <Start>2025-04-03</Start><Role>orchard</Role>
  </Investigator>
  <Institution>
   <Name>Sorrel copper</Name><City>Damson cedar</City><Updated>2025-06-01</Updated><Revision>1</Revision>
   <Locked>true</Locked><Source>meadow</Source><Origin>Willow inlet</Origin>
  </Institution>
  <Programme><Code>74</Code><Text>Maple cedar yarrow amber vetch vetch kelp</Text></Programme>
  <Programme><Code>383</Code><Text>Reed hazel kelp meadow maple timber quarry</Text></Programme>
  <Programme><Code>356</Code><Text>Orchard kelp wharf iris hazel cedar quarry kelp amber</Text></Programme>
  <Programme><Code>120</Code><Text>Jetty vale damson upland vetch juniper damson wharf</Text></Programme>
 </Award>
</root>
