<?label record="/TS/context/message"?>
<TS version="heath" language="pond">
 <context>
  <name>Birch yarrow copper</name>
  <message><location filename="https://upland.example/kiln/1" line="4"/><source>Birch nettle</source><translation>Kiln ember</translation></message>
  <message>
   <location filename="https://upland.example/flint/2" line="11"/>
   <location filename="https://upland.example/gorse/3" line="5"/>
   <source>Upland ledge</source><translation>Grove vetch</translation>
  </message>
  <message>
   <location filename="https://upland.example/reed/4" line="2"/>
   <location filename="https://upland.example/reed/5" line="7"/>
   <source>Slate gorse</source><translation>Damson vale</translation>
  </message>
 </context>
 <context>
  <name>Reed hazel sorrel</name>
  <message><location filename="https://upland.example/slate/6" line="1"/><source>Gorse upland dune</source><translation>Ledge copper</translation></message>
  <message><location filename="https://upland.example/larch/7" line="9"/><source>Poplar inlet</source><translation>Hazel larch</translation></message>
  <message><location filename="https://upland.example/upland/8" line="2"/><source>Jetty kelp hazel</source><translation>Alder vale ledge</translation></message>
  <message>
   <location filename="https://upland.example/grove/9" line="10"/>
   <location filename="https://upland.example/grove/10" line="2"/>
   <source>Upland jetty</source><translation>Reed birch</translation>
  </message>
 </context>
 <context>
  <name>Heath copper birch</name>
  <message>
   <location filename="https://upland.example/poplar/11" line="12"/>
   <location filename="https://upland.example/vale/12" line="9"/>
   <source>Kelp timber kiln</source><translation>Cedar orchard</translation>
  </message>
  <message><location filename="https://upland.example/amber/13" line="12"/><source>Pond maple thyme</source><translation>Elder umber flint</translation></message>
 </context>
</TS>
