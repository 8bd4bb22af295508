<?label record="/music/song"?>
<music>
 <song><id>S107</id><name>Pond juniper</name><by>Piet Grove</by><album>Copper copper</album><year>1</year></song>
 <song><id>S114</id><name>North elder vale</name><by>Oona Juniper</by><album>Hazel olive</album><year>4</year></song>
 <song><id>S121</id><name>Pond iris alder</name><by>Joss Maple</by><album>Upland thyme damson</album><year>3</year></song>
 <song><id>S128</id><name>Kelp vetch</name><by>Cleo Wharf</by><album>Ledge juniper umber</album><year>3</year></song>
 <song><id>S135</id><name>Yarrow hazel umber</name><by>Bram Amber</by><album>Orchard orchard</album><year>1</year></song>
 <song><id>S142</id><name>Larch birch</name><by>Mira Cedar</by><album>Grove vale</album><year>2</year></song>
 <mix>
  <name>Vetch wharf</name>
  <plays><id>S114</id></plays>
  <plays><id>S128</id></plays>
  <plays><id>S107</id></plays>
  <plays><id>S135</id></plays>
  <plays><id>S107</id></plays>
  <plays><id>S121</id></plays>
 </mix>
 <mix>
  <name>Heath thyme</name>
  <plays><id>S135</id></plays>
  <plays><id>S142</id></plays>
  <plays><id>S114</id></plays>
  <plays><id>S135</id></plays>
  <plays><id>S121</id></plays>
  <plays><id>S107</id></plays>
 </mix>
 <mix>
  <name>Grove brook</name>
  <plays><id>S142</id></plays>
  <plays><id>S121</id></plays>
  <plays><id>S114</id></plays>
  <plays><id>S128</id></plays>
  <plays><id>S121</id></plays>
  <plays><id>S107</id></plays>
 </mix>
</music>
