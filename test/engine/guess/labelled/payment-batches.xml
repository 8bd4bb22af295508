<?label record="/Document/Initiation/PmtInf" also="/Document/Initiation/PmtInf/CdtTrfTxInf"?>
<Document>
 <Initiation>
  <GrpHdr><MsgId>UM-7834</MsgId><CreDtTm>2024-04-19T15:35:00</CreDtTm><NbOfTxs>9</NbOfTxs></GrpHdr>
  <PmtInf>
   <PmtInfId>LE-4666</PmtInfId><Mtd>olive</Mtd><Btch>true</Btch><ExctnDt>2024-01-20</ExctnDt>
   <Dbtr><Nm>Dov Willow</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>PO-7796</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>KI-11170</BIC></DbtrAgt>
   <Usage>true</Usage><Owner>2</Owner><Zone>maple</Zone>
   <CdtTrfTxInf>
    <PmtId><EndId>CE-13399</EndId></PmtId>
    <Amt><InstdAmt Ccy="jetty">41.68</InstdAmt></Amt>
    <Cdtr><Nm>Kaia Amber</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>PO-8996</IBAN></Id></CdtrAcct>
   </CdtTrfTxInf>
  </PmtInf>
  <PmtInf>
   <PmtInfId>LE-4679</PmtInfId><Mtd>vetch</Mtd><Btch>false</Btch><ExctnDt>2024-01-22</ExctnDt>
   <Dbtr><Nm>Dov Brook</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>PO-7809</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>KI-11183</BIC></DbtrAgt>
   <Usage>true</Usage><Owner>7</Owner><Zone>maple</Zone>
   <CdtTrfTxInf>
    <PmtId><EndId>CE-13412</EndId></PmtId>
    <Amt><InstdAmt Ccy="gorse">31.22</InstdAmt></Amt>
    <Cdtr><Nm>Edda Poplar</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>PO-9009</IBAN></Id></CdtrAcct>
   </CdtTrfTxInf>
  </PmtInf>
  <PmtInf>
   <PmtInfId>LE-4692</PmtInfId><Mtd>vetch</Mtd><Btch>true</Btch><ExctnDt>2024-01-24</ExctnDt>
   <Dbtr><Nm>Edda Quince</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>PO-7822</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>KI-11196</BIC></DbtrAgt>
   <Usage>false</Usage><Owner>12</Owner><Zone>ember</Zone>
   <CdtTrfTxInf>
    <PmtId><EndId>CE-13425</EndId></PmtId>
    <Amt><InstdAmt Ccy="ember">12.22</InstdAmt></Amt>
    <Cdtr><Nm>Nils Grove</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>PO-9022</IBAN></Id></CdtrAcct>
   </CdtTrfTxInf>
  </PmtInf>
  <PmtInf>
   <PmtInfId>LE-4705</PmtInfId><Mtd>hazel</Mtd><Btch>false</Btch><ExctnDt>2024-01-26</ExctnDt>
   <Dbtr><Nm>Bram Kiln</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>PO-7835</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>KI-11209</BIC></DbtrAgt>
   <Usage>true</Usage><Owner>11</Owner><Zone>kelp</Zone>
   <CdtTrfTxInf>
    <PmtId><EndId>CE-13438</EndId></PmtId>
    <Amt><InstdAmt Ccy="gorse">61.12</InstdAmt></Amt>
    <Cdtr><Nm>Joss Meadow</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>PO-9035</IBAN></Id></CdtrAcct>
   </CdtTrfTxInf>
  </PmtInf>
  <PmtInf>
   <PmtInfId>LE-4718</PmtInfId><Mtd>olive</Mtd><Btch>true</Btch><ExctnDt>2024-01-28</ExctnDt>
   <Dbtr><Nm>Cleo Inlet</Nm></Dbtr>
   <DbtrAcct><Id><IBAN>PO-7848</IBAN></Id></DbtrAcct>
   <DbtrAgt><BIC>KI-11222</BIC></DbtrAgt>
   <Usage>true</Usage><Owner>10</Owner><Zone>ember</Zone>
   <CdtTrfTxInf>
    <PmtId><EndId>CE-13451</EndId></PmtId>
    <Amt><InstdAmt Ccy="ember">70.29</InstdAmt></Amt>
    <Cdtr><Nm>Cleo North</Nm></Cdtr>
    <CdtrAcct><Id><IBAN>PO-9048</IBAN></Id></CdtrAcct>
   </CdtTrfTxInf>
  </PmtInf>
 </Initiation>
</Document>
