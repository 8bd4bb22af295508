<?label record="/rs/r"?>
<rs>
 <r><id>ME-7969</id><tag>larch</tag></r>
 <r><id>ME-7982</id><tag>reed</tag></r>
 <r><id>ME-7995</id><tag>vale</tag><tag>umber</tag></r>
</rs>
