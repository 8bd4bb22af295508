<TrainingCenterDatabase xmlns="http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2" xmlns:x="http://www.garmin.com/xmlschemas/ActivityExtension/v2">
  <Activities><Activity Sport="Biking"><Id>2025-05-01T06:00:00Z</Id>
    <Lap StartTime="2025-05-01T06:00:00Z"><Track>
      <Trackpoint><Time>2025-05-01T06:00:01Z</Time><Position><LatitudeDegrees>54.50001234567890123</LatitudeDegrees><LongitudeDegrees>-3.1</LongitudeDegrees></Position>
        <AltitudeMeters>212.39999</AltitudeMeters><DistanceMeters>4.5</DistanceMeters><HeartRateBpm><Value>96</Value></HeartRateBpm><Cadence>80</Cadence>
        <Extensions><x:TPX><x:Speed>4.4999999</x:Speed><x:Watts>150</x:Watts></x:TPX></Extensions></Trackpoint>
    </Track></Lap>
  </Activity></Activities>
  <Courses><Course><Name>Lake round</Name><Track><Trackpoint><Time>2025-05-02T07:00:00Z</Time></Trackpoint></Track></Course></Courses>
</TrainingCenterDatabase>
