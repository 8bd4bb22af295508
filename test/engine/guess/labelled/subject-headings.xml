<?label record="/HeadingSet/Heading"?>
<HeadingSet Language="upland">
 <Heading>
  <Id>15320</Id><Name>Vetch pond</Name><Created>2025-08-01</Created>
  <Qualifiers>
   <Qualifier><Ref><Id>26560</Id><Name>Elder sorrel</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26567</Id><Name>Slate willow</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26574</Id><Name>Copper ledge</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26581</Id><Name>Kiln copper</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26588</Id><Name>Elder alder</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26595</Id><Name>Wharf ledge</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26602</Id><Name>Hazel timber</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26609</Id><Name>Hazel kelp</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26616</Id><Name>Vetch wharf</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26623</Id><Name>Grove copper</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26630</Id><Name>Copper ember</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26637</Id><Name>Damson willow</Name></Ref><Short>willow</Short></Qualifier>
  </Qualifiers>
  <Trees><Tree>SO-37210</Tree><Tree>SO-37217</Tree></Trees>
  <Concepts>
   <Concept Preferred="false">
    <Id>54780</Id><Name>Larch quince</Name><Scope>Orchard vetch vetch larch ridge elder</Scope>
    <Terms>
     <Term Preferred="false"><Id>65700</Id><Text>Cedar wharf kelp ledge jetty gorse quince heath</Text><Created>2025-09-01</Created></Term>
     <Term Preferred="false"><Id>65707</Id><Text>Birch hazel willow grove hazel</Text><Created>2025-09-02</Created></Term>
     <Term Preferred="true"><Id>65714</Id><Text>Quince quince quince ridge larch pond quarry vetch</Text><Created>2025-09-03</Created></Term>
    </Terms>
   </Concept>
   <Concept Preferred="true">
    <Id>54787</Id><Name>Inlet alder</Name><Scope>Timber copper pond vetch jetty umber</Scope>
    <Terms>
     <Term Preferred="false"><Id>65721</Id><Text>Slate ledge amber quince heath willow quarry amber orchard</Text><Created>2025-09-04</Created></Term>
     <Term Preferred="false"><Id>65728</Id><Text>Juniper thyme larch upland iris meadow vetch</Text><Created>2025-09-05</Created></Term>
     <Term Preferred="true"><Id>65735</Id><Text>Quarry kelp heath quarry alder ledge</Text><Created>2025-09-06</Created></Term>
    </Terms>
   </Concept>
  </Concepts>
 </Heading>
 <Heading>
  <Id>15327</Id><Name>Inlet yarrow</Name><Created>2025-08-02</Created>
  <Qualifiers>
   <Qualifier><Ref><Id>26644</Id><Name>Inlet wharf</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26651</Id><Name>Inlet heath</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26658</Id><Name>Pond quince</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26665</Id><Name>Jetty ledge</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26672</Id><Name>Reed ledge</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26679</Id><Name>Upland meadow</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26686</Id><Name>Orchard umber</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26693</Id><Name>Damson kelp</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26700</Id><Name>Damson meadow</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26707</Id><Name>Heath vetch</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26714</Id><Name>Kiln alder</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26721</Id><Name>Wharf hazel</Name></Ref><Short>yarrow</Short></Qualifier>
  </Qualifiers>
  <Trees><Tree>SO-37224</Tree><Tree>SO-37231</Tree></Trees>
  <Concepts>
   <Concept Preferred="true">
    <Id>54794</Id><Name>Ridge yarrow</Name><Scope>Kelp hazel amber inlet iris wharf willow cedar</Scope>
    <Terms>
     <Term Preferred="false"><Id>65742</Id><Text>Sorrel vetch slate orchard grove willow kelp hazel</Text><Created>2025-09-07</Created></Term>
     <Term Preferred="false"><Id>65749</Id><Text>Inlet hazel timber inlet meadow quarry damson kiln poplar</Text><Created>2025-09-08</Created></Term>
     <Term Preferred="false"><Id>65756</Id><Text>Quince ridge sorrel olive upland</Text><Created>2025-09-09</Created></Term>
    </Terms>
   </Concept>
   <Concept Preferred="true">
    <Id>54801</Id><Name>Maple birch</Name><Scope>Meadow quince elder vetch</Scope>
    <Terms>
     <Term Preferred="true"><Id>65763</Id><Text>Timber thyme amber jetty poplar elder gorse damson cedar</Text><Created>2025-09-10</Created></Term>
     <Term Preferred="true"><Id>65770</Id><Text>Ember thyme birch inlet ember kiln inlet</Text><Created>2025-09-11</Created></Term>
     <Term Preferred="true"><Id>65777</Id><Text>Sorrel damson larch vetch amber slate copper heath</Text><Created>2025-09-12</Created></Term>
    </Terms>
   </Concept>
  </Concepts>
 </Heading>
 <Heading>
  <Id>15334</Id><Name>Grove larch</Name><Created>2025-08-03</Created>
  <Qualifiers>
   <Qualifier><Ref><Id>26728</Id><Name>Ridge slate</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26735</Id><Name>Ember hazel</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26742</Id><Name>Vale ridge</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26749</Id><Name>Quince olive</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26756</Id><Name>Larch elder</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26763</Id><Name>Slate larch</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26770</Id><Name>Cedar ledge</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26777</Id><Name>Larch umber</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26784</Id><Name>Willow larch</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26791</Id><Name>Kelp yarrow</Name></Ref><Short>yarrow</Short></Qualifier>
   <Qualifier><Ref><Id>26798</Id><Name>Reed kelp</Name></Ref><Short>willow</Short></Qualifier>
   <Qualifier><Ref><Id>26805</Id><Name>Umber poplar</Name></Ref><Short>willow</Short></Qualifier>
  </Qualifiers>
  <Trees><Tree>SO-37238</Tree><Tree>SO-37245</Tree></Trees>
  <Concepts>
   <Concept Preferred="true">
    <Id>54808</Id><Name>Reed alder</Name><Scope>Reed heath ember quince larch pond iris</Scope>
    <Terms>
     <Term Preferred="false"><Id>65784</Id><Text>Upland maple meadow wharf</Text><Created>2025-09-13</Created></Term>
     <Term Preferred="true"><Id>65791</Id><Text>Grove pond kiln cedar kelp heath pond vetch inlet</Text><Created>2025-09-14</Created></Term>
     <Term Preferred="true"><Id>65798</Id><Text>Inlet quarry elder ember hazel timber</Text><Created>2025-09-15</Created></Term>
    </Terms>
   </Concept>
   <Concept Preferred="false">
    <Id>54815</Id><Name>Copper alder</Name><Scope>Kelp maple gorse ember</Scope>
    <Terms>
     <Term Preferred="true"><Id>65805</Id><Text>Poplar poplar willow pond iris willow damson inlet yarrow</Text><Created>2025-09-16</Created></Term>
     <Term Preferred="false"><Id>65812</Id><Text>Umber reed ridge willow hazel elder damson juniper</Text><Created>2025-09-17</Created></Term>
     <Term Preferred="false"><Id>65819</Id><Text>Copper yarrow thyme alder gorse poplar copper</Text><Created>2025-09-18</Created></Term>
    </Terms>
   </Concept>
  </Concepts>
 </Heading>
</HeadingSet>
