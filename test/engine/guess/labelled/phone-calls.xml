<?label record="/Reply/Calls/Call"?>
<Reply>
 <Calls page="0" size="50" uri="https://example.org/umber/7017">
  <Call>
   <Id>AM-62330</Id><Created>2025-02-01</Created><To>16740</To><From>TH-81090</From><Status>vale</Status>
   <Start>2025-01-01</Start><End>2025-04-01</End><Duration>143</Duration><Price>820.56</Price>
   <Origin>Orchard larch</Origin><Class>copper</Class><Size>388</Size><Stage>birch</Stage><Format>slate</Format>
   <Area>Willow ridge</Area>
   <More><Notices>https://example.org/willow/5347</Notices><Recordings>https://example.org/copper/3622</Recordings></More>
  </Call>
 </Calls>
</Reply>
