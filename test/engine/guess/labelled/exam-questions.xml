<?label record="/assessment/section/item"?>
<assessment id="AM-10670" title="Upland gorse">
 <settings>
  <setting><label>ridge</label><entry>slate</entry></setting>
  <setting><label>slate</label><entry>slate</entry></setting>
  <setting><label>sorrel</label><entry>sorrel</entry></setting>
  <setting><label>thyme</label><entry>sorrel</entry></setting>
  <setting><label>timber</label><entry>sorrel</entry></setting>
  <setting><label>umber</label><entry>sorrel</entry></setting>
 </settings>
 <section id="56640">
  <item id="83860" title="Hazel copper">
   <meta>
    <field><label>kelp</label><entry>copper</entry></field>
    <field><label>kiln</label><entry>copper</entry></field>
    <field><label>larch</label><entry>damson</entry></field>
    <field><label>ledge</label><entry>damson</entry></field>
   </meta>
   <prompt>
    <text>Ridge damson wharf umber alder</text>
    <choices>
     <choice id="20920"><text>Vale olive ridge vale yarrow umber willow</text></choice>
     <choice id="20927"><text>Ridge willow larch umber kelp pond</text></choice>
     <choice id="20934"><text>Larch alder kelp meadow</text></choice>
     <choice id="20941"><text>Thyme grove vale quarry</text></choice>
    </choices>
   </prompt>
   <scoring>
    <outcome max="332"/><condition><equals>79420</equals><set>69</set></condition>
    <condition><equals>79427</equals><set>348</set></condition>
   </scoring>
  </item>
  <item id="83867" title="Umber maple">
   <meta>
    <field><label>kelp</label><entry>damson</entry></field>
    <field><label>kiln</label><entry>copper</entry></field>
    <field><label>larch</label><entry>damson</entry></field>
    <field><label>ledge</label><entry>damson</entry></field>
   </meta>
   <prompt>
    <text>Birch sorrel yarrow iris</text>
    <choices>
     <choice id="20948"><text>Gorse timber ridge hazel vetch</text></choice>
     <choice id="20955"><text>Poplar sorrel timber upland</text></choice>
     <choice id="20962"><text>Kelp vetch grove jetty gorse reed birch slate</text></choice>
     <choice id="20969"><text>Kiln kiln pond timber wharf alder yarrow</text></choice>
    </choices>
   </prompt>
   <scoring>
    <outcome max="273"/><condition><equals>79434</equals><set>163</set></condition>
    <condition><equals>79441</equals><set>152</set></condition>
   </scoring>
  </item>
  <item id="83874" title="Reed cedar">
   <meta>
    <field><label>kelp</label><entry>damson</entry></field>
    <field><label>kiln</label><entry>copper</entry></field>
    <field><label>larch</label><entry>damson</entry></field>
    <field><label>ledge</label><entry>damson</entry></field>
   </meta>
   <prompt>
    <text>Olive wharf meadow birch poplar slate grove alder</text>
    <choices>
     <choice id="20976"><text>Kiln quince sorrel alder vetch</text></choice>
     <choice id="20983"><text>Cedar gorse quarry jetty yarrow upland juniper</text></choice>
     <choice id="20990"><text>Larch poplar sorrel umber amber umber copper reed upland</text></choice>
     <choice id="20997"><text>Poplar poplar elder thyme upland</text></choice>
    </choices>
   </prompt>
   <scoring>
    <outcome max="70"/><condition><equals>79448</equals><set>121</set></condition>
    <condition><equals>79455</equals><set>191</set></condition>
   </scoring>
  </item>
  <item id="83881" title="Cedar iris">
   <meta>
    <field><label>kelp</label><entry>copper</entry></field>
    <field><label>kiln</label><entry>damson</entry></field>
    <field><label>larch</label><entry>damson</entry></field>
    <field><label>ledge</label><entry>copper</entry></field>
   </meta>
   <prompt>
    <text>Larch inlet ridge ember maple</text>
    <choices>
     <choice id="21004"><text>Sorrel ridge pond grove ember willow ridge umber heath</text></choice>
     <choice id="21011"><text>Jetty kiln vale ledge</text></choice>
     <choice id="21018"><text>Vale poplar alder inlet kelp jetty larch</text></choice>
     <choice id="21025"><text>Quarry larch slate yarrow kiln ledge</text></choice>
    </choices>
   </prompt>
   <scoring>
    <outcome max="295"/><condition><equals>79462</equals><set>215</set></condition>
    <condition><equals>79469</equals><set>200</set></condition>
   </scoring>
  </item>
 </section>
</assessment>
