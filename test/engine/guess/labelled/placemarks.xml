<?label record="/kml/Document/Folder/Placemark"?>
<kml>
 <Document>
  <name>Heath dune</name>
  <Style id="P107">
   <IconStyle><scale>96.79</scale><Icon><href>https://iris.example/pond/1</href></Icon><hotSpot x="3" y="2" units="amber"/></IconStyle>
   <LabelStyle><scale>90.56</scale></LabelStyle>
  </Style>
  <Style id="P114">
   <IconStyle><scale>27.88</scale><Icon><href>https://iris.example/birch/2</href></Icon><hotSpot x="3" y="4" units="orchard"/></IconStyle>
   <LabelStyle><scale>8.33</scale></LabelStyle>
  </Style>
  <Style id="P121">
   <IconStyle><scale>99.81</scale><Icon><href>https://iris.example/hazel/3</href></Icon><hotSpot x="2" y="1" units="orchard"/></IconStyle>
   <LabelStyle><scale>68.45</scale></LabelStyle>
  </Style>
  <Style id="P128">
   <IconStyle><scale>41.86</scale><Icon><href>https://iris.example/hazel/4</href></Icon><hotSpot x="4" y="3" units="orchard"/></IconStyle>
   <LabelStyle><scale>8.41</scale></LabelStyle>
  </Style>
  <Style id="P135">
   <IconStyle><scale>1.72</scale><Icon><href>https://iris.example/elder/5</href></Icon><hotSpot x="3" y="4" units="amber"/></IconStyle>
   <LabelStyle><scale>5.12</scale></LabelStyle>
  </Style>
  <Style id="P142">
   <IconStyle><scale>8.28</scale><Icon><href>https://iris.example/dune/6</href></Icon><hotSpot x="3" y="4" units="orchard"/></IconStyle>
   <LabelStyle><scale>87.86</scale></LabelStyle>
  </Style>
  <StyleMap id="UP-3211"><Pair><key>normal</key><styleUrl>P121</styleUrl></Pair><Pair><key>highlight</key><styleUrl>P135</styleUrl></Pair></StyleMap>
  <StyleMap id="UP-3224"><Pair><key>normal</key><styleUrl>P135</styleUrl></Pair><Pair><key>highlight</key><styleUrl>P114</styleUrl></Pair></StyleMap>
  <StyleMap id="UP-3237"><Pair><key>normal</key><styleUrl>P107</styleUrl></Pair><Pair><key>highlight</key><styleUrl>P135</styleUrl></Pair></StyleMap>
  <Folder>
   <name>Ember yarrow vale</name><open>false</open>
   <Placemark>
    <name>Poplar inlet</name><description>Dune inlet north juniper orchard amber</description><styleUrl>P121</styleUrl>
    <Point><coordinates>Sorrel orchard</coordinates></Point>
   </Placemark>
   <Placemark>
    <name>Ridge thyme pond</name><description>Fennel umber willow slate</description><styleUrl>P135</styleUrl>
    <Point><coordinates>Orchard dune copper</coordinates></Point>
   </Placemark>
   <Placemark>
    <name>Thyme yarrow larch</name><description>Iris meadow quarry ridge</description><styleUrl>P142</styleUrl>
    <Point><coordinates>Birch grove cedar</coordinates></Point>
   </Placemark>
  </Folder>
  <Folder>
   <name>Maple fennel maple</name><open>false</open>
   <Placemark>
    <name>Quarry vale heath</name><description>Gorse wharf meadow amber</description><styleUrl>P142</styleUrl>
    <Point><coordinates>Quarry ledge ledge</coordinates></Point>
   </Placemark>
   <Placemark>
    <name>Wharf larch</name><description>Quarry vale nettle vetch</description><styleUrl>P142</styleUrl>
    <Point><coordinates>Heath fennel kiln</coordinates></Point>
   </Placemark>
   <Placemark>
    <name>Ember elder ledge</name><description>Wharf quince alder elder</description><styleUrl>P128</styleUrl>
    <Point><coordinates>Quince elder poplar</coordinates></Point>
   </Placemark>
  </Folder>
 </Document>
</kml>
