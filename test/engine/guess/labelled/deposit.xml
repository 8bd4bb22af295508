<?label record="/Response/Deposit/Line"?>
<Response time="2024-07-17T15:54:00">
 <Deposit>
  <Id>TH-7009</Id><Date>2024-09-16</Date><TotalAmount>881.41</TotalAmount><Stage>true</Stage><Width>HE-3890</Width><Level>sorrel</Level>
  <Variant>AL-3381</Variant>
  <MetaData><Created>2024-06-11T17:07:00</Created><Updated>2024-07-20T17:56:00</Updated></MetaData>
  <Line><Amount>36.69</Amount><LinkedTxn><TxnId>AM-7638</TxnId><TxnType>iris</TxnType><LineId>51</LineId></LinkedTxn></Line>
  <Line><Amount>77.24</Amount><LinkedTxn><TxnId>AM-7651</TxnId><TxnType>iris</TxnType><LineId>85</LineId></LinkedTxn></Line>
  <Line><Amount>84.33</Amount><LinkedTxn><TxnId>AM-7664</TxnId><TxnType>iris</TxnType><LineId>73</LineId></LinkedTxn></Line>
  <AccountRef name="Orchard kelp brook">1</AccountRef>
 </Deposit>
</Response>
