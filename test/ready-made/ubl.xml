<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
    xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
    xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <b:ID>0204</b:ID><b:IssueDate>2025-02-10</b:IssueDate><b:InvoiceTypeCode>380</b:InvoiceTypeCode>
  <a:AccountingSupplierParty><a:Party><a:PartyLegalEntity><b:RegistrationName>Hill Nursery Ltd</b:RegistrationName></a:PartyLegalEntity></a:Party></a:AccountingSupplierParty>
  <a:AccountingCustomerParty><a:Party><a:PartyName><b:Name>Fell Gardens</b:Name></a:PartyName></a:Party></a:AccountingCustomerParty>
  <a:InvoiceLine>
    <b:ID>1</b:ID><b:InvoicedQuantity unitCode="EA">4</b:InvoicedQuantity><b:LineExtensionAmount currencyID="EUR">50.00</b:LineExtensionAmount>
    <a:Item><b:Description>Two years old</b:Description><b:Name>Ash</b:Name><a:SellersItemIdentification><b:ID>A-20</b:ID></a:SellersItemIdentification><a:ClassifiedTaxCategory><b:Percent>7</b:Percent></a:ClassifiedTaxCategory></a:Item>
    <a:Price><b:PriceAmount currencyID="EUR">12.50</b:PriceAmount></a:Price>
  </a:InvoiceLine>
  <a:InvoiceLine>
    <b:ID>2</b:ID><b:InvoicedQuantity unitCode="KGM">200</b:InvoicedQuantity><b:LineExtensionAmount currencyID="EUR">16.00</b:LineExtensionAmount>
    <a:Item><b:Description>Compost</b:Description></a:Item>
    <a:Price><b:PriceAmount currencyID="EUR">8.00</b:PriceAmount><b:BaseQuantity>100</b:BaseQuantity></a:Price>
  </a:InvoiceLine>
</Invoice>
