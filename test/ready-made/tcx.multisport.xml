<TrainingCenterDatabase xmlns="http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2">
  <Activities><MultiSportSession><Id>2025-06-01T08:00:00Z</Id>
    <NextSport>
      <Transition StartTime="2025-06-01T08:30:00Z"><Track><Trackpoint><Time>2025-06-01T08:30:01Z</Time></Trackpoint></Track></Transition>
      <Activity Sport="Running"><Id>2025-06-01T08:32:00Z</Id><Lap StartTime="2025-06-01T08:32:00Z"><Track>
        <Trackpoint><Time>2025-06-01T08:32:01Z</Time><Extensions>
          <ActivityTrackpointExtension xmlns="http://www.garmin.com/xmlschemas/ActivityExtension/v1"><Speed>3.1</Speed><RunCadence>84</RunCadence></ActivityTrackpointExtension>
        </Extensions></Trackpoint>
      </Track></Lap></Activity>
    </NextSport>
  </MultiSportSession></Activities>
</TrainingCenterDatabase>
