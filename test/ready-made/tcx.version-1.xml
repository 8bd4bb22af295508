<TrainingCenterDatabase xmlns="http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v1">
  <History><Running><Run><Lap StartTime="2025-05-03T06:00:00Z"><Track>
    <Trackpoint><Time>2025-05-03T06:00:01Z</Time><HeartRateBpm>101</HeartRateBpm></Trackpoint>
  </Track></Lap></Run></Running></History>
</TrainingCenterDatabase>
