<?label record="/response/result/doc"?>
<response>
 <lst name="north"><int name="status">2</int><int name="time">4</int></lst>
 <result name="north" found="1" start="2">
  <doc>
   <str name="id">North slate</str>
   <str name="title">Timber umber</str>
   <str name="author">Upland quarry</str>
   <str name="kind">Gorse yarrow</str>
   <date name="north">2024-02-18T15:02:00</date>
   <arr name="north"><str>copper</str><str>copper</str></arr>
  </doc>
  <doc>
   <str name="id">Kiln birch brook</str>
   <str name="title">Copper vale</str>
   <str name="author">Ridge amber poplar</str>
   <str name="kind">Gorse inlet</str>
   <date name="north">2024-02-20T10:16:00</date>
   <arr name="north"><str>copper</str><str>copper</str></arr>
  </doc>
  <doc>
   <str name="id">Juniper vale</str>
   <str name="title">Vale pond</str>
   <str name="author">Dune dune</str>
   <str name="kind">Maple sorrel flint</str>
   <date name="north">2024-02-22T09:15:00</date>
   <arr name="north"><str>copper</str><str>copper</str></arr>
  </doc>
  <doc>
   <str name="id">Gorse timber ridge</str>
   <str name="title">Jetty birch</str>
   <str name="author">Copper flint timber</str>
   <str name="kind">Poplar larch maple</str>
   <date name="north">2024-02-24T09:23:00</date>
   <arr name="north"><str>copper</str><str>copper</str></arr>
  </doc>
  <doc>
   <str name="id">Kiln timber ledge</str>
   <str name="title">Vale ridge amber</str>
   <str name="author">North juniper yarrow</str>
   <str name="kind">Poplar ridge ledge</str>
   <date name="north">2024-02-26T11:41:00</date>
   <arr name="north"><str>copper</str><str>copper</str></arr>
  </doc>
 </result>
</response>
