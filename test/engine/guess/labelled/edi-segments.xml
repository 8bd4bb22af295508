<?label record="/ORDERS/Doc/Pos"?>
<ORDERS>
 <Doc begin="1">
  <Control>
   <Table>pond</Table><Number>78380</Number><Created>2025-06-01</Created><Area>Willow kelp</Area>
   <Shared>true</Shared><Updated>2025-06-01</Updated><Owner>Slate reed</Owner><Method>orchard</Method>
   <Grade>larch</Grade><Mode>hazel</Mode><Revision>0</Revision>
  </Control>
  <Head><Currency>EUR</Currency><Number>87080</Number><Mode>slate</Mode><Active>true</Active><Priority>3</Priority></Head>
  <Org><Qualifier>orchard</Qualifier><OrgId>13520</OrgId></Org>
  <Org><Qualifier>pond</Qualifier><OrgId>13527</OrgId></Org>
  <Org><Qualifier>poplar</Qualifier><OrgId>13534</OrgId></Org>
  <Org><Qualifier>quarry</Qualifier><OrgId>13541</OrgId></Org>
  <Dates><Qualifier>yarrow</Qualifier><Date>2025-02-01</Date></Dates>
  <Dates><Qualifier>alder</Qualifier><Date>2025-02-02</Date></Dates>
  <Dates><Qualifier>amber</Qualifier><Date>2025-02-03</Date></Dates>
  <Partner><Role>umber</Role><PartnerId>WI-86490</PartnerId><Name>Iris orchard</Name><Street>Thyme ridge</Street><City>Kiln cedar</City></Partner>
  <Partner><Role>upland</Role><PartnerId>WI-86497</PartnerId><Name>Inlet meadow</Name><Street>Kiln wharf</Street><City>Thyme olive</City></Partner>
  <Partner><Role>vale</Role><PartnerId>WI-86504</PartnerId><Name>Olive sorrel</Name><Street>Upland kelp</Street><City>Damson gorse</City></Partner>
  <Partner><Role>vetch</Role><PartnerId>WI-86511</PartnerId><Name>Grove gorse</Name><Street>Quarry poplar</Street><City>Slate iris</City></Partner>
  <Pos>
   <PosNo>1</PosNo><Quantity>382</Quantity><Unit>upland</Unit><Price>707.39</Price>
   <Schedule><Quantity>14</Quantity><Date>2025-03-01</Date></Schedule>
   <Ident><Qualifier>orchard</Qualifier><Id>59660</Id><Text>Jetty timber orchard inlet vetch slate slate</Text></Ident>
   <Ident><Qualifier>pond</Qualifier><Id>59667</Id><Text>Kelp timber cedar copper sorrel sorrel copper amber</Text></Ident>
  </Pos>
  <Pos>
   <PosNo>2</PosNo><Quantity>120</Quantity><Unit>umber</Unit><Price>415.42</Price>
   <Schedule><Quantity>96</Quantity><Date>2025-03-02</Date></Schedule>
   <Ident><Qualifier>orchard</Qualifier><Id>59674</Id><Text>Maple ember wharf willow ember heath vetch</Text></Ident>
   <Ident><Qualifier>pond</Qualifier><Id>59681</Id><Text>Amber thyme slate poplar upland quince reed jetty ember</Text></Ident>
  </Pos>
  <Sum><Qualifier>upland</Qualifier><Total>799.66</Total></Sum>
  <Sum><Qualifier>vale</Qualifier><Total>250.45</Total></Sum>
 </Doc>
</ORDERS>
