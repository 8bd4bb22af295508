<?label record="/books/book/transaction/parts/part" also="/books/book/account /books/book/transaction"?>
<books>
 <book>
  <id>BI-24210</id><goods><space>hazel</space><id>50100</id><name>Willow kelp</name></goods>
  <goods><space>hazel</space><id>50107</id><name>Quince timber</name></goods>
  <account><name>Iris larch</name><id>r001</id><type>gorse</type><goods><space>ember</space><id>51060</id></goods><parent>r003</parent></account>
  <account><name>Vale jetty</name><id>r002</id><type>gorse</type><goods><space>ember</space><id>51067</id></goods><parent>r001</parent></account>
  <account><name>Kiln quarry</name><id>r003</id><type>gorse</type><goods><space>ember</space><id>51074</id></goods><parent>r001</parent></account>
  <account><name>Slate olive</name><id>r004</id><type>gorse</type><goods><space>ember</space><id>51081</id></goods><parent>r003</parent></account>
  <account><name>Cedar jetty</name><id>r005</id><type>grove</type><goods><space>ember</space><id>51088</id></goods><parent>r003</parent></account>
  <account><name>Pond umber</name><id>r006</id><type>gorse</type><goods><space>ember</space><id>51095</id></goods><parent>r001</parent></account>
  <account><name>Sorrel vale</name><id>r007</id><type>gorse</type><goods><space>gorse</space><id>51102</id></goods><parent>r003</parent></account>
  <transaction>
   <id>a892f1a4-5db3-6fe5-9a8c-dd64f111b21f</id><currency>EUR</currency><posted><date>2025-08-01</date></posted>
   <description>Copper ridge timber reed larch</description>
   <parts>
    <part><id>ef682067-61c4-7ae4-58e3-8f287f416403</id><state>quarry</state><value>660.91</value><account>r003</account></part>
    <part><id>c6ae1365-15b7-84f8-2898-18950a9abbe5</id><state>quarry</state><value>320.59</value><account>r002</account></part>
   </parts>
  </transaction>
  <template-transactions>
   <account><name>Larch damson</name><id>EL-55410</id><type>ember</type></account>
   <account><name>Kelp ridge</name><id>EL-55417</id><type>elder</type></account>
   <transaction>
    <id>35295b0f-ffd5-f75c-8b6f-18dc82d8e1ed</id><currency>EUR</currency><posted><date>2025-06-01</date></posted>
    <description>Orchard timber kelp quince</description>
    <parts>
     <part>
      <id>8a0aa0dd-3ed9-ee66-c3c6-b27ed7680b47</id><state>timber</state><value>383.20</value>
      <account>WI-29910</account><slots><key>36220</key><value>Iris yarrow</value></slots>
     </part>
     <part>
      <id>91970caa-1bed-008b-3f66-559663d98e00</id><state>umber</state><value>453.36</value>
      <account>WI-29917</account><slots><key>36227</key><value>Sorrel wharf</value></slots>
     </part>
    </parts>
   </transaction>
  </template-transactions>
  <schedule>
   <id>49660</id><name>Jetty kiln</name><start>2025-07-01</start><locked>false</locked><grade>wharf</grade>
   <updated>2025-09-01</updated><shared>true</shared><region>Ember yarrow</region><revision>0</revision>
  </schedule>
 </book>
</books>
