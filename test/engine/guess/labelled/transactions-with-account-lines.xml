<?label record="/libro/transaction/lines/line"?>
<libro>
 <transaction>
  <number>80840</number><date>2025-06-01</date><memo>Heath birch reed copper alder</memo><source>reed</source>
  <lines>
   <line><account>41180</account><amount>886.36</amount></line>
   <line><account>41187</account><amount>111.23</amount></line>
   <line><account>41194</account><amount>593.07</amount></line>
  </lines>
 </transaction>
 <transaction>
  <number>80847</number><date>2025-06-02</date><memo>Ridge vetch poplar pond kiln elder olive</memo>
  <source>ridge</source>
  <lines><line><account>41201</account><amount>878.09</amount></line><line><account>41208</account><amount>158.50</amount></line></lines>
 </transaction>
 <transaction>
  <number>80854</number><date>2025-06-03</date><memo>Cedar kiln elder vetch</memo><source>reed</source>
  <lines><line><account>41215</account><amount>704.97</amount></line><line><account>41222</account><amount>237.24</amount></line></lines>
 </transaction>
 <transaction>
  <number>80861</number><date>2025-06-04</date><memo>Timber kelp ember olive wharf</memo><source>ridge</source>
  <lines>
   <line><account>41229</account><amount>68.57</amount></line>
   <line><account>41236</account><amount>509.03</amount></line>
   <line><account>41243</account><amount>662.41</amount></line>
  </lines>
 </transaction>
 <transaction>
  <number>80868</number><date>2025-06-05</date><memo>Vetch iris grove sorrel</memo><source>reed</source>
  <lines><line><account>41250</account><amount>668.28</amount></line><line><account>41257</account><amount>359.36</amount></line></lines>
 </transaction>
 <transaction>
  <number>80875</number><date>2025-06-06</date><memo>Juniper alder quarry sorrel ledge hazel slate</memo>
  <source>ridge</source>
  <lines><line><account>41264</account><amount>275.07</amount></line><line><account>41271</account><amount>775.88</amount></line></lines>
 </transaction>
 <transaction>
  <number>80882</number><date>2025-06-07</date>
  <memo>Meadow poplar inlet jetty yarrow damson alder amber vetch</memo><source>reed</source>
  <lines><line><account>41278</account><amount>427.14</amount></line><line><account>41285</account><amount>528.38</amount></line></lines>
 </transaction>
</libro>
