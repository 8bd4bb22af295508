<?label record="/Envelope/Rates/Day" also="/Envelope/Rates/Day/Rate"?>
<Envelope>
 <subject>Ridge gorse elder</subject>
 <Sender><name>Inlet ember quince</name></Sender>
 <Rates>
  <Day time="2025-01-29">
   <Rate currency="AUD" rate="168.23"/>
   <Rate currency="CAD" rate="923.28"/>
   <Rate currency="CHF" rate="720.59"/>
   <Rate currency="DKK" rate="43.85"/>
   <Rate currency="GBP" rate="256.58"/>
   <Rate currency="JPY" rate="253.88"/>
   <Rate currency="NOK" rate="247.12"/>
   <Rate currency="SEK" rate="615.29"/>
  </Day>
  <Day time="2025-01-31">
   <Rate currency="AUD" rate="484.78"/>
   <Rate currency="CAD" rate="190.13"/>
   <Rate currency="CHF" rate="841.65"/>
   <Rate currency="DKK" rate="485.28"/>
   <Rate currency="GBP" rate="204.53"/>
   <Rate currency="JPY" rate="95.18"/>
   <Rate currency="NOK" rate="356.26"/>
   <Rate currency="SEK" rate="234.98"/>
  </Day>
  <Day time="2025-02-02">
   <Rate currency="AUD" rate="705.19"/>
   <Rate currency="CAD" rate="175.16"/>
   <Rate currency="CHF" rate="416.25"/>
   <Rate currency="DKK" rate="633.44"/>
   <Rate currency="GBP" rate="500.97"/>
   <Rate currency="JPY" rate="561.67"/>
   <Rate currency="NOK" rate="693.02"/>
   <Rate currency="SEK" rate="903.19"/>
  </Day>
 </Rates>
</Envelope>
