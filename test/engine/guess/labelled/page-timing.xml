<?label record="/response/data/run"?>
<response>
 <code>200</code>
 <data>
  <testId>LA-71110</testId><url>https://example.org/vale/4926</url><location>Poplar heath</location>
  <completed>2025-02-01</completed><owner>Meadow elder</owner><format>umber</format><active>false</active>
  <zone>poplar</zone><source>copper</source><limit>28</limit>
  <average>
   <first>
    <load>166</load><bytes>122</bytes><requests>215</requests><scope>jetty</scope><active>true</active>
    <source>timber</source><colour>vale</colour><region>Olive quarry</region><visible>true</visible>
    <remark>Cedar sorrel amber orchard meadow meadow jetty</remark><method>meadow</method>
    <origin>Thyme birch</origin><checked>false</checked>
   </first>
   <repeat>
    <load>25</load><bytes>71</bytes><requests>380</requests><colour>umber</colour><stage>vale</stage>
    <locked>true</locked><source>amber</source><zone>quarry</zone><visible>false</visible><mode>meadow</mode>
    <format>elder</format><shared>true</shared><remark>Meadow birch yarrow grove ledge</remark>
   </repeat>
  </average>
  <run>
   <id>1</id>
   <first>
    <results>
     <load>163</load><bytes>171</bytes><requests>358</requests><date>2025-01-01</date><stage>heath</stage>
     <priority>1</priority><owner>Orchard pond</owner><source>wharf</source><colour>thyme</colour><rank>3</rank>
     <mode>upland</mode><active>true</active><updated>2025-02-01</updated><revision>1</revision>
    </results>
    <frames>
     <frame><ms>323</ms><picture>https://example.org/wharf/1330</picture><progress>145</progress></frame>
     <frame><ms>318</ms><picture>https://example.org/gorse/1331</picture><progress>77</progress></frame>
     <frame><ms>71</ms><picture>https://example.org/slate/1332</picture><progress>7</progress></frame>
     <frame><ms>6</ms><picture>https://example.org/hazel/1333</picture><progress>174</progress></frame>
     <frame><ms>22</ms><picture>https://example.org/quarry/1334</picture><progress>379</progress></frame>
     <frame><ms>125</ms><picture>https://example.org/amber/1335</picture><progress>151</progress></frame>
     <frame><ms>250</ms><picture>https://example.org/orchard/1336</picture><progress>376</progress></frame>
     <frame><ms>354</ms><picture>https://example.org/copper/1337</picture><progress>219</progress></frame>
    </frames>
   </first>
  </run>
  <run>
   <id>2</id>
   <first>
    <results>
     <load>237</load><bytes>125</bytes><requests>303</requests><date>2025-01-02</date><stage>heath</stage>
     <priority>2</priority><owner>Ember quarry</owner><source>wharf</source><colour>sorrel</colour><rank>0</rank>
     <mode>upland</mode><active>true</active><updated>2025-02-02</updated><revision>2</revision>
    </results>
    <frames>
     <frame><ms>183</ms><picture>https://example.org/willow/1338</picture><progress>57</progress></frame>
     <frame><ms>92</ms><picture>https://example.org/quarry/1339</picture><progress>363</progress></frame>
     <frame><ms>324</ms><picture>https://example.org/vale/1340</picture><progress>191</progress></frame>
     <frame><ms>150</ms><picture>https://example.org/meadow/1341</picture><progress>164</progress></frame>
     <frame><ms>138</ms><picture>https://example.org/vale/1342</picture><progress>346</progress></frame>
     <frame><ms>76</ms><picture>https://example.org/cedar/1343</picture><progress>377</progress></frame>
     <frame><ms>7</ms><picture>https://example.org/vetch/1344</picture><progress>342</progress></frame>
     <frame><ms>25</ms><picture>https://example.org/reed/1345</picture><progress>12</progress></frame>
    </frames>
   </first>
  </run>
  <run>
   <id>3</id>
   <first>
    <results>
     <load>80</load><bytes>102</bytes><requests>308</requests><date>2025-01-03</date><stage>heath</stage>
     <priority>0</priority><owner>Poplar maple</owner><source>wharf</source><colour>sorrel</colour><rank>0</rank>
     <mode>vale</mode><active>false</active><updated>2025-02-03</updated><revision>3</revision>
    </results>
    <frames>
     <frame><ms>357</ms><picture>https://example.org/copper/1346</picture><progress>31</progress></frame>
     <frame><ms>391</ms><picture>https://example.org/quarry/1347</picture><progress>176</progress></frame>
     <frame><ms>190</ms><picture>https://example.org/hazel/1348</picture><progress>346</progress></frame>
     <frame><ms>98</ms><picture>https://example.org/grove/1349</picture><progress>334</progress></frame>
     <frame><ms>182</ms><picture>https://example.org/gorse/1350</picture><progress>174</progress></frame>
     <frame><ms>395</ms><picture>https://example.org/jetty/1351</picture><progress>399</progress></frame>
     <frame><ms>304</ms><picture>https://example.org/ember/1352</picture><progress>261</progress></frame>
     <frame><ms>15</ms><picture>https://example.org/iris/1353</picture><progress>65</progress></frame>
    </frames>
   </first>
  </run>
 </data>
</response>
