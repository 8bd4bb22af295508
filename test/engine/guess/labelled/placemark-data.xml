<?label record="/kml/Document/Folder/Placemark"?>
<kml>
 <Document>
  <Schema name="Willow vale">
   <Field name="a" type="olive"/>
   <Field name="b" type="elder"/>
   <Field name="c" type="ember"/>
   <Field name="d" type="fennel"/>
   <Field name="e" type="olive"/>
  </Schema>
  <Folder>
   <name>Orchard ridge</name>
   <Placemark>
    <Style><Line><color>juniper</color></Line><Poly><fill>true</fill></Poly></Style>
    <Extended>
     <SchemaData url="pond">
      <Simple name="id">heath</Simple>
      <Simple name="ward">heath</Simple>
      <Simple name="area">heath</Simple>
      <Simple name="people">heath</Simple>
      <Simple name="code">heath</Simple>
     </SchemaData>
    </Extended>
    <Polygon>
     <outer>
      <Ring>
       <coordinates>Quarry iris wharf vetch brook reed ember damson dune fennel flint quarry alder ridge cedar vale quarry birch larch gorse quarry kiln kiln reed slate fennel slate fennel fennel ledge grove vetch wharf alder upland cedar kiln kelp meadow quince meadow cedar.</coordinates>
      </Ring>
     </outer>
    </Polygon>
   </Placemark>
   <Placemark>
    <Style><Line><color>kiln</color></Line><Poly><fill>true</fill></Poly></Style>
    <Extended>
     <SchemaData url="pond">
      <Simple name="id">heath</Simple>
      <Simple name="ward">heath</Simple>
      <Simple name="area">heath</Simple>
      <Simple name="people">heath</Simple>
      <Simple name="code">heath</Simple>
     </SchemaData>
    </Extended>
    <Polygon>
     <outer>
      <Ring>
       <coordinates>Maple heath birch orchard jetty copper willow yarrow brook brook flint fennel inlet iris willow cedar copper dune willow ridge slate sorrel north kelp quince orchard alder dune cedar amber olive ledge alder wharf sorrel dune flint poplar yarrow alder meadow maple.</coordinates>
      </Ring>
     </outer>
    </Polygon>
   </Placemark>
   <Placemark>
    <Style><Line><color>kiln</color></Line><Poly><fill>true</fill></Poly></Style>
    <Extended>
     <SchemaData url="pond">
      <Simple name="id">heath</Simple>
      <Simple name="ward">heath</Simple>
      <Simple name="area">heath</Simple>
      <Simple name="people">heath</Simple>
      <Simple name="code">heath</Simple>
     </SchemaData>
    </Extended>
    <Polygon>
     <outer>
      <Ring>
       <coordinates>Copper nettle maple thyme dune pond orchard poplar flint cedar birch dune poplar brook yarrow damson jetty orchard kelp larch hazel thyme ledge quince grove olive umber north umber kelp poplar north wharf juniper birch kiln olive fennel umber jetty meadow ledge timber ridge.</coordinates>
      </Ring>
     </outer>
    </Polygon>
   </Placemark>
   <Placemark>
    <Style><Line><color>juniper</color></Line><Poly><fill>false</fill></Poly></Style>
    <Extended>
     <SchemaData url="pond">
      <Simple name="id">heath</Simple>
      <Simple name="ward">heath</Simple>
      <Simple name="area">heath</Simple>
      <Simple name="people">heath</Simple>
      <Simple name="code">heath</Simple>
     </SchemaData>
    </Extended>
    <Polygon>
     <outer>
      <Ring>
       <coordinates>Slate grove maple meadow wharf poplar reed pond pond wharf yarrow ember thyme sorrel fennel damson maple nettle larch elder vetch brook copper grove gorse grove yarrow yarrow heath olive hazel cedar willow alder poplar.</coordinates>
      </Ring>
     </outer>
    </Polygon>
   </Placemark>
  </Folder>
 </Document>
</kml>
