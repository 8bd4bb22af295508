<?label record="/stmt/log/buy|/stmt/log/income"?>
<stmt>
 <acct>EL-13590</acct>
 <log>
  <buy><deal><id>82160</id><date>2025-08-01</date><total>835.64</total><units>263</units></deal></buy>
  <buy><deal><id>82167</id><date>2025-08-02</date><total>712.23</total><units>371</units></deal></buy>
  <buy><deal><id>82174</id><date>2025-08-03</date><total>436.55</total><units>226</units></deal></buy>
  <income><id>48940</id><date>2025-01-01</date><total>57.85</total></income>
  <income><id>48947</id><date>2025-01-02</date><total>495.01</total></income>
  <income><id>48954</id><date>2025-01-03</date><total>705.85</total></income>
 </log>
</stmt>
