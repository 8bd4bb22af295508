<?label record="/Briefing" also="/Briefing/navlog/fix"?>
<Briefing>
 <params><requestId>80480</requestId><generated>2025-07-01</generated><units>umber</units></params>
 <general>
  <airline>128</airline><flight>209</flight><route>Amber maple juniper timber</route>
  <region>Poplar iris</region><status>alder</status><remark>Ridge pond heath kiln willow kelp wharf</remark>
  <zone>grove</zone><grade>alder</grade><limit>78</limit><source>pond</source><locked>false</locked>
  <channel>vetch</channel><shared>true</shared><rank>2</rank><purpose>jetty</purpose><visible>false</visible>
  <active>true</active>
 </general>
 <origin>
  <code>quince</code><name>Inlet elder</name><lat>86.460</lat><lon>72.5</lon><status>vale</status>
  <scope>quarry</scope><locked>true</locked><active>false</active><channel>yarrow</channel>
  <region>Amber alder</region>
 </origin>
 <destination>
  <code>willow</code><name>Heath wharf</name><lat>50.0</lat><lon>83.414</lon><limit>6</limit><rank>0</rank>
  <owner>Wharf larch</owner><origin>Wharf umber</origin><zone>thyme</zone><channel>jetty</channel>
 </destination>
 <navlog>
  <fix>
   <ident>thyme</ident><name>Vetch iris</name><lat>65.6</lat><lon>62.932</lon><altitude>109</altitude>
   <fuel>278</fuel><status>juniper</status><visible>true</visible><grade>inlet</grade>
   <remark>Elder meadow vetch willow quarry timber grove damson thyme</remark><limit>94</limit>
   <checked>false</checked><channel>reed</channel><format>vetch</format>
   <winds>
    <level><altitude>159</altitude><dir>104</dir><speed>126</speed></level>
    <level><altitude>107</altitude><dir>61</dir><speed>286</speed></level>
    <level><altitude>161</altitude><dir>152</dir><speed>96</speed></level>
    <level><altitude>151</altitude><dir>125</dir><speed>48</speed></level>
    <level><altitude>244</altitude><dir>261</dir><speed>160</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>timber</ident><name>Ledge slate</name><lat>47.2</lat><lon>77.624</lon><altitude>311</altitude>
   <fuel>34</fuel><status>juniper</status><visible>false</visible><grade>heath</grade>
   <remark>Amber quince quince cedar meadow larch yarrow iris damson</remark><limit>295</limit>
   <checked>false</checked><channel>ridge</channel><format>wharf</format>
   <winds>
    <level><altitude>16</altitude><dir>392</dir><speed>15</speed></level>
    <level><altitude>274</altitude><dir>44</dir><speed>58</speed></level>
    <level><altitude>350</altitude><dir>179</dir><speed>59</speed></level>
    <level><altitude>90</altitude><dir>112</dir><speed>254</speed></level>
    <level><altitude>258</altitude><dir>91</dir><speed>285</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>umber</ident><name>Maple quince</name><lat>41.1</lat><lon>10.765</lon><altitude>105</altitude>
   <fuel>370</fuel><status>juniper</status><visible>false</visible><grade>inlet</grade>
   <remark>Inlet vale quince alder inlet quince ember ridge</remark><limit>392</limit><checked>false</checked>
   <channel>ridge</channel><format>wharf</format>
   <winds>
    <level><altitude>238</altitude><dir>155</dir><speed>315</speed></level>
    <level><altitude>375</altitude><dir>385</dir><speed>275</speed></level>
    <level><altitude>216</altitude><dir>338</dir><speed>139</speed></level>
    <level><altitude>142</altitude><dir>34</dir><speed>362</speed></level>
    <level><altitude>186</altitude><dir>129</dir><speed>1</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>upland</ident><name>Larch slate</name><lat>40.2</lat><lon>36.278</lon><altitude>223</altitude>
   <fuel>333</fuel><status>jetty</status><visible>true</visible><grade>inlet</grade>
   <remark>Vale upland thyme timber ledge olive timber orchard damson</remark><limit>97</limit>
   <checked>true</checked><channel>ridge</channel><format>wharf</format>
   <winds>
    <level><altitude>194</altitude><dir>225</dir><speed>24</speed></level>
    <level><altitude>45</altitude><dir>97</dir><speed>220</speed></level>
    <level><altitude>5</altitude><dir>48</dir><speed>286</speed></level>
    <level><altitude>82</altitude><dir>164</dir><speed>332</speed></level>
    <level><altitude>321</altitude><dir>133</dir><speed>9</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>vale</ident><name>Amber olive</name><lat>21.4</lat><lon>11.137</lon><altitude>2</altitude>
   <fuel>16</fuel><status>jetty</status><visible>true</visible><grade>inlet</grade>
   <remark>Grove juniper heath wharf</remark><limit>111</limit><checked>true</checked><channel>reed</channel>
   <format>vetch</format>
   <winds>
    <level><altitude>12</altitude><dir>353</dir><speed>238</speed></level>
    <level><altitude>84</altitude><dir>161</dir><speed>2</speed></level>
    <level><altitude>202</altitude><dir>197</dir><speed>42</speed></level>
    <level><altitude>119</altitude><dir>135</dir><speed>365</speed></level>
    <level><altitude>80</altitude><dir>193</dir><speed>380</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>vetch</ident><name>Slate cedar</name><lat>76.1</lat><lon>15.435</lon><altitude>164</altitude>
   <fuel>58</fuel><status>juniper</status><visible>false</visible><grade>heath</grade>
   <remark>Heath upland upland wharf</remark><limit>212</limit><checked>false</checked><channel>ridge</channel>
   <format>vetch</format>
   <winds>
    <level><altitude>305</altitude><dir>85</dir><speed>322</speed></level>
    <level><altitude>274</altitude><dir>179</dir><speed>40</speed></level>
    <level><altitude>64</altitude><dir>97</dir><speed>309</speed></level>
    <level><altitude>255</altitude><dir>252</dir><speed>142</speed></level>
    <level><altitude>63</altitude><dir>351</dir><speed>55</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>wharf</ident><name>Iris vetch</name><lat>61.4</lat><lon>12.740</lon><altitude>142</altitude>
   <fuel>23</fuel><status>jetty</status><visible>true</visible><grade>heath</grade>
   <remark>Ledge orchard poplar orchard copper olive</remark><limit>330</limit><checked>true</checked>
   <channel>ridge</channel><format>wharf</format>
   <winds>
    <level><altitude>218</altitude><dir>393</dir><speed>273</speed></level>
    <level><altitude>213</altitude><dir>376</dir><speed>22</speed></level>
    <level><altitude>366</altitude><dir>343</dir><speed>344</speed></level>
    <level><altitude>307</altitude><dir>325</dir><speed>229</speed></level>
    <level><altitude>43</altitude><dir>371</dir><speed>88</speed></level>
   </winds>
  </fix>
  <fix>
   <ident>willow</ident><name>Reed inlet</name><lat>57.6</lat><lon>21.778</lon><altitude>351</altitude>
   <fuel>47</fuel><status>juniper</status><visible>false</visible><grade>inlet</grade>
   <remark>Orchard larch ridge willow vale</remark><limit>280</limit><checked>false</checked>
   <channel>ridge</channel><format>wharf</format>
   <winds>
    <level><altitude>1</altitude><dir>313</dir><speed>141</speed></level>
    <level><altitude>269</altitude><dir>279</dir><speed>101</speed></level>
    <level><altitude>109</altitude><dir>70</dir><speed>311</speed></level>
    <level><altitude>249</altitude><dir>23</dir><speed>201</speed></level>
    <level><altitude>122</altitude><dir>129</dir><speed>365</speed></level>
   </winds>
  </fix>
 </navlog>
 <fuel>
  <taxi>76</taxi><reserve>201</reserve><stage>inlet</stage><scope>kelp</scope><region>Poplar vale</region>
  <area>Elder slate</area><remark>Quince grove yarrow damson quarry</remark><origin>Yarrow quince</origin>
 </fuel>
</Briefing>
