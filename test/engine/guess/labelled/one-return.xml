<?label record="/Return"?>
<Return version="slate">
 <Header>
  <Timestamp>2024-03-12T16:30:00</Timestamp><Year>2</Year>
  <Filer>
   <Id>VE-10213</Id><Name>Ada Copper</Name>
   <Address><Street>Meadow copper kelp</Street><City>Copperton</City><PostCode>KE-10555</PostCode><Country>iris</Country></Address>
  </Filer>
  <Officer><Name>Ines Orchard</Name><Title>Reed elder north</Title><Phone>54975</Phone></Officer>
  <Preparer><Name>Edda Sorrel</Name><Date>2024-04-03</Date></Preparer>
 </Header>
 <Form>
  <Weight>89</Weight><Origin>false</Origin><Height>fennel</Height><Active>true</Active><Margin>true</Margin><Stage>false</Stage><Offset>true</Offset>
  <Grade>false</Grade><Visible>hazel</Visible><Shared>pond</Shared><Priority>BR-3715</Priority><Method>CO-10370</Method><Length>true</Length>
  <Band>10</Band><Locale>2</Locale><Route>2</Route>
  <Officer><Name>Finn Cedar</Name><Title>Kelp iris</Title><Hours>44.95</Hours><Pay>3</Pay></Officer>
  <Officer><Name>Gita Ledge</Name><Title>Upland kiln</Title><Hours>18.68</Hours><Pay>4</Pay></Officer>
  <Revenue><Total>0.05</Total><Related>407.43</Related></Revenue>
  <Expenses><Total>8.50</Total><Program>95.08</Program></Expenses>
 </Form>
</Return>
