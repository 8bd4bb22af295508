<?label record="/bank/statement/booking"?>
<bank>
 <head><id>IN-8195</id><created>2024-01-31T17:19:00</created></head>
 <statement>
  <id>IN-8695</id><from>2024-05-16</from><to>2024-04-02</to>
  <account><iban>DA-6194</iban><owner>Oona Kiln</owner></account>
  <balance><kind>open</kind><amount>11.12</amount><date>2024-06-19</date></balance>
  <balance><kind>close</kind><amount>10.19</amount><date>2024-06-21</date></balance>
  <booking><amount>72.66</amount><sign>amber</sign><date>2024-06-19</date><party>Ada Willow</party><account>TI-4803</account><text>Birch meadow grove</text></booking>
  <booking><amount>7.10</amount><sign>quarry</sign><date>2024-06-21</date><party>Nils Ledge</party><account>TI-4816</account><text>Orchard north nettle</text></booking>
  <booking><amount>58.04</amount><sign>elder</sign><date>2024-06-23</date><party>Lev Timber</party><account>TI-4829</account><text>Juniper ember</text></booking>
  <booking><amount>4.76</amount><sign>elder</sign><date>2024-06-25</date><party>Kaia Fennel</party><account>TI-4842</account><text>Orchard hazel timber</text></booking>
 </statement>
 <statement>
  <id>IN-8708</id><from>2024-05-18</from><to>2024-04-04</to>
  <account><iban>DA-6207</iban><owner>Kaia Larch</owner></account>
  <balance><kind>open</kind><amount>47.14</amount><date>2024-06-23</date></balance>
  <balance><kind>close</kind><amount>97.05</amount><date>2024-06-25</date></balance>
  <booking><amount>59.65</amount><sign>amber</sign><date>2024-06-27</date><party>Piet Sorrel</party><account>TI-4855</account><text>Kelp timber birch</text></booking>
  <booking><amount>59.02</amount><sign>elder</sign><date>2024-06-29</date><party>Ines Gorse</party><account>TI-4868</account><text>Poplar yarrow umber</text></booking>
  <booking><amount>61.09</amount><sign>amber</sign><date>2024-07-01</date><party>Ada Timber</party><account>TI-4881</account><text>Birch ledge jetty</text></booking>
  <booking><amount>54.92</amount><sign>elder</sign><date>2024-07-03</date><party>Ada Gorse</party><account>TI-4894</account><text>North vetch juniper</text></booking>
 </statement>
</bank>
