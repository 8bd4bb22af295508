<?label record="/Network/StopPoints/StopPoint"?>
<Network created="2024-12-15T15:03:00" Margin="maple" Stage="true" Length="19" Colour="false">
 <StopPoints>
  <StopPoint modified="2024-02-11T12:58:00" status="sorrel">
   <Code>SL-5094</Code>
   <Descriptor><Name lang="kiln">Ridge slate</Name><Street lang="north">Dune quarry umber</Street></Descriptor>
   <Place><Locality>FE-6484</Locality><Location><Lon>13.21810</Lon><Lat>56.17152</Lat></Location></Place>
   <Class><Type>orchard</Type></Class>
   <Areas><AreaRef status="sorrel">B121</AreaRef></Areas>
  </StopPoint>
  <StopPoint modified="2024-02-13T17:12:00" status="sorrel">
   <Code>SL-5107</Code>
   <Descriptor><Name lang="quarry">Inlet damson</Name><Street lang="north">Damson sorrel</Street></Descriptor>
   <Place><Locality>FE-6497</Locality><Location><Lon>13.81152</Lon><Lat>56.67337</Lat></Location></Place>
   <Class><Type>alder</Type></Class>
   <Areas><AreaRef status="sorrel">B107</AreaRef></Areas>
  </StopPoint>
  <StopPoint modified="2024-02-15T14:36:00" status="sorrel">
   <Code>SL-5120</Code>
   <Descriptor><Name lang="kiln">Juniper heath</Name><Street lang="quarry">Slate elder kiln</Street></Descriptor>
   <Place><Locality>FE-6510</Locality><Location><Lon>13.11686</Lon><Lat>56.73894</Lat></Location></Place>
   <Class><Type>ember</Type></Class>
   <Areas><AreaRef status="sorrel">B121</AreaRef></Areas>
  </StopPoint>
  <StopPoint modified="2024-02-17T17:40:00" status="sorrel">
   <Code>SL-5133</Code>
   <Descriptor><Name lang="quarry">North fennel</Name><Street lang="north">Copper thyme orchard</Street></Descriptor>
   <Place><Locality>FE-6523</Locality><Location><Lon>13.95488</Lon><Lat>56.24785</Lat></Location></Place>
   <Class><Type>alder</Type></Class>
   <Areas><AreaRef status="sorrel">B121</AreaRef></Areas>
  </StopPoint>
  <StopPoint modified="2024-02-19T10:55:00" status="sorrel">
   <Code>SL-5146</Code>
   <Descriptor><Name lang="north">Iris olive</Name><Street lang="quarry">Ember flint</Street></Descriptor>
   <Place><Locality>FE-6536</Locality><Location><Lon>13.12933</Lon><Lat>56.66020</Lat></Location></Place>
   <Class><Type>alder</Type></Class>
   <Areas><AreaRef status="sorrel">B114</AreaRef></Areas>
  </StopPoint>
 </StopPoints>
 <StopAreas>
  <StopArea modified="2024-02-11T08:56:00"><AreaCode>B107</AreaCode><Name>Thyme kiln kiln</Name><Type>alder</Type></StopArea>
  <StopArea modified="2024-02-13T13:12:00"><AreaCode>B114</AreaCode><Name>Upland larch</Name><Type>orchard</Type></StopArea>
  <StopArea modified="2024-02-15T11:21:00"><AreaCode>B121</AreaCode><Name>Umber larch inlet</Name><Type>alder</Type></StopArea>
 </StopAreas>
</Network>
