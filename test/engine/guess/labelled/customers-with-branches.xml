<?label record="/customers/customer" also="/customers/customer/children/child"?>
<customers>
 <customer>
  <id>61460</id><number>383</number><name>Alder quince</name><created>2025-04-01</created>
  <street>Orchard orchard</street><city>Yarrow hazel</city><phone>JE-25970</phone>
  <billing>
   <street>Ridge timber</street><city>Ember jetty</city><source>sorrel</source><shared>true</shared>
   <revision>3</revision><scope>willow</scope>
  </billing>
  <terms><days>263</days><rate>1.7</rate><revision>2</revision><owner>Umber umber</owner></terms>
  <active>false</active><remark>Willow elder umber vale larch</remark><origin>Maple slate</origin>
  <size>237</size><level>3</level><source>willow</source><area>Hazel olive</area><purpose>orchard</purpose>
  <colour>meadow</colour><zone>slate</zone><mode>grove</mode><status>meadow</status><rank>0</rank>
  <locked>false</locked><shared>true</shared><limit>379</limit><method>kelp</method><stage>cedar</stage>
  <region>Slate damson</region><channel>cedar</channel><priority>1</priority><format>inlet</format>
  <owner>Meadow copper</owner><scope>ledge</scope>
  <children>
   <child>
    <id>54580</id><number>356</number><name>Birch meadow</name><created>2025-09-01</created>
    <street>Cedar quince</street><city>Slate birch</city><phone>GO-10330</phone>
    <billing>
     <street>Elder iris</street><city>Copper larch</city><updated>2025-02-01</updated><limit>242</limit>
     <size>230</size><purpose>alder</purpose>
    </billing>
    <terms><days>128</days><rate>6.747</rate><region>Maple poplar</region><limit>277</limit></terms>
    <area>Meadow orchard</area><limit>79</limit><remark>Amber grove copper ridge</remark><checked>false</checked>
    <mode>thyme</mode><visible>true</visible><grade>larch</grade><priority>1</priority><scope>grove</scope>
    <zone>reed</zone><purpose>umber</purpose><stage>wharf</stage><format>upland</format><level>3</level>
    <method>timber</method><colour>quarry</colour><source>umber</source><updated>2025-06-01</updated>
    <shared>true</shared><region>Vale cedar</region><class>birch</class><owner>Slate orchard</owner>
    <locked>true</locked><size>300</size>
   </child>
   <child>
    <id>54587</id><number>134</number><name>Elder ledge</name><created>2025-09-02</created>
    <street>Larch cedar</street><city>Wharf orchard</city><phone>GO-10337</phone>
    <billing>
     <street>Grove timber</street><city>Maple timber</city><updated>2025-02-02</updated><limit>343</limit>
     <size>122</size><purpose>yarrow</purpose>
    </billing>
    <terms><days>205</days><rate>52.054</rate><region>Orchard alder</region><limit>31</limit></terms>
    <area>Orchard wharf</area><limit>129</limit><remark>Poplar vetch orchard damson</remark>
    <checked>false</checked><mode>thyme</mode><visible>true</visible><grade>kiln</grade><priority>2</priority>
    <scope>hazel</scope><zone>ridge</zone><purpose>timber</purpose><stage>wharf</stage><format>umber</format>
    <level>0</level><method>thyme</method><colour>quince</colour><source>umber</source>
    <updated>2025-06-02</updated><shared>false</shared><region>Orchard iris</region><class>amber</class>
    <owner>Kelp ridge</owner><locked>false</locked><size>263</size>
   </child>
   <child>
    <id>54594</id><number>317</number><name>Maple kiln</name><created>2025-09-03</created>
    <street>Amber slate</street><city>Umber olive</city><phone>GO-10344</phone>
    <billing>
     <street>Kelp grove</street><city>Heath birch</city><updated>2025-02-03</updated><limit>77</limit>
     <size>37</size><purpose>alder</purpose>
    </billing>
    <terms><days>31</days><rate>81.375</rate><region>Juniper sorrel</region><limit>389</limit></terms>
    <area>Umber quarry</area><limit>282</limit><remark>Ember olive pond vale reed ridge</remark>
    <checked>false</checked><mode>thyme</mode><visible>true</visible><grade>larch</grade><priority>2</priority>
    <scope>grove</scope><zone>reed</zone><purpose>umber</purpose><stage>willow</stage><format>upland</format>
    <level>3</level><method>timber</method><colour>quince</colour><source>umber</source>
    <updated>2025-06-03</updated><shared>true</shared><region>Juniper kiln</region><class>amber</class>
    <owner>Ember grove</owner><locked>false</locked><size>44</size>
   </child>
  </children>
 </customer>
 <customer>
  <id>61467</id><number>139</number><name>Vale maple</name><created>2025-04-02</created>
  <street>Hazel inlet</street><city>Kiln olive</city><phone>JE-25977</phone>
  <billing>
   <street>Willow ridge</street><city>Orchard yarrow</city><source>slate</source><shared>false</shared>
   <revision>1</revision><scope>willow</scope>
  </billing>
  <terms><days>217</days><rate>60.5</rate><revision>1</revision><owner>Birch jetty</owner></terms>
  <active>false</active><remark>Slate quarry birch pond reed</remark><origin>Vale olive</origin>
  <size>390</size><level>3</level><source>willow</source><area>Copper gorse</area><purpose>olive</purpose>
  <colour>maple</colour><zone>sorrel</zone><mode>gorse</mode><status>meadow</status><rank>1</rank>
  <locked>false</locked><shared>true</shared><limit>144</limit><method>kelp</method><stage>birch</stage>
  <region>Birch inlet</region><channel>copper</channel><priority>3</priority><format>heath</format>
  <owner>Pond heath</owner><scope>maple</scope>
  <children>
   <child>
    <id>54601</id><number>179</number><name>Cedar birch</name><created>2025-09-04</created>
    <street>Iris thyme</street><city>Olive yarrow</city><phone>GO-10351</phone>
    <billing>
     <street>Elder hazel</street><city>Olive vetch</city><updated>2025-02-04</updated><limit>68</limit>
     <size>224</size><purpose>alder</purpose>
    </billing>
    <terms><days>77</days><rate>44.188</rate><region>Ember quarry</region><limit>229</limit></terms>
    <area>Wharf hazel</area><limit>250</limit><remark>Ember timber ledge vale</remark><checked>false</checked>
    <mode>thyme</mode><visible>true</visible><grade>kiln</grade><priority>1</priority><scope>grove</scope>
    <zone>ridge</zone><purpose>timber</purpose><stage>wharf</stage><format>upland</format><level>3</level>
    <method>thyme</method><colour>quince</colour><source>timber</source><updated>2025-06-04</updated>
    <shared>false</shared><region>Poplar willow</region><class>birch</class><owner>Birch quarry</owner>
    <locked>true</locked><size>218</size>
   </child>
   <child>
    <id>54608</id><number>380</number><name>Yarrow kelp</name><created>2025-09-05</created>
    <street>Yarrow vetch</street><city>Cedar kelp</city><phone>GO-10358</phone>
    <billing>
     <street>Cedar ledge</street><city>Cedar olive</city><updated>2025-02-05</updated><limit>10</limit>
     <size>131</size><purpose>yarrow</purpose>
    </billing>
    <terms><days>360</days><rate>69.946</rate><region>Amber quarry</region><limit>315</limit></terms>
    <area>Jetty kelp</area><limit>398</limit><remark>Olive orchard yarrow quince</remark><checked>true</checked>
    <mode>sorrel</mode><visible>false</visible><grade>larch</grade><priority>3</priority><scope>hazel</scope>
    <zone>ridge</zone><purpose>timber</purpose><stage>wharf</stage><format>umber</format><level>2</level>
    <method>thyme</method><colour>quarry</colour><source>umber</source><updated>2025-06-05</updated>
    <shared>false</shared><region>Sorrel iris</region><class>birch</class><owner>Ember wharf</owner>
    <locked>true</locked><size>62</size>
   </child>
   <child>
    <id>54615</id><number>113</number><name>Copper copper</name><created>2025-09-06</created>
    <street>Vetch quince</street><city>Grove iris</city><phone>GO-10365</phone>
    <billing>
     <street>Maple kelp</street><city>Grove inlet</city><updated>2025-02-06</updated><limit>60</limit>
     <size>222</size><purpose>yarrow</purpose>
    </billing>
    <terms><days>67</days><rate>25.711</rate><region>Ember heath</region><limit>98</limit></terms>
    <area>Amber inlet</area><limit>333</limit><remark>Kelp ridge larch alder quince slate willow reed</remark>
    <checked>false</checked><mode>thyme</mode><visible>false</visible><grade>larch</grade><priority>2</priority>
    <scope>grove</scope><zone>ridge</zone><purpose>umber</purpose><stage>wharf</stage><format>upland</format>
    <level>3</level><method>timber</method><colour>quince</colour><source>timber</source>
    <updated>2025-06-06</updated><shared>true</shared><region>Orchard reed</region><class>amber</class>
    <owner>Gorse slate</owner><locked>true</locked><size>175</size>
   </child>
  </children>
 </customer>
 <customer>
  <id>61474</id><number>70</number><name>Damson kelp</name><created>2025-04-03</created>
  <street>Poplar reed</street><city>Ledge reed</city><phone>JE-25984</phone>
  <billing>
   <street>Jetty vale</street><city>Quince copper</city><source>sorrel</source><shared>true</shared>
   <revision>0</revision><scope>wharf</scope>
  </billing>
  <terms><days>141</days><rate>28.0</rate><revision>2</revision><owner>Cedar hazel</owner></terms>
  <active>true</active><remark>Thyme timber elder heath alder hazel</remark><origin>Vale yarrow</origin>
  <size>395</size><level>0</level><source>willow</source><area>Cedar yarrow</area><purpose>orchard</purpose>
  <colour>meadow</colour><zone>slate</zone><mode>gorse</mode><status>olive</status><rank>1</rank>
  <locked>false</locked><shared>true</shared><limit>82</limit><method>kelp</method><stage>birch</stage>
  <region>Ledge wharf</region><channel>cedar</channel><priority>0</priority><format>inlet</format>
  <owner>Olive slate</owner><scope>maple</scope>
  <children>
   <child>
    <id>54622</id><number>134</number><name>Quince gorse</name><created>2025-09-07</created>
    <street>Pond kelp</street><city>Elder orchard</city><phone>GO-10372</phone>
    <billing>
     <street>Yarrow willow</street><city>Umber grove</city><updated>2025-02-07</updated><limit>154</limit>
     <size>390</size><purpose>alder</purpose>
    </billing>
    <terms><days>383</days><rate>39.179</rate><region>Amber jetty</region><limit>223</limit></terms>
    <area>Vetch thyme</area><limit>237</limit><remark>Damson ridge elder alder ledge reed jetty</remark>
    <checked>true</checked><mode>sorrel</mode><visible>true</visible><grade>kiln</grade><priority>1</priority>
    <scope>grove</scope><zone>ridge</zone><purpose>timber</purpose><stage>wharf</stage><format>umber</format>
    <level>1</level><method>timber</method><colour>quarry</colour><source>umber</source>
    <updated>2025-06-07</updated><shared>true</shared><region>Ledge olive</region><class>birch</class>
    <owner>Timber sorrel</owner><locked>true</locked><size>187</size>
   </child>
   <child>
    <id>54629</id><number>200</number><name>Grove willow</name><created>2025-09-08</created>
    <street>Slate damson</street><city>Reed meadow</city><phone>GO-10379</phone>
    <billing>
     <street>Maple thyme</street><city>Yarrow olive</city><updated>2025-02-08</updated><limit>125</limit>
     <size>143</size><purpose>yarrow</purpose>
    </billing>
    <terms><days>102</days><rate>5.004</rate><region>Ridge amber</region><limit>313</limit></terms>
    <area>Pond quince</area><limit>185</limit><remark>Orchard slate olive thyme</remark><checked>true</checked>
    <mode>sorrel</mode><visible>true</visible><grade>kiln</grade><priority>0</priority><scope>grove</scope>
    <zone>reed</zone><purpose>umber</purpose><stage>wharf</stage><format>upland</format><level>1</level>
    <method>thyme</method><colour>quince</colour><source>umber</source><updated>2025-06-08</updated>
    <shared>false</shared><region>Kiln heath</region><class>amber</class><owner>Larch thyme</owner>
    <locked>true</locked><size>6</size>
   </child>
   <child>
    <id>54636</id><number>392</number><name>Olive reed</name><created>2025-09-09</created>
    <street>Hazel damson</street><city>Kiln hazel</city><phone>GO-10386</phone>
    <billing>
     <street>Upland larch</street><city>Sorrel gorse</city><updated>2025-02-09</updated><limit>354</limit>
     <size>310</size><purpose>yarrow</purpose>
    </billing>
    <terms><days>109</days><rate>34.951</rate><region>Vale grove</region><limit>239</limit></terms>
    <area>Kiln birch</area><limit>332</limit><remark>Ledge reed alder quince birch slate birch</remark>
    <checked>true</checked><mode>thyme</mode><visible>false</visible><grade>larch</grade><priority>1</priority>
    <scope>hazel</scope><zone>reed</zone><purpose>timber</purpose><stage>wharf</stage><format>upland</format>
    <level>0</level><method>thyme</method><colour>quince</colour><source>umber</source>
    <updated>2025-06-09</updated><shared>false</shared><region>Meadow quince</region><class>birch</class>
    <owner>Damson yarrow</owner><locked>false</locked><size>332</size>
   </child>
  </children>
 </customer>
</customers>
