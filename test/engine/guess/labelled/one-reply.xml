<?label record="/Envelope/Body/GetBalanceResponse"?>
<Envelope>
 <Body><GetBalanceResponse><account>RE-9105</account><balance>61.99</balance><currency>pond</currency><asOf>2024-01-18T15:56:00</asOf></GetBalanceResponse></Body>
</Envelope>
