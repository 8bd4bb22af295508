<?label record="/issue"?>
<issue>
 <category>ledge</category><type>quince</type><severity>cedar</severity><message>Ember gorse</message><file>https://jetty.example/amber/1</file>
 <line>2</line><shared>false</shared><owner>kiln</owner><cycle>true</cycle>
 <ranges>
  <range><start>2</start><end>2</end></range>
  <range><start>1</start><end>6</end></range>
  <range><start>1</start><end>4</end></range>
  <range><start>1</start><end>5</end></range>
 </ranges>
</issue>
