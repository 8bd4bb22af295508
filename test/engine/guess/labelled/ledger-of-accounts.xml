<?label record="/book/account"?>
<book>
 <account><id>NO-8423</id><name>North yarrow</name><kind>ridge</kind><code>DU-6406</code></account>
 <account><id>NO-8436</id><name>Brook iris</name><kind>pond</kind><code>DU-6419</code></account>
 <account><id>NO-8449</id><name>Grove alder jetty</name><kind>sorrel</kind><code>DU-6432</code></account>
 <account><id>NO-8462</id><name>Thyme alder umber</name><kind>ridge</kind><code>DU-6445</code></account>
 <account><id>NO-8475</id><name>Copper amber damson</name><kind>sorrel</kind><code>DU-6458</code></account>
 <account><id>NO-8488</id><name>Amber hazel</name><kind>grove</kind><code>DU-6471</code></account>
 <account><id>NO-8501</id><name>Orchard poplar</name><kind>grove</kind><code>DU-6484</code></account>
 <account><id>NO-8514</id><name>Iris grove</name><kind>grove</kind><code>DU-6497</code></account>
 <account><id>NO-8527</id><name>North upland kelp</name><kind>pond</kind><code>DU-6510</code></account>
 <account><id>NO-8540</id><name>Slate wharf</name><kind>sorrel</kind><code>DU-6523</code></account>
 <account><id>NO-8553</id><name>Timber grove</name><kind>sorrel</kind><code>DU-6536</code></account>
 <account><id>NO-8566</id><name>Vetch nettle kelp</name><kind>cedar</kind><code>DU-6549</code></account>
 <account><id>NO-8579</id><name>Nettle orchard</name><kind>grove</kind><code>DU-6562</code></account>
 <account><id>NO-8592</id><name>Vale meadow</name><kind>sorrel</kind><code>DU-6575</code></account>
 <account><id>NO-8605</id><name>Amber wharf willow</name><kind>sorrel</kind><code>DU-6588</code></account>
 <account><id>NO-8618</id><name>Timber birch</name><kind>sorrel</kind><code>DU-6601</code></account>
 <account><id>NO-8631</id><name>Upland fennel</name><kind>sorrel</kind><code>DU-6614</code></account>
 <account><id>NO-8644</id><name>Iris cedar</name><kind>grove</kind><code>DU-6627</code></account>
 <account><id>NO-8657</id><name>Iris nettle flint</name><kind>ridge</kind><code>DU-6640</code></account>
 <account><id>NO-8670</id><name>Hazel damson alder</name><kind>pond</kind><code>DU-6653</code></account>
 <account><id>NO-8683</id><name>Willow upland</name><kind>grove</kind><code>DU-6666</code></account>
 <account><id>NO-8696</id><name>Slate quince</name><kind>grove</kind><code>DU-6679</code></account>
 <account><id>NO-8709</id><name>Yarrow pond</name><kind>sorrel</kind><code>DU-6692</code></account>
 <account><id>NO-8722</id><name>Iris inlet alder</name><kind>pond</kind><code>DU-6705</code></account>
 <account><id>NO-8735</id><name>Elder pond</name><kind>sorrel</kind><code>DU-6718</code></account>
 <account><id>NO-8748</id><name>Olive iris</name><kind>sorrel</kind><code>DU-6731</code></account>
 <account><id>NO-8761</id><name>Inlet hazel upland</name><kind>sorrel</kind><code>DU-6744</code></account>
 <account><id>NO-8774</id><name>Thyme poplar</name><kind>pond</kind><code>DU-6757</code></account>
 <account><id>NO-8787</id><name>Olive ember copper</name><kind>sorrel</kind><code>DU-6770</code></account>
 <account><id>NO-8800</id><name>Copper iris grove</name><kind>sorrel</kind><code>DU-6783</code></account>
 <entry>
  <no>870998</no><when>ridge</when><text>Ember ridge</text><by>Kaia Ledge</by>
  <part><to>KE-6417</to><sum>gorse</sum><memo>Poplar ridge</memo></part>
  <part><to>KE-6430</to><sum>gorse</sum><memo>Flint nettle</memo></part>
 </entry>
 <entry>
  <no>871015</no><when>ridge</when><text>Cedar damson quarry</text><by>Nils Wharf</by>
  <part><to>KE-6443</to><sum>gorse</sum><memo>Grove brook willow</memo></part>
  <part><to>KE-6456</to><sum>gorse</sum><memo>Timber iris ridge</memo></part>
 </entry>
 <entry>
  <no>871032</no><when>slate</when><text>Grove quince thyme</text><by>Ines Olive</by>
  <part><to>KE-6469</to><sum>gorse</sum><memo>Vale willow</memo></part>
  <part><to>KE-6482</to><sum>gorse</sum><memo>Sorrel ridge</memo></part>
 </entry>
</book>
