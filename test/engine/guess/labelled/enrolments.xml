<?label record="/enterprise/person" also="/enterprise/membership/member"?>
<enterprise>
 <properties><source>amber</source><datetime>2025-07-01</datetime></properties>
 <person>
  <sourced><source>larch</source><id>TI-79050</id></sourced><userid>poplar</userid>
  <name><full>Thyme copper</full><given>Willow sorrel</given><family>Ridge kiln</family></name>
  <email>slate</email><role>grove</role>
 </person>
 <person>
  <sourced><source>ledge</source><id>TI-79057</id></sourced><userid>pond</userid>
  <name><full>Meadow reed</full><given>Jetty ember</given><family>Reed maple</family></name>
  <email>ridge</email><role>gorse</role>
 </person>
 <person>
  <sourced><source>ledge</source><id>TI-79064</id></sourced><userid>poplar</userid>
  <name><full>Damson kiln</full><given>Jetty larch</given><family>Elder grove</family></name>
  <email>slate</email><role>gorse</role>
 </person>
 <person>
  <sourced><source>larch</source><id>TI-79071</id></sourced><userid>pond</userid>
  <name><full>Yarrow ridge</full><given>Grove kiln</given><family>Vetch reed</family></name>
  <email>slate</email><role>grove</role>
 </person>
 <person>
  <sourced><source>ledge</source><id>TI-79078</id></sourced><userid>poplar</userid>
  <name><full>Heath olive</full><given>Olive grove</given><family>Maple sorrel</family></name>
  <email>ridge</email><role>grove</role>
 </person>
 <person>
  <sourced><source>larch</source><id>TI-79085</id></sourced><userid>pond</userid>
  <name><full>Ember vale</full><given>Ledge thyme</given><family>Grove quarry</family></name>
  <email>ridge</email><role>gorse</role>
 </person>
 <group>
  <sourced><source>ember</source><id>47240</id></sourced>
  <description><short>Iris birch</short><long>Iris orchard thyme timber yarrow</long></description>
 </group>
 <group>
  <sourced><source>gorse</source><id>47247</id></sourced>
  <description><short>Iris wharf</short><long>Birch umber upland vale yarrow slate quince</long></description>
 </group>
 <membership>
  <sourced><source>ledge</source><id>LA-87510</id></sourced>
  <member><sourced><source>ember</source><id>JU-61650</id></sourced><type>0</type><role type="umber"><status>0</status></role></member>
  <member><sourced><source>ember</source><id>JU-61657</id></sourced><type>3</type><role type="timber"><status>3</status></role></member>
  <member><sourced><source>ember</source><id>JU-61664</id></sourced><type>1</type><role type="umber"><status>2</status></role></member>
  <member><sourced><source>elder</source><id>JU-61671</id></sourced><type>2</type><role type="timber"><status>0</status></role></member>
 </membership>
 <membership>
  <sourced><source>larch</source><id>LA-87517</id></sourced>
  <member><sourced><source>elder</source><id>JU-61678</id></sourced><type>3</type><role type="umber"><status>3</status></role></member>
  <member><sourced><source>elder</source><id>JU-61685</id></sourced><type>1</type><role type="umber"><status>1</status></role></member>
  <member><sourced><source>elder</source><id>JU-61692</id></sourced><type>1</type><role type="umber"><status>0</status></role></member>
  <member><sourced><source>ember</source><id>JU-61699</id></sourced><type>3</type><role type="timber"><status>0</status></role></member>
 </membership>
</enterprise>
