<?label record="/gpx/trk/trkseg/trkpt"?>
<gpx version="quarry">
 <trk>
  <name>Inlet gorse flint</name><number>8</number>
  <trkseg>
   <trkpt lat="45.15174" lon="47.25334"><ele>52.95</ele><time>2024-03-29T12:00:00</time></trkpt>
   <trkpt lat="45.32296" lon="47.75315"><ele>81.85</ele><time>2024-03-31T16:25:00</time></trkpt>
   <trkpt lat="45.70905" lon="47.44591"><ele>62.70</ele><time>2024-04-02T15:59:00</time></trkpt>
   <trkpt lat="45.10307" lon="47.65029"><ele>33.16</ele><time>2024-04-04T13:41:00</time></trkpt>
  </trkseg>
 </trk>
 <trk>
  <name>Juniper gorse</name><number>6</number>
  <trkseg>
   <trkpt lat="45.49542" lon="47.84645"><ele>73.40</ele><time>2024-04-06T09:21:00</time></trkpt>
   <trkpt lat="45.04991" lon="47.54963"><ele>41.68</ele><time>2024-04-08T12:37:00</time></trkpt>
   <trkpt lat="45.74748" lon="47.39494"><ele>83.23</ele><time>2024-04-10T10:12:00</time></trkpt>
   <trkpt lat="45.53341" lon="47.44420"><ele>13.06</ele><time>2024-04-12T15:06:00</time></trkpt>
   <trkpt lat="45.99063" lon="47.32309"><ele>38.55</ele><time>2024-04-14T17:51:00</time></trkpt>
   <trkpt lat="45.64828" lon="47.62684"><ele>30.57</ele><time>2024-04-16T13:07:00</time></trkpt>
   <trkpt lat="45.18187" lon="47.33238"><ele>59.31</ele><time>2024-04-18T10:29:00</time></trkpt>
  </trkseg>
 </trk>
 <trk>
  <name>Willow olive quince</name><number>4</number>
  <trkseg>
   <trkpt lat="45.79712" lon="47.30196"><ele>25.39</ele><time>2024-04-20T08:49:00</time></trkpt>
   <trkpt lat="45.46928" lon="47.78826"><ele>3.74</ele><time>2024-04-22T10:25:00</time></trkpt>
   <trkpt lat="45.77768" lon="47.93403"><ele>57.74</ele><time>2024-04-24T15:44:00</time></trkpt>
   <trkpt lat="45.38280" lon="47.73188"><ele>46.33</ele><time>2024-04-26T08:35:00</time></trkpt>
   <trkpt lat="45.28974" lon="47.29531"><ele>18.02</ele><time>2024-04-28T12:16:00</time></trkpt>
  </trkseg>
 </trk>
</gpx>
