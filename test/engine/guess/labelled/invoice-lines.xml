<?label record="/Invoice/InvoiceLine" merged="/Invoice"?>
<Invoice>
 <ID>CE-9502</ID><IssueDate>2025-01-13</IssueDate><DueDate>2024-05-10</DueDate><Currency>quarry</Currency>
 <Note>Sorrel iris meadow quince hazel elder umber quince ridge upland ridge kelp.</Note><Length>thyme</Length><Shape>1</Shape><Offset>4</Offset>
 <Supplier>
  <Party>
   <Name>Ines Umber</Name><TaxId>DA-11422</TaxId>
   <Address><Street>Orchard hazel reed</Street><City>Nettleby</City><PostCode>BI-12936</PostCode><Country>wharf</Country></Address>
   <Contact><Phone>475559</Phone><Email>ines@brook.example</Email></Contact>
   <Active>thyme</Active><Desk>2</Desk><Reason>false</Reason>
  </Party>
 </Supplier>
 <Customer>
  <Party>
   <Name>Bram Damson</Name><TaxId>DA-11422</TaxId>
   <Address><Street>Larch upland dune</Street><City>Mapleby</City><PostCode>BI-12936</PostCode><Country>wharf</Country></Address>
   <Contact><Phone>475559</Phone><Email>hugo@alder.example</Email></Contact>
   <Rank>BR-9753</Rank><Cycle>false</Cycle>
  </Party>
 </Customer>
 <PaymentMeans><Code>reed</Code><Account><ID>CE-11602</ID><Name>Nettle heath thyme</Name></Account></PaymentMeans>
 <TaxTotal>
  <TaxAmount>170.88</TaxAmount>
  <TaxSubtotal>
   <TaxableAmount>21.23</TaxableAmount><TaxAmount>627.63</TaxAmount>
   <TaxCategory><ID>slate</ID><Percent>3.06</Percent><Scheme><ID>slate</ID></Scheme></TaxCategory>
  </TaxSubtotal>
  <TaxSubtotal>
   <TaxableAmount>35.88</TaxableAmount><TaxAmount>285.25</TaxAmount>
   <TaxCategory><ID>slate</ID><Percent>54.56</Percent><Scheme><ID>slate</ID></Scheme></TaxCategory>
  </TaxSubtotal>
 </TaxTotal>
 <MonetaryTotal><NetAmount>709.24</NetAmount><TaxAmount>316.27</TaxAmount><PayableAmount>54.32</PayableAmount></MonetaryTotal>
 <InvoiceLine>
  <ID>2</ID>
  <Quantity unit="poplar">78</Quantity>
  <LineAmount currency="umber">37.38</LineAmount>
  <Item><Name>Iris fennel</Name><SellerId>SL-4676</SellerId><TaxCategory><ID>slate</ID><Percent>5.26</Percent></TaxCategory></Item>
  <Price><PriceAmount>74.06</PriceAmount></Price>
 </InvoiceLine>
 <InvoiceLine>
  <ID>3</ID>
  <Quantity unit="poplar">56</Quantity>
  <LineAmount currency="umber">29.86</LineAmount>
  <Item><Name>North hazel willow</Name><SellerId>SL-4689</SellerId><TaxCategory><ID>slate</ID><Percent>4.48</Percent></TaxCategory></Item>
  <Price><PriceAmount>867.48</PriceAmount></Price>
 </InvoiceLine>
 <InvoiceLine>
  <ID>3</ID>
  <Quantity unit="elder">33</Quantity>
  <LineAmount currency="umber">3.39</LineAmount>
  <Item><Name>Gorse birch</Name><SellerId>SL-4702</SellerId><TaxCategory><ID>slate</ID><Percent>28.23</Percent></TaxCategory></Item>
  <Price><PriceAmount>178.99</PriceAmount></Price>
 </InvoiceLine>
 <InvoiceLine>
  <ID>3</ID>
  <Quantity unit="hazel">86</Quantity>
  <LineAmount currency="umber">51.26</LineAmount>
  <Item><Name>Elder wharf elder</Name><SellerId>SL-4715</SellerId><TaxCategory><ID>slate</ID><Percent>11.10</Percent></TaxCategory></Item>
  <Price><PriceAmount>672.07</PriceAmount></Price>
 </InvoiceLine>
 <InvoiceLine>
  <ID>1</ID>
  <Quantity unit="hazel">61</Quantity>
  <LineAmount currency="umber">78.53</LineAmount>
  <Item><Name>Reed ledge juniper</Name><SellerId>SL-4728</SellerId><TaxCategory><ID>slate</ID><Percent>69.31</Percent></TaxCategory></Item>
  <Price><PriceAmount>747.99</PriceAmount></Price>
 </InvoiceLine>
</Invoice>
