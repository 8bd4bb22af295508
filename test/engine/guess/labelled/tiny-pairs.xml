<?label record="/rs/r"?>
<rs>
 <r><a>1</a><b>poplar</b></r>
 <r><a>3</a><b>poplar</b></r>
 <r><a>1</a><b>gorse</b></r>
</rs>
