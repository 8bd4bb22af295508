<?label record="/Report/Rows/Row/Rows/Row"?>
<Report>
 <Header>
  <Time>2024-02-18T17:33:00</Time><Name>Reed meadow meadow</Name><Start>2024-07-26</Start><End>2024-01-20</End><Currency>vale</Currency>
  <Option><Name>Standard</Name><Value>quarry</Value></Option>
  <Option><Name>Empty</Name><Value>quarry</Value></Option>
 </Header>
 <Columns>
  <Column><Title>quince</Title><Type>damson</Type></Column>
  <Column><Title>iris</Title><Type>brook</Type></Column>
  <Column><Title>kiln</Title><Type>brook</Type></Column>
  <Column><Title>north</Title><Type>brook</Type></Column>
 </Columns>
 <Rows>
  <Row type="quarry">
   <Header><Col value="kelp"/><Col value="birch"/><Col value="inlet"/><Col value="birch"/></Header>
   <Rows>
    <Row type="yarrow"><Col value="41.02"/><Col value="80.37"/><Col value="34.70"/><Col value="5.43"/></Row>
    <Row type="yarrow"><Col value="21.25"/><Col value="91.17"/><Col value="75.84"/><Col value="47.17"/></Row>
    <Row type="yarrow"><Col value="53.82"/><Col value="75.68"/><Col value="96.07"/><Col value="15.74"/></Row>
   </Rows>
   <Summary><Col value="37.63"/><Col value="11.36"/><Col value="50.93"/><Col value="67.47"/></Summary>
  </Row>
  <Row type="quarry">
   <Header><Col value="orchard"/><Col value="flint"/><Col value="orchard"/><Col value="kelp"/></Header>
   <Rows>
    <Row type="yarrow"><Col value="45.58"/><Col value="33.56"/><Col value="27.23"/><Col value="91.20"/></Row>
    <Row type="yarrow"><Col value="36.23"/><Col value="3.26"/><Col value="28.80"/><Col value="86.58"/></Row>
    <Row type="yarrow"><Col value="16.62"/><Col value="86.71"/><Col value="14.60"/><Col value="60.70"/></Row>
   </Rows>
   <Summary><Col value="23.26"/><Col value="37.36"/><Col value="56.49"/><Col value="14.46"/></Summary>
  </Row>
 </Rows>
</Report>
