<?label record="/Invoice/InvoiceLines/InvoiceLine"?>
<Invoice version="6">
 <DocumentType>iris</DocumentType><ID>13140</ID><UUID>b2505116-4f79-435a-d391-36fc20071d6b</UUID>
 <IssueDate>2025-03-01</IssueDate><TaxDate>2025-05-01</TaxDate><Currency>EUR</Currency><Rate>19.6</Rate>
 <Active>true</Active><Remark>Pond slate ledge iris yarrow ledge quince</Remark><Source>larch</Source>
 <Shared>false</Shared><Stage>jetty</Stage><Size>134</Size>
 <Supplier>
  <Party>
   <Id>44020</Id><Name>Gorse alder</Name>
   <Address><street>Kiln olive</street><city>Orchard ledge</city><Scope>alder</Scope><Checked>true</Checked><Status>elder</Status></Address>
   <TaxScheme><Id>WI-18430</Id><Kind>birch</Kind></TaxScheme>
   <TaxScheme><Id>WI-18437</Id><Kind>cedar</Kind></TaxScheme>
  </Party>
 </Supplier>
 <Customer>
  <Party>
   <Id>67380</Id><Name>Cedar slate</Name>
   <Address><street>Vetch juniper</street><city>Ledge juniper</city><Channel>hazel</Channel><Shared>true</Shared><Level>0</Level></Address>
  </Party>
 </Customer>
 <OrderReferences><OrderReference id="74000"><Number>85740</Number><Date>2025-04-01</Date></OrderReference></OrderReferences>
 <InvoiceLines>
  <InvoiceLine>
   <ID>YA-25410</ID><Quantity unit="sorrel"/><Amount>91.06</Amount><Gross>94.18</Gross>
   <UnitPrice>685.60</UnitPrice><TaxCategory><Percent>375</Percent><Method>timber</Method></TaxCategory>
   <Item><Description>Hazel vetch yarrow slate timber</Description><SellerId>47620</SellerId></Item>
  </InvoiceLine>
  <InvoiceLine>
   <ID>YA-25417</ID><Quantity unit="thyme"/><Amount>605.02</Amount><Gross>720.07</Gross>
   <UnitPrice>222.63</UnitPrice><TaxCategory><Percent>33</Percent><Method>umber</Method></TaxCategory>
   <Item><Description>Maple umber sorrel kelp</Description><SellerId>47627</SellerId></Item>
  </InvoiceLine>
  <InvoiceLine>
   <ID>YA-25424</ID><Quantity unit="sorrel"/><Amount>636.84</Amount><Gross>462.55</Gross>
   <UnitPrice>206.29</UnitPrice><TaxCategory><Percent>2</Percent><Method>umber</Method></TaxCategory>
   <Item><Description>Iris thyme cedar kelp poplar orchard</Description><SellerId>47634</SellerId></Item>
  </InvoiceLine>
  <InvoiceLine>
   <ID>YA-25431</ID><Quantity unit="sorrel"/><Amount>21.26</Amount><Gross>400.72</Gross>
   <UnitPrice>286.71</UnitPrice><TaxCategory><Percent>97</Percent><Method>umber</Method></TaxCategory>
   <Item><Description>Grove slate yarrow sorrel amber olive</Description><SellerId>47641</SellerId></Item>
  </InvoiceLine>
  <InvoiceLine>
   <ID>YA-25438</ID><Quantity unit="sorrel"/><Amount>893.55</Amount><Gross>405.30</Gross>
   <UnitPrice>811.48</UnitPrice><TaxCategory><Percent>66</Percent><Method>umber</Method></TaxCategory>
   <Item><Description>Ridge slate wharf juniper vetch umber poplar birch</Description><SellerId>47648</SellerId></Item>
  </InvoiceLine>
 </InvoiceLines>
 <TaxTotal>
  <SubTotal>
   <Base>735.53</Base><Amount>820.27</Amount><Level>0</Level><Updated>2025-07-01</Updated><Shared>false</Shared>
   <Active>true</Active><Zone>sorrel</Zone><Purpose>willow</Purpose>
  </SubTotal>
  <SubTotal>
   <Base>491.11</Base><Amount>616.75</Amount><Level>1</Level><Updated>2025-07-02</Updated><Shared>false</Shared>
   <Active>false</Active><Zone>sorrel</Zone><Purpose>wharf</Purpose>
  </SubTotal>
  <Amount>877.40</Amount>
 </TaxTotal>
 <Totals>
  <Net>446.26</Net><Gross>480.16</Gross><Payable>389.13</Payable><Origin>Reed cedar</Origin>
  <Status>elder</Status><Region>Sorrel upland</Region><Size>249</Size>
 </Totals>
 <PaymentMeans>
  <Payment>
   <Amount>688.56</Amount><Code>slate</Code>
   <Details><Due>2025-02-01</Due><Account>78020</Account><Bank>Maple ledge</Bank><Active>true</Active><Level>3</Level><Limit>74</Limit></Details>
  </Payment>
 </PaymentMeans>
</Invoice>
