<?label record="/Compounds/Compound" also="/Compounds/Compound/props/Prop"?>
<Compounds>
 <Compound>
  <id>OL-62130</id>
  <atoms>
   <number>1</number><number>2</number><number>3</number><number>4</number><number>5</number><number>6</number>
   <number>7</number><number>8</number><number>9</number><number>10</number><number>11</number>
   <number>12</number><number>13</number><number>14</number><number>15</number><number>16</number>
   <number>17</number><number>18</number><element>vale</element><element>vetch</element><element>vale</element>
   <element>vetch</element><element>vale</element><element>vale</element><element>vale</element>
   <element>vetch</element><element>vale</element><element>vale</element><element>vetch</element>
   <element>vale</element><element>vale</element><element>vale</element><element>vetch</element>
   <element>vale</element><element>vetch</element><element>vale</element>
  </atoms>
  <bonds>
   <first>162</first><first>2</first><first>220</first><first>277</first><first>305</first><first>295</first>
   <first>99</first><first>82</first><first>353</first><first>304</first><first>45</first><first>373</first>
   <first>260</first><first>65</first><first>76</first><first>316</first><first>77</first><second>120</second>
   <second>275</second><second>51</second><second>66</second><second>116</second><second>265</second>
   <second>104</second><second>205</second><second>226</second><second>112</second><second>161</second>
   <second>6</second><second>332</second><second>40</second><second>101</second><second>160</second>
   <second>36</second><order>3</order><order>2</order><order>1</order><order>2</order><order>0</order>
   <order>1</order><order>1</order><order>0</order><order>2</order><order>2</order><order>0</order>
   <order>0</order><order>3</order><order>1</order><order>0</order><order>1</order><order>0</order>
  </bonds>
  <charge>1</charge>
  <props>
   <Prop><urn><label>vetch</label><name>Gorse copper</name><type>larch</type></urn><value>73.6</value></Prop>
   <Prop><urn><label>wharf</label><name>Thyme vale</name><type>kiln</type></urn><value>48.5</value></Prop>
   <Prop><urn><label>willow</label><name>Grove thyme</name><type>larch</type></urn><value>72.5</value></Prop>
   <Prop><urn><label>yarrow</label><name>Timber birch</name><type>kiln</type></urn><value>15.4</value></Prop>
   <Prop><urn><label>alder</label><name>Kiln juniper</name><type>kiln</type></urn><value>53.7</value></Prop>
   <Prop><urn><label>amber</label><name>Orchard thyme</name><type>larch</type></urn><value>45.0</value></Prop>
   <Prop><urn><label>birch</label><name>Maple willow</name><type>larch</type></urn><value>10.6</value></Prop>
   <Prop><urn><label>cedar</label><name>Heath heath</name><type>larch</type></urn><value>19.1</value></Prop>
   <Prop><urn><label>copper</label><name>Inlet meadow</name><type>kiln</type></urn><value>24.2</value></Prop>
   <Prop><urn><label>damson</label><name>Orchard meadow</name><type>larch</type></urn><value>45.4</value></Prop>
   <Prop><urn><label>elder</label><name>Elder poplar</name><type>larch</type></urn><value>33.7</value></Prop>
   <Prop><urn><label>ember</label><name>Iris ridge</name><type>kiln</type></urn><value>25.6</value></Prop>
  </props>
  <counts><heavy>359</heavy><chiral>2</chiral><area>Orchard orchard</area><channel>larch</channel><zone>kiln</zone><mode>willow</mode></counts>
 </Compound>
</Compounds>
