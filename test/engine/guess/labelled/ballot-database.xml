<?label record="/Feed/Person" also="/Feed/Party /Feed/Office /Feed/Ward /Feed/Station"?>
<Feed version="5">
 <Source>
  <name>Willow gorse</name><date>2025-04-01</date><url>https://example.org/birch/4733</url>
  <Colour>juniper</Colour><Status>slate</Status><Scope>olive</Scope>
 </Source>
 <Election id="YA-23770">
  <date>2025-07-01</date><name>Olive kiln</name><type>willow</type><Channel>willow</Channel>
  <Format>ridge</Format><Colour>timber</Colour><Area>Grove ember</Area><Scope>inlet</Scope>
  <Remark>Jetty hazel ridge slate larch gorse</Remark>
 </Election>
 <State id="78340"><name>Amber reed</name></State>
 <District id="55220">
  <name>Poplar grove</name><type>ember</type><Format>vale</Format><Locked>false</Locked>
  <Remark>Slate timber quince larch reed alder cedar</Remark>
 </District>
 <District id="55227">
  <name>Hazel vetch</name><type>elder</type><Format>vale</Format><Locked>true</Locked>
  <Remark>Upland cedar ember birch grove damson wharf cedar reed</Remark>
 </District>
 <Authority id="78580">
  <url>https://example.org/jetty/1228</url><name>Kiln ember</name>
  <Department><phone>RI-42930</phone><street>Gorse kiln</street><city>Hazel vale</city></Department>
  <Locked>true</Locked><Method>slate</Method><Visible>false</Visible>
  <Remark>Alder grove vale sorrel gorse</Remark><Grade>vetch</Grade>
 </Authority>
 <Authority id="78587">
  <url>https://example.org/yarrow/1229</url><name>Alder quince</name>
  <Department><phone>RI-42937</phone><street>Larch grove</street><city>Meadow inlet</city></Department>
  <Locked>false</Locked><Method>slate</Method><Visible>true</Visible>
  <Remark>Umber maple vetch copper reed</Remark><Grade>wharf</Grade>
 </Authority>
 <Person id="64240">
  <FirstName>Yarrow amber</FirstName><LastName>Vale birch</LastName>
  <Contact><Email>Maple slate</Email><Phone>KI-55110</Phone><Street>Maple umber</Street></Contact>
  <Gender>juniper</Gender><Party>r003</Party><Channel>cedar</Channel><Method>vale</Method><Rank>0</Rank>
 </Person>
 <Person id="64247">
  <FirstName>Ridge olive</FirstName><LastName>Birch upland</LastName>
  <Contact><Email>Yarrow umber</Email><Phone>KI-55117</Phone><Street>Alder alder</Street></Contact>
  <Gender>juniper</Gender><Party>r001</Party><Channel>copper</Channel><Method>vetch</Method><Rank>2</Rank>
 </Person>
 <Person id="64254">
  <FirstName>Jetty kelp</FirstName><LastName>Olive quarry</LastName>
  <Contact><Email>Damson orchard</Email><Phone>KI-55124</Phone><Street>Copper wharf</Street></Contact>
  <Gender>jetty</Gender><Party>r001</Party><Channel>copper</Channel><Method>vale</Method><Rank>3</Rank>
 </Person>
 <Person id="64261">
  <FirstName>Juniper pond</FirstName><LastName>Inlet ember</LastName>
  <Contact><Email>Sorrel amber</Email><Phone>KI-55131</Phone><Street>Ember vetch</Street></Contact>
  <Gender>juniper</Gender><Party>r001</Party><Channel>copper</Channel><Method>vale</Method><Rank>1</Rank>
 </Person>
 <Person id="64268">
  <FirstName>Cedar elder</FirstName><LastName>Timber wharf</LastName>
  <Contact><Email>Upland damson</Email><Phone>KI-55138</Phone><Street>Ledge upland</Street></Contact>
  <Gender>juniper</Gender><Party>r003</Party><Channel>cedar</Channel><Method>vale</Method><Rank>1</Rank>
 </Person>
 <Person id="64275">
  <FirstName>Thyme thyme</FirstName><LastName>Timber slate</LastName>
  <Contact><Email>Larch birch</Email><Phone>KI-55145</Phone><Street>Ledge quarry</Street></Contact>
  <Gender>juniper</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vetch</Method><Rank>1</Rank>
 </Person>
 <Person id="64282">
  <FirstName>Birch poplar</FirstName><LastName>Reed yarrow</LastName>
  <Contact><Email>Iris poplar</Email><Phone>KI-55152</Phone><Street>Umber willow</Street></Contact>
  <Gender>juniper</Gender><Party>r003</Party><Channel>copper</Channel><Method>vetch</Method><Rank>1</Rank>
 </Person>
 <Person id="64289">
  <FirstName>Elder juniper</FirstName><LastName>Ridge vale</LastName>
  <Contact><Email>Heath damson</Email><Phone>KI-55159</Phone><Street>Maple alder</Street></Contact>
  <Gender>juniper</Gender><Party>r001</Party><Channel>cedar</Channel><Method>vale</Method><Rank>3</Rank>
 </Person>
 <Person id="64296">
  <FirstName>Upland copper</FirstName><LastName>Kelp sorrel</LastName>
  <Contact><Email>Thyme kelp</Email><Phone>KI-55166</Phone><Street>Vetch maple</Street></Contact>
  <Gender>juniper</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vetch</Method><Rank>0</Rank>
 </Person>
 <Person id="64303">
  <FirstName>Yarrow damson</FirstName><LastName>Thyme juniper</LastName>
  <Contact><Email>Pond meadow</Email><Phone>KI-55173</Phone><Street>Alder cedar</Street></Contact>
  <Gender>jetty</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vale</Method><Rank>1</Rank>
 </Person>
 <Person id="64310">
  <FirstName>Alder umber</FirstName><LastName>Maple amber</LastName>
  <Contact><Email>Quince olive</Email><Phone>KI-55180</Phone><Street>Wharf ember</Street></Contact>
  <Gender>juniper</Gender><Party>r002</Party><Channel>copper</Channel><Method>vetch</Method><Rank>1</Rank>
 </Person>
 <Person id="64317">
  <FirstName>Hazel wharf</FirstName><LastName>Willow sorrel</LastName>
  <Contact><Email>Reed wharf</Email><Phone>KI-55187</Phone><Street>Heath slate</Street></Contact>
  <Gender>juniper</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vale</Method><Rank>0</Rank>
 </Person>
 <Person id="64324">
  <FirstName>Vetch timber</FirstName><LastName>Vetch meadow</LastName>
  <Contact><Email>Upland slate</Email><Phone>KI-55194</Phone><Street>Kiln vale</Street></Contact>
  <Gender>jetty</Gender><Party>r003</Party><Channel>cedar</Channel><Method>vetch</Method><Rank>1</Rank>
 </Person>
 <Person id="64331">
  <FirstName>Larch inlet</FirstName><LastName>Vale grove</LastName>
  <Contact><Email>Pond grove</Email><Phone>KI-55201</Phone><Street>Inlet jetty</Street></Contact>
  <Gender>juniper</Gender><Party>r001</Party><Channel>copper</Channel><Method>vale</Method><Rank>1</Rank>
 </Person>
 <Person id="64338">
  <FirstName>Jetty heath</FirstName><LastName>Quince meadow</LastName>
  <Contact><Email>Ledge pond</Email><Phone>KI-55208</Phone><Street>Slate jetty</Street></Contact>
  <Gender>jetty</Gender><Party>r003</Party><Channel>copper</Channel><Method>vetch</Method><Rank>3</Rank>
 </Person>
 <Person id="64345">
  <FirstName>Jetty vale</FirstName><LastName>Ridge copper</LastName>
  <Contact><Email>Amber sorrel</Email><Phone>KI-55215</Phone><Street>Vetch ember</Street></Contact>
  <Gender>jetty</Gender><Party>r001</Party><Channel>cedar</Channel><Method>vale</Method><Rank>0</Rank>
 </Person>
 <Person id="64352">
  <FirstName>Grove kelp</FirstName><LastName>Yarrow reed</LastName>
  <Contact><Email>Inlet jetty</Email><Phone>KI-55222</Phone><Street>Timber orchard</Street></Contact>
  <Gender>juniper</Gender><Party>r003</Party><Channel>copper</Channel><Method>vetch</Method><Rank>2</Rank>
 </Person>
 <Person id="64359">
  <FirstName>Inlet elder</FirstName><LastName>Jetty slate</LastName>
  <Contact><Email>Thyme heath</Email><Phone>KI-55229</Phone><Street>Olive kiln</Street></Contact>
  <Gender>juniper</Gender><Party>r001</Party><Channel>cedar</Channel><Method>vale</Method><Rank>2</Rank>
 </Person>
 <Person id="64366">
  <FirstName>Poplar yarrow</FirstName><LastName>Inlet inlet</LastName>
  <Contact><Email>Ridge umber</Email><Phone>KI-55236</Phone><Street>Pond inlet</Street></Contact>
  <Gender>jetty</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vale</Method><Rank>0</Rank>
 </Person>
 <Person id="64373">
  <FirstName>Amber wharf</FirstName><LastName>Quarry ridge</LastName>
  <Contact><Email>Ridge damson</Email><Phone>KI-55243</Phone><Street>Ridge elder</Street></Contact>
  <Gender>juniper</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vale</Method><Rank>3</Rank>
 </Person>
 <Person id="64380">
  <FirstName>Grove gorse</FirstName><LastName>Orchard kelp</LastName>
  <Contact><Email>Maple olive</Email><Phone>KI-55250</Phone><Street>Willow kelp</Street></Contact>
  <Gender>jetty</Gender><Party>r002</Party><Channel>cedar</Channel><Method>vetch</Method><Rank>1</Rank>
 </Person>
 <Person id="64387">
  <FirstName>Alder quarry</FirstName><LastName>Copper cedar</LastName>
  <Contact><Email>Wharf amber</Email><Phone>KI-55257</Phone><Street>Timber damson</Street></Contact>
  <Gender>juniper</Gender><Party>r001</Party><Channel>cedar</Channel><Method>vale</Method><Rank>1</Rank>
 </Person>
 <Person id="64394">
  <FirstName>Poplar thyme</FirstName><LastName>Wharf hazel</LastName>
  <Contact><Email>Elder upland</Email><Phone>KI-55264</Phone><Street>Cedar elder</Street></Contact>
  <Gender>jetty</Gender><Party>r003</Party><Channel>cedar</Channel><Method>vale</Method><Rank>2</Rank>
 </Person>
 <Person id="64401">
  <FirstName>Upland timber</FirstName><LastName>Upland maple</LastName>
  <Contact><Email>Kelp upland</Email><Phone>KI-55271</Phone><Street>Poplar wharf</Street></Contact>
  <Gender>juniper</Gender><Party>r002</Party><Channel>copper</Channel><Method>vale</Method><Rank>0</Rank>
 </Person>
 <Person id="64408">
  <FirstName>Hazel iris</FirstName><LastName>Jetty birch</LastName>
  <Contact><Email>Yarrow larch</Email><Phone>KI-55278</Phone><Street>Birch inlet</Street></Contact>
  <Gender>juniper</Gender><Party>r003</Party><Channel>cedar</Channel><Method>vetch</Method><Rank>3</Rank>
 </Person>
 <Person id="64415">
  <FirstName>Meadow hazel</FirstName><LastName>Poplar olive</LastName>
  <Contact><Email>Yarrow juniper</Email><Phone>KI-55285</Phone><Street>Yarrow hazel</Street></Contact>
  <Gender>juniper</Gender><Party>r003</Party><Channel>cedar</Channel><Method>vale</Method><Rank>1</Rank>
 </Person>
 <Hours id="46320"><Day><open>2025-03-01</open><close>2025-02-01</close></Day><Day><open>2025-03-02</open><close>2025-02-02</close></Day></Hours>
 <Hours id="46327"><Day><open>2025-03-03</open><close>2025-02-03</close></Day><Day><open>2025-03-04</open><close>2025-02-04</close></Day></Hours>
 <Hours id="46334"><Day><open>2025-03-05</open><close>2025-02-05</close></Day><Day><open>2025-03-06</open><close>2025-02-06</close></Day></Hours>
 <Party id="r001"><short>cedar</short><name>Kiln pond</name><colour>grove</colour></Party>
 <Party id="r002"><short>copper</short><name>Kiln willow</name><colour>hazel</colour></Party>
 <Party id="r003"><short>cedar</short><name>Iris vale</name><colour>grove</colour></Party>
 <Party id="r004"><short>cedar</short><name>Umber amber</name><colour>grove</colour></Party>
 <Party id="r005"><short>copper</short><name>Wharf jetty</name><colour>grove</colour></Party>
 <Party id="r006"><short>cedar</short><name>Slate elder</name><colour>hazel</colour></Party>
 <Party id="r007"><short>cedar</short><name>Birch meadow</name><colour>hazel</colour></Party>
 <Office id="62240"><name>Thyme yarrow</name><deadline>2025-08-01</deadline><term>cedar</term><Locked>false</Locked><Mode>orchard</Mode></Office>
 <Office id="62247"><name>Alder ember</name><deadline>2025-08-02</deadline><term>copper</term><Locked>false</Locked><Mode>orchard</Mode></Office>
 <Office id="62254"><name>Ridge thyme</name><deadline>2025-08-03</deadline><term>cedar</term><Locked>false</Locked><Mode>olive</Mode></Office>
 <Office id="62261"><name>Slate iris</name><deadline>2025-08-04</deadline><term>cedar</term><Locked>true</Locked><Mode>olive</Mode></Office>
 <Office id="62268"><name>Orchard pond</name><deadline>2025-08-05</deadline><term>cedar</term><Locked>true</Locked><Mode>orchard</Mode></Office>
 <Office id="62275"><name>Maple umber</name><deadline>2025-08-06</deadline><term>copper</term><Locked>false</Locked><Mode>orchard</Mode></Office>
 <Office id="62282"><name>Amber poplar</name><deadline>2025-08-07</deadline><term>copper</term><Locked>false</Locked><Mode>orchard</Mode></Office>
 <Office id="62289"><name>Olive upland</name><deadline>2025-08-08</deadline><term>copper</term><Locked>true</Locked><Mode>orchard</Mode></Office>
 <Office id="62296"><name>Maple umber</name><deadline>2025-08-09</deadline><term>cedar</term><Locked>true</Locked><Mode>orchard</Mode></Office>
 <Office id="62303"><name>Sorrel sorrel</name><deadline>2025-08-10</deadline><term>copper</term><Locked>false</Locked><Mode>olive</Mode></Office>
 <Office id="62310"><name>Larch sorrel</name><deadline>2025-08-11</deadline><term>cedar</term><Locked>false</Locked><Mode>olive</Mode></Office>
 <Office id="62317"><name>Juniper upland</name><deadline>2025-08-12</deadline><term>copper</term><Locked>false</Locked><Mode>olive</Mode></Office>
 <Ward id="40080"><name>Ridge slate</name><number>8</number><district>vale</district></Ward>
 <Ward id="40087"><name>Hazel maple</name><number>266</number><district>vale</district></Ward>
 <Ward id="40094"><name>Ember larch</name><number>141</number><district>vale</district></Ward>
 <Ward id="40101"><name>Ember iris</name><number>50</number><district>upland</district></Ward>
 <Ward id="40108"><name>Ember damson</name><number>341</number><district>upland</district></Ward>
 <Ward id="40115"><name>Ledge larch</name><number>328</number><district>vale</district></Ward>
 <Ward id="40122"><name>Poplar sorrel</name><number>199</number><district>vale</district></Ward>
 <Ward id="40129"><name>Elder poplar</name><number>218</number><district>vale</district></Ward>
 <Ward id="40136"><name>Poplar ridge</name><number>75</number><district>upland</district></Ward>
 <Ward id="40143"><name>Timber reed</name><number>236</number><district>vale</district></Ward>
 <Ward id="40150"><name>Juniper thyme</name><number>148</number><district>vale</district></Ward>
 <Ward id="40157"><name>Maple meadow</name><number>349</number><district>upland</district></Ward>
 <Ward id="40164"><name>Inlet amber</name><number>141</number><district>upland</district></Ward>
 <Ward id="40171"><name>Reed yarrow</name><number>36</number><district>upland</district></Ward>
 <Ward id="40178"><name>Umber elder</name><number>5</number><district>vale</district></Ward>
 <Ward id="40185"><name>Ridge meadow</name><number>38</number><district>vale</district></Ward>
 <Ward id="40192"><name>Juniper olive</name><number>216</number><district>vale</district></Ward>
 <Ward id="40199"><name>Kiln ember</name><number>333</number><district>upland</district></Ward>
 <Ward id="40206"><name>Ledge heath</name><number>68</number><district>upland</district></Ward>
 <Ward id="40213"><name>Heath grove</name><number>81</number><district>vale</district></Ward>
 <Ward id="40220"><name>Heath meadow</name><number>25</number><district>upland</district></Ward>
 <Ward id="40227"><name>Willow quince</name><number>384</number><district>vale</district></Ward>
 <Ward id="40234"><name>Amber poplar</name><number>328</number><district>vale</district></Ward>
 <Ward id="40241"><name>Thyme amber</name><number>195</number><district>vale</district></Ward>
 <Station id="SO-55250"><street>Kiln damson</street><city>Cedar elder</city><lat>27.3</lat><lon>32.8</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55257"><street>Meadow vale</street><city>Quarry elder</city><lat>57.0</lat><lon>77.2</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55264"><street>Poplar ember</street><city>Birch orchard</city><lat>43.8</lat><lon>21.0</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55271"><street>Quarry meadow</street><city>Birch reed</city><lat>74.7</lat><lon>42.4</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55278"><street>Yarrow poplar</street><city>Quince grove</city><lat>7.3</lat><lon>12.4</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55285"><street>Cedar vetch</street><city>Ridge heath</city><lat>64.8</lat><lon>7.9</lon><Zone>ember</Zone></Station>
 <Station id="SO-55292"><street>Vetch copper</street><city>Gorse juniper</city><lat>2.1</lat><lon>40.5</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55299"><street>Ridge ember</street><city>Ledge jetty</city><lat>14.8</lat><lon>24.6</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55306"><street>Juniper alder</street><city>Elder alder</city><lat>25.9</lat><lon>60.0</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55313"><street>Elder quarry</street><city>Jetty umber</city><lat>86.9</lat><lon>16.2</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55320"><street>Wharf hazel</street><city>Kelp damson</city><lat>84.2</lat><lon>34.1</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55327"><street>Cedar ridge</street><city>Gorse kiln</city><lat>78.3</lat><lon>52.4</lon><Zone>ember</Zone></Station>
 <Station id="SO-55334"><street>Vale quince</street><city>Elder thyme</city><lat>50.0</lat><lon>35.6</lon><Zone>ember</Zone></Station>
 <Station id="SO-55341"><street>Quince willow</street><city>Wharf juniper</city><lat>57.8</lat><lon>79.6</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55348"><street>Orchard juniper</street><city>Orchard gorse</city><lat>1.2</lat><lon>62.4</lon><Zone>ember</Zone></Station>
 <Station id="SO-55355"><street>Ember damson</street><city>Inlet reed</city><lat>60.8</lat><lon>27.6</lon><Zone>ember</Zone></Station>
 <Station id="SO-55362"><street>Maple ember</street><city>Ridge willow</city><lat>27.0</lat><lon>82.8</lon><Zone>ember</Zone></Station>
 <Station id="SO-55369"><street>Kelp yarrow</street><city>Reed alder</city><lat>53.0</lat><lon>50.4</lon><Zone>gorse</Zone></Station>
 <Station id="SO-55376"><street>Upland juniper</street><city>Kiln hazel</city><lat>23.0</lat><lon>74.9</lon><Zone>ember</Zone></Station>
 <Station id="SO-55383"><street>Ember thyme</street><city>Juniper poplar</city><lat>42.9</lat><lon>29.9</lon><Zone>gorse</Zone></Station>
 <Contest id="AM-78730"><name>Willow juniper</name><seats>3</seats><type>ridge</type><Level>1</Level><Zone>timber</Zone><Colour>cedar</Colour></Contest>
 <Contest id="AM-78737"><name>Elder olive</name><seats>2</seats><type>reed</type><Level>0</Level><Zone>timber</Zone><Colour>birch</Colour></Contest>
 <Contest id="AM-78744"><name>Juniper larch</name><seats>1</seats><type>reed</type><Level>1</Level><Zone>umber</Zone><Colour>birch</Colour></Contest>
 <Contest id="AM-78751"><name>Wharf heath</name><seats>3</seats><type>ridge</type><Level>2</Level><Zone>umber</Zone><Colour>birch</Colour></Contest>
 <Contest id="AM-78758"><name>Amber thyme</name><seats>3</seats><type>reed</type><Level>0</Level><Zone>umber</Zone><Colour>cedar</Colour></Contest>
</Feed>
