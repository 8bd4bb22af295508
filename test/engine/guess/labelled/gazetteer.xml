<?label record="/Gazetteer/Regions/Region/Areas/Area" also="/Gazetteer/Places/Place"?>
<Gazetteer Created="2025-07-01">
 <Regions>
  <Region Created="2025-03-01" Revision="1">
   <Code>19020</Code><Name>Meadow umber</Name><Country>alder</Country>
   <Areas>
    <Area Created="2025-02-01" Revision="0"><Code>41420</Code><Name>Iris ledge</Name><ShortName>Slate larch</ShortName><National>true</National></Area>
    <Area Created="2025-02-02" Revision="1"><Code>41427</Code><Name>Copper upland</Name><ShortName>Meadow gorse</ShortName><National>true</National></Area>
    <Area Created="2025-02-03" Revision="1"><Code>41434</Code><Name>Kelp ridge</Name><ShortName>Elder grove</ShortName><National>true</National></Area>
    <Area Created="2025-02-04" Revision="2"><Code>41441</Code><Name>Cedar hazel</Name><ShortName>Wharf elder</ShortName><National>false</National></Area>
    <Area Created="2025-02-05" Revision="2"><Code>41448</Code><Name>Willow larch</Name><ShortName>Vetch reed</ShortName><National>false</National></Area>
    <Area Created="2025-02-06" Revision="0"><Code>41455</Code><Name>Quarry grove</Name><ShortName>Amber gorse</ShortName><National>true</National></Area>
   </Areas>
  </Region>
  <Region Created="2025-03-02" Revision="1">
   <Code>19027</Code><Name>Grove kelp</Name><Country>alder</Country>
   <Areas>
    <Area Created="2025-02-07" Revision="0"><Code>41462</Code><Name>Larch hazel</Name><ShortName>Reed hazel</ShortName><National>true</National></Area>
    <Area Created="2025-02-08" Revision="2"><Code>41469</Code><Name>Vetch timber</Name><ShortName>Amber damson</ShortName><National>false</National></Area>
    <Area Created="2025-02-09" Revision="3"><Code>41476</Code><Name>Alder willow</Name><ShortName>Willow larch</ShortName><National>true</National></Area>
    <Area Created="2025-02-10" Revision="2"><Code>41483</Code><Name>Juniper cedar</Name><ShortName>Ridge larch</ShortName><National>false</National></Area>
    <Area Created="2025-02-11" Revision="0"><Code>41490</Code><Name>Inlet juniper</Name><ShortName>Heath jetty</ShortName><National>false</National></Area>
   </Areas>
  </Region>
  <Region Created="2025-03-03" Revision="2">
   <Code>19034</Code><Name>Maple vetch</Name><Country>yarrow</Country>
   <Areas>
    <Area Created="2025-02-12" Revision="2"><Code>41497</Code><Name>Kiln kiln</Name><ShortName>Vetch yarrow</ShortName><National>true</National></Area>
    <Area Created="2025-02-13" Revision="0"><Code>41504</Code><Name>Amber cedar</Name><ShortName>Inlet elder</ShortName><National>false</National></Area>
    <Area Created="2025-02-14" Revision="1"><Code>41511</Code><Name>Maple elder</Name><ShortName>Elder thyme</ShortName><National>false</National></Area>
    <Area Created="2025-02-15" Revision="3"><Code>41518</Code><Name>Quince copper</Name><ShortName>Orchard thyme</ShortName><National>true</National></Area>
    <Area Created="2025-02-16" Revision="0"><Code>41525</Code><Name>Vale orchard</Name><ShortName>Wharf umber</ShortName><National>true</National></Area>
    <Area Created="2025-02-17" Revision="1"><Code>41532</Code><Name>Timber elder</Name><ShortName>Kelp grove</ShortName><National>true</National></Area>
   </Areas>
  </Region>
 </Regions>
 <Places>
  <Place Created="2025-04-01">
   <Code>DA-79590</Code><Name>Inlet hazel</Name><AreaRef>70680</AreaRef><Kind>larch</Kind>
   <Position><Lat>49.6</Lat><Lon>51.609</Lon></Position>
  </Place>
  <Place Created="2025-04-02">
   <Code>DA-79597</Code><Name>Sorrel pond</Name><AreaRef>70687</AreaRef><Kind>larch</Kind>
   <Position><Lat>43.4</Lat><Lon>75.240</Lon></Position>
  </Place>
 </Places>
</Gazetteer>
