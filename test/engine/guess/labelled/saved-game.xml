<?label record="/save"?>
<save>
 <version>1.5</version>
 <player>
  <name>Orchard vale</name><money>359</money><health>95</health><region>Quarry heath</region>
  <updated>2025-06-01</updated><stage>hazel</stage>
  <remark>Timber wharf orchard pond larch ember timber</remark><revision>2</revision><colour>thyme</colour>
  <class>amber</class><priority>1</priority><format>poplar</format><origin>Quarry ember</origin>
  <scope>hazel</scope><shared>true</shared><owner>Willow reed</owner><visible>false</visible><rank>3</rank>
  <status>wharf</status><level>0</level><zone>ledge</zone><locked>true</locked><channel>kiln</channel>
  <items>
   <item><name>Slate gorse</name><stack>258</stack><quality>0</quality></item>
   <item><name>Wharf kelp</name><stack>88</stack><quality>3</quality></item>
   <item><name>Pond vale</name><stack>323</stack><quality>3</quality></item>
   <item><name>Inlet quarry</name><stack>378</stack><quality>3</quality></item>
   <item><name>Yarrow umber</name><stack>110</stack><quality>2</quality></item>
   <item><name>Iris ledge</name><stack>397</stack><quality>2</quality></item>
   <item><name>Elder heath</name><stack>344</stack><quality>2</quality></item>
   <item><name>Inlet quince</name><stack>73</stack><quality>0</quality></item>
  </items>
 </player>
 <day>154</day><season>orchard</season><purpose>upland</purpose><method>gorse</method>
 <updated>2025-05-01</updated><format>ledge</format><mode>copper</mode><revision>3</revision>
 <area>Copper vale</area><locked>false</locked>
 <map>
  <tile x="215" y="396" kind="2"/><tile x="396" y="238" kind="2"/><tile x="94" y="257" kind="3"/>
  <tile x="290" y="153" kind="0"/><tile x="322" y="284" kind="3"/><tile x="215" y="180" kind="2"/>
  <tile x="108" y="301" kind="2"/><tile x="373" y="125" kind="0"/><tile x="326" y="24" kind="3"/>
  <tile x="220" y="290" kind="1"/><tile x="328" y="159" kind="1"/><tile x="254" y="250" kind="0"/>
  <tile x="218" y="371" kind="2"/><tile x="312" y="286" kind="0"/><tile x="72" y="211" kind="2"/>
  <tile x="201" y="48" kind="2"/><tile x="14" y="103" kind="3"/><tile x="383" y="232" kind="1"/>
  <tile x="337" y="359" kind="2"/><tile x="317" y="375" kind="2"/><tile x="207" y="215" kind="1"/>
  <tile x="357" y="320" kind="0"/><tile x="42" y="215" kind="0"/><tile x="337" y="193" kind="0"/>
  <tile x="354" y="339" kind="3"/><tile x="125" y="336" kind="1"/><tile x="375" y="3" kind="2"/>
  <tile x="143" y="334" kind="1"/><tile x="369" y="263" kind="1"/><tile x="386" y="210" kind="0"/>
  <tile x="225" y="345" kind="2"/><tile x="256" y="79" kind="1"/><tile x="243" y="276" kind="1"/>
  <tile x="363" y="297" kind="2"/><tile x="385" y="95" kind="1"/><tile x="279" y="175" kind="0"/>
  <tile x="118" y="167" kind="0"/><tile x="252" y="265" kind="0"/><tile x="303" y="294" kind="1"/>
  <tile x="320" y="137" kind="0"/>
 </map>
</save>
