<?label record="/Model/Publication/siteMeasurements/measured" also="/Model/Publication/siteMeasurements"?>
<Model>
 <Publication>
  <Time>2025-01-01T23:51:00</Time><Table id="81060"/>
  <siteMeasurements>
   <site id="52860"/><time>2025-06-01T22:53:00</time>
   <measured index="1"><basic><flow><rate>65</rate></flow><accuracy>391</accuracy></basic></measured>
   <measured index="2"><basic><flow><rate>171</rate></flow><accuracy>369</accuracy></basic></measured>
   <measured index="3"><basic><flow><rate>237</rate></flow><accuracy>374</accuracy></basic></measured>
   <measured index="4"><basic><flow><rate>159</rate></flow><accuracy>93</accuracy></basic></measured>
  </siteMeasurements>
  <siteMeasurements>
   <site id="52867"/><time>2025-06-02T15:26:00</time>
   <measured index="1"><basic><flow><rate>69</rate></flow><accuracy>322</accuracy></basic></measured>
   <measured index="2"><basic><flow><rate>49</rate></flow><accuracy>129</accuracy></basic></measured>
   <measured index="3"><basic><flow><rate>312</rate></flow><accuracy>223</accuracy></basic></measured>
   <measured index="4"><basic><flow><rate>116</rate></flow><accuracy>369</accuracy></basic></measured>
  </siteMeasurements>
  <siteMeasurements>
   <site id="52874"/><time>2025-06-03T19:37:00</time>
   <measured index="1"><basic><flow><rate>330</rate></flow><accuracy>280</accuracy></basic></measured>
   <measured index="2"><basic><flow><rate>319</rate></flow><accuracy>164</accuracy></basic></measured>
   <measured index="3"><basic><flow><rate>187</rate></flow><accuracy>360</accuracy></basic></measured>
   <measured index="4"><basic><flow><rate>377</rate></flow><accuracy>55</accuracy></basic></measured>
  </siteMeasurements>
  <siteMeasurements>
   <site id="52881"/><time>2025-06-04T04:16:00</time>
   <measured index="1"><basic><flow><rate>152</rate></flow><accuracy>32</accuracy></basic></measured>
   <measured index="2"><basic><flow><rate>333</rate></flow><accuracy>7</accuracy></basic></measured>
   <measured index="3"><basic><flow><rate>349</rate></flow><accuracy>216</accuracy></basic></measured>
   <measured index="4"><basic><flow><rate>116</rate></flow><accuracy>217</accuracy></basic></measured>
  </siteMeasurements>
  <siteMeasurements>
   <site id="52888"/><time>2025-06-05T09:34:00</time>
   <measured index="1"><basic><flow><rate>134</rate></flow><accuracy>386</accuracy></basic></measured>
   <measured index="2"><basic><flow><rate>138</rate></flow><accuracy>388</accuracy></basic></measured>
   <measured index="3"><basic><flow><rate>170</rate></flow><accuracy>159</accuracy></basic></measured>
   <measured index="4"><basic><flow><rate>16</rate></flow><accuracy>327</accuracy></basic></measured>
  </siteMeasurements>
 </Publication>
</Model>
