<?label record="/Dossier/Signed/Declaration"?>
<Dossier>
 <Signed>
  <Declaration Id="78020">
   <General>
    <Number>44040</Number><Date>2025-06-01</Date><Format>grove</Format><Channel>alder</Channel>
    <Updated>2025-07-01</Updated><Visible>false</Visible><Scope>birch</Scope><Rank>2</Rank>
    <Status>meadow</Status><Level>2</Level><Region>Birch gorse</Region><Checked>true</Checked>
    <Purpose>timber</Purpose><Origin>Ridge amber</Origin><Active>false</Active><Shared>false</Shared>
    <Mode>amber</Mode><Priority>3</Priority><Grade>kiln</Grade><Class>orchard</Class><Size>165</Size>
    <Stage>iris</Stage><Owner>Juniper timber</Owner><Method>maple</Method>
   </General>
   <Declarant>
    <Name>Sorrel gorse</Name><Id>15560</Id><Region>Juniper iris</Region><Locked>false</Locked>
    <Origin>Birch kiln</Origin><Grade>kelp</Grade><Method>sorrel</Method><Zone>orchard</Zone>
    <Status>thyme</Status><Format>ledge</Format><Owner>Wharf poplar</Owner>
   </Declarant>
   <Figures>
    <Gross>93.77</Gross><Net>155.03</Net><Revision>0</Revision><Status>inlet</Status><Level>1</Level>
    <Source>pond</Source><Format>ledge</Format><Region>Copper elder</Region><Area>Reed birch</Area>
    <Shared>true</Shared><Remark>Olive yarrow sorrel iris yarrow</Remark><Origin>Ridge heath</Origin>
    <Checked>false</Checked><Mode>quarry</Mode><Locked>true</Locked><Colour>gorse</Colour>
   </Figures>
  </Declaration>
 </Signed>
 <Register>
  <Answer>
   <RegisterEvent>
    <Id>EM-44350</Id><Time>2025-08-01T04:22:00</Time>
    <Text>Kiln olive elder kelp quarry umber poplar ember quarry</Text><Method>pond</Method><Class>heath</Class>
    <Shared>true</Shared><Region>Reed ledge</Region><Colour>vale</Colour>
   </RegisterEvent>
  </Answer>
 </Register>
</Dossier>
