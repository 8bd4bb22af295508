<?label record="/roster/members/accountId"?>
<roster>
 <clubId>PO-47390</clubId>
 <clubDetails>
  <name>Meadow juniper</name><page>https://example.org/larch/2572</page>
  <headline>Orchard willow vetch orchard cedar timber</headline>
  <summary>Birch pond copper vale maple quince poplar</summary><logo>https://example.org/jetty/4380</logo>
  <members>60</members><online>38</online>
 </clubDetails>
 <memberCount>60</memberCount><pages>1</pages>
 <members>
  <accountId>GR-59950</accountId><accountId>GR-59957</accountId><accountId>GR-59964</accountId>
  <accountId>GR-59971</accountId><accountId>GR-59978</accountId><accountId>GR-59985</accountId>
  <accountId>GR-59992</accountId><accountId>GR-59999</accountId><accountId>GR-60006</accountId>
  <accountId>GR-60013</accountId><accountId>GR-60020</accountId><accountId>GR-60027</accountId>
  <accountId>GR-60034</accountId><accountId>GR-60041</accountId><accountId>GR-60048</accountId>
  <accountId>GR-60055</accountId><accountId>GR-60062</accountId><accountId>GR-60069</accountId>
  <accountId>GR-60076</accountId><accountId>GR-60083</accountId><accountId>GR-60090</accountId>
  <accountId>GR-60097</accountId><accountId>GR-60104</accountId><accountId>GR-60111</accountId>
  <accountId>GR-60118</accountId><accountId>GR-60125</accountId><accountId>GR-60132</accountId>
  <accountId>GR-60139</accountId><accountId>GR-60146</accountId><accountId>GR-60153</accountId>
  <accountId>GR-60160</accountId><accountId>GR-60167</accountId><accountId>GR-60174</accountId>
  <accountId>GR-60181</accountId><accountId>GR-60188</accountId><accountId>GR-60195</accountId>
  <accountId>GR-60202</accountId><accountId>GR-60209</accountId><accountId>GR-60216</accountId>
  <accountId>GR-60223</accountId><accountId>GR-60230</accountId><accountId>GR-60237</accountId>
  <accountId>GR-60244</accountId><accountId>GR-60251</accountId><accountId>GR-60258</accountId>
  <accountId>GR-60265</accountId><accountId>GR-60272</accountId><accountId>GR-60279</accountId>
  <accountId>GR-60286</accountId><accountId>GR-60293</accountId><accountId>GR-60300</accountId>
  <accountId>GR-60307</accountId><accountId>GR-60314</accountId><accountId>GR-60321</accountId>
  <accountId>GR-60328</accountId><accountId>GR-60335</accountId><accountId>GR-60342</accountId>
  <accountId>GR-60349</accountId><accountId>GR-60356</accountId><accountId>GR-60363</accountId>
 </members>
</roster>
