<?label record="/Timetable/Journeys/Journey"?>
<Timetable Created="2025-01-01">
 <Stops>
  <Stop><Ref>r001</Ref><Name>Maple upland</Name></Stop><Stop><Ref>r002</Ref><Name>Grove elder</Name></Stop>
  <Stop><Ref>r003</Ref><Name>Kelp quarry</Name></Stop><Stop><Ref>r004</Ref><Name>Wharf grove</Name></Stop>
  <Stop><Ref>r005</Ref><Name>Pond willow</Name></Stop><Stop><Ref>r006</Ref><Name>Copper inlet</Name></Stop>
  <Stop><Ref>r007</Ref><Name>Timber timber</Name></Stop><Stop><Ref>r008</Ref><Name>Amber pond</Name></Stop>
  <Stop><Ref>r009</Ref><Name>Kiln willow</Name></Stop><Stop><Ref>r010</Ref><Name>Copper quince</Name></Stop>
  <Stop><Ref>r011</Ref><Name>Amber kiln</Name></Stop><Stop><Ref>r012</Ref><Name>Sorrel thyme</Name></Stop>
 </Stops>
 <Sections>
  <Section id="IR-74750">
   <Hop id="UM-12230"><From><StopRef>r003</StopRef><Timing>ember</Timing></From><To><StopRef>r003</StopRef><Timing>yarrow</Timing></To><Run>slate</Run></Hop>
   <Hop id="UM-12237"><From><StopRef>r001</StopRef><Timing>ember</Timing></From><To><StopRef>r003</StopRef><Timing>willow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12244"><From><StopRef>r003</StopRef><Timing>ember</Timing></From><To><StopRef>r001</StopRef><Timing>willow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12251"><From><StopRef>r003</StopRef><Timing>ember</Timing></From><To><StopRef>r003</StopRef><Timing>yarrow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12258"><From><StopRef>r001</StopRef><Timing>gorse</Timing></From><To><StopRef>r001</StopRef><Timing>willow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12265"><From><StopRef>r003</StopRef><Timing>ember</Timing></From><To><StopRef>r002</StopRef><Timing>willow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12272"><From><StopRef>r003</StopRef><Timing>gorse</Timing></From><To><StopRef>r002</StopRef><Timing>willow</Timing></To><Run>slate</Run></Hop>
   <Hop id="UM-12279"><From><StopRef>r002</StopRef><Timing>ember</Timing></From><To><StopRef>r001</StopRef><Timing>yarrow</Timing></To><Run>slate</Run></Hop>
  </Section>
  <Section id="IR-74757">
   <Hop id="UM-12286"><From><StopRef>r002</StopRef><Timing>gorse</Timing></From><To><StopRef>r003</StopRef><Timing>willow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12293"><From><StopRef>r001</StopRef><Timing>gorse</Timing></From><To><StopRef>r001</StopRef><Timing>yarrow</Timing></To><Run>slate</Run></Hop>
   <Hop id="UM-12300"><From><StopRef>r002</StopRef><Timing>ember</Timing></From><To><StopRef>r002</StopRef><Timing>yarrow</Timing></To><Run>slate</Run></Hop>
   <Hop id="UM-12307"><From><StopRef>r003</StopRef><Timing>ember</Timing></From><To><StopRef>r003</StopRef><Timing>willow</Timing></To><Run>slate</Run></Hop>
   <Hop id="UM-12314"><From><StopRef>r001</StopRef><Timing>gorse</Timing></From><To><StopRef>r002</StopRef><Timing>yarrow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12321"><From><StopRef>r001</StopRef><Timing>ember</Timing></From><To><StopRef>r002</StopRef><Timing>willow</Timing></To><Run>slate</Run></Hop>
   <Hop id="UM-12328"><From><StopRef>r001</StopRef><Timing>gorse</Timing></From><To><StopRef>r001</StopRef><Timing>yarrow</Timing></To><Run>ridge</Run></Hop>
   <Hop id="UM-12335"><From><StopRef>r001</StopRef><Timing>gorse</Timing></From><To><StopRef>r003</StopRef><Timing>yarrow</Timing></To><Run>ridge</Run></Hop>
  </Section>
 </Sections>
 <Operators><Operator><Code>birch</Code><Name>Larch ridge</Name></Operator></Operators>
 <Services>
  <Service>
   <Code>olive</Code><Period><Start>2025-07-01</Start><End>2025-06-01</End></Period>
   <Description>Kelp maple gorse olive yarrow birch iris</Description><Colour>jetty</Colour>
   <Region>Umber quince</Region><Limit>31</Limit>
  </Service>
 </Services>
 <Journeys>
  <Journey><Code>JU-25570</Code><ServiceRef>83100</ServiceRef><PatternRef>47280</PatternRef><Departs>07:10:00</Departs><Days>umber</Days></Journey>
  <Journey><Code>JU-25577</Code><ServiceRef>83107</ServiceRef><PatternRef>47287</PatternRef><Departs>07:40:00</Departs><Days>umber</Days></Journey>
  <Journey><Code>JU-25584</Code><ServiceRef>83114</ServiceRef><PatternRef>47294</PatternRef><Departs>08:10:00</Departs><Days>umber</Days></Journey>
  <Journey><Code>JU-25591</Code><ServiceRef>83121</ServiceRef><PatternRef>47301</PatternRef><Departs>07:10:00</Departs><Days>umber</Days></Journey>
  <Journey><Code>JU-25598</Code><ServiceRef>83128</ServiceRef><PatternRef>47308</PatternRef><Departs>07:40:00</Departs><Days>upland</Days></Journey>
  <Journey><Code>JU-25605</Code><ServiceRef>83135</ServiceRef><PatternRef>47315</PatternRef><Departs>08:10:00</Departs><Days>upland</Days></Journey>
  <Journey><Code>JU-25612</Code><ServiceRef>83142</ServiceRef><PatternRef>47322</PatternRef><Departs>07:10:00</Departs><Days>umber</Days></Journey>
  <Journey><Code>JU-25619</Code><ServiceRef>83149</ServiceRef><PatternRef>47329</PatternRef><Departs>07:40:00</Departs><Days>umber</Days></Journey>
  <Journey><Code>JU-25626</Code><ServiceRef>83156</ServiceRef><PatternRef>47336</PatternRef><Departs>08:10:00</Departs><Days>upland</Days></Journey>
  <Journey><Code>JU-25633</Code><ServiceRef>83163</ServiceRef><PatternRef>47343</PatternRef><Departs>07:10:00</Departs><Days>umber</Days></Journey>
 </Journeys>
</Timetable>
