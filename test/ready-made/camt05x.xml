<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.054.001.04">
  <BkToCstmrDbtCdtNtfctn><Ntfctn>
    <Acct><Id><IBAN>CH0000000000000000009</IBAN></Id></Acct>
    <Ntry>
      <Amt Ccy="CHF">150.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>
      <BookgDt><Dt>2025-04-01</Dt></BookgDt><ValDt><Dt>2025-04-02</Dt></ValDt><AcctSvcrRef>B-9</AcctSvcrRef>
      <NtryDtls>
        <TxDtls>
          <Refs><EndToEndId>E-5</EndToEndId></Refs><Amt Ccy="CHF">170.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>
          <RltdPties><Dbtr><Nm>Fell Gardens</Nm></Dbtr><DbtrAcct><Id><IBAN>CH0000000000000000001</IBAN></Id></DbtrAcct></RltdPties>
          <RmtInf><Ustrd>Invoice 204</Ustrd><Ustrd>Thank you</Ustrd></RmtInf>
        </TxDtls>
        <TxDtls><Amt Ccy="CHF">20.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><RltdPties><Cdtr><Nm>Dale Water</Nm></Cdtr></RltdPties></TxDtls>
      </NtryDtls>
    </Ntry>
    <Ntry>
      <Amt Ccy="CHF">94.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2025-04-03</Dt></BookgDt>
      <NtryDtls><TxDtls><Amt Ccy="EUR">100.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><RltdPties><Cdtr><Nm>Tarn Seeds</Nm></Cdtr></RltdPties></TxDtls></NtryDtls>
    </Ntry>
    <Ntry><Amt Ccy="CHF">3.70</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2025-04-04</Dt></BookgDt><AddtlNtryInf>Account fee</AddtlNtryInf></Ntry>
  </Ntfctn></BkToCstmrDbtCdtNtfctn>
</Document>
