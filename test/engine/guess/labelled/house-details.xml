<?label record="/reply/response"?>
<reply>
 <request><id>GR-16490</id></request>
 <message><text>Timber iris wharf cedar quarry</text><code>0</code></message>
 <response>
  <id>QU-59710</id><views><month>322</month><total>124</total></views>
  <address><street>Cedar inlet</street><zip>28100</zip><city>Thyme kelp</city><state>willow</state><lat>51.5</lat><lon>18.5</lon></address>
  <posting>
   <status>olive</status><agent>Willow ember</agent><profile>https://example.org/slate/3570</profile>
   <broker>Quince amber</broker><type>ridge</type><updated>2025-02-01</updated>
   <link>https://example.org/copper/8559</link><mls>18260</mls>
  </posting>
  <price currency="EUR">91</price>
  <links>
   <home>https://example.org/meadow/1765</home><gallery>https://example.org/reed/6611</gallery>
   <info>https://example.org/inlet/4495</info>
  </links>
  <images>
   <count>4</count>
   <image>
    <url>https://example.org/timber/3117</url><url>https://example.org/maple/3118</url>
    <url>https://example.org/pond/3119</url><url>https://example.org/amber/3120</url>
   </image>
  </images>
  <facts>
   <use>amber</use><bedrooms>1</bedrooms><baths>75.954</baths><area>50</area><lot>102</lot><built>229</built>
   <grade>meadow</grade><limit>251</limit><stage>meadow</stage><locked>true</locked><priority>3</priority>
   <colour>slate</colour><owner>Larch amber</owner>
  </facts>
  <description>Jetty ridge gorse birch</description>
 </response>
</reply>
