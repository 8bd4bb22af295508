<?label record="/analysis/libraries/library" also="/analysis/libraries/library/advisories/advisory"?>
<analysis>
 <scan>
  <engine>8.1</engine><source><name>Sorrel inlet</name><stamp>2025-04-01T21:25:00</stamp></source>
  <source><name>Vale kiln</name><stamp>2025-04-02T10:41:00</stamp></source>
  <source><name>Wharf inlet</name><stamp>2025-04-03T02:21:00</stamp></source>
 </scan>
 <project><name>Jetty vetch</name><date>2025-06-01</date></project>
 <libraries>
  <library>
   <fileName>Quince yarrow</fileName><path>Ember juniper</path><hash>e4d67cb2-5c32-4a25-a262-f166a4e48a99</hash>
   <evidence>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Heath sorrel</name><value>Hazel ledge</value></clue>
    <clue type="olive" confidence="sorrel"><source>birch</source><name>Juniper yarrow</name><value>Olive kiln</value></clue>
    <clue type="olive" confidence="sorrel"><source>cedar</source><name>Grove quince</name><value>Quince juniper</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Ember grove</name><value>Hazel upland</value></clue>
    <clue type="olive" confidence="thyme"><source>birch</source><name>Pond birch</name><value>Copper meadow</value></clue>
    <clue type="orchard" confidence="sorrel"><source>birch</source><name>Jetty larch</name><value>Inlet vetch</value></clue>
    <clue type="olive" confidence="sorrel"><source>birch</source><name>Alder kelp</name><value>Ledge thyme</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Juniper timber</name><value>Upland jetty</value></clue>
    <clue type="olive" confidence="thyme"><source>cedar</source><name>Maple grove</name><value>Cedar heath</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Vale thyme</name><value>Grove reed</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Thyme hazel</name><value>Meadow jetty</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Timber ember</name><value>Quarry alder</value></clue>
   </evidence>
   <identifiers><package><id>15040</id><url>https://example.org/gorse/2481</url></package></identifiers>
   <advisories>
    <advisory>
     <name>Ridge slate</name><severity>birch</severity><score>86.6</score>
     <description>Wharf quarry copper umber ridge</description>
     <links>
      <link><source>jetty</source><url>https://example.org/pond/7878</url><name>Larch timber</name></link>
      <link><source>iris</source><url>https://example.org/damson/7879</url><name>Sorrel kiln</name></link>
      <link><source>iris</source><url>https://example.org/maple/7880</url><name>Kiln grove</name></link>
      <link><source>jetty</source><url>https://example.org/damson/7881</url><name>Damson umber</name></link>
     </links>
    </advisory>
    <advisory>
     <name>Vale wharf</name><severity>birch</severity><score>33.9</score>
     <description>Maple birch copper olive meadow umber yarrow</description>
     <links>
      <link><source>iris</source><url>https://example.org/ember/7882</url><name>Maple iris</name></link>
      <link><source>jetty</source><url>https://example.org/ledge/7883</url><name>Quarry birch</name></link>
      <link><source>jetty</source><url>https://example.org/maple/7884</url><name>Slate inlet</name></link>
      <link><source>iris</source><url>https://example.org/larch/7885</url><name>Yarrow umber</name></link>
     </links>
    </advisory>
   </advisories>
  </library>
  <library>
   <fileName>Kiln heath</fileName><path>Maple upland</path><hash>ce05422b-f9af-c9fc-216e-a5e07b86b0f1</hash>
   <evidence>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Willow quince</name><value>Jetty damson</value></clue>
    <clue type="orchard" confidence="sorrel"><source>birch</source><name>Birch sorrel</name><value>Wharf ember</value></clue>
    <clue type="orchard" confidence="thyme"><source>birch</source><name>Willow yarrow</name><value>Inlet olive</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Jetty grove</name><value>Pond ledge</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Copper quince</name><value>Jetty larch</value></clue>
    <clue type="olive" confidence="sorrel"><source>birch</source><name>Timber quince</name><value>Kiln inlet</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Maple pond</name><value>Olive cedar</value></clue>
    <clue type="olive" confidence="sorrel"><source>birch</source><name>Juniper larch</name><value>Olive wharf</value></clue>
    <clue type="olive" confidence="thyme"><source>cedar</source><name>Pond meadow</name><value>Olive amber</value></clue>
    <clue type="olive" confidence="thyme"><source>cedar</source><name>Larch yarrow</name><value>Juniper willow</value></clue>
    <clue type="orchard" confidence="thyme"><source>birch</source><name>Grove slate</name><value>Poplar iris</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Jetty quince</name><value>Reed alder</value></clue>
   </evidence>
   <identifiers><package><id>15047</id><url>https://example.org/alder/2482</url></package></identifiers>
   <advisories></advisories>
  </library>
  <library>
   <fileName>Iris maple</fileName><path>Quince ember</path><hash>07dd623f-f8cd-b2f2-15b7-b3babcffb716</hash>
   <evidence>
    <clue type="olive" confidence="sorrel"><source>cedar</source><name>Vetch jetty</name><value>Kiln cedar</value></clue>
    <clue type="olive" confidence="thyme"><source>birch</source><name>Vetch quince</name><value>Kiln slate</value></clue>
    <clue type="olive" confidence="sorrel"><source>cedar</source><name>Pond willow</name><value>Yarrow willow</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Ember jetty</name><value>Sorrel gorse</value></clue>
    <clue type="orchard" confidence="sorrel"><source>birch</source><name>Larch alder</name><value>Cedar copper</value></clue>
    <clue type="olive" confidence="sorrel"><source>cedar</source><name>Pond wharf</name><value>Upland quince</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Vale slate</name><value>Ember copper</value></clue>
    <clue type="olive" confidence="thyme"><source>birch</source><name>Juniper vetch</name><value>Upland sorrel</value></clue>
    <clue type="orchard" confidence="thyme"><source>birch</source><name>Damson pond</name><value>Ledge wharf</value></clue>
    <clue type="olive" confidence="sorrel"><source>cedar</source><name>Meadow damson</name><value>Inlet upland</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Umber birch</name><value>Poplar hazel</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Slate heath</name><value>Slate vale</value></clue>
   </evidence>
   <identifiers><package><id>15054</id><url>https://example.org/olive/2483</url></package></identifiers>
   <advisories></advisories>
  </library>
  <library>
   <fileName>Iris wharf</fileName><path>Kelp grove</path><hash>9bc90f1a-6884-f325-b7e1-10d359129bce</hash>
   <evidence>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Birch vetch</name><value>Upland timber</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Slate wharf</name><value>Pond hazel</value></clue>
    <clue type="orchard" confidence="sorrel"><source>birch</source><name>Meadow jetty</name><value>Hazel olive</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Heath orchard</name><value>Ember willow</value></clue>
    <clue type="orchard" confidence="sorrel"><source>birch</source><name>Yarrow sorrel</name><value>Damson quince</value></clue>
    <clue type="olive" confidence="sorrel"><source>birch</source><name>Amber meadow</name><value>Ridge jetty</value></clue>
    <clue type="olive" confidence="thyme"><source>birch</source><name>Wharf timber</name><value>Gorse inlet</value></clue>
    <clue type="orchard" confidence="sorrel"><source>cedar</source><name>Yarrow maple</name><value>Upland alder</value></clue>
    <clue type="orchard" confidence="thyme"><source>cedar</source><name>Quince birch</name><value>Quarry thyme</value></clue>
    <clue type="olive" confidence="thyme"><source>cedar</source><name>Thyme amber</name><value>Inlet iris</value></clue>
    <clue type="olive" confidence="thyme"><source>cedar</source><name>Jetty amber</name><value>Quarry gorse</value></clue>
    <clue type="olive" confidence="thyme"><source>cedar</source><name>Cedar cedar</name><value>Kiln quarry</value></clue>
   </evidence>
   <identifiers><package><id>15061</id><url>https://example.org/quince/2484</url></package></identifiers>
   <advisories>
    <advisory>
     <name>Inlet grove</name><severity>birch</severity><score>76.2</score>
     <description>Hazel maple olive hazel cedar iris jetty</description>
     <links>
      <link><source>iris</source><url>https://example.org/timber/7886</url><name>Slate ridge</name></link>
      <link><source>iris</source><url>https://example.org/jetty/7887</url><name>Yarrow amber</name></link>
      <link><source>jetty</source><url>https://example.org/iris/7888</url><name>Heath damson</name></link>
      <link><source>iris</source><url>https://example.org/elder/7889</url><name>Heath alder</name></link>
     </links>
    </advisory>
   </advisories>
  </library>
 </libraries>
</analysis>
