<?label record="/Envelope/Request/InvoiceRequest/Order/InvoiceItem"?>
<Envelope id="IN-3322">
 <Header><From><Identity>GO-4437</Identity></From><To><Identity>GO-4237</Identity></To></Header>
 <Request>
  <InvoiceRequest>
   <RequestHeader invoiceID="KI-9931" date="2024-06-23">
    <Partner>
     <Contact role="a"><Name>Mira Fennel</Name><Address><Street>Heath yarrow reed</Street><City>Kilnton</City><PostCode>FL-15670</PostCode><Country>alder</Country></Address></Contact>
    </Partner>
    <Partner>
     <Contact role="b"><Name>Ines Gorse</Name><Address><Street>Slate elder vale</Street><City>Gorseby</City><PostCode>FL-15683</PostCode><Country>dune</Country></Address></Contact>
    </Partner>
    <Partner>
     <Contact role="c"><Name>Piet Sorrel</Name><Address><Street>Alder vetch olive</Street><City>Kilnford</City><PostCode>FL-15696</PostCode><Country>iris</Country></Address></Contact>
    </Partner>
   </RequestHeader>
   <Order>
    <OrderInfo orderID="OR-5816"/>
    <InvoiceItem line="1" quantity="3">
     <Unit>willow</Unit><UnitPrice>9.61</UnitPrice>
     <Reference><Part>NE-10559</Part><Description>North wharf slate elder orchard brook</Description></Reference>
     <Subtotal>3.56</Subtotal>
     <Tax>
      <Amount>533.72</Amount>
      <TaxDetail category="ledge"><Base>3.80</Base><Amount>626.72</Amount><Purpose>1</Purpose><Flagged>elder</Flagged><Band>north</Band></TaxDetail>
     </Tax>
    </InvoiceItem>
    <InvoiceItem line="2" quantity="4">
     <Unit>flint</Unit><UnitPrice>6.10</UnitPrice>
     <Reference><Part>NE-10572</Part><Description>Ledge cedar willow iris brook cedar</Description></Reference>
     <Subtotal>6.98</Subtotal>
     <Tax>
      <Amount>442.08</Amount>
      <TaxDetail category="jetty"><Base>7.31</Base><Amount>7.57</Amount><Purpose>4</Purpose><Flagged>elder</Flagged><Band>north</Band></TaxDetail>
     </Tax>
    </InvoiceItem>
    <InvoiceItem line="3" quantity="2">
     <Unit>wharf</Unit><UnitPrice>3.66</UnitPrice>
     <Reference><Part>NE-10585</Part><Description>Pond meadow ledge elder umber</Description></Reference>
     <Subtotal>2.07</Subtotal>
     <Tax>
      <Amount>65.72</Amount>
      <TaxDetail category="larch"><Base>8.86</Base><Amount>82.48</Amount><Purpose>4</Purpose><Flagged>elder</Flagged><Band>north</Band></TaxDetail>
     </Tax>
    </InvoiceItem>
   </Order>
   <Summary>
    <Subtotal>9.93</Subtotal>
    <Tax>
     <Amount>565.25</Amount>
     <TaxDetail category="amber"><Base>6.19</Base><Amount>643.30</Amount><Scope>quince</Scope><Origin>olive</Origin><Shape>LA-9808</Shape></TaxDetail>
     <TaxDetail category="amber"><Base>6.56</Base><Amount>463.33</Amount><Scope>jetty</Scope><Origin>hazel</Origin><Shape>LA-9821</Shape></TaxDetail>
     <TaxDetail category="larch"><Base>0.96</Base><Amount>882.07</Amount><Scope>jetty</Scope><Origin>olive</Origin><Shape>LA-9834</Shape></TaxDetail>
     <TaxDetail category="amber"><Base>5.17</Base><Amount>950.87</Amount><Scope>quince</Scope><Origin>hazel</Origin><Shape>LA-9847</Shape></TaxDetail>
    </Tax>
    <GrossAmount>3.08</GrossAmount>
   </Summary>
  </InvoiceRequest>
 </Request>
</Envelope>
