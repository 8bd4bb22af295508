<?label record="/Declaration/Consignment/Goods" also="/Declaration"?>
<Declaration>
 <Id>52600</Id><Issued>2025-03-01</Issued><Office>SL-10550</Office><Origin>Timber vale</Origin>
 <Level>0</Level><Purpose>gorse</Purpose><Colour>copper</Colour><Visible>false</Visible><Scope>timber</Scope>
 <Exporter><Name>Ridge copper</Name><Id>33020</Id><Address><Street>Pond inlet</Street><City>Inlet ridge</City></Address></Exporter>
 <Consignment>
  <Container><Id>ME-53510</Id><Seal>66500</Seal></Container>
  <Container><Id>ME-53517</Id><Seal>66507</Seal></Container>
  <Goods>
   <Seq>1</Seq><Description>Jetty vale reed orchard alder quarry yarrow orchard maple</Description>
   <Tariff>49560</Tariff><Value>532.33</Value><Weight>75.0</Weight>
   <Paper><Id>84920</Id><Type>jetty</Type></Paper><Paper><Id>84927</Id><Type>juniper</Type></Paper>
   <Paper><Id>84934</Id><Type>kelp</Type></Paper>
   <Duty><Type>ridge</Type><Base>849.02</Base><Amount>86.18</Amount></Duty>
   <Duty><Type>slate</Type><Base>249.74</Base><Amount>15.89</Amount></Duty>
  </Goods>
  <Goods>
   <Seq>2</Seq><Description>Grove ember pond vale kelp heath damson inlet larch</Description>
   <Tariff>49567</Tariff><Value>360.31</Value><Weight>69.0</Weight>
   <Paper><Id>84941</Id><Type>jetty</Type></Paper><Paper><Id>84948</Id><Type>juniper</Type></Paper>
   <Paper><Id>84955</Id><Type>kelp</Type></Paper>
   <Duty><Type>ridge</Type><Base>320.29</Base><Amount>335.34</Amount></Duty>
   <Duty><Type>slate</Type><Base>90.38</Base><Amount>230.10</Amount></Duty>
  </Goods>
  <Goods>
   <Seq>3</Seq><Description>Larch meadow quince quarry</Description><Tariff>49574</Tariff><Value>208.52</Value>
   <Weight>4.5</Weight><Paper><Id>84962</Id><Type>jetty</Type></Paper>
   <Paper><Id>84969</Id><Type>juniper</Type></Paper><Paper><Id>84976</Id><Type>kelp</Type></Paper>
   <Duty><Type>ridge</Type><Base>78.17</Base><Amount>201.06</Amount></Duty>
   <Duty><Type>slate</Type><Base>403.38</Base><Amount>620.83</Amount></Duty>
  </Goods>
 </Consignment>
 <Guarantee><Id>JU-81330</Id><Amount>101.32</Amount></Guarantee>
</Declaration>
