<?label record="/ownership/plainTable/plainTransaction|/ownership/optionTable/optionTransaction"?>
<ownership>
 <period>2024-07-07</period>
 <issuer><id>AM-4118</id><name>Damson willow amber</name></issuer>
 <owner><name>Ines Sorrel</name><address><street>Upland dune</street><city>Oliveton</city><postcode>HA-7468</postcode><country>vetch</country></address></owner>
 <plainTable>
  <plainTransaction>
   <title><value>Reed orchard</value></title>
   <date><value>2024-10-28</value></date>
   <coding><form>2</form><code>hazel</code></coding>
   <amounts><shares><value>1</value></shares><price><value>7.60</value></price></amounts>
   <after><value>125351</value></after>
  </plainTransaction>
  <plainTransaction>
   <title><value>Slate kiln</value></title>
   <date><value>2024-10-30</value></date>
   <coding><form>4</form><code>timber</code></coding>
   <amounts><shares><value>4</value></shares><price><value>0.70</value></price></amounts>
   <after><value>125368</value></after>
  </plainTransaction>
  <plainTransaction>
   <title><value>Copper reed quarry</value></title>
   <date><value>2024-11-01</value></date>
   <coding><form>1</form><code>hazel</code></coding>
   <amounts><shares><value>2</value></shares><price><value>4.07</value></price></amounts>
   <after><value>125385</value></after>
  </plainTransaction>
  <plainTransaction>
   <title><value>Wharf umber</value></title>
   <date><value>2024-11-03</value></date>
   <coding><form>1</form><code>kelp</code></coding>
   <amounts><shares><value>1</value></shares><price><value>2.79</value></price></amounts>
   <after><value>125402</value></after>
  </plainTransaction>
  <plainTransaction>
   <title><value>Amber alder reed</value></title>
   <date><value>2024-11-05</value></date>
   <coding><form>3</form><code>timber</code></coding>
   <amounts><shares><value>2</value></shares><price><value>6.77</value></price></amounts>
   <after><value>125419</value></after>
  </plainTransaction>
 </plainTable>
 <optionTable>
  <optionTransaction>
   <title><value>Cedar willow</value></title>
   <strike><value>3.53</value></strike>
   <date><value>2024-10-28</value></date>
   <coding><form>3</form><code>timber</code></coding>
   <amounts><shares><value>2</value></shares><price><value>8.44</value></price></amounts>
   <expiry><value>2024-10-28</value></expiry>
   <underlying><title>Olive wharf pond</title><shares>1</shares></underlying>
   <after><value>125353</value></after>
   <channel>true</channel><height>iris</height><length>false</length><route>hazel</route>
  </optionTransaction>
 </optionTable>
</ownership>
