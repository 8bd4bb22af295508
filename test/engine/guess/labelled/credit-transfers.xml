<?label record="/Document/Initiation/PmtInf/CdtTrfTxInf"?>
<Document>
 <Initiation>
  <GrpHdr><MsgId>CO-10835</MsgId><CreDtTm>2024-12-29T12:00:00</CreDtTm><NbOfTxs>4</NbOfTxs><CtrlSum>2.43</CtrlSum><Pty><Nm>Oona Olive</Nm></Pty></GrpHdr>
  <PmtInf>
   <PmtInfId>KI-8393</PmtInfId><Mtd>umber</Mtd><Btch>true</Btch><ExctnDt>2025-02-05</ExctnDt>
   <Dbtr><Nm>Oona Larch</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>FE-6358</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>TH-5349</BIC></DbtrAgt>
   <Chrg>nettle</Chrg>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13087</EndId></PmtId>
    <Amt><InstdAmt Ccy="gorse">570.52</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6549</BIC></CdtrAgt>
    <Cdtr><Nm>Joss Quince</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7558</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Ledge jetty ledge</Ustrd></Rmt>
   </CdtTrfTxInf>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13100</EndId></PmtId>
    <Amt><InstdAmt Ccy="gorse">157.56</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6562</BIC></CdtrAgt>
    <Cdtr><Nm>Finn Yarrow</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7571</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Vale quarry</Ustrd></Rmt>
   </CdtTrfTxInf>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13113</EndId></PmtId>
    <Amt><InstdAmt Ccy="gorse">634.09</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6575</BIC></CdtrAgt>
    <Cdtr><Nm>Bram Grove</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7584</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Thyme fennel north</Ustrd></Rmt>
   </CdtTrfTxInf>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13126</EndId></PmtId>
    <Amt><InstdAmt Ccy="birch">926.57</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6588</BIC></CdtrAgt>
    <Cdtr><Nm>Bram Amber</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7597</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Gorse quarry slate</Ustrd></Rmt>
   </CdtTrfTxInf>
  </PmtInf>
  <PmtInf>
   <PmtInfId>KI-8406</PmtInfId><Mtd>north</Mtd><Btch>false</Btch><ExctnDt>2025-02-07</ExctnDt>
   <Dbtr><Nm>Finn Quince</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>FE-6371</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>TH-5362</BIC></DbtrAgt>
   <Chrg>flint</Chrg>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13139</EndId></PmtId>
    <Amt><InstdAmt Ccy="damson">10.56</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6601</BIC></CdtrAgt>
    <Cdtr><Nm>Finn Inlet</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7610</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Upland vale</Ustrd></Rmt>
   </CdtTrfTxInf>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13152</EndId></PmtId>
    <Amt><InstdAmt Ccy="damson">497.88</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6614</BIC></CdtrAgt>
    <Cdtr><Nm>Bram Elder</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7623</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Quince wharf larch</Ustrd></Rmt>
   </CdtTrfTxInf>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13165</EndId></PmtId>
    <Amt><InstdAmt Ccy="birch">482.07</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6627</BIC></CdtrAgt>
    <Cdtr><Nm>Ines Poplar</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7636</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Hazel meadow wharf</Ustrd></Rmt>
   </CdtTrfTxInf>
   <CdtTrfTxInf>
    <PmtId><EndId>CO-13178</EndId></PmtId>
    <Amt><InstdAmt Ccy="damson">498.00</InstdAmt></Amt>
    <CdtrAgt><BIC>TH-6640</BIC></CdtrAgt>
    <Cdtr><Nm>Dov Umber</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>FE-7649</IBAN></Id></CdtrAcct>
    <Rmt><Ustrd>Ridge umber dune</Ustrd></Rmt>
   </CdtTrfTxInf>
  </PmtInf>
 </Initiation>
</Document>
