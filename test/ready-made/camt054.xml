<c:Document xmlns:c="urn:iso:std:iso:20022:tech:xsd:camt.054.001.08">
  <c:BkToCstmrDbtCdtNtfctn>
    <c:Ntfctn>
      <c:Id>N-3</c:Id>
      <c:Acct><c:Id><c:Othr><c:Id>000712</c:Id></c:Othr></c:Id></c:Acct>
      <c:Ntry>
        <c:Amt Ccy="CHF">80.5</c:Amt><c:CdtDbtInd>DBIT</c:CdtDbtInd><c:Sts><c:Cd>BOOK</c:Cd></c:Sts>
        <c:BookgDt><c:Dt>2025-04-01+02:00</c:Dt></c:BookgDt><c:ValDt><c:Dt>2025-04-02</c:Dt></c:ValDt><c:AcctSvcrRef>B-9</c:AcctSvcrRef>
        <c:NtryDtls>
          <c:TxDtls>
            <c:Refs><c:EndToEndId>E-5</c:EndToEndId></c:Refs>
            <c:RltdPties><c:Cdtr><c:Pty><c:Nm>Tarn Seeds</c:Nm></c:Pty></c:Cdtr><c:CdtrAcct><c:Id><c:IBAN>CH0000000000000000001</c:IBAN></c:Id></c:CdtrAcct></c:RltdPties>
            <c:AddtlTxInf>Standing order</c:AddtlTxInf>
          </c:TxDtls>
          <c:TxDtls><c:RltdPties><c:Cdtr><c:Pty><c:Nm>Dale Water</c:Nm></c:Pty></c:Cdtr></c:RltdPties><c:RmtInf><c:Ustrd>March</c:Ustrd></c:RmtInf></c:TxDtls>
        </c:NtryDtls>
      </c:Ntry>
    </c:Ntfctn>
  </c:BkToCstmrDbtCdtNtfctn>
</c:Document>
