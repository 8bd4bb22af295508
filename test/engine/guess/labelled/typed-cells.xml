<?label record="/frame/r"?>
<frame>
 <r>
  <c><word>birch</word></c>
  <c><span><from>2</from><to>2</to><step>2</step><unit>jetty</unit><by>Piet Nettle</by><note>Cedar fennel reed</note></span></c>
 </r>
 <r>
  <c><word>dune</word></c>
  <c><span><from>1</from><to>3</to><step>9</step><unit>poplar</unit><by>Ines Orchard</by><note>Flint quince quarry</note></span></c>
 </r>
 <r>
  <c><word>orchard</word></c>
  <c><span><from>2</from><to>3</to><step>7</step><unit>cedar</unit><by>Piet Kelp</by><note>Dune poplar maple</note></span></c>
 </r>
 <r><c><word>orchard</word></c><c><span><from>4</from><to>3</to><step>9</step><unit>flint</unit><by>Gita Kiln</by><note>North elder</note></span></c></r>
 <r><c><word>inlet</word></c><c><span><from>2</from><to>1</to><step>10</step><unit>wharf</unit><by>Edda Dune</by><note>Hazel cedar</note></span></c></r>
</frame>
