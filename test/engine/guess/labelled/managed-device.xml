<?label record="/computer"?>
<computer>
 <general>
  <id>76960</id><name>Umber vetch</name><serial>87620</serial><reported>2025-05-01</reported>
  <updated>2025-06-01</updated><remark>Olive wharf pond ember</remark><size>365</size><colour>maple</colour>
  <method>quarry</method><rank>0</rank><owner>Larch grove</owner><level>2</level><mode>reed</mode>
  <limit>353</limit><purpose>elder</purpose><format>yarrow</format><origin>Iris hazel</origin>
  <area>Thyme hazel</area><scope>quarry</scope><shared>true</shared>
 </general>
 <location>
  <username>Birch birch</username><department>Pond cedar</department><method>reed</method><limit>287</limit>
  <format>willow</format><active>false</active>
 </location>
 <purchasing>
  <vendor>Grove orchard</vendor><rank>1</rank><purpose>wharf</purpose><owner>Orchard ledge</owner>
  <format>pond</format><source>vetch</source><visible>false</visible><class>umber</class>
 </purchasing>
 <hardware>
  <model>willow</model><region>Willow jetty</region><grade>ridge</grade><purpose>amber</purpose>
  <visible>true</visible><remark>Vetch wharf larch yarrow</remark><limit>220</limit><class>larch</class>
  <priority>0</priority><revision>2</revision>
 </hardware>
 <groups>
  <group>Kelp copper</group><group>Heath sorrel</group><group>Kelp kelp</group><group>Alder orchard</group>
  <group>Grove iris</group><group>Iris damson</group>
 </groups>
 <extras>
  <extra><id>1</id><name>quince</name><type>reed</type><value>Umber larch</value></extra>
  <extra><id>2</id><name>reed</name><type>reed</type><value>Amber elder</value></extra>
  <extra><id>3</id><name>ridge</name><type>ridge</type><value>Elder cedar</value></extra>
  <extra><id>4</id><name>slate</name><type>ridge</type><value>Thyme copper</value></extra>
  <extra><id>5</id><name>sorrel</name><type>ridge</type><value>Hazel slate</value></extra>
  <extra><id>6</id><name>thyme</name><type>ridge</type><value>Quince inlet</value></extra>
  <extra><id>7</id><name>timber</name><type>reed</type><value>Quince yarrow</value></extra>
  <extra><id>8</id><name>umber</name><type>ridge</type><value>Iris willow</value></extra>
 </extras>
</computer>
