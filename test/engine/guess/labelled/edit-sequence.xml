<?label record="/project/sequence/media/video/track/clip"?>
<project version="4">
 <sequence>
  <name>Upland gorse</name><duration>1</duration><rate><base>25</base></rate>
  <media>
   <video>
    <format><width>320</width><height>371</height></format>
    <track>
     <clip id="IN-77610">
      <name>Thyme juniper</name><start>308</start><end>155</end><in>93</in><out>366</out>
      <file id="CO-29970"><name>Inlet sorrel</name><url>https://example.org/amber/1794</url></file>
      <filter>
       <effect>
        <name>Reed vale</name><parameter><id>quarry</id><name>Slate umber</name><value>94</value></parameter>
        <parameter><id>quince</id><name>Quince sorrel</name><value>305</value></parameter>
        <parameter><id>reed</id><name>Hazel slate</name><value>363</value></parameter>
        <parameter><id>ridge</id><name>Slate vetch</name><value>185</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Upland inlet</name><parameter><id>quarry</id><name>Quince upland</name><value>339</value></parameter>
        <parameter><id>quince</id><name>Vetch grove</name><value>313</value></parameter>
        <parameter><id>reed</id><name>Poplar kiln</name><value>26</value></parameter>
        <parameter><id>ridge</id><name>Quince upland</name><value>163</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35810</ref><index>3</index></link><link><ref>JE-35817</ref><index>2</index></link>
     </clip>
     <clip id="IN-77617">
      <name>Larch grove</name><start>398</start><end>107</end><in>52</in><out>30</out>
      <file id="CO-29977"><name>Elder cedar</name><url>https://example.org/quince/1795</url></file>
      <filter>
       <effect>
        <name>Hazel meadow</name><parameter><id>quarry</id><name>Pond maple</name><value>131</value></parameter>
        <parameter><id>quince</id><name>Quince upland</name><value>181</value></parameter>
        <parameter><id>reed</id><name>Olive jetty</name><value>123</value></parameter>
        <parameter><id>ridge</id><name>Vetch juniper</name><value>82</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Ember iris</name><parameter><id>quarry</id><name>Damson ledge</name><value>278</value></parameter>
        <parameter><id>quince</id><name>Quince vetch</name><value>97</value></parameter>
        <parameter><id>reed</id><name>Damson quarry</name><value>257</value></parameter>
        <parameter><id>ridge</id><name>Copper kiln</name><value>318</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35824</ref><index>3</index></link><link><ref>JE-35831</ref><index>0</index></link>
     </clip>
     <clip id="IN-77624">
      <name>Maple cedar</name><start>349</start><end>124</end><in>14</in><out>283</out>
      <file id="CO-29984"><name>Amber gorse</name><url>https://example.org/wharf/1796</url></file>
      <filter>
       <effect>
        <name>Pond kiln</name><parameter><id>quarry</id><name>Vale cedar</name><value>17</value></parameter>
        <parameter><id>quince</id><name>Gorse quince</name><value>176</value></parameter>
        <parameter><id>reed</id><name>Reed hazel</name><value>336</value></parameter>
        <parameter><id>ridge</id><name>Copper maple</name><value>159</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Copper slate</name><parameter><id>quarry</id><name>Umber thyme</name><value>24</value></parameter>
        <parameter><id>quince</id><name>Quarry iris</name><value>343</value></parameter>
        <parameter><id>reed</id><name>Yarrow gorse</name><value>385</value></parameter>
        <parameter><id>ridge</id><name>Grove elder</name><value>316</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35838</ref><index>1</index></link><link><ref>JE-35845</ref><index>2</index></link>
     </clip>
     <clip id="IN-77631">
      <name>Upland juniper</name><start>300</start><end>323</end><in>128</in><out>195</out>
      <file id="CO-29991"><name>Damson orchard</name><url>https://example.org/hazel/1797</url></file>
      <filter>
       <effect>
        <name>Kelp wharf</name><parameter><id>quarry</id><name>Sorrel meadow</name><value>274</value></parameter>
        <parameter><id>quince</id><name>Grove amber</name><value>302</value></parameter>
        <parameter><id>reed</id><name>Inlet timber</name><value>60</value></parameter>
        <parameter><id>ridge</id><name>Ridge birch</name><value>42</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Elder juniper</name><parameter><id>quarry</id><name>Vetch damson</name><value>271</value></parameter>
        <parameter><id>quince</id><name>Copper slate</name><value>266</value></parameter>
        <parameter><id>reed</id><name>Kelp kelp</name><value>221</value></parameter>
        <parameter><id>ridge</id><name>Amber hazel</name><value>38</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35852</ref><index>3</index></link><link><ref>JE-35859</ref><index>2</index></link>
     </clip>
    </track>
    <track>
     <clip id="IN-77638">
      <name>Ridge pond</name><start>357</start><end>52</end><in>260</in><out>236</out>
      <file id="CO-29998"><name>Orchard sorrel</name><url>https://example.org/vale/1798</url></file>
      <filter>
       <effect>
        <name>Umber copper</name><parameter><id>quarry</id><name>Thyme quarry</name><value>381</value></parameter>
        <parameter><id>quince</id><name>Umber alder</name><value>325</value></parameter>
        <parameter><id>reed</id><name>Jetty gorse</name><value>77</value></parameter>
        <parameter><id>ridge</id><name>Pond copper</name><value>338</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Poplar larch</name><parameter><id>quarry</id><name>Alder inlet</name><value>168</value></parameter>
        <parameter><id>quince</id><name>Umber elder</name><value>25</value></parameter>
        <parameter><id>reed</id><name>Kelp heath</name><value>385</value></parameter>
        <parameter><id>ridge</id><name>Upland larch</name><value>38</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35866</ref><index>3</index></link><link><ref>JE-35873</ref><index>1</index></link>
     </clip>
     <clip id="IN-77645">
      <name>Gorse upland</name><start>242</start><end>9</end><in>224</in><out>154</out>
      <file id="CO-30005"><name>Iris reed</name><url>https://example.org/larch/1799</url></file>
      <filter>
       <effect>
        <name>Grove larch</name><parameter><id>quarry</id><name>Copper vetch</name><value>80</value></parameter>
        <parameter><id>quince</id><name>Iris reed</name><value>268</value></parameter>
        <parameter><id>reed</id><name>Hazel alder</name><value>7</value></parameter>
        <parameter><id>ridge</id><name>Ember grove</name><value>10</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Inlet vale</name><parameter><id>quarry</id><name>Maple timber</name><value>380</value></parameter>
        <parameter><id>quince</id><name>Thyme ridge</name><value>231</value></parameter>
        <parameter><id>reed</id><name>Willow inlet</name><value>36</value></parameter>
        <parameter><id>ridge</id><name>Pond quince</name><value>373</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35880</ref><index>2</index></link><link><ref>JE-35887</ref><index>1</index></link>
     </clip>
     <clip id="IN-77652">
      <name>Kiln copper</name><start>350</start><end>279</end><in>287</in><out>361</out>
      <file id="CO-30012"><name>Kiln timber</name><url>https://example.org/wharf/1800</url></file>
      <filter>
       <effect>
        <name>Vetch ember</name><parameter><id>quarry</id><name>Upland vetch</name><value>176</value></parameter>
        <parameter><id>quince</id><name>Orchard gorse</name><value>192</value></parameter>
        <parameter><id>reed</id><name>Orchard slate</name><value>242</value></parameter>
        <parameter><id>ridge</id><name>Vetch orchard</name><value>293</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Cedar larch</name><parameter><id>quarry</id><name>Cedar juniper</name><value>252</value></parameter>
        <parameter><id>quince</id><name>Olive grove</name><value>7</value></parameter>
        <parameter><id>reed</id><name>Ridge ember</name><value>148</value></parameter>
        <parameter><id>ridge</id><name>Vetch alder</name><value>252</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35894</ref><index>0</index></link><link><ref>JE-35901</ref><index>2</index></link>
     </clip>
     <clip id="IN-77659">
      <name>Ember quarry</name><start>214</start><end>226</end><in>242</in><out>172</out>
      <file id="CO-30019"><name>Umber umber</name><url>https://example.org/quince/1801</url></file>
      <filter>
       <effect>
        <name>Larch olive</name><parameter><id>quarry</id><name>Jetty timber</name><value>198</value></parameter>
        <parameter><id>quince</id><name>Birch umber</name><value>333</value></parameter>
        <parameter><id>reed</id><name>Reed juniper</name><value>174</value></parameter>
        <parameter><id>ridge</id><name>Copper alder</name><value>48</value></parameter>
       </effect>
      </filter>
      <filter>
       <effect>
        <name>Cedar juniper</name><parameter><id>quarry</id><name>Cedar gorse</name><value>315</value></parameter>
        <parameter><id>quince</id><name>Pond elder</name><value>195</value></parameter>
        <parameter><id>reed</id><name>Timber slate</name><value>233</value></parameter>
        <parameter><id>ridge</id><name>Olive gorse</name><value>84</value></parameter>
       </effect>
      </filter>
      <link><ref>JE-35908</ref><index>2</index></link><link><ref>JE-35915</ref><index>2</index></link>
     </clip>
    </track>
   </video>
  </media>
 </sequence>
</project>
