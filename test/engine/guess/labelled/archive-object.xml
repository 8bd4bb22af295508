<?label record="/wrapper/descriptive/object" also="/wrapper /wrapper/files/group/file"?>
<wrapper>
 <header><agent role="damson"><name>Umber yarrow</name></agent><agent role="elder"><name>Cedar alder</name></agent></header>
 <descriptive>
  <object>
   <title>Poplar pond</title><creator>Orchard vetch</creator><date>2025-04-01</date><stage>upland</stage>
   <colour>willow</colour><region>Alder slate</region><owner>Vetch vale</owner><mode>kiln</mode>
   <purpose>iris</purpose><revision>3</revision><locked>false</locked><subject>cedar</subject>
   <subject>copper</subject><subject>damson</subject><subject>elder</subject>
  </object>
 </descriptive>
 <files>
  <group use="hazel">
   <file id="TI-78230" mime="kelp" size="225"><location href="https://example.org/slate/7906"/></file>
   <file id="TI-78237" mime="juniper" size="252"><location href="https://example.org/alder/7907"/></file>
   <file id="TI-78244" mime="juniper" size="123"><location href="https://example.org/reed/7908"/></file>
   <file id="TI-78251" mime="kelp" size="182"><location href="https://example.org/quince/7909"/></file>
   <file id="TI-78258" mime="kelp" size="323"><location href="https://example.org/willow/7910"/></file>
  </group>
  <group use="heath">
   <file id="TI-78265" mime="kelp" size="120"><location href="https://example.org/thyme/7911"/></file>
   <file id="TI-78272" mime="juniper" size="325"><location href="https://example.org/kiln/7912"/></file>
   <file id="TI-78279" mime="juniper" size="122"><location href="https://example.org/larch/7913"/></file>
   <file id="TI-78286" mime="kelp" size="241"><location href="https://example.org/yarrow/7914"/></file>
   <file id="TI-78293" mime="juniper" size="275"><location href="https://example.org/vale/7915"/></file>
  </group>
  <group use="inlet">
   <file id="TI-78300" mime="juniper" size="213"><location href="https://example.org/ledge/7916"/></file>
   <file id="TI-78307" mime="kelp" size="8"><location href="https://example.org/quarry/7917"/></file>
   <file id="TI-78314" mime="juniper" size="188"><location href="https://example.org/jetty/7918"/></file>
   <file id="TI-78321" mime="kelp" size="41"><location href="https://example.org/grove/7919"/></file>
   <file id="TI-78328" mime="kelp" size="107"><location href="https://example.org/ridge/7920"/></file>
  </group>
 </files>
 <map>
  <page id="KE-71910" order="1"><pointer fileId="77040"/><pointer fileId="77047"/><pointer fileId="77054"/></page>
  <page id="KE-71917" order="2"><pointer fileId="77061"/><pointer fileId="77068"/><pointer fileId="77075"/></page>
  <page id="KE-71924" order="3"><pointer fileId="77082"/><pointer fileId="77089"/><pointer fileId="77096"/></page>
  <page id="KE-71931" order="4"><pointer fileId="77103"/><pointer fileId="77110"/><pointer fileId="77117"/></page>
  <page id="KE-71938" order="5"><pointer fileId="77124"/><pointer fileId="77131"/><pointer fileId="77138"/></page>
 </map>
</wrapper>
