<?label record="/Filed/Form/Permit"?>
<Filed>
 <Form>
  <Permit>
   <Id>GO-36570</Id>
   <Head>
    <Number>PO-50270</Number><Issued>2025-03-01</Issued><Area>Thyme grove</Area><Stage>heath</Stage>
    <Format>kiln</Format><Status>olive</Status><Priority>2</Priority><Updated>2025-04-01</Updated><Rank>1</Rank>
    <Revision>3</Revision><Mode>slate</Mode><Locked>false</Locked><Visible>true</Visible>
    <Region>Copper amber</Region><Zone>vetch</Zone><Active>true</Active><Owner>Quince slate</Owner>
    <Scope>maple</Scope><Remark>Umber juniper copper juniper slate</Remark><Origin>Ledge ledge</Origin>
   </Head>
   <Holder>
    <Name>Sorrel inlet</Name><TaxId>IR-48510</TaxId><Priority>0</Priority><Revision>3</Revision>
    <Visible>false</Visible><Scope>vale</Scope><Shared>true</Shared><Origin>Sorrel vale</Origin>
    <Colour>upland</Colour><Class>vale</Class><Grade>thyme</Grade><Active>false</Active>
   </Holder>
   <Site>
    <Street>Damson quarry</Street><City>Yarrow ledge</City><Class>umber</Class><Active>true</Active>
    <Origin>Orchard cedar</Origin><Remark>Ridge thyme hazel grove copper amber vale yarrow</Remark>
    <Method>thyme</Method><Checked>false</Checked><Format>quarry</Format><Mode>reed</Mode><Level>2</Level>
    <Zone>ledge</Zone><Shared>false</Shared><Scope>kiln</Scope>
   </Site>
   <Fee>75.36</Fee>
  </Permit>
 </Form>
 <Outcome>
  <Notice>
   <Result>
    <Code>328</Code><Received>2025-07-01</Received><Protocol>SL-46630</Protocol><Scope>willow</Scope>
    <Mode>ridge</Mode><Priority>0</Priority><Format>damson</Format><Zone>elder</Zone><Rank>1</Rank>
   </Result>
  </Notice>
 </Outcome>
</Filed>
