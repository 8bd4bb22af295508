<?label record="/graphs/graph/node" also="/graphs/graph/edge"?>
<graphs>
 <key id="RE-4229" for="cedar" name="Quarry jetty" type="olive"/>
 <key id="RE-4242" for="timber" name="Fennel heath iris" type="olive"/>
 <key id="RE-4255" for="cedar" name="Upland orchard" type="olive"/>
 <graph directed="false">
  <node id="G107" label="Meadow birch brook" size="3"><colour>nettle</colour><weight>3.52</weight></node>
  <node id="G114" label="Brook sorrel quince" size="3"><colour>nettle</colour><weight>3.45</weight></node>
  <node id="G121" label="Ridge poplar" size="2"><colour>elder</colour><weight>7.47</weight></node>
  <node id="G128" label="Vale timber" size="1"><colour>cedar</colour><weight>0.61</weight></node>
  <node id="G135" label="Upland yarrow vale" size="4"><colour>cedar</colour><weight>1.69</weight></node>
  <node id="G142" label="Ridge poplar quince" size="3"><colour>elder</colour><weight>9.05</weight></node>
  <node id="G149" label="Gorse olive" size="4"><colour>cedar</colour><weight>3.40</weight></node>
  <node id="G156" label="Vale alder" size="1"><colour>cedar</colour><weight>8.54</weight></node>
  <node id="G163" label="Heath north ridge" size="3"><colour>cedar</colour><weight>2.94</weight></node>
  <edge source="G135" target="G121"/>
  <edge source="G128" target="G107"/>
  <edge source="G135" target="G163"/>
  <edge source="G149" target="G121"/>
  <edge source="G114" target="G163"/>
  <edge source="G149" target="G163"/>
  <edge source="G121" target="G156"/>
  <edge source="G142" target="G114"/>
  <edge source="G142" target="G163"/>
 </graph>
</graphs>
