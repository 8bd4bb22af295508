<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:a="http://www.garmin.com/xmlschemas/GpxExtensions/v3"
    xmlns:b="http://www.garmin.com/xmlschemas/TrackPointExtension/v1" xmlns:c="http://www.cluetrust.com/XML/GPXDATA/1/0" version="1.1" creator="hand">
  <trk><trkseg>
    <trkpt lat="54.5" lon="-3.1"><extensions>
      <a:TrackPointExtension><a:Temperature>8.5</a:Temperature></a:TrackPointExtension>
      <b:TrackPointExtension><b:hr>97</b:hr></b:TrackPointExtension>
    </extensions></trkpt>
    <trkpt lat="54.6" lon="-3.2"><extensions><c:hr>99</c:hr><c:cadence>82</c:cadence><c:temp>9</c:temp></extensions></trkpt>
  </trkseg></trk>
</gpx>
