<?label record="/Document/Notice/Ntfctn/Ntry" also="/Document/Notice/Ntfctn/Ntry/NtryDtls/TxDtls"?>
<Document>
 <Notice>
  <GrpHdr><MsgId>FE-4969</MsgId><CreDtTm>2024-10-14T16:58:00</CreDtTm></GrpHdr>
  <Ntfctn>
   <Id>WH-10243</Id><CreDtTm>2024-10-14T16:30:00</CreDtTm>
   <Acct><Id><IBAN>OL-5525</IBAN></Id></Acct>
   <Ntry>
    <Amt Ccy="kelp">752.30</Amt><Ind>poplar</Ind><Sts>brook</Sts>
    <BookDt><Dt>2024-05-09</Dt></BookDt>
    <TxCd><Cd>birch</Cd></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>JU-12083</EndId></Refs>
      <Amt>832.61</Amt>
      <Pties><Dbtr><Nm>Ines Vale</Nm><Priority>larch</Priority><Flagged>false</Flagged><Remark>IN-12921</Remark></Dbtr></Pties>
      <Rmt><Ref>CO-8346</Ref></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
   <Ntry>
    <Amt Ccy="willow">580.38</Amt><Ind>dune</Ind><Sts>meadow</Sts>
    <BookDt><Dt>2024-05-11</Dt></BookDt>
    <TxCd><Cd>kiln</Cd></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>JU-12096</EndId></Refs>
      <Amt>534.83</Amt>
      <Pties><Dbtr><Nm>Cleo Upland</Nm><Priority>brook</Priority><Flagged>false</Flagged><Remark>IN-12934</Remark></Dbtr></Pties>
      <Rmt><Ref>CO-8359</Ref></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
   <Ntry>
    <Amt Ccy="kelp">275.70</Amt><Ind>poplar</Ind><Sts>reed</Sts>
    <BookDt><Dt>2024-05-13</Dt></BookDt>
    <TxCd><Cd>gorse</Cd></TxCd>
    <NtryDtls>
     <TxDtls>
      <Refs><EndId>JU-12109</EndId></Refs>
      <Amt>93.82</Amt>
      <Pties><Dbtr><Nm>Ines Ridge</Nm><Priority>damson</Priority><Flagged>true</Flagged><Remark>IN-12947</Remark></Dbtr></Pties>
      <Rmt><Ref>CO-8372</Ref></Rmt>
     </TxDtls>
    </NtryDtls>
   </Ntry>
  </Ntfctn>
 </Notice>
</Document>
