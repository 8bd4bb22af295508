<?label record="/Estimate/Line" merged="/Estimate"?>
<Estimate domain="dune">
 <Id>UM-8713</Id><Date>2025-01-13</Date><Tier>gorse</Tier><Revision>JU-8610</Revision><Desk>true</Desk><Phase>reed</Phase><Scope>inlet</Scope>
 <Route>kiln</Route><Method>true</Method><Offset>false</Offset><Batch>meadow</Batch><Owner>false</Owner><Width>willow</Width><Flagged>2</Flagged>
 <Region>ledge</Region><Cycle>true</Cycle><Rank>2</Rank><Stage>gorse</Stage>
 <CustomField><Name>Crew</Name><Type>damson</Type></CustomField>
 <CustomField><Name>Van</Name><Type>ember</Type></CustomField>
 <CustomField><Name>Gate</Name><Type>damson</Type></CustomField>
 <Line>
  <Id>9</Id><Description>Larch elder heath umber slate</Description><Amount>2.17</Amount><DetailType>ridge</DetailType>
  <SalesDetail><ItemRef name="Sorrel ledge">2</ItemRef><UnitPrice>73.57</UnitPrice><Qty>22</Qty></SalesDetail>
 </Line>
 <Line>
  <Id>10</Id><Description>Birch jetty pond amber kelp</Description><Amount>9.45</Amount><DetailType>ridge</DetailType>
  <SalesDetail><ItemRef name="Slate wharf north">4</ItemRef><UnitPrice>66.71</UnitPrice><Qty>87</Qty></SalesDetail>
 </Line>
 <Line>
  <Id>1</Id><Description>Ledge quince jetty</Description><Amount>2.41</Amount><DetailType>ridge</DetailType>
  <SalesDetail><ItemRef name="Umber gorse grove">2</ItemRef><UnitPrice>60.50</UnitPrice><Qty>2</Qty></SalesDetail>
 </Line>
 <BillAddr>
  <Id>UM-9613</Id><Street>Orchard birch</Street><City>Uplandford</City><PostCode>BR-7856</PostCode><Country>jetty</Country><Visible>true</Visible>
  <Branch>quince</Branch><Ratio>brook</Ratio>
 </BillAddr>
 <ShipAddr>
  <Id>UM-9613</Id><Street>Maple kiln willow</Street><City>Wharfford</City><PostCode>BR-7856</PostCode><Country>nettle</Country><Scope>inlet</Scope>
  <Cycle>false</Cycle><Variant>true</Variant>
 </ShipAddr>
</Estimate>
