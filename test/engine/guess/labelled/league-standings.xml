<?label record="/content/league/standings/teams/team"?>
<content copyright="slate">
 <league>
  <key>31780</key><name>Copper elder</name><url>https://example.org/upland/5557</url><season>11</season>
  <size>203</size><zone>quince</zone><level>0</level>
  <remark>Willow thyme elder larch alder reed quarry</remark><area>Iris amber</area>
  <updated>2025-03-01</updated><checked>true</checked><priority>0</priority>
  <standings>
   <teams count="5">
    <team>
     <key>KI-32150</key><name>Juniper quarry</name><url>https://example.org/wharf/5990</url>
     <logos><logo><size>351</size><url>https://example.org/ridge/6575</url></logo></logos>
     <managers><manager><id>SL-40070</id><name>Willow grove</name></manager></managers>
     <figures>
      <stat><statId>1</statId><value>221</value></stat><stat><statId>2</statId><value>287</value></stat>
      <stat><statId>3</statId><value>39</value></stat><stat><statId>4</statId><value>355</value></stat>
      <stat><statId>5</statId><value>49</value></stat><stat><statId>6</statId><value>200</value></stat>
      <stat><statId>7</statId><value>350</value></stat><stat><statId>8</statId><value>280</value></stat>
      <stat><statId>9</statId><value>45</value></stat>
     </figures>
     <standing><rank>1</rank><wins>317</wins><losses>363</losses></standing>
    </team>
    <team>
     <key>KI-32157</key><name>Ledge wharf</name><url>https://example.org/reed/5991</url>
     <logos><logo><size>157</size><url>https://example.org/upland/6576</url></logo></logos>
     <managers><manager><id>SL-40077</id><name>Sorrel kiln</name></manager></managers>
     <figures>
      <stat><statId>1</statId><value>131</value></stat><stat><statId>2</statId><value>318</value></stat>
      <stat><statId>3</statId><value>163</value></stat><stat><statId>4</statId><value>246</value></stat>
      <stat><statId>5</statId><value>22</value></stat><stat><statId>6</statId><value>159</value></stat>
      <stat><statId>7</statId><value>325</value></stat><stat><statId>8</statId><value>181</value></stat>
      <stat><statId>9</statId><value>215</value></stat>
     </figures>
     <standing><rank>2</rank><wins>209</wins><losses>396</losses></standing>
    </team>
    <team>
     <key>KI-32164</key><name>Alder quince</name><url>https://example.org/umber/5992</url>
     <logos><logo><size>276</size><url>https://example.org/kiln/6577</url></logo></logos>
     <managers><manager><id>SL-40084</id><name>Jetty quarry</name></manager></managers>
     <figures>
      <stat><statId>1</statId><value>372</value></stat><stat><statId>2</statId><value>115</value></stat>
      <stat><statId>3</statId><value>326</value></stat><stat><statId>4</statId><value>308</value></stat>
      <stat><statId>5</statId><value>177</value></stat><stat><statId>6</statId><value>246</value></stat>
      <stat><statId>7</statId><value>152</value></stat><stat><statId>8</statId><value>24</value></stat>
      <stat><statId>9</statId><value>40</value></stat>
     </figures>
     <standing><rank>3</rank><wins>349</wins><losses>198</losses></standing>
    </team>
    <team>
     <key>KI-32171</key><name>Ledge quince</name><url>https://example.org/vale/5993</url>
     <logos><logo><size>107</size><url>https://example.org/ledge/6578</url></logo></logos>
     <managers><manager><id>SL-40091</id><name>Juniper ledge</name></manager></managers>
     <figures>
      <stat><statId>1</statId><value>391</value></stat><stat><statId>2</statId><value>87</value></stat>
      <stat><statId>3</statId><value>262</value></stat><stat><statId>4</statId><value>29</value></stat>
      <stat><statId>5</statId><value>59</value></stat><stat><statId>6</statId><value>394</value></stat>
      <stat><statId>7</statId><value>337</value></stat><stat><statId>8</statId><value>191</value></stat>
      <stat><statId>9</statId><value>115</value></stat>
     </figures>
     <standing><rank>4</rank><wins>137</wins><losses>207</losses></standing>
    </team>
    <team>
     <key>KI-32178</key><name>Sorrel iris</name><url>https://example.org/kelp/5994</url>
     <logos><logo><size>302</size><url>https://example.org/thyme/6579</url></logo></logos>
     <managers><manager><id>SL-40098</id><name>Iris thyme</name></manager></managers>
     <figures>
      <stat><statId>1</statId><value>168</value></stat><stat><statId>2</statId><value>35</value></stat>
      <stat><statId>3</statId><value>382</value></stat><stat><statId>4</statId><value>136</value></stat>
      <stat><statId>5</statId><value>362</value></stat><stat><statId>6</statId><value>281</value></stat>
      <stat><statId>7</statId><value>91</value></stat><stat><statId>8</statId><value>386</value></stat>
      <stat><statId>9</statId><value>99</value></stat>
     </figures>
     <standing><rank>5</rank><wins>103</wins><losses>366</losses></standing>
    </team>
   </teams>
  </standings>
 </league>
</content>
