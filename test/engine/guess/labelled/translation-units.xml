<?label record="/xliff/file/body/trans-unit"?>
<xliff version="kiln">
 <file source="ember" target="cedar" original="https://jetty.example/flint/1">
  <header><tool id="YA-7611" name="Maple upland ridge"/></header>
  <body>
   <trans-unit id="YA-8011"><source>Elder quince</source><target state="fennel">Amber ember ridge</target><note>Upland timber</note></trans-unit>
   <trans-unit id="YA-8024">
    <source>Kelp reed</source>
    <target state="fennel">Kiln vale</target><note>Pond ember</note>
    <context-group purpose="damson"><context type="file">yarrow</context><context type="line">copper</context></context-group>
   </trans-unit>
   <trans-unit id="YA-8037"><source>Willow meadow</source><target state="nettle">Poplar sorrel pond</target><note>Larch damson</note></trans-unit>
   <trans-unit id="YA-8050"><source>Thyme poplar</source><target state="iris">Thyme ember</target></trans-unit>
   <trans-unit id="YA-8063"><source>Kelp wharf iris</source><target state="fennel">Kelp meadow iris</target><note>Orchard fennel</note></trans-unit>
   <trans-unit id="YA-8076"><source>Umber meadow</source><target state="nettle">Poplar yarrow</target><note>Ridge north</note></trans-unit>
  </body>
 </file>
</xliff>
