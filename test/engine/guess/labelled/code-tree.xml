<?label record="/tabular/chapter/section/code"?>
<tabular>
 <version>iris</version>
 <chapter>
  <name>Inlet ember</name><desc>Birch kelp</desc>
  <section id="ME-4014">
   <desc>Pond meadow</desc>
   <code>
    <name>Ember hazel copper</name><desc>Gorse flint ledge</desc>
    <code>
     <name>Wharf juniper flint</name><desc>Poplar birch</desc>
     <notes><note>Fennel vale</note><note>Kelp inlet</note></notes>
     <code><name>Dune jetty</name><desc>Maple larch</desc></code>
     <code><name>North jetty</name><desc>Meadow nettle</desc></code>
    </code>
    <code>
     <name>Olive ember brook</name><desc>Birch dune</desc>
     <notes><note>Upland copper olive</note><note>North reed</note></notes>
     <code><name>Ridge inlet kelp</name><desc>Pond brook slate</desc></code>
     <code><name>Olive umber</name><desc>Jetty inlet kiln</desc></code>
    </code>
   </code>
   <code>
    <name>Alder larch</name><desc>Gorse kelp</desc>
    <code>
     <name>Birch orchard jetty</name><desc>Iris nettle</desc>
     <code><name>Elder thyme olive</name><desc>North poplar damson</desc></code>
     <code><name>Orchard north</name><desc>Thyme willow</desc></code>
    </code>
   </code>
  </section>
  <section id="ME-4027">
   <desc>Birch cedar jetty</desc>
   <code>
    <name>Amber slate brook</name><desc>North larch</desc>
    <code><name>Olive vetch</name><desc>Quarry timber larch</desc></code>
    <code>
     <name>Alder juniper</name><desc>Damson cedar</desc>
     <code><name>Olive pond</name><desc>Hazel poplar grove</desc></code>
     <code><name>Nettle heath</name><desc>Thyme vale</desc></code>
    </code>
   </code>
   <code>
    <name>Upland iris</name><desc>Gorse jetty quarry</desc>
    <code>
     <name>Timber kiln birch</name><desc>Thyme sorrel</desc>
     <notes><note>Flint fennel</note><note>Yarrow juniper</note></notes>
     <code><name>Willow poplar</name><desc>Damson copper north</desc></code>
    </code>
    <code>
     <name>Dune alder cedar</name><desc>Quarry flint kiln</desc>
     <notes><note>Flint kiln</note><note>Inlet slate timber</note></notes>
     <code><name>Birch upland</name><desc>Jetty grove grove</desc></code>
    </code>
   </code>
  </section>
 </chapter>
 <chapter>
  <name>Ledge heath timber</name><desc>Sorrel juniper grove</desc>
  <section id="ME-4040">
   <desc>Quarry dune</desc>
   <code>
    <name>Maple kiln</name><desc>Juniper ember</desc>
    <code>
     <name>Thyme vetch hazel</name><desc>Inlet upland</desc>
     <code><name>Birch amber iris</name><desc>Vale poplar copper</desc></code>
     <code><name>Quarry gorse</name><desc>Copper vetch hazel</desc></code>
    </code>
    <code><name>Upland juniper amber</name><desc>Quince gorse</desc></code>
   </code>
   <code>
    <name>Grove poplar damson</name><desc>Nettle ledge</desc>
    <code><name>Dune meadow thyme</name><desc>Fennel willow alder</desc></code>
    <code>
     <name>North reed</name><desc>Ridge north</desc>
     <notes><note>Orchard heath wharf</note><note>Slate ember</note></notes>
     <code><name>Vetch sorrel willow</name><desc>Orchard kelp</desc></code>
     <code><name>Orchard cedar</name><desc>Ridge meadow dune</desc></code>
    </code>
   </code>
  </section>
  <section id="ME-4053">
   <desc>Alder ridge</desc>
   <code>
    <name>Orchard hazel juniper</name><desc>Copper birch</desc>
    <code>
     <name>Jetty slate fennel</name><desc>Fennel pond</desc>
     <notes><note>Ridge elder</note><note>Heath elder inlet</note></notes>
     <code><name>Quarry wharf heath</name><desc>Amber nettle olive</desc></code>
     <code><name>Damson thyme elder</name><desc>Quarry kelp</desc></code>
    </code>
    <code>
     <name>Orchard quarry</name><desc>Alder thyme</desc>
     <notes><note>Poplar vale fennel</note><note>Inlet ledge</note></notes>
     <code><name>North copper</name><desc>Cedar quarry damson</desc></code>
     <code><name>Thyme kelp</name><desc>Orchard gorse</desc></code>
    </code>
    <code><name>Elder grove</name><desc>Jetty kelp</desc></code>
   </code>
   <code>
    <name>Inlet kiln</name><desc>Gorse sorrel</desc>
    <code>
     <name>Yarrow heath</name><desc>Vetch quarry timber</desc>
     <notes><note>Timber larch</note><note>Nettle wharf</note></notes>
     <code><name>Damson nettle thyme</name><desc>Cedar alder</desc></code>
     <code><name>Damson kelp sorrel</name><desc>Orchard dune</desc></code>
    </code>
   </code>
  </section>
 </chapter>
</tabular>
