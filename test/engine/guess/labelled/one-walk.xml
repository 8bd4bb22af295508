<?label record="/kml/Document/Placemark"?>
<kml>
 <Document>
  <Placemark>
   <name>North sorrel</name>
   <Track>
    <when>2024-01-23T14:03:00</when><when>2024-01-25T10:19:00</when><when>2024-01-27T15:19:00</when><when>2024-01-29T08:30:00</when>
    <when>2024-01-31T16:09:00</when><coord>Alder meadow wharf</coord><coord>Birch juniper maple</coord><coord>Vale orchard</coord>
    <coord>Ember hazel</coord><coord>Iris amber cedar</coord>
   </Track>
  </Placemark>
 </Document>
</kml>
