<?label record="/Document/Statement/Stmt/Ntry"?>
<Document>
 <Statement>
  <GrpHdr>
   <MsgId>EL-3566</MsgId><CreDtTm>2024-10-30T09:15:00</CreDtTm>
   <Rcpt><Nm>Ada Yarrow</Nm><Adr><Street>Brook vale amber</Street><City>Oliveby</City><PostCode>KE-11849</PostCode><Country>ridge</Country></Adr></Rcpt>
  </GrpHdr>
  <Stmt>
   <Id>HE-10792</Id><SeqNb>9</SeqNb><CreDtTm>2024-10-30T08:20:00</CreDtTm>
   <Acct>
    <Id><IBAN>JE-6309</IBAN></Id>
    <Ccy>grove</Ccy>
    <Ownr><Nm>Mira Kelp</Nm><Adr><Street>Brook thyme thyme</Street><City>Quinceford</City><PostCode>KE-12149</PostCode><Country>ridge</Country></Adr></Ownr>
    <Svcr><BIC>VA-5535</BIC></Svcr>
   </Acct>
   <Bal><Tp><Cd>OPEN</Cd></Tp><Amt Ccy="dune">92.14</Amt><Ind>ridge</Ind><Dt><Dt>2024-06-04</Dt></Dt></Bal>
   <Bal><Tp><Cd>CLOS</Cd></Tp><Amt Ccy="nettle">80.55</Amt><Ind>ridge</Ind><Dt><Dt>2024-06-06</Dt></Dt></Bal>
   <Bal><Tp><Cd>AVAL</Cd></Tp><Amt Ccy="slate">89.57</Amt><Ind>ridge</Ind><Dt><Dt>2024-06-08</Dt></Dt></Bal>
   <Bal><Tp><Cd>FWD</Cd></Tp><Amt Ccy="nettle">28.78</Amt><Ind>ridge</Ind><Dt><Dt>2024-06-10</Dt></Dt></Bal>
   <Ntry>
    <Amt Ccy="slate">0.57</Amt><Ind>orchard</Ind><Sts>brook</Sts>
    <BookDt><Dt>2024-06-04</Dt></BookDt>
    <ValDt><Dt>2024-06-04</Dt></ValDt>
    <TxCd><Cd>cedar</Cd><Fmly>vale</Fmly></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>NE-7148</EndId><MsgId>EL-5966</MsgId></Refs>
      <Pties>
       <Dbtr><Nm>Finn Heath</Nm><Adr><Street>Reed umber</Street><City>Nettleford</City><PostCode>KE-14349</PostCode><Country>grove</Country></Adr></Dbtr>
       <DbtrAcct><IBAN>JE-9109</IBAN></DbtrAcct>
      </Pties>
      <Rmt><Ustrd>Poplar nettle slate</Ustrd></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
  </Stmt>
 </Statement>
</Document>
