<?label record="/info/running/job|/info/waiting/job"?>
<info>
 <running>
  <job state="ember">
   <number>39000</number><priority>9.291</priority><name>Kelp willow</name><owner>Quince inlet</owner>
   <start>2025-06-01</start><slots>0</slots><request name="ledge">95</request>
   <request name="maple">354</request><request name="meadow">159</request>
  </job>
  <job state="ember">
   <number>39007</number><priority>80.319</priority><name>Timber orchard</name><owner>Ridge maple</owner>
   <start>2025-06-02</start><slots>3</slots><request name="ledge">80</request><request name="maple">6</request>
   <request name="meadow">91</request>
  </job>
  <job state="gorse">
   <number>39014</number><priority>52.630</priority><name>Inlet quince</name><owner>Vetch kiln</owner>
   <start>2025-06-03</start><slots>1</slots><request name="ledge">248</request>
   <request name="maple">65</request><request name="meadow">13</request>
  </job>
  <job state="gorse">
   <number>39021</number><priority>6.226</priority><name>Larch amber</name><owner>Orchard upland</owner>
   <start>2025-06-04</start><slots>0</slots><request name="ledge">170</request>
   <request name="maple">226</request><request name="meadow">332</request>
  </job>
 </running>
 <waiting>
  <job state="quince">
   <number>JU-74770</number><priority>58.532</priority><name>Larch orchard</name><owner>Yarrow grove</owner>
   <submitted>2025-07-01</submitted><slots>1</slots><request name="grove">15</request>
   <request name="hazel">238</request><request name="heath">371</request>
  </job>
  <job state="quarry">
   <number>JU-74777</number><priority>33.047</priority><name>Hazel sorrel</name><owner>Reed hazel</owner>
   <submitted>2025-07-02</submitted><slots>2</slots><request name="grove">245</request>
   <request name="hazel">389</request><request name="heath">241</request>
  </job>
  <job state="quince">
   <number>JU-74784</number><priority>60.009</priority><name>Wharf olive</name><owner>Kiln grove</owner>
   <submitted>2025-07-03</submitted><slots>1</slots><request name="grove">237</request>
   <request name="hazel">25</request><request name="heath">390</request>
  </job>
 </waiting>
</info>
