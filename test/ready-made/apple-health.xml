<HealthData locale="en_GB">
  <ExportDate value="2025-05-03 08:00:00 +0100"/>
  <Record type="HKQuantityTypeIdentifierStepCount" sourceName="Phone" unit="count" startDate="2025-05-01 07:00:00 +0100" endDate="2025-05-01 07:10:00 +0100" value="812"/>
  <Record type="HKCategoryTypeIdentifierSleepAnalysis" sourceName="Watch" startDate="2025-05-01 23:00:00 +0100" endDate="2025-05-02 06:30:00 +0100" value="HKCategoryValueSleepAnalysisInBed"><MetadataEntry key="HKTimeZone" value="Europe/London"/></Record>
  <Record type="HKDataTypeSleepDurationGoal" sourceName="Health" unit="hr" startDate="2025-05-02 09:00:00 +0100" endDate="2025-05-02 09:00:00 +0100" value="7.5"/>
</HealthData>
