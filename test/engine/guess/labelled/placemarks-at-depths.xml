<?label record="/kml/Document/Placemark|/kml/Document/Folder/Placemark|/kml/Document/Folder/Folder/Placemark"?>
<kml>
 <Document>
  <name>Ember thyme alder</name>
  <Placemark><name>Quince timber</name><description>Slate amber poplar orchard</description><Point><coordinates>Ember thyme thyme</coordinates></Point></Placemark>
  <Folder>
   <name>Alder alder poplar</name>
   <Placemark><name>Quince upland</name><description>Cedar larch birch elder juniper larch</description><Point><coordinates>Sorrel inlet</coordinates></Point></Placemark>
   <Placemark><name>Gorse heath</name><description>Upland quince kiln iris</description><Point><coordinates>Damson olive juniper</coordinates></Point></Placemark>
   <Folder>
    <name>Reed larch</name>
    <Placemark><name>Alder quarry kiln</name><description>Cedar ledge jetty</description><Point><coordinates>Jetty gorse</coordinates></Point></Placemark>
    <Placemark><name>Inlet copper</name><description>Maple elder sorrel damson nettle grove</description><Point><coordinates>Sorrel alder</coordinates></Point></Placemark>
   </Folder>
  </Folder>
  <Folder>
   <name>Maple sorrel orchard</name>
   <Placemark><name>Kelp maple</name><description>Inlet cedar poplar</description><Point><coordinates>Ridge quince kiln</coordinates></Point></Placemark>
   <Placemark><name>Vale wharf maple</name><description>Nettle kelp thyme quince kiln</description><Point><coordinates>Gorse inlet</coordinates></Point></Placemark>
   <Folder>
    <name>Heath ridge north</name>
    <Placemark><name>Kiln kiln juniper</name><description>Willow thyme juniper brook alder</description><Point><coordinates>Olive maple</coordinates></Point></Placemark>
    <Placemark><name>Slate ridge timber</name><description>Birch wharf orchard nettle upland</description><Point><coordinates>Alder quarry</coordinates></Point></Placemark>
   </Folder>
  </Folder>
 </Document>
</kml>
