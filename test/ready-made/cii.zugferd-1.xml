<rsm:CrossIndustryDocument xmlns:rsm="urn:ferd:CrossIndustryDocument:invoice:1p0"
    xmlns="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:12"
    xmlns:udt="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:15">
  <rsm:HeaderExchangedDocument><ID>0204</ID><TypeCode>380</TypeCode><IssueDateTime><udt:DateTimeString format="102">20250210</udt:DateTimeString></IssueDateTime></rsm:HeaderExchangedDocument>
  <rsm:SpecifiedSupplyChainTradeTransaction>
    <IncludedSupplyChainTradeLineItem>
      <AssociatedDocumentLineDocument><LineID>1</LineID></AssociatedDocumentLineDocument>
      <SpecifiedTradeProduct><SellerAssignedID>A-20</SellerAssignedID><Name>Esche</Name></SpecifiedTradeProduct>
      <SpecifiedSupplyChainTradeAgreement><NetPriceProductTradePrice><ChargeAmount>12.50</ChargeAmount><BasisQuantity>1</BasisQuantity></NetPriceProductTradePrice></SpecifiedSupplyChainTradeAgreement>
      <SpecifiedSupplyChainTradeDelivery><BilledQuantity unitCode="H87">4</BilledQuantity></SpecifiedSupplyChainTradeDelivery>
      <SpecifiedSupplyChainTradeSettlement>
        <ApplicableTradeTax><ApplicablePercent>7</ApplicablePercent></ApplicableTradeTax>
        <SpecifiedTradeSettlementMonetarySummation><LineTotalAmount>50.00</LineTotalAmount></SpecifiedTradeSettlementMonetarySummation>
      </SpecifiedSupplyChainTradeSettlement>
    </IncludedSupplyChainTradeLineItem>
    <ApplicableSupplyChainTradeAgreement><SellerTradeParty><Name>Baumschule am Hang</Name></SellerTradeParty><BuyerTradeParty><Name>Gartenbau Tal</Name></BuyerTradeParty></ApplicableSupplyChainTradeAgreement>
    <ApplicableSupplyChainTradeSettlement><InvoiceCurrencyCode>EUR</InvoiceCurrencyCode></ApplicableSupplyChainTradeSettlement>
  </rsm:SpecifiedSupplyChainTradeTransaction>
</rsm:CrossIndustryDocument>
