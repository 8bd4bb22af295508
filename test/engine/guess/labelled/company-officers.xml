<?label record="/Extract" also="/Extract/Officers/Officer"?>
<Extract>
 <Number>76960</Number><Name>Pond upland</Name><Registered>2025-07-01</Registered><Status>sorrel</Status>
 <Form>reed</Form><Revision>3</Revision><Format>kelp</Format><Source>juniper</Source><Channel>grove</Channel>
 <Active>false</Active><Origin>Inlet quince</Origin>
 <Seat><Street>Willow poplar</Street><City>Maple juniper</City><Postcode>QU-51110</Postcode></Seat>
 <Activities>
  <Activity><Code>144</Code><Text>Elder birch inlet elder maple thyme yarrow amber vetch</Text></Activity>
  <Activity><Code>216</Code><Text>Upland maple birch inlet kelp gorse pond iris elder</Text></Activity>
  <Activity><Code>394</Code><Text>Timber ridge vetch timber ridge kelp pond poplar</Text></Activity>
  <Activity><Code>63</Code><Text>Upland damson quince timber quince alder timber</Text></Activity>
  <Activity><Code>170</Code><Text>Orchard cedar ember alder ledge ember timber hazel</Text></Activity>
  <Activity><Code>149</Code><Text>Cedar larch willow ridge poplar damson ember ember jetty</Text></Activity>
  <Activity><Code>54</Code><Text>Meadow ember alder ember</Text></Activity>
 </Activities>
 <Officers>
  <Officer>
   <Role>gorse</Role><Name>Hazel heath</Name><Born>2025-04-01</Born><Since>2025-07-01</Since>
   <Address><Street>Kiln heath</Street><City>Sorrel thyme</City></Address>
  </Officer>
  <Officer>
   <Role>grove</Role><Name>Olive damson</Name><Born>2025-04-02</Born><Since>2025-07-02</Since>
   <Address><Street>Ridge orchard</Street><City>Heath umber</City></Address>
  </Officer>
  <Officer>
   <Role>gorse</Role><Name>Wharf ridge</Name><Born>2025-04-03</Born><Since>2025-07-03</Since>
   <Address><Street>Slate vetch</Street><City>Larch kelp</City></Address>
  </Officer>
 </Officers>
 <Capital><Amount>232.27</Amount><Currency>EUR</Currency></Capital>
</Extract>
