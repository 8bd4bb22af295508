<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">
  <BkToCstmrStmt>
    <GrpHdr><MsgId>M-7</MsgId><CreDtTm>2025-03-08T06:00:00</CreDtTm></GrpHdr>
    <Stmt>
      <Id>S-10</Id>
      <Acct><Id><IBAN>DE00111122223333444455</IBAN></Id></Acct>
      <Bal><Tp><CdOrPrtry><Cd>OPBD</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">500.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2025-03-02</Dt></Dt></Bal>
      <Bal><Tp><CdOrPrtry><Cd>CLBD</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">1481.20</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2025-03-07</Dt></Dt></Bal>
      <Ntry>
        <Amt Ccy="EUR">1250.10</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>
        <BookgDt><Dt>2025-03-03</Dt></BookgDt><ValDt><Dt>2025-03-03</Dt></ValDt><AcctSvcrRef>B-001</AcctSvcrRef>
        <NtryDtls><TxDtls>
          <Refs><EndToEndId>E-41</EndToEndId></Refs>
          <RltdPties><Dbtr><Nm>Fell Gardens</Nm></Dbtr><DbtrAcct><Id><IBAN>DE00999988887777666655</IBAN></Id></DbtrAcct><Cdtr><Nm>Hill Nursery</Nm></Cdtr></RltdPties>
          <RmtInf><Ustrd>Invoice 204</Ustrd><Ustrd>Thank you</Ustrd></RmtInf>
        </TxDtls></NtryDtls>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">310.20</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts>
        <BookgDt><DtTm>2025-03-04T09:15:00+01:00</DtTm></BookgDt><ValDt><Dt>2025-03-05</Dt></ValDt>
        <NtryDtls><TxDtls>
          <Refs><AcctSvcrRef>B-002</AcctSvcrRef></Refs>
          <RltdPties><Dbtr><Nm>Hill Nursery</Nm></Dbtr><Cdtr><Nm>Tarn Seeds</Nm></Cdtr><CdtrAcct><Id><Othr><Id>0044001</Id></Othr></Id></CdtrAcct></RltdPties>
          <RmtInf><Strd><CdtrRefInf><Ref>RF0012</Ref></CdtrRefInf></Strd></RmtInf>
        </TxDtls></NtryDtls>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">45.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><RvslInd>true</RvslInd><Sts>BOOK</Sts>
        <BookgDt><Dt>2025-03-06</Dt></BookgDt>
        <NtryDtls><TxDtls><RltdPties><Dbtr><Nm>Hill Nursery</Nm></Dbtr><Cdtr><Nm>Dale Water</Nm></Cdtr></RltdPties></TxDtls></NtryDtls>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">3.70</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts>
        <BookgDt><Dt>2025-03-07</Dt></BookgDt><AddtlNtryInf>Account fee</AddtlNtryInf>
      </Ntry>
    </Stmt>
  </BkToCstmrStmt>
</Document>
