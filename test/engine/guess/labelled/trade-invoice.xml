<?label record="/TradeInvoice/TradeTransaction/IncludedLineItem"?>
<TradeInvoice>
 <Context><Guideline><ID>VA-7265</ID></Guideline></Context>
 <Document>
  <ID>VA-6365</ID><TypeCode>copper</TypeCode>
  <Issued><DateString>2024-06-17</DateString></Issued>
  <IncludedNote><Content>Brook alder wharf brook kelp birch heath meadow reed kiln.</Content><SubjectCode>ledge</SubjectCode></IncludedNote>
  <IncludedNote><Content>Upland poplar umber birch umber sorrel brook upland olive birch inlet north cedar.</Content><SubjectCode>yarrow</SubjectCode></IncludedNote>
  <IncludedNote><Content>Thyme maple quince inlet poplar dune wharf ember amber north north heath poplar heath sorrel larch.</Content><SubjectCode>maple</SubjectCode></IncludedNote>
 </Document>
 <TradeTransaction>
  <IncludedLineItem>
   <LineDocument><LineID>11</LineID></LineDocument>
   <Product><GlobalID>HA-11992</GlobalID><Name>Jetty thyme ledge</Name></Product>
   <Agreement><NetPrice><Amount>68.62</Amount></NetPrice></Agreement>
   <Delivery><Quantity>1</Quantity></Delivery>
   <Settlement><Tax><Type>quince</Type><Percent>16.33</Percent></Tax><Sum><Amount>72.99</Amount></Sum></Settlement>
  </IncludedLineItem>
  <IncludedLineItem>
   <LineDocument><LineID>7</LineID></LineDocument>
   <Product><GlobalID>HA-12005</GlobalID><Name>Flint quince meadow</Name></Product>
   <Agreement><NetPrice><Amount>85.46</Amount></NetPrice></Agreement>
   <Delivery><Quantity>2</Quantity></Delivery>
   <Settlement><Tax><Type>dune</Type><Percent>56.71</Percent></Tax><Sum><Amount>46.88</Amount></Sum></Settlement>
  </IncludedLineItem>
  <IncludedLineItem>
   <LineDocument><LineID>7</LineID></LineDocument>
   <Product><GlobalID>HA-12018</GlobalID><Name>Iris nettle</Name></Product>
   <Agreement><NetPrice><Amount>38.15</Amount></NetPrice></Agreement>
   <Delivery><Quantity>3</Quantity></Delivery>
   <Settlement><Tax><Type>ember</Type><Percent>28.39</Percent></Tax><Sum><Amount>16.74</Amount></Sum></Settlement>
  </IncludedLineItem>
  <HeaderAgreement>
   <Seller>
    <Name>Edda Quince</Name><TaxId>IN-9481</TaxId>
    <Address><Street>Kiln grove willow</Street><City>Juniperford</City><PostCode>EM-7700</PostCode><Country>poplar</Country></Address>
    <Contact><Phone>297071</Phone><Email>edda@heath.example</Email></Contact>
    <Registration><ID scheme="VA">VA-10765</ID></Registration>
    <Registration><ID scheme="FC">VA-10778</ID></Registration>
   </Seller>
   <Buyer>
    <Name>Edda Quince</Name><TaxId>IN-9381</TaxId>
    <Address><Street>Nettle upland</Street><City>Thymeford</City><PostCode>EM-7600</PostCode><Country>poplar</Country></Address>
    <Contact><Phone>297070</Phone><Email>cleo@olive.example</Email></Contact>
   </Buyer>
  </HeaderAgreement>
  <HeaderDelivery><Event><Date>2024-04-16</Date></Event></HeaderDelivery>
  <HeaderSettlement>
   <Currency>alder</Currency>
   <TradeTax><Amount>44.54</Amount><Type>ember</Type><BasisAmount>4.87</BasisAmount><Percent>47.85</Percent></TradeTax>
   <TradeTax><Amount>10.26</Amount><Type>dune</Type><BasisAmount>3.78</BasisAmount><Percent>41.22</Percent></TradeTax>
   <Terms><Description>Grove brook cedar flint</Description><DueDate>2024-05-24</DueDate></Terms>
   <Sums><NetAmount>925.18</NetAmount><TaxAmount>3.31</TaxAmount><GrossAmount>12.71</GrossAmount></Sums>
  </HeaderSettlement>
 </TradeTransaction>
</TradeInvoice>
