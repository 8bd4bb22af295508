<?label record="/consignment" also="/consignment/spec"?>
<consignment>
 <spec>
  <service>umber</service>
  <sender>
   <name>Oona Cedar</name><company>Yarrow elder</company><phone>562067</phone>
   <address><street>Sorrel quarry</street><city>Kilnton</city><postcode>HA-5721</postcode><country>larch</country></address>
  </sender>
  <destination><name>Hugo Meadow</name><address><street>Kelp poplar</street><city>Wharfford</city><postcode>HA-6221</postcode><country>heath</country></address></destination>
  <options><option><code>A</code></option><option><code>B</code></option><option><code>C</code></option></options>
  <parcel><weight>48.23</weight><tube>false</tube><size><length>10</length><width>4</width><height>4</height></size></parcel>
  <preferences><slip>false</slip><postage>false</postage><insured>true</insured></preferences>
  <customs><currency>pond</currency><rate>7.06</rate><reason>hazel</reason></customs>
 </spec>
</consignment>
