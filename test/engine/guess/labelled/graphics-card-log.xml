<?label record="/log/card"?>
<log>
 <stamp>2025-08-01T18:53:00</stamp><driver>535.1</driver><attached>1</attached>
 <card id="UM-15510">
  <productName>Ledge ember</productName><uuid>63c0edb9-c5d0-a66e-1722-45b35d95e534</uuid><fan>364</fan>
  <class>ridge</class><level>0</level><locked>true</locked><origin>Umber willow</origin><shared>false</shared>
  <size>167</size><source>heath</source><purpose>damson</purpose><priority>0</priority>
  <owner>Juniper grove</owner><revision>0</revision><region>Gorse hazel</region><channel>jetty</channel>
  <area>Yarrow gorse</area><memory><total>80</total><used>243</used><free>25</free></memory>
  <clocks><core>201</core><memory>165</memory></clocks>
  <supported>
   <memoryClock>
    <value>136</value><coreClock>208</coreClock><coreClock>281</coreClock><coreClock>195</coreClock>
    <coreClock>251</coreClock><coreClock>343</coreClock><coreClock>23</coreClock><coreClock>361</coreClock>
    <coreClock>283</coreClock><coreClock>282</coreClock><coreClock>353</coreClock><coreClock>5</coreClock>
    <coreClock>253</coreClock><coreClock>173</coreClock><coreClock>189</coreClock><coreClock>284</coreClock>
    <coreClock>386</coreClock><coreClock>322</coreClock><coreClock>124</coreClock><coreClock>197</coreClock>
    <coreClock>128</coreClock><coreClock>360</coreClock><coreClock>157</coreClock><coreClock>110</coreClock>
    <coreClock>352</coreClock><coreClock>60</coreClock><coreClock>60</coreClock><coreClock>37</coreClock>
    <coreClock>153</coreClock><coreClock>303</coreClock><coreClock>130</coreClock>
   </memoryClock>
   <memoryClock>
    <value>311</value><coreClock>264</coreClock><coreClock>48</coreClock><coreClock>389</coreClock>
    <coreClock>329</coreClock><coreClock>188</coreClock><coreClock>249</coreClock><coreClock>170</coreClock>
    <coreClock>195</coreClock><coreClock>253</coreClock><coreClock>201</coreClock><coreClock>252</coreClock>
    <coreClock>147</coreClock><coreClock>256</coreClock><coreClock>154</coreClock><coreClock>169</coreClock>
    <coreClock>178</coreClock><coreClock>161</coreClock><coreClock>372</coreClock><coreClock>221</coreClock>
    <coreClock>255</coreClock><coreClock>2</coreClock><coreClock>396</coreClock><coreClock>88</coreClock>
    <coreClock>209</coreClock><coreClock>329</coreClock><coreClock>87</coreClock><coreClock>100</coreClock>
    <coreClock>292</coreClock><coreClock>66</coreClock><coreClock>352</coreClock>
   </memoryClock>
  </supported>
  <processes>
   <process><pid>163</pid><name>Kiln iris</name><used>5</used></process>
   <process><pid>34</pid><name>Wharf kiln</name><used>169</used></process>
  </processes>
 </card>
</log>
