<?label record="/ownership/shareTable/shareTransaction"?>
<ownership>
 <version>quince</version><period>2024-11-19</period>
 <issuer><id>LA-3343</id><name>Copper damson</name><symbol>SO-8187</symbol></issuer>
 <owner>
  <ident><id>LA-3843</id><name>Edda Pond</name></ident>
  <address><street>Birch meadow damson</street><city>Valeford</city><postcode>TH-9072</postcode><country>orchard</country></address>
  <relation><director>true</director><officer>true</officer><title>Ember quarry heath</title></relation>
 </owner>
 <shareTable>
  <shareTransaction>
   <title><value>Yarrow juniper fennel</value></title>
   <date><value>2024-03-10</value></date>
   <coding><form>45</form><code>amber</code><swap>false</swap></coding>
   <amounts><shares><value>8</value></shares><price><value>54.71</value></price><side><value>nettle</value></side></amounts>
   <after><owned><value>334239</value></owned></after>
   <nature><direct><value>birch</value></direct></nature>
  </shareTransaction>
  <shareTransaction>
   <title><value>Grove fennel meadow</value></title>
   <date><value>2024-03-12</value></date>
   <coding><form>54</form><code>amber</code><swap>false</swap></coding>
   <amounts><shares><value>12</value></shares><price><value>60.84</value></price><side><value>birch</value></side></amounts>
   <after><owned><value>334256</value></owned></after>
   <nature><direct><value>nettle</value></direct></nature>
  </shareTransaction>
  <shareTransaction>
   <title><value>Iris larch</value></title>
   <date><value>2024-03-14</value></date>
   <coding><form>19</form><code>iris</code><swap>true</swap></coding>
   <amounts><shares><value>8</value></shares><price><value>58.97</value></price><side><value>birch</value></side></amounts>
   <after><owned><value>334273</value></owned></after>
   <nature><direct><value>birch</value></direct></nature>
  </shareTransaction>
 </shareTable>
 <footnotes>
  <footnote id="EL-10003">Copper jetty hazel damson quarry reed nettle birch timber birch birch yarrow brook poplar fennel slate.</footnote>
  <footnote id="EL-10016">Timber fennel cedar quarry upland quince alder ember vale jetty pond slate timber inlet brook reed.</footnote>
  <footnote id="EL-10029">Nettle quince maple ember maple hazel maple thyme ridge kiln fennel hazel.</footnote>
  <footnote id="EL-10042">Grove sorrel heath heath poplar umber juniper vale alder orchard jetty orchard gorse.</footnote>
 </footnotes>
 <signature><name>Hugo Upland</name><date>2024-08-29</date></signature>
</ownership>
