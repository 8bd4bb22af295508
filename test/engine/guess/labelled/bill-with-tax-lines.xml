<?label record="/Bill/Line" also="/Bill"?>
<Bill>
 <Id>DA-6667</Id><Number>25477</Number><Date>2024-09-01</Date><Due>2024-06-03</Due><Total>45.77</Total><Balance>99.86</Balance>
 <Customer>Finn Birch</Customer><Visible>juniper</Visible><Shared>upland</Shared><Level>cedar</Level><Tier>UP-9065</Tier><Desk>true</Desk>
 <Team>dune</Team><Sector>false</Sector><Cycle>65</Cycle><Channel>brook</Channel><Band>olive</Band><Purpose>kelp</Purpose><Region>69</Region>
 <Line>
  <Id>DA-7167</Id><Description>Slate grove hazel heath upland</Description><Amount>46.85</Amount>
  <Sale><Item>Ridge poplar</Item><Price>48.54</Price><Qty>4</Qty></Sale>
 </Line>
 <Line>
  <Id>DA-7180</Id><Description>Juniper alder gorse juniper iris ledge</Description><Amount>54.34</Amount>
  <Sale><Item>Grove wharf</Item><Price>12.69</Price><Qty>3</Qty></Sale>
 </Line>
 <Taxes>
  <Total>68.17</Total>
  <TaxLine><Amount>49.50</Amount><Kind>alder</Kind><Detail><Rate>AM-6812</Rate><Percent>190.22</Percent><Base>6.52</Base><Fixed>true</Fixed></Detail></TaxLine>
  <TaxLine><Amount>42.97</Amount><Kind>alder</Kind><Detail><Rate>AM-6825</Rate><Percent>472.96</Percent><Base>8.29</Base><Fixed>true</Fixed></Detail></TaxLine>
 </Taxes>
 <BillTo><Street>Jetty maple</Street><City>Emberby</City><PostCode>JE-3114</PostCode><Country>vale</Country></BillTo>
 <ShipTo><Street>Orchard vetch ridge</Street><City>Wharfton</City><PostCode>JE-3114</PostCode><Country>alder</Country></ShipTo>
</Bill>
