<?label record="/CodeList/SimpleList/Row"?>
<CodeList>
 <Identification><ShortName>Kiln quarry slate</ShortName><Version>timber</Version><Uri>https://nettle.example/kelp/1</Uri></Identification>
 <ColumnSet>
  <Column Id="C107" Use="nettle"><ShortName>Cedar olive</ShortName><Data Type="olive" Lang="quince"/></Column>
  <Column Id="C114" Use="sorrel"><ShortName>Hazel ridge</ShortName><Data Type="heath" Lang="quince"/></Column>
  <Column Id="C121" Use="quince"><ShortName>Jetty vetch</ShortName><Data Type="olive" Lang="heath"/></Column>
  <Column Id="C128" Use="quince"><ShortName>Nettle amber</ShortName><Data Type="olive" Lang="quince"/></Column>
  <Column Id="C135" Use="sorrel"><ShortName>Pond kelp</ShortName><Data Type="copper" Lang="heath"/></Column>
  <Column Id="C142" Use="quince"><ShortName>North kiln</ShortName><Data Type="olive" Lang="damson"/></Column>
  <Key Id="KE-7513"><ColumnRef Ref="C135"/></Key>
 </ColumnSet>
 <SimpleList>
  <Row>
   <Value ColumnRef="code"><Simple>Vetch pond inlet</Simple></Value>
   <Value ColumnRef="en"><Simple>Umber gorse brook</Simple></Value>
   <Value ColumnRef="fr"><Simple>Copper nettle grove</Simple></Value>
   <Value ColumnRef="de"><Simple>Orchard amber</Simple></Value>
   <Value ColumnRef="es"><Simple>Damson elder</Simple></Value>
   <Value ColumnRef="it"><Simple>Grove willow vale</Simple></Value>
  </Row>
  <Row>
   <Value ColumnRef="code"><Simple>Reed quarry amber</Simple></Value>
   <Value ColumnRef="en"><Simple>North copper wharf</Simple></Value>
   <Value ColumnRef="fr"><Simple>Upland nettle wharf</Simple></Value>
   <Value ColumnRef="de"><Simple>Poplar hazel</Simple></Value>
   <Value ColumnRef="es"><Simple>Copper elder vale</Simple></Value>
   <Value ColumnRef="it"><Simple>North umber</Simple></Value>
  </Row>
  <Row>
   <Value ColumnRef="code"><Simple>Yarrow upland</Simple></Value>
   <Value ColumnRef="en"><Simple>Jetty jetty kelp</Simple></Value>
   <Value ColumnRef="fr"><Simple>Kiln timber thyme</Simple></Value>
   <Value ColumnRef="de"><Simple>Quince nettle vale</Simple></Value>
   <Value ColumnRef="es"><Simple>Brook inlet</Simple></Value>
   <Value ColumnRef="it"><Simple>Larch maple sorrel</Simple></Value>
  </Row>
  <Row>
   <Value ColumnRef="code"><Simple>Quince iris grove</Simple></Value>
   <Value ColumnRef="en"><Simple>Nettle orchard</Simple></Value>
   <Value ColumnRef="fr"><Simple>Ledge kiln</Simple></Value>
   <Value ColumnRef="de"><Simple>Sorrel slate yarrow</Simple></Value>
   <Value ColumnRef="es"><Simple>Upland sorrel</Simple></Value>
   <Value ColumnRef="it"><Simple>Jetty olive orchard</Simple></Value>
  </Row>
  <Row>
   <Value ColumnRef="code"><Simple>Slate quarry quince</Simple></Value>
   <Value ColumnRef="en"><Simple>Meadow ridge iris</Simple></Value>
   <Value ColumnRef="fr"><Simple>Maple slate</Simple></Value>
   <Value ColumnRef="de"><Simple>Amber poplar timber</Simple></Value>
   <Value ColumnRef="es"><Simple>Umber kelp juniper</Simple></Value>
   <Value ColumnRef="it"><Simple>Pond elder</Simple></Value>
  </Row>
 </SimpleList>
</CodeList>
