<?label record="/device/peripherals/peripheral/registers/register" also="/device/peripherals/peripheral /device/peripherals/peripheral/registers/register/fields/field"?>
<device>
 <name>Hazel orchard</name><version>1.1</version><description>Meadow ember birch birch</description>
 <width>349</width>
 <peripherals>
  <peripheral>
   <name>Jetty hazel</name><description>Inlet alder vale gorse larch cedar maple jetty yarrow</description>
   <base>LA-39950</base>
   <registers>
    <register>
     <name>Alder copper</name><description>Umber willow vale inlet thyme</description><offset>KE-81750</offset>
     <size>162</size><access>kiln</access><reset>72700</reset>
     <fields>
      <field>
       <name>Quarry iris</name><description>Inlet vale juniper olive damson larch damson amber sorrel</description>
       <bit>1</bit><width>0</width>
      </field>
      <field><name>Damson kiln</name><description>Kiln quince kelp alder</description><bit>2</bit><width>1</width></field>
      <field><name>Alder inlet</name><description>Willow orchard meadow timber ember</description><bit>3</bit><width>2</width></field>
      <field><name>Elder wharf</name><description>Grove birch gorse larch elder amber thyme reed</description><bit>4</bit><width>3</width></field>
     </fields>
    </register>
    <register>
     <name>Vale juniper</name><description>Vale iris damson upland poplar larch gorse reed poplar</description>
     <offset>KE-81757</offset><size>383</size><access>kelp</access><reset>72707</reset>
     <fields>
      <field>
       <name>Sorrel willow</name>
       <description>Upland quince heath copper upland juniper kiln orchard grove</description><bit>1</bit>
       <width>0</width>
      </field>
      <field>
       <name>Olive juniper</name><description>Sorrel umber ridge heath yarrow amber ember sorrel cedar</description>
       <bit>2</bit><width>3</width>
      </field>
      <field><name>Vetch alder</name><description>Heath meadow orchard gorse willow</description><bit>3</bit><width>0</width></field>
      <field><name>Jetty heath</name><description>Maple kiln copper copper quarry heath</description><bit>4</bit><width>3</width></field>
     </fields>
    </register>
    <register>
     <name>Grove sorrel</name><description>Jetty elder ledge damson amber quince</description>
     <offset>KE-81764</offset><size>294</size><access>kelp</access><reset>72714</reset>
     <fields>
      <field><name>Ledge larch</name><description>Kelp hazel timber alder olive olive</description><bit>1</bit><width>2</width></field>
      <field><name>Thyme olive</name><description>Vetch birch timber amber pond ledge</description><bit>2</bit><width>3</width></field>
      <field><name>Umber quarry</name><description>Willow ember juniper poplar willow cedar</description><bit>3</bit><width>0</width></field>
      <field><name>Upland inlet</name><description>Upland ridge cedar umber damson</description><bit>4</bit><width>2</width></field>
     </fields>
    </register>
    <register>
     <name>Gorse wharf</name>
     <description>Copper copper maple maple upland damson copper juniper vetch</description>
     <offset>KE-81771</offset><size>131</size><access>kelp</access><reset>72721</reset>
     <fields>
      <field><name>Yarrow inlet</name><description>Alder jetty elder wharf heath jetty ember heath</description><bit>1</bit><width>3</width></field>
      <field><name>Ledge copper</name><description>Ridge kelp gorse slate hazel iris</description><bit>2</bit><width>3</width></field>
      <field><name>Vale quince</name><description>Willow heath pond larch</description><bit>3</bit><width>2</width></field>
      <field><name>Copper alder</name><description>Damson damson pond ledge amber damson</description><bit>4</bit><width>3</width></field>
     </fields>
    </register>
   </registers>
  </peripheral>
  <peripheral>
   <name>Vetch ember</name><description>Elder umber hazel cedar jetty</description><base>LA-39957</base>
   <registers>
    <register>
     <name>Olive maple</name><description>Gorse ledge ridge thyme hazel</description><offset>KE-81778</offset>
     <size>99</size><access>kiln</access><reset>72728</reset>
     <fields>
      <field><name>Jetty inlet</name><description>Cedar upland inlet hazel</description><bit>1</bit><width>2</width></field>
      <field>
       <name>Poplar yarrow</name><description>Upland alder kelp wharf slate quince willow sorrel olive</description>
       <bit>2</bit><width>1</width>
      </field>
      <field>
       <name>Cedar yarrow</name><description>Damson inlet gorse thyme larch orchard inlet ember</description>
       <bit>3</bit><width>2</width>
      </field>
      <field><name>Pond ember</name><description>Maple meadow maple larch orchard reed maple amber</description><bit>4</bit><width>1</width></field>
     </fields>
    </register>
    <register>
     <name>Poplar gorse</name><description>Kiln yarrow cedar amber damson vale timber cedar poplar</description>
     <offset>KE-81785</offset><size>305</size><access>kelp</access><reset>72735</reset>
     <fields>
      <field><name>Sorrel ridge</name><description>Vetch upland ledge kelp willow willow orchard</description><bit>1</bit><width>0</width></field>
      <field><name>Willow umber</name><description>Larch kiln olive maple meadow</description><bit>2</bit><width>1</width></field>
      <field><name>Vale meadow</name><description>Umber umber heath poplar</description><bit>3</bit><width>2</width></field>
      <field><name>Maple orchard</name><description>Thyme kelp poplar wharf wharf</description><bit>4</bit><width>2</width></field>
     </fields>
    </register>
    <register>
     <name>Larch quince</name><description>Slate vetch kelp kelp alder copper sorrel olive wharf</description>
     <offset>KE-81792</offset><size>134</size><access>kelp</access><reset>72742</reset>
     <fields>
      <field><name>Jetty juniper</name><description>Quince inlet kiln thyme amber timber damson</description><bit>1</bit><width>1</width></field>
      <field><name>Larch iris</name><description>Heath thyme yarrow poplar copper amber</description><bit>2</bit><width>0</width></field>
      <field><name>Reed quarry</name><description>Alder elder wharf kelp</description><bit>3</bit><width>3</width></field>
      <field><name>Elder damson</name><description>Yarrow upland meadow heath sorrel</description><bit>4</bit><width>0</width></field>
     </fields>
    </register>
    <register>
     <name>Vale meadow</name><description>Hazel pond birch kiln olive willow thyme reed</description>
     <offset>KE-81799</offset><size>5</size><access>kelp</access><reset>72749</reset>
     <fields>
      <field><name>Heath birch</name><description>Willow larch inlet elder</description><bit>1</bit><width>2</width></field>
      <field><name>Pond upland</name><description>Amber pond amber pond</description><bit>2</bit><width>0</width></field>
      <field>
       <name>Ember gorse</name><description>Iris damson poplar poplar gorse kiln hazel elder birch</description>
       <bit>3</bit><width>2</width>
      </field>
      <field>
       <name>Umber amber</name><description>Birch sorrel olive ember orchard slate damson orchard</description>
       <bit>4</bit><width>3</width>
      </field>
     </fields>
    </register>
   </registers>
  </peripheral>
 </peripherals>
</device>
