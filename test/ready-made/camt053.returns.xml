<Envelope>
  <AppHdr xmlns="urn:iso:std:iso:20022:tech:xsd:head.001.001.02"><BizMsgIdr>M-8</BizMsgIdr></AppHdr>
  <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt>
    <Acct><Id><IBAN>DE00111122223333444455</IBAN></Id></Acct>
    <Ntry>
      <Amt Ccy="EUR">60.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><AddtlNtryInf>Returned, with the parties of the first payment</AddtlNtryInf>
      <NtryDtls><TxDtls>
        <RltdPties><Dbtr><Pty><Nm>Fell Gardens</Nm></Pty></Dbtr><Cdtr><Pty><Nm>Hill Nursery</Nm></Pty></Cdtr></RltdPties>
        <RtrInf><Rsn><Cd>AM04</Cd></Rsn></RtrInf>
      </TxDtls></NtryDtls>
    </Ntry>
    <Ntry>
      <Amt Ccy="EUR">15.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><RvslInd>true</RvslInd><AddtlNtryInf>Reversed, naming only who pays back</AddtlNtryInf>
      <NtryDtls><TxDtls><RltdPties><Dbtr><Pty><Nm>Tarn Seeds</Nm></Pty></Dbtr></RltdPties></TxDtls></NtryDtls>
    </Ntry>
    <Ntry>
      <Amt Ccy="EUR">8.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><RvslInd>true</RvslInd><AddtlNtryInf>Reversed, naming only the account's owner</AddtlNtryInf>
      <NtryDtls><TxDtls>
        <RltdPties><Dbtr><Pty><Nm>Hill Nursery</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN>DE00111122223333444455</IBAN></Id></DbtrAcct></RltdPties>
      </TxDtls></NtryDtls>
    </Ntry>
    <Ntry>
      <Amt Ccy="EUR">0.00</Amt><CdtDbtInd>DBIT</CdtDbtInd>
      <NtryDtls><TxDtls>
        <RltdPties><UltmtCdtr><Pty><Nm>Dale Water</Nm></Pty></UltmtCdtr></RltdPties><RmtInf><Strd><RfrdDocInf><Nb>W-31</Nb></RfrdDocInf></Strd></RmtInf>
      </TxDtls></NtryDtls>
    </Ntry>
  </Stmt></BkToCstmrStmt></Document>
</Envelope>
