<?label record="/client/securities/security" also="/client/securities/security/prices/price /client/accounts/account/bookings/booking"?>
<client>
 <version>5</version><currency>EUR</currency>
 <securities>
  <security>
   <uuid>49472acd-d722-19df-e255-9299159126a5</uuid><name>Kiln olive</name><isin>SO-56070</isin>
   <ticker>wharf</ticker>
   <prices>
    <price t="2025-09-01" v="260"/><price t="2025-09-02" v="301"/><price t="2025-09-03" v="139"/>
    <price t="2025-09-04" v="391"/><price t="2025-09-05" v="151"/><price t="2025-09-06" v="125"/>
    <price t="2025-09-07" v="387"/><price t="2025-09-08" v="377"/><price t="2025-09-09" v="273"/>
    <price t="2025-09-10" v="364"/><price t="2025-09-11" v="276"/><price t="2025-09-12" v="343"/>
    <price t="2025-09-13" v="149"/><price t="2025-09-14" v="218"/><price t="2025-09-15" v="304"/>
    <price t="2025-09-16" v="350"/><price t="2025-09-17" v="50"/><price t="2025-09-18" v="28"/>
    <price t="2025-09-19" v="71"/><price t="2025-09-20" v="303"/><price t="2025-09-21" v="118"/>
    <price t="2025-09-22" v="205"/><price t="2025-09-23" v="100"/><price t="2025-09-24" v="344"/>
    <price t="2025-09-25" v="184"/><price t="2025-09-26" v="44"/><price t="2025-09-27" v="386"/>
    <price t="2025-09-28" v="23"/><price t="2025-10-01" v="175"/><price t="2025-10-02" v="32"/>
   </prices>
  </security>
  <security>
   <uuid>124b892b-701c-bab5-47a3-c5db52e7ff56</uuid><name>Meadow copper</name><isin>SO-56077</isin>
   <ticker>willow</ticker>
   <prices>
    <price t="2025-10-03" v="351"/><price t="2025-10-04" v="306"/><price t="2025-10-05" v="97"/>
    <price t="2025-10-06" v="326"/><price t="2025-10-07" v="73"/><price t="2025-10-08" v="268"/>
    <price t="2025-10-09" v="254"/><price t="2025-10-10" v="235"/><price t="2025-10-11" v="332"/>
    <price t="2025-10-12" v="103"/><price t="2025-10-13" v="152"/><price t="2025-10-14" v="73"/>
    <price t="2025-10-15" v="66"/><price t="2025-10-16" v="381"/><price t="2025-10-17" v="17"/>
    <price t="2025-10-18" v="247"/><price t="2025-10-19" v="137"/><price t="2025-10-20" v="278"/>
    <price t="2025-10-21" v="72"/><price t="2025-10-22" v="220"/><price t="2025-10-23" v="223"/>
    <price t="2025-10-24" v="68"/><price t="2025-10-25" v="329"/><price t="2025-10-26" v="325"/>
    <price t="2025-10-27" v="346"/><price t="2025-10-28" v="219"/><price t="2025-11-01" v="259"/>
    <price t="2025-11-02" v="98"/><price t="2025-11-03" v="284"/><price t="2025-11-04" v="376"/>
   </prices>
  </security>
  <security>
   <uuid>29ecafef-6450-305b-2f6d-4ebce64810e8</uuid><name>Ember yarrow</name><isin>SO-56084</isin>
   <ticker>wharf</ticker>
   <prices>
    <price t="2025-11-05" v="36"/><price t="2025-11-06" v="116"/><price t="2025-11-07" v="386"/>
    <price t="2025-11-08" v="245"/><price t="2025-11-09" v="244"/><price t="2025-11-10" v="94"/>
    <price t="2025-11-11" v="135"/><price t="2025-11-12" v="195"/><price t="2025-11-13" v="26"/>
    <price t="2025-11-14" v="393"/><price t="2025-11-15" v="280"/><price t="2025-11-16" v="301"/>
    <price t="2025-11-17" v="364"/><price t="2025-11-18" v="23"/><price t="2025-11-19" v="49"/>
    <price t="2025-11-20" v="259"/><price t="2025-11-21" v="80"/><price t="2025-11-22" v="21"/>
    <price t="2025-11-23" v="235"/><price t="2025-11-24" v="104"/><price t="2025-11-25" v="278"/>
    <price t="2025-11-26" v="290"/><price t="2025-11-27" v="394"/><price t="2025-11-28" v="348"/>
    <price t="2025-09-01" v="220"/><price t="2025-09-02" v="366"/><price t="2025-09-03" v="328"/>
    <price t="2025-09-04" v="41"/><price t="2025-09-05" v="274"/><price t="2025-09-06" v="300"/>
   </prices>
  </security>
 </securities>
 <accounts>
  <account>
   <uuid>3a589196-881f-3388-aa16-7365b8a248a4</uuid><name>Maple slate</name>
   <bookings>
    <booking>
     <uuid>5ac020ab-b0d3-db9e-31ab-44d8bffc61f5</uuid><date>2025-02-01</date><amount>653.08</amount>
     <type>damson</type><note>Orchard quince birch amber copper amber alder</note>
    </booking>
    <booking>
     <uuid>0938e25f-2705-ca9c-5ace-80ce369dd97d</uuid><date>2025-02-02</date><amount>218.64</amount>
     <type>elder</type><note>Yarrow damson poplar jetty kiln cedar cedar gorse yarrow</note>
    </booking>
    <booking>
     <uuid>00bb7843-427a-1fb0-e8d1-64ead258e53f</uuid><date>2025-02-03</date><amount>300.56</amount>
     <type>elder</type><note>Willow birch vale thyme quarry maple inlet damson alder</note>
    </booking>
    <booking>
     <uuid>6b84df3e-3fdd-de15-dd26-3591ed167410</uuid><date>2025-02-04</date><amount>24.48</amount>
     <type>elder</type><note>Grove willow damson meadow quarry jetty juniper</note>
    </booking>
    <booking>
     <uuid>d8c86339-de57-bcaf-b7ac-0c7abb7c56b6</uuid><date>2025-02-05</date><amount>731.84</amount>
     <type>damson</type><note>Kelp amber olive maple elder orchard birch</note>
    </booking>
   </bookings>
  </account>
 </accounts>
 <settings>
  <bookmark><label>Meadow quarry</label><url>https://example.org/umber/1979</url></bookmark>
  <bookmark><label>Timber kelp</label><url>https://example.org/quarry/1980</url></bookmark>
  <bookmark><label>Juniper olive</label><url>https://example.org/pond/1981</url></bookmark>
  <bookmark><label>Ember meadow</label><url>https://example.org/jetty/1982</url></bookmark>
  <bookmark><label>Elder juniper</label><url>https://example.org/copper/1983</url></bookmark>
  <bookmark><label>Pond juniper</label><url>https://example.org/quince/1984</url></bookmark>
 </settings>
</client>
