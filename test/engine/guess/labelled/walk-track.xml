<?label record="/gpx/trk/trkseg/trkpt"?>
<gpx version="pond" creator="Ridge gorse">
 <metadata><name>Olive flint flint</name><time>2024-01-22T13:40:00</time><bounds minlat="43.64950" minlon="10.96087" maxlat="16.64189" maxlon="4.13325"/></metadata>
 <wpt lat="16.09537" lon="39.51699"><name>Hazel vetch olive</name><sym>reed</sym></wpt>
 <wpt lat="16.59791" lon="39.77530"><name>Upland maple slate</name><sym>copper</sym></wpt>
 <trk>
  <name>Larch cedar amber</name><type>kiln</type>
  <trkseg>
   <trkpt lat="16.08368" lon="39.02663"><ele>238.86</ele><time>2024-01-22T15:23:00</time></trkpt>
   <trkpt lat="16.89628" lon="39.77164"><ele>245.53</ele><time>2024-01-24T09:45:00</time></trkpt>
   <trkpt lat="16.96869" lon="39.42676"><ele>387.42</ele><time>2024-01-26T11:09:00</time></trkpt>
   <trkpt lat="16.99989" lon="39.12941"><ele>927.37</ele><time>2024-01-28T17:49:00</time></trkpt>
   <trkpt lat="16.13211" lon="39.74169"><ele>342.45</ele><time>2024-01-30T12:33:00</time></trkpt>
   <trkpt lat="16.40892" lon="39.61338"><ele>616.15</ele><time>2024-02-01T11:01:00</time></trkpt>
   <trkpt lat="16.08902" lon="39.46037"><ele>818.29</ele><time>2024-02-03T10:05:00</time></trkpt>
   <trkpt lat="16.24672" lon="39.03885"><ele>101.81</ele><time>2024-02-05T17:14:00</time></trkpt>
   <trkpt lat="16.16492" lon="39.98808"><ele>160.30</ele><time>2024-02-07T13:23:00</time></trkpt>
  </trkseg>
  <trkseg>
   <trkpt lat="16.46238" lon="39.76532"><ele>823.64</ele><time>2024-02-09T17:31:00</time></trkpt>
   <trkpt lat="16.52915" lon="39.18009"><ele>827.04</ele><time>2024-02-11T14:04:00</time></trkpt>
   <trkpt lat="16.44286" lon="39.75730"><ele>197.24</ele><time>2024-02-13T10:04:00</time></trkpt>
   <trkpt lat="16.80754" lon="39.21239"><ele>328.01</ele><time>2024-02-15T16:54:00</time></trkpt>
   <trkpt lat="16.25516" lon="39.72416"><ele>105.79</ele><time>2024-02-17T08:17:00</time></trkpt>
   <trkpt lat="16.58374" lon="39.17088"><ele>285.43</ele><time>2024-02-19T15:57:00</time></trkpt>
   <trkpt lat="16.39592" lon="39.96042"><ele>623.76</ele><time>2024-02-21T09:15:00</time></trkpt>
   <trkpt lat="16.73313" lon="39.71040"><ele>334.11</ele><time>2024-02-23T14:42:00</time></trkpt>
   <trkpt lat="16.54009" lon="39.18893"><ele>112.97</ele><time>2024-02-25T15:27:00</time></trkpt>
  </trkseg>
 </trk>
</gpx>
