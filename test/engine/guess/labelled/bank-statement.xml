<?label record="/Document/Statement/Stmt/Ntry" also="/Document/Statement/Stmt/Ntry/NtryDtls/TxDtls"?>
<Document>
 <Statement>
  <GrpHdr>
   <MsgId>LE-10239</MsgId><CreDtTm>2024-01-07T17:29:00</CreDtTm>
   <Rcpt><Nm>Piet Ledge</Nm><Adr><Street>Elder olive juniper</Street><City>Vetchton</City><PostCode>AL-7030</PostCode><Country>thyme</Country></Adr></Rcpt>
  </GrpHdr>
  <Stmt>
   <Id>EL-9658</Id><SeqNb>2</SeqNb><CreDtTm>2024-01-07T09:45:00</CreDtTm>
   <Acct><Id><IBAN>QU-11155</IBAN></Id><Ccy>larch</Ccy><Ownr><Nm>Bram Grove</Nm></Ownr><Svcr><BIC>TH-9551</BIC></Svcr></Acct>
   <Bal><Tp><Cd>OPEN</Cd></Tp><Amt Ccy="larch">166.46</Amt><Ind>meadow</Ind><Dt><Dt>2024-11-26</Dt></Dt></Bal>
   <Bal><Tp><Cd>CLOS</Cd></Tp><Amt Ccy="larch">586.50</Amt><Ind>slate</Ind><Dt><Dt>2024-11-28</Dt></Dt></Bal>
   <Bal><Tp><Cd>AVAL</Cd></Tp><Amt Ccy="larch">750.63</Amt><Ind>meadow</Ind><Dt><Dt>2024-11-30</Dt></Dt></Bal>
   <Bal><Tp><Cd>FWD</Cd></Tp><Amt Ccy="larch">211.18</Amt><Ind>thyme</Ind><Dt><Dt>2024-12-02</Dt></Dt></Bal>
   <Ntry>
    <Amt Ccy="larch">143.03</Amt><Ind>meadow</Ind><Sts>meadow</Sts>
    <BookDt><Dt>2024-11-26</Dt></BookDt>
    <ValDt><Dt>2024-11-26</Dt></ValDt>
    <TxCd><Cd>heath</Cd><Fmly>willow</Fmly></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>PO-13262</EndId><MsgId>LE-12639</MsgId></Refs>
      <Pties><Dbtr><Nm>Bram Maple</Nm></Dbtr><DbtrAcct><IBAN>QU-13955</IBAN></DbtrAcct></Pties>
      <Rmt><Ustrd>Pond vale</Ustrd><Ustrd>North cedar</Ustrd></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
   <Ntry>
    <Amt Ccy="larch">442.74</Amt><Ind>meadow</Ind><Sts>meadow</Sts>
    <BookDt><Dt>2024-11-28</Dt></BookDt>
    <ValDt><Dt>2024-11-28</Dt></ValDt>
    <TxCd><Cd>ember</Cd><Fmly>reed</Fmly></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>PO-13275</EndId><MsgId>LE-12652</MsgId></Refs>
      <Pties><Dbtr><Nm>Edda Inlet</Nm></Dbtr><DbtrAcct><IBAN>QU-13968</IBAN></DbtrAcct></Pties>
      <Rmt><Ustrd>Damson vale</Ustrd></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
   <Ntry>
    <Amt Ccy="grove">573.64</Amt><Ind>meadow</Ind><Sts>meadow</Sts>
    <BookDt><Dt>2024-11-30</Dt></BookDt>
    <ValDt><Dt>2024-11-30</Dt></ValDt>
    <TxCd><Cd>wharf</Cd><Fmly>heath</Fmly></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>PO-13288</EndId><MsgId>LE-12665</MsgId></Refs>
      <Pties><Dbtr><Nm>Mira Quarry</Nm></Dbtr><DbtrAcct><IBAN>QU-13981</IBAN></DbtrAcct></Pties>
      <Rmt><Ustrd>Amber larch</Ustrd><Ustrd>Wharf copper</Ustrd></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
   <Ntry>
    <Amt Ccy="larch">246.83</Amt><Ind>thyme</Ind><Sts>meadow</Sts>
    <BookDt><Dt>2024-12-02</Dt></BookDt>
    <ValDt><Dt>2024-12-02</Dt></ValDt>
    <TxCd><Cd>ember</Cd><Fmly>reed</Fmly></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>PO-13301</EndId><MsgId>LE-12678</MsgId></Refs>
      <Pties><Dbtr><Nm>Hugo Grove</Nm></Dbtr><DbtrAcct><IBAN>QU-13994</IBAN></DbtrAcct></Pties>
      <Rmt><Ustrd>Hazel jetty</Ustrd></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
  </Stmt>
 </Statement>
</Document>
