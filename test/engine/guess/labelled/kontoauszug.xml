<?label record="/Bank/Tag/Umsatz"?>
<Bank>
 <Tag>
  <Nr>46051</Nr><Konto>729859</Konto>
  <Saldo><Art>Anfang</Art><Summe>538.41</Summe><Seite>wharf</Seite><Datum>2024-11-11</Datum></Saldo>
  <Saldo><Art>Ende</Art><Summe>124.67</Summe><Seite>wharf</Seite><Datum>2024-11-13</Datum></Saldo>
  <Umsatz>
   <Datum>2024-11-11</Datum><Wert>2024-09-02</Wert><Summe>438.70</Summe><Seite>vale</Seite><Partner>Dov Brook</Partner><Konto>729866</Konto>
   <Zweck>Amber cedar</Zweck><Fassung>grove</Fassung><Stufe>inlet</Stufe><Kennung>true</Kennung>
  </Umsatz>
 </Tag>
</Bank>
