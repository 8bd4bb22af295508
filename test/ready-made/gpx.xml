<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:x="http://www.garmin.com/xmlschemas/TrackPointExtension/v1" version="1.1" creator="hand">
  <wpt lat="54.5" lon="-3.1"><name>Gate</name><desc>Start here</desc></wpt>
  <rte><name>Plan</name><rtept lat="54.51" lon="-3.11"/></rte>
  <trk><name>Morning</name><trkseg>
    <trkpt lat="54.5000123456789012345" lon="-3.1000987654321098765"><ele>212.399993896484375</ele><time>2025-05-01T06:00:00Z</time>
      <extensions><x:TrackPointExtension><x:atemp>9.0</x:atemp><x:hr>96</x:hr><x:cad>80</x:cad></x:TrackPointExtension></extensions></trkpt>
    <trkpt lat="54.5002" lon="-3.1003"><time>2025-05-01T06:00:05Z</time></trkpt>
  </trkseg></trk>
</gpx>
