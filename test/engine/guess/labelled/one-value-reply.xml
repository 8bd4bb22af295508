<?label record="/Envelope/Body/ConvertResponse"?>
<Envelope>
 <Body><ConvertResponse><ConvertResult>6.68</ConvertResult></ConvertResponse></Body>
</Envelope>
