<?label record="/GetResponse/observationData"?>
<GetResponse>
 <observationData>
  <Observation id="QU-5137">
   <type href="https://reed.example/copper/1"/>
   <when><Instant id="QU-6437"><position>2024-02-25T14:11:00</position></Instant></when>
   <procedure href="https://reed.example/kiln/1"/>
   <observed href="https://reed.example/umber/1"/>
   <result unit="larch">376.97</result>
  </Observation>
 </observationData>
 <observationData>
  <Observation id="QU-5150">
   <type href="https://reed.example/damson/2"/>
   <when><Instant id="QU-6450"><position>2024-02-27T13:50:00</position></Instant></when>
   <procedure href="https://reed.example/orchard/2"/>
   <observed href="https://reed.example/gorse/2"/>
   <result unit="ridge">811.91</result>
  </Observation>
 </observationData>
 <observationData>
  <Observation id="QU-5163">
   <type href="https://reed.example/fennel/3"/>
   <when><Instant id="QU-6463"><position>2024-02-29T11:40:00</position></Instant></when>
   <procedure href="https://reed.example/inlet/3"/>
   <observed href="https://reed.example/copper/3"/>
   <result unit="brook">483.59</result>
  </Observation>
 </observationData>
 <observationData>
  <Observation id="QU-5176">
   <type href="https://reed.example/heath/4"/>
   <when><Instant id="QU-6476"><position>2024-03-02T09:02:00</position></Instant></when>
   <procedure href="https://reed.example/damson/4"/>
   <observed href="https://reed.example/ember/4"/>
   <result unit="pond">490.38</result>
  </Observation>
 </observationData>
 <observationData>
  <Observation id="QU-5189">
   <type href="https://reed.example/alder/5"/>
   <when><Instant id="QU-6489"><position>2024-03-04T11:37:00</position></Instant></when>
   <procedure href="https://reed.example/fennel/5"/>
   <observed href="https://reed.example/slate/5"/>
   <result unit="larch">24.46</result>
  </Observation>
 </observationData>
 <observationData>
  <Observation id="QU-5202">
   <type href="https://reed.example/vale/6"/>
   <when><Instant id="QU-6502"><position>2024-03-06T14:53:00</position></Instant></when>
   <procedure href="https://reed.example/damson/6"/>
   <observed href="https://reed.example/vetch/6"/>
   <result unit="larch">924.46</result>
  </Observation>
 </observationData>
</GetResponse>
