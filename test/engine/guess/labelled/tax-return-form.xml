<?label record="/Return/ReturnData/Form" also="/Return/ReturnData/Form/Officer"?>
<Return version="pond">
 <ReturnHeader>
  <Stamp>2025-05-01T05:46:00</Stamp><PeriodEnd>2025-07-01</PeriodEnd>
  <Filer>
   <TaxId>UM-72090</TaxId><Name>Birch hazel</Name>
   <Address><Street>Grove copper</Street><City>Yarrow willow</City><Limit>13</Limit><Rank>3</Rank></Address>
  </Filer>
  <Preparer><Name>Quince amber</Name><Locked>false</Locked><Rank>3</Rank><Region>Willow quince</Region></Preparer>
 </ReturnHeader>
 <ReturnData count="336">
  <Form>
   <Receipts>813.25</Receipts><Revenue>168.17</Revenue><Expenses>618.83</Expenses><Assets>436.36</Assets>
   <Mission>Yarrow heath ridge vale</Mission><Class>inlet</Class><Area>Yarrow slate</Area>
   <Origin>Gorse ember</Origin><Limit>17</Limit><Status>birch</Status><Locked>true</Locked><Grade>reed</Grade>
   <Region>Larch larch</Region><Purpose>inlet</Purpose><Method>ridge</Method><Zone>pond</Zone>
   <Colour>damson</Colour><Shared>false</Shared><Stage>ember</Stage><Revision>0</Revision><Active>true</Active>
   <Owner>Juniper orchard</Owner><Rank>1</Rank><Priority>2</Priority><Updated>2025-03-01</Updated>
   <Checked>false</Checked><Scope>maple</Scope><Remark>Poplar willow orchard inlet reed kiln quarry</Remark>
   <Visible>false</Visible><Size>321</Size><Mode>timber</Mode><Channel>elder</Channel><Source>heath</Source>
   <Officer><Name>Wharf heath</Name><Title>Amber gorse</Title><Hours>40.582</Hours><Pay>189.11</Pay></Officer>
   <Officer><Name>Ledge vale</Name><Title>Vetch pond</Title><Hours>42.658</Hours><Pay>715.78</Pay></Officer>
   <Officer><Name>Meadow ember</Name><Title>Amber elder</Title><Hours>62.171</Hours><Pay>758.02</Pay></Officer>
   <Officer><Name>Ledge heath</Name><Title>Ridge kelp</Title><Hours>37.093</Hours><Pay>727.66</Pay></Officer>
   <Officer><Name>Inlet poplar</Name><Title>Alder maple</Title><Hours>21.092</Hours><Pay>688.03</Pay></Officer>
   <Officer><Name>Vale birch</Name><Title>Maple kelp</Title><Hours>71.206</Hours><Pay>550.16</Pay></Officer>
  </Form>
  <Annex>
   <Support><Year1>595.83</Year1><Year2>617.68</Year2><Year3>553.39</Year3><Total>55.63</Total></Support>
   <Grade>pond</Grade><Owner>Cedar hazel</Owner>
   <Remark>Birch ember kelp upland quince thyme ridge willow gorse</Remark><Limit>327</Limit>
  </Annex>
 </ReturnData>
</Return>
