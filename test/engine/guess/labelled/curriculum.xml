<?label record="/Candidate" also="/Candidate/Work/Post"?>
<Candidate>
 <Person>
  <Name>Inlet slate</Name><Birth>2025-02-01</Birth><Email>kelp</Email>
  <Address><Street>Sorrel amber</Street><City>Olive damson</City><Mode>wharf</Mode><Region>Vetch poplar</Region></Address>
 </Person>
 <Headline>Elder ledge inlet maple reed hazel</Headline>
 <Work>
  <Post>
   <Period><From>2025-07-01</From><To>2025-08-01</To></Period><Title>Maple meadow</Title>
   <Employer><Name>Orchard amber</Name><City>Quince juniper</City></Employer>
   <Activities>Orchard grove copper yarrow reed quarry larch poplar juniper</Activities>
  </Post>
  <Post>
   <Period><From>2025-07-02</From><To>2025-08-02</To></Period><Title>Cedar amber</Title>
   <Employer><Name>Quince damson</Name><City>Larch elder</City></Employer>
   <Activities>Wharf orchard alder slate vetch</Activities>
  </Post>
  <Post>
   <Period><From>2025-07-03</From><To>2025-08-03</To></Period><Title>Cedar meadow</Title>
   <Employer><Name>Quarry inlet</Name><City>Jetty grove</City></Employer>
   <Activities>Alder amber quince heath vale poplar vetch</Activities>
  </Post>
  <Post>
   <Period><From>2025-07-04</From><To>2025-08-04</To></Period><Title>Olive iris</Title>
   <Employer><Name>Poplar sorrel</Name><City>Copper amber</City></Employer>
   <Activities>Alder reed hazel poplar umber</Activities>
  </Post>
 </Work>
 <Schooling>
  <Course><Period><From>2025-08-01</From><To>2025-04-01</To></Period><Title>Timber iris</Title><School>Kiln iris</School></Course>
  <Course><Period><From>2025-08-02</From><To>2025-04-02</To></Period><Title>Olive cedar</Title><School>Orchard inlet</School></Course>
 </Schooling>
 <Skills>
  <Language><Code>alder</Code><Listening>heath</Listening><Reading>quince</Reading><Writing>sorrel</Writing></Language>
  <Language><Code>amber</Code><Listening>heath</Listening><Reading>quarry</Reading><Writing>thyme</Writing></Language>
  <Language><Code>birch</Code><Listening>inlet</Listening><Reading>quince</Reading><Writing>thyme</Writing></Language>
  <Other>Timber birch willow hazel elder</Other>
 </Skills>
</Candidate>
