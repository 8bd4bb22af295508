<?label record="/PACKET/BODY/CONTENT/WRAP/SLIP" also="/PACKET/BODY/CONTENT/WRAP/SLIP/SIDE"?>
<PACKET>
 <HEAD><REQUEST>sorrel</REQUEST></HEAD>
 <BODY>
  <CONTENT>
   <WRAP>
    <SLIP GUID="e08f0ff8-0ebd-b84e-5975-3dc04c53f2cd">
     <DATE>2025-03-01</DATE><NUMBER>OR-87970</NUMBER><PARTYNAME>Ridge wharf</PARTYNAME>
     <Region>Meadow quarry</Region><Active>false</Active><Colour>umber</Colour><Area>Iris amber</Area>
     <Locked>false</Locked><Priority>1</Priority><Remark>Yarrow olive yarrow iris ridge sorrel</Remark>
     <Zone>upland</Zone><Format>reed</Format><Revision>1</Revision><Mode>jetty</Mode><Limit>363</Limit>
     <Owner>Juniper hazel</Owner><Method>damson</Method><Origin>Poplar copper</Origin><Channel>ridge</Channel>
     <Shared>true</Shared><Purpose>inlet</Purpose><Class>ridge</Class><Source>poplar</Source>
     <SIDE>
      <ACCOUNTNAME>Amber birch</ACCOUNTNAME><AMOUNT>236.15</AMOUNT><Priority>3</Priority><Source>iris</Source>
      <Active>false</Active><Remark>Maple iris slate iris cedar pond juniper</Remark><Rank>3</Rank>
      <Updated>2025-08-01</Updated>
     </SIDE>
     <SIDE>
      <ACCOUNTNAME>Alder elder</ACCOUNTNAME><AMOUNT>564.06</AMOUNT><Priority>1</Priority><Source>inlet</Source>
      <Active>false</Active><Remark>Maple thyme cedar larch kiln</Remark><Rank>2</Rank>
      <Updated>2025-08-02</Updated>
     </SIDE>
    </SLIP>
   </WRAP>
   <WRAP>
    <SLIP GUID="6f5c072a-1021-dfb3-e8b3-1d53b72c333a">
     <DATE>2025-03-02</DATE><NUMBER>OR-87977</NUMBER><PARTYNAME>Ridge upland</PARTYNAME>
     <Region>Cedar quarry</Region><Active>false</Active><Colour>umber</Colour><Area>Birch heath</Area>
     <Locked>true</Locked><Priority>3</Priority><Remark>Orchard slate amber wharf damson</Remark>
     <Zone>upland</Zone><Format>reed</Format><Revision>1</Revision><Mode>iris</Mode><Limit>217</Limit>
     <Owner>Damson olive</Owner><Method>elder</Method><Origin>Damson ember</Origin><Channel>reed</Channel>
     <Shared>true</Shared><Purpose>heath</Purpose><Class>slate</Class><Source>poplar</Source>
     <SIDE>
      <ACCOUNTNAME>Damson pond</ACCOUNTNAME><AMOUNT>288.48</AMOUNT><Priority>3</Priority><Source>iris</Source>
      <Active>true</Active><Remark>Larch alder willow kiln umber</Remark><Rank>3</Rank>
      <Updated>2025-08-03</Updated>
     </SIDE>
     <SIDE>
      <ACCOUNTNAME>Pond maple</ACCOUNTNAME><AMOUNT>335.66</AMOUNT><Priority>0</Priority><Source>iris</Source>
      <Active>false</Active><Remark>Copper alder ledge heath quarry poplar</Remark><Rank>1</Rank>
      <Updated>2025-08-04</Updated>
     </SIDE>
    </SLIP>
   </WRAP>
   <WRAP>
    <SLIP GUID="0f4a3946-e7d1-2a22-92c3-b89dc9e24332">
     <DATE>2025-03-03</DATE><NUMBER>OR-87984</NUMBER><PARTYNAME>Cedar copper</PARTYNAME>
     <Region>Quarry kiln</Region><Active>true</Active><Colour>umber</Colour><Area>Grove iris</Area>
     <Locked>false</Locked><Priority>2</Priority><Remark>Vetch olive birch larch</Remark><Zone>vale</Zone>
     <Format>reed</Format><Revision>3</Revision><Mode>jetty</Mode><Limit>202</Limit><Owner>Copper pond</Owner>
     <Method>damson</Method><Origin>Quarry reed</Origin><Channel>ridge</Channel><Shared>true</Shared>
     <Purpose>inlet</Purpose><Class>ridge</Class><Source>poplar</Source>
     <SIDE>
      <ACCOUNTNAME>Timber iris</ACCOUNTNAME><AMOUNT>833.51</AMOUNT><Priority>0</Priority><Source>inlet</Source>
      <Active>false</Active><Remark>Willow sorrel sorrel wharf yarrow grove orchard quince gorse</Remark>
      <Rank>2</Rank><Updated>2025-08-05</Updated>
     </SIDE>
     <SIDE>
      <ACCOUNTNAME>Grove birch</ACCOUNTNAME><AMOUNT>581.56</AMOUNT><Priority>2</Priority><Source>iris</Source>
      <Active>false</Active><Remark>Olive willow pond jetty orchard yarrow umber copper poplar</Remark>
      <Rank>2</Rank><Updated>2025-08-06</Updated>
     </SIDE>
    </SLIP>
   </WRAP>
  </CONTENT>
 </BODY>
</PACKET>
