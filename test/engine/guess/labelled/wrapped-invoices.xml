<?label record="/Bill/Invoices/Invoice/Items/InvoiceLine"?>
<Bill>
 <FileHeader><version>yarrow</version><mode>kiln</mode><Batch><id>55800</id><count>1</count><total>99.05</total></Batch></FileHeader>
 <Parties>
  <Seller>
   <taxId>10360</taxId><name>Jetty umber</name>
   <address><street>Grove damson</street><city>Quince hazel</city><size>157</size><format>timber</format><scope>inlet</scope></address>
  </Seller>
  <Buyer>
   <taxId>LE-69070</taxId><name>Juniper larch</name>
   <address><street>Maple iris</street><city>Wharf cedar</city><updated>2025-02-01</updated><checked>false</checked><visible>false</visible></address>
  </Buyer>
 </Parties>
 <Invoices>
  <Invoice>
   <Heading><number>77980</number><series>kelp</series><type>quince</type></Heading>
   <Issue><date>2025-02-01</date><currency>EUR</currency><language>gorse</language></Issue>
   <Taxes><Tax><code>upland</code><rate>19.5</rate><base>818.30</base><amount>364.92</amount></Tax></Taxes>
   <Totals><gross>725.93</gross><taxes>598.46</taxes><total>79.20</total></Totals>
   <Items>
    <InvoiceLine>
     <description>Thyme wharf alder jetty heath</description><quantity>9</quantity><unitPrice>160.37</unitPrice>
     <total>336.87</total>
     <Taxes><Tax><code>kelp</code><rate>35.406</rate><base>527.82</base><amount>63.55</amount></Tax></Taxes>
    </InvoiceLine>
    <InvoiceLine>
     <description>Gorse grove umber meadow maple</description><quantity>294</quantity>
     <unitPrice>571.57</unitPrice><total>316.96</total>
     <Taxes><Tax><code>kelp</code><rate>28.804</rate><base>101.57</base><amount>213.40</amount></Tax></Taxes>
    </InvoiceLine>
    <InvoiceLine>
     <description>Kelp ledge larch alder birch jetty</description><quantity>283</quantity>
     <unitPrice>301.14</unitPrice><total>182.30</total>
     <Taxes><Tax><code>juniper</code><rate>80.115</rate><base>510.53</base><amount>819.46</amount></Tax></Taxes>
    </InvoiceLine>
    <InvoiceLine>
     <description>Yarrow elder jetty ledge quarry</description><quantity>262</quantity>
     <unitPrice>128.64</unitPrice><total>661.60</total>
     <Taxes><Tax><code>juniper</code><rate>2.510</rate><base>623.85</base><amount>470.85</amount></Tax></Taxes>
    </InvoiceLine>
   </Items>
  </Invoice>
 </Invoices>
</Bill>
