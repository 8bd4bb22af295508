<?label record="/bank/day/booking"?>
<bank>
 <day>
  <date>2025-05-01</date><account>IN-27590</account>
  <balance><type>reed</type><amount>79.33</amount><date>2025-09-01</date></balance>
  <balance><type>ridge</type><amount>352.53</amount><date>2025-09-02</date></balance>
  <balance><type>slate</type><amount>608.36</amount><date>2025-09-03</date></balance>
  <booking>
   <ref>DA-73850</ref><amount>438.35</amount><side>timber</side><date>2025-05-01</date>
   <valueDate>2025-03-01</valueDate><text>Vale juniper larch reed ridge larch amber thyme</text>
   <party>Jetty poplar</party><code>cedar</code>
  </booking>
 </day>
</bank>
