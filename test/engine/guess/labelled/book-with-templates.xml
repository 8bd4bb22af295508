<?label record="/book/transaction/splits/split" also="/book/account /book/transaction"?>
<book>
 <id>HA-4235</id>
 <account><name>Yarrow vale willow</name><id>HA-5035</id><type>upland</type></account>
 <account><name>Flint kelp</name><id>HA-5048</id><type>upland</type></account>
 <account><name>Elder umber vetch</name><id>HA-5061</id><type>quarry</type></account>
 <transaction>
  <id>HA-5435</id><date>2025-01-06</date><description>Willow thyme damson meadow amber</description>
  <splits>
   <split><id>HA-6735</id><state>olive</state><value>579.44</value><account>AL-12419</account></split>
   <split><id>HA-6748</id><state>inlet</state><value>173.11</value><account>AL-12432</account></split>
  </splits>
 </transaction>
 <transaction>
  <id>HA-5448</id><date>2025-01-08</date><description>Flint ledge kiln ridge birch sorrel</description>
  <splits>
   <split><id>HA-6761</id><state>inlet</state><value>463.26</value><account>AL-12445</account></split>
   <split><id>HA-6774</id><state>olive</state><value>216.14</value><account>AL-12458</account></split>
  </splits>
 </transaction>
 <transaction>
  <id>HA-5461</id><date>2025-01-10</date><description>Maple ledge fennel</description>
  <splits>
   <split><id>HA-6787</id><state>olive</state><value>511.99</value><account>AL-12471</account></split>
   <split><id>HA-6800</id><state>flint</state><value>116.35</value><account>AL-12484</account></split>
  </splits>
 </transaction>
 <template-transactions>
  <transaction>
   <id>HA-7635</id><date>2025-01-06</date><description>Vale ridge elder umber amber elder</description>
   <splits>
    <split><id>HA-8935</id><state>flint</state><value>403.76</value><account>AL-14619</account></split>
    <split><id>HA-8948</id><state>cedar</state><value>23.76</value><account>AL-14632</account></split>
   </splits>
  </transaction>
 </template-transactions>
</book>
