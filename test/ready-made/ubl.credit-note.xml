<CreditNote xmlns="urn:oasis:names:specification:ubl:schema:xsd:CreditNote-2">
  <ID>C-3</ID><IssueDate>2025-02-12</IssueDate>
  <CreditNoteLine><ID>1</ID><CreditedQuantity unitCode="EA">1</CreditedQuantity><LineExtensionAmount currencyID="EUR">12.50</LineExtensionAmount><Item><Name>Ash</Name></Item></CreditNoteLine>
</CreditNote>
