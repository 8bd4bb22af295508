<?label record="/Reply/data/Observation/result/Series/point"?>
<Reply>
 <data>
  <Observation id="60380">
   <period><begin>2025-08-01</begin><end>2025-06-01</end></period>
   <issued><time>2025-09-01T00:09:00</time></issued><procedure href="https://example.org/umber/5991"/>
   <site href="https://example.org/reed/6879" title="Cedar gorse"/>
   <result>
    <Series id="QU-30610">
     <defaults><unit code="inlet"/></defaults>
     <point><Pair><time>2025-05-01T01:23:00</time><value>17.5</value></Pair></point>
     <point><Pair><time>2025-05-02T00:19:00</time><value>8.3</value></Pair></point>
     <point><Pair><time>2025-05-03T03:01:00</time><value>34.4</value></Pair></point>
     <point><Pair><time>2025-05-04T06:06:00</time><value>89.8</value></Pair></point>
     <point><Pair><time>2025-05-05T17:29:00</time><value>23.7</value></Pair></point>
     <point><Pair><time>2025-05-06T22:11:00</time><value>51.8</value></Pair></point>
    </Series>
   </result>
  </Observation>
 </data>
</Reply>
