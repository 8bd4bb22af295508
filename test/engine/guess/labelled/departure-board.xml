<?label record="/Envelope/Body/BoardReply/Board/services/service" also="/Envelope/Body/BoardReply/Board/services/service/calls/call"?>
<Envelope>
 <Body>
  <BoardReply>
   <Board>
    <generated>2025-01-01</generated><stationName>Quince slate</stationName><code>amber</code>
    <notices><notice>Kiln maple wharf meadow</notice><notice>Cedar ember poplar heath willow amber ridge</notice></notices>
    <services>
     <service>
      <due>10:04</due><expected>willow</expected><platform>0</platform><operator>Ridge heath</operator>
      <serviceId>82380</serviceId><origin><place><name>Poplar iris</name><code>kelp</code></place></origin>
      <destination><place><name>Quince ledge</name><code>wharf</code></place></destination>
      <calls>
       <call><name>Ridge yarrow</name><code>alder</code><due>10:40</due></call>
       <call><name>Kiln poplar</name><code>yarrow</code><due>10:52</due></call>
       <call><name>Damson gorse</name><code>yarrow</code><due>11:07</due></call>
       <call><name>Slate iris</name><code>yarrow</code><due>10:40</due></call>
       <call><name>Cedar gorse</name><code>yarrow</code><due>10:52</due></call>
       <call><name>Vetch kelp</name><code>yarrow</code><due>11:07</due></call>
      </calls>
     </service>
     <service>
      <due>10:19</due><expected>wharf</expected><platform>3</platform><operator>Damson kiln</operator>
      <serviceId>82387</serviceId><origin><place><name>Cedar birch</name><code>kelp</code></place></origin>
      <destination><place><name>Ember grove</name><code>wharf</code></place></destination>
      <calls>
       <call><name>Inlet wharf</name><code>yarrow</code><due>10:40</due></call>
       <call><name>Slate copper</name><code>alder</code><due>10:52</due></call>
       <call><name>Vetch alder</name><code>yarrow</code><due>11:07</due></call>
       <call><name>Jetty vale</name><code>yarrow</code><due>10:40</due></call>
       <call><name>Upland ridge</name><code>yarrow</code><due>10:52</due></call>
       <call><name>Ember thyme</name><code>yarrow</code><due>11:07</due></call>
      </calls>
     </service>
     <service>
      <due>10:31</due><expected>wharf</expected><platform>0</platform><operator>Elder poplar</operator>
      <serviceId>82394</serviceId><origin><place><name>Ledge amber</name><code>kiln</code></place></origin>
      <destination><place><name>Gorse jetty</name><code>wharf</code></place></destination>
      <calls>
       <call><name>Quince kelp</name><code>yarrow</code><due>10:40</due></call>
       <call><name>Timber gorse</name><code>yarrow</code><due>10:52</due></call>
       <call><name>Inlet meadow</name><code>alder</code><due>11:07</due></call>
       <call><name>Damson cedar</name><code>yarrow</code><due>10:40</due></call>
       <call><name>Yarrow inlet</name><code>alder</code><due>10:52</due></call>
       <call><name>Birch orchard</name><code>alder</code><due>11:07</due></call>
      </calls>
     </service>
     <service>
      <due>10:04</due><expected>willow</expected><platform>2</platform><operator>Orchard jetty</operator>
      <serviceId>82401</serviceId><origin><place><name>Yarrow pond</name><code>kelp</code></place></origin>
      <destination><place><name>Kelp larch</name><code>vetch</code></place></destination>
      <calls>
       <call><name>Elder birch</name><code>alder</code><due>10:40</due></call>
       <call><name>Reed wharf</name><code>yarrow</code><due>10:52</due></call>
       <call><name>Sorrel birch</name><code>alder</code><due>11:07</due></call>
       <call><name>Vale reed</name><code>alder</code><due>10:40</due></call>
       <call><name>Quince kelp</name><code>alder</code><due>10:52</due></call>
       <call><name>Vetch larch</name><code>alder</code><due>11:07</due></call>
      </calls>
     </service>
     <service>
      <due>10:19</due><expected>willow</expected><platform>1</platform><operator>Inlet ridge</operator>
      <serviceId>82408</serviceId><origin><place><name>Iris ledge</name><code>kiln</code></place></origin>
      <destination><place><name>Orchard larch</name><code>wharf</code></place></destination>
      <calls>
       <call><name>Elder heath</name><code>yarrow</code><due>10:40</due></call>
       <call><name>Elder inlet</name><code>alder</code><due>10:52</due></call>
       <call><name>Wharf vale</name><code>alder</code><due>11:07</due></call>
       <call><name>Gorse upland</name><code>alder</code><due>10:40</due></call>
       <call><name>Thyme jetty</name><code>yarrow</code><due>10:52</due></call>
       <call><name>Meadow olive</name><code>alder</code><due>11:07</due></call>
      </calls>
     </service>
    </services>
   </Board>
  </BoardReply>
 </Body>
</Envelope>
