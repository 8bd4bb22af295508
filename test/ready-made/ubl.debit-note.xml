<DebitNote xmlns="urn:oasis:names:specification:ubl:schema:xsd:DebitNote-2">
  <ID>D-4</ID><IssueDate>2025-02-13</IssueDate>
  <AccountingSupplierParty><Party><PartyTaxScheme><RegistrationName>Hill Nursery</RegistrationName></PartyTaxScheme></Party></AccountingSupplierParty>
  <AccountingCustomerParty><Party><Person><FirstName>Given</FirstName><FamilyName>Example</FamilyName></Person></Party></AccountingCustomerParty>
  <DebitNoteLine>
    <ID>1</ID><DebitedQuantity unitCode="EA">2</DebitedQuantity><LineExtensionAmount currencyID="EUR">3.00</LineExtensionAmount>
    <TaxTotal><TaxSubtotal><TaxCategory><Percent>19</Percent></TaxCategory></TaxSubtotal></TaxTotal>
    <Item><Name>Pot</Name><StandardItemIdentification><ID>0000000000017</ID></StandardItemIdentification></Item>
  </DebitNoteLine>
</DebitNote>
