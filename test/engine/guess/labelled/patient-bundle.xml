<?label record="/Bundle/entry" also="/Bundle/entry/resource/Observation"?>
<Bundle>
 <id value="AM-5401"/>
 <type value="heath"/>
 <total value="7"/>
 <link><relation value="self"/><url value="https://amber.example/slate/1"/></link>
 <link><relation value="next"/><url value="https://amber.example/meadow/2"/></link>
 <entry>
  <fullUrl value="https://amber.example/pond/1"/>
  <resource>
   <Observation>
    <id value="AM-8101"/>
    <status value="yarrow"/>
    <code><coding><system value="https://amber.example/poplar/1"/><code value="AM-9501"/><display value="Pond cedar"/></coding></code>
    <subject><reference value="AM-9601"/></subject>
    <effective value="2024-11-09T10:45:00"/>
    <quantity><value value="49.37"/><unit value="heath"/></quantity>
   </Observation>
  </resource>
  <search><mode value="heath"/></search>
 </entry>
 <entry>
  <fullUrl value="https://amber.example/quarry/2"/>
  <resource>
   <Observation>
    <id value="AM-8114"/>
    <status value="maple"/>
    <code>
     <coding><system value="https://amber.example/ridge/2"/><code value="AM-9514"/><display value="Ridge flint willow"/></coding>
     <coding><system value="https://amber.example/fennel/3"/><code value="AM-9527"/><display value="Upland kiln vale"/></coding>
    </code>
    <subject><reference value="AM-9614"/></subject>
    <effective value="2024-11-11T12:30:00"/>
    <quantity><value value="20.97"/><unit value="yarrow"/></quantity>
   </Observation>
  </resource>
  <search><mode value="maple"/></search>
 </entry>
 <entry>
  <fullUrl value="https://amber.example/orchard/3"/>
  <resource>
   <Observation>
    <id value="AM-8127"/>
    <status value="olive"/>
    <code>
     <coding><system value="https://amber.example/quarry/4"/><code value="AM-9540"/><display value="Umber orchard"/></coding>
     <coding><system value="https://amber.example/copper/5"/><code value="AM-9553"/><display value="Timber nettle"/></coding>
    </code>
    <subject><reference value="AM-9627"/></subject>
    <effective value="2024-11-13T15:37:00"/>
    <quantity><value value="99.85"/><unit value="olive"/></quantity>
   </Observation>
  </resource>
  <search><mode value="fennel"/></search>
 </entry>
 <entry>
  <fullUrl value="https://amber.example/kiln/4"/>
  <resource>
   <Observation>
    <id value="AM-8140"/>
    <status value="fennel"/>
    <code><coding><system value="https://amber.example/iris/6"/><code value="AM-9566"/><display value="Ember quince"/></coding></code>
    <subject><reference value="AM-9640"/></subject>
    <effective value="2024-11-15T08:05:00"/>
    <quantity><value value="80.67"/><unit value="olive"/></quantity>
   </Observation>
  </resource>
  <search><mode value="fennel"/></search>
 </entry>
</Bundle>
