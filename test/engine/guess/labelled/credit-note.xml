<?label record="/CreditNote/CreditNoteLine" merged="/CreditNote"?>
<CreditNote>
 <Number>526516</Number><IssueDate>2024-08-30</IssueDate><Level>WI-6008</Level><Scope>7</Scope><Height>true</Height><Team>1</Team><Mode>false</Mode>
 <Reason>juniper</Reason><Method>cedar</Method><Region>flint</Region><Factor>16</Factor><Finish>false</Finish><Ratio>cedar</Ratio>
 <Revision>quince</Revision>
 <Reference>
  <ID>RI-7624</ID><Description>Meadow nettle damson thyme vale inlet</Description>
  <Attachment mime="meadow" file="Grove upland meadow">Yarrow willow copper damson dune brook kiln quince quarry iris dune wharf flint kiln wharf sorrel.</Attachment>
 </Reference>
 <Reference>
  <ID>RI-7637</ID><Description>Heath kiln willow wharf orchard</Description>
  <Attachment mime="meadow" file="Jetty flint vetch">Quince pond willow gorse ember olive kiln fennel olive slate gorse meadow slate larch umber yarrow.</Attachment>
 </Reference>
 <Seller>
  <Name>Oona Nettle</Name><TaxId>EL-3056</TaxId>
  <Address><Street>Pond quarry hazel</Street><City>Quinceby</City><PostCode>DA-9437</PostCode><Country>flint</Country></Address>
  <Contact><Phone>3104</Phone><Email>piet@dune.example</Email></Contact>
  <Desk>OR-2881</Desk><Origin>true</Origin><Usage>quarry</Usage><Scope>jetty</Scope><Mode>true</Mode><Band>meadow</Band><Shared>6</Shared>
  <Branch>quarry</Branch><Phase>nettle</Phase>
 </Seller>
 <Buyer>
  <Name>Hugo Dune</Name><TaxId>EL-2956</TaxId>
  <Address><Street>Upland kiln</Street><City>Copperton</City><PostCode>DA-9337</PostCode><Country>damson</Country></Address>
  <Contact><Phone>3103</Phone><Email>lev@nettle.example</Email></Contact>
  <Scope>false</Scope><Desk>sorrel</Desk><Tier>false</Tier><Limit>3</Limit><Locale>false</Locale><Route>true</Route><Weight>UP-11342</Weight>
  <Shared>false</Shared><Purpose>true</Purpose>
 </Buyer>
 <Charge><Indicator>false</Indicator><Reason>Maple umber</Reason><Amount>42.63</Amount><Tax><ID>meadow</ID><Percent>1.26</Percent></Tax></Charge>
 <Charge><Indicator>true</Indicator><Reason>Fennel pond</Reason><Amount>73.63</Amount><Tax><ID>meadow</ID><Percent>3.83</Percent></Tax></Charge>
 <Totals>
  <NetAmount>464.56</NetAmount><TaxAmount>8.58</TaxAmount><PayableAmount>14.91</PayableAmount><Visible>true</Visible><Sector>pond</Sector>
  <Finish>fennel</Finish><Limit>1</Limit>
 </Totals>
 <CreditNoteLine>
  <ID>49</ID><Note>Copper slate</Note><Quantity>9</Quantity><NetAmount>6.62</NetAmount>
  <Charge><Indicator>true</Indicator><Reason>Umber gorse</Reason><Amount>67.73</Amount></Charge>
  <Charge><Indicator>true</Indicator><Reason>Cedar poplar vetch</Reason><Amount>89.81</Amount></Charge>
  <Item>
   <Name>Copper cedar vetch</Name><Description>Alder thyme kiln</Description>
   <Property><Name>Colour</Name><Value>Larch juniper</Value></Property>
   <Property><Name>Size</Name><Value>Sorrel juniper wharf</Value></Property>
   <Branch>33</Branch><Zone>olive</Zone><Cycle>3</Cycle><Access>vetch</Access>
  </Item>
  <Price><Amount>28.46</Amount></Price>
 </CreditNoteLine>
 <CreditNoteLine>
  <ID>32</ID><Note>Yarrow inlet vetch</Note><Quantity>12</Quantity><NetAmount>168.85</NetAmount>
  <Charge><Indicator>false</Indicator><Reason>Reed iris elder</Reason><Amount>90.18</Amount></Charge>
  <Charge><Indicator>true</Indicator><Reason>Kelp orchard jetty</Reason><Amount>90.11</Amount></Charge>
  <Item>
   <Name>Copper birch copper</Name><Description>Dune ledge vale iris dune</Description>
   <Property><Name>Colour</Name><Value>Vale dune kiln</Value></Property>
   <Property><Name>Size</Name><Value>Larch jetty quince</Value></Property>
   <Branch>39</Branch><Zone>olive</Zone><Cycle>4</Cycle><Access>amber</Access>
  </Item>
  <Price><Amount>1.63</Amount></Price>
 </CreditNoteLine>
 <CreditNoteLine>
  <ID>61</ID><Note>Kiln timber willow</Note><Quantity>2</Quantity><NetAmount>105.47</NetAmount>
  <Charge><Indicator>true</Indicator><Reason>Kelp fennel north</Reason><Amount>75.80</Amount></Charge>
  <Charge><Indicator>true</Indicator><Reason>Flint iris reed</Reason><Amount>95.03</Amount></Charge>
  <Item>
   <Name>Pond kelp</Name><Description>Timber upland iris timber</Description>
   <Property><Name>Colour</Name><Value>Hazel brook</Value></Property>
   <Property><Name>Size</Name><Value>Larch grove kelp</Value></Property>
   <Branch>42</Branch><Zone>wharf</Zone><Cycle>1</Cycle><Access>willow</Access>
  </Item>
  <Price><Amount>52.80</Amount></Price>
 </CreditNoteLine>
</CreditNote>
