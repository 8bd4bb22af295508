<?label record="/reply/information/physical" also="/reply/information/physical/logical"?>
<reply>
 <information>
  <physical>
   <name>Gorse thyme</name><admin>inlet</admin><oper>damson</oper><index>191</index><mtu>262</mtu>
   <speed>gorse</speed><class>grove</class><colour>olive</colour><purpose>copper</purpose>
   <origin>Orchard gorse</origin><updated>2025-09-01</updated><level>0</level>
   <remark>Pond copper copper kelp thyme birch copper juniper larch</remark><active>true</active>
   <flags><up/><running/></flags><traffic><in>361</in><out>242</out></traffic>
   <logical>
    <name>Reed cedar</name><index>295</index>
    <family><name>gorse</name><mtu>141</mtu><address><local>QU-79810</local></address></family>
    <family><name>grove</name><mtu>208</mtu><address><local>QU-79817</local></address></family>
   </logical>
   <logical>
    <name>Gorse quarry</name><index>11</index>
    <family><name>gorse</name><mtu>108</mtu><address><local>QU-79824</local></address></family>
    <family><name>grove</name><mtu>361</mtu><address><local>QU-79831</local></address></family>
   </logical>
   <logical>
    <name>Upland olive</name><index>69</index>
    <family><name>gorse</name><mtu>199</mtu><address><local>QU-79838</local></address></family>
    <family><name>grove</name><mtu>184</mtu><address><local>QU-79845</local></address></family>
   </logical>
  </physical>
  <physical>
   <name>Juniper thyme</name><admin>inlet</admin><oper>damson</oper><index>382</index><mtu>94</mtu>
   <speed>ember</speed><class>hazel</class><colour>orchard</colour><purpose>damson</purpose>
   <origin>Quarry meadow</origin><updated>2025-09-02</updated><level>0</level>
   <remark>Vetch pond timber ember upland gorse yarrow</remark><active>false</active>
   <flags><up/><running/></flags><traffic><in>46</in><out>107</out></traffic>
   <logical>
    <name>Ledge maple</name><index>344</index>
    <family><name>gorse</name><mtu>189</mtu><address><local>QU-79852</local></address></family>
    <family><name>grove</name><mtu>81</mtu><address><local>QU-79859</local></address></family>
   </logical>
  </physical>
  <physical>
   <name>Olive quince</name><admin>inlet</admin><oper>elder</oper><index>271</index><mtu>330</mtu>
   <speed>gorse</speed><class>grove</class><colour>orchard</colour><purpose>copper</purpose>
   <origin>Meadow damson</origin><updated>2025-09-03</updated><level>0</level>
   <remark>Kiln meadow gorse ember ridge orchard thyme</remark><active>true</active>
   <flags><up/><running/></flags><traffic><in>383</in><out>386</out></traffic>
   <logical>
    <name>Wharf vetch</name><index>158</index>
    <family><name>gorse</name><mtu>370</mtu><address><local>QU-79866</local></address></family>
    <family><name>grove</name><mtu>250</mtu><address><local>QU-79873</local></address></family>
   </logical>
  </physical>
 </information>
</reply>
