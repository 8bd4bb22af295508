<?label record="/Reply/book"?>
<Reply>
 <Request><key>VE-47110</key><method>cedar</method></Request>
 <book>
  <id>36140</id><title>Grove quarry</title><isbn>12900</isbn>
  <imageUrl>https://example.org/heath/4257</imageUrl>
  <description>Timber reed meadow inlet amber wharf pond pond</description><format>upland</format>
  <priority>0</priority><locked>false</locked><owner>Kiln reed</owner><rank>3</rank><size>232</size>
  <status>upland</status><class>quarry</class><active>true</active><region>Willow elder</region>
  <work>
   <id>21520</id><year>301</year><mode>wharf</mode><status>heath</status><zone>thyme</zone>
   <remark>Slate maple ledge iris copper meadow inlet</remark><active>true</active><size>333</size>
  </work>
  <authors><author><id>IR-84590</id><name>Cedar timber</name><link>https://example.org/orchard/8543</link></author></authors>
  <shelves>
   <shelf name="Meadow vale" count="307"/><shelf name="Alder larch" count="112"/>
   <shelf name="Quince kelp" count="46"/><shelf name="Pond umber" count="13"/>
   <shelf name="Reed damson" count="101"/><shelf name="Quince vale" count="319"/>
   <shelf name="Copper thyme" count="11"/><shelf name="Ridge cedar" count="221"/>
   <shelf name="Reed willow" count="135"/><shelf name="Umber alder" count="262"/>
   <shelf name="Hazel pond" count="308"/><shelf name="Inlet amber" count="292"/>
   <shelf name="Larch wharf" count="9"/><shelf name="Vale ridge" count="343"/>
   <shelf name="Larch quarry" count="55"/><shelf name="Sorrel iris" count="218"/>
   <shelf name="Ledge alder" count="21"/><shelf name="Sorrel umber" count="219"/>
   <shelf name="Inlet timber" count="282"/><shelf name="Thyme jetty" count="290"/>
   <shelf name="Wharf elder" count="288"/><shelf name="Hazel grove" count="324"/>
   <shelf name="Olive quarry" count="252"/><shelf name="Poplar kiln" count="190"/>
   <shelf name="Ridge vetch" count="347"/>
  </shelves>
  <stores>
   <store><id>78180</id><name>Upland orchard</name><link>https://example.org/umber/7965</link></store>
   <store><id>78187</id><name>Slate olive</name><link>https://example.org/jetty/7966</link></store>
   <store><id>78194</id><name>Kiln vetch</name><link>https://example.org/poplar/7967</link></store>
   <store><id>78201</id><name>Sorrel iris</name><link>https://example.org/poplar/7968</link></store>
   <store><id>78208</id><name>Damson ridge</name><link>https://example.org/damson/7969</link></store>
  </stores>
 </book>
</Reply>
