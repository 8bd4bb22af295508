<?label record="/gpx/trk/trkseg/trkpt"?>
<gpx version="fennel">
 <metadata><time>2024-12-28T10:06:00</time></metadata>
 <trk>
  <name>Elder slate ridge</name><type>inlet</type>
  <trkseg>
   <trkpt lat="8.89700" lon="30.67418"><time>2024-12-28T09:53:00</time></trkpt>
   <trkpt lat="8.69844" lon="30.10368"><time>2024-12-30T08:45:00</time></trkpt>
   <trkpt lat="8.51399" lon="30.05726"><time>2025-01-01T08:29:00</time></trkpt>
   <trkpt lat="8.33387" lon="30.00365"><time>2025-01-03T10:50:00</time></trkpt>
  </trkseg>
 </trk>
 <trk>
  <name>Pond amber timber</name><type>inlet</type>
  <trkseg>
   <trkpt lat="8.79764" lon="30.60826"><time>2025-01-05T10:13:00</time></trkpt>
   <trkpt lat="8.88102" lon="30.27994"><time>2025-01-07T15:11:00</time></trkpt>
   <trkpt lat="8.68476" lon="30.08016"><time>2025-01-09T09:11:00</time></trkpt>
  </trkseg>
 </trk>
 <trk>
  <name>Pond brook</name><type>inlet</type>
  <trkseg>
   <trkpt lat="8.60931" lon="30.60321"><time>2025-01-11T14:54:00</time></trkpt>
   <trkpt lat="8.33112" lon="30.90973"><time>2025-01-13T09:22:00</time></trkpt>
  </trkseg>
 </trk>
 <trk>
  <name>Copper jetty meadow</name><type>inlet</type>
  <trkseg>
   <trkpt lat="8.38492" lon="30.04064"><time>2025-01-15T10:47:00</time></trkpt>
   <trkpt lat="8.67103" lon="30.10070"><time>2025-01-17T11:47:00</time></trkpt>
  </trkseg>
 </trk>
 <trk>
  <name>Quarry olive iris</name><type>juniper</type>
  <trkseg>
   <trkpt lat="8.00483" lon="30.60713"><time>2025-01-19T08:45:00</time></trkpt>
   <trkpt lat="8.66026" lon="30.05845"><time>2025-01-21T17:27:00</time></trkpt>
   <trkpt lat="8.63476" lon="30.04736"><time>2025-01-23T11:20:00</time></trkpt>
   <trkpt lat="8.14541" lon="30.49997"><time>2025-01-25T16:25:00</time></trkpt>
  </trkseg>
 </trk>
</gpx>
