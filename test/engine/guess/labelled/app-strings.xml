<?label record="/resources/string"?>
<resources>
 <string name="QU-6293">Brook nettle north</string>
 <string name="QU-6306">Reed upland brook</string>
 <string name="QU-6319">Cedar slate birch</string>
 <string name="QU-6332">Copper larch upland</string>
 <string name="QU-6345">Hazel thyme</string>
 <string name="QU-6358">Poplar jetty slate</string>
 <string name="QU-6371">Thyme thyme</string>
 <string name="QU-6384">Inlet gorse sorrel</string>
 <string name="QU-6397">Alder north</string>
 <string name="QU-6410">Thyme alder elder</string>
 <plurals name="Ember upland"><item quantity="one">Thyme upland</item><item quantity="other">Poplar damson kelp</item></plurals>
 <string-array name="Iris iris olive"><item>poplar</item><item>poplar</item><item>poplar</item><item>poplar</item></string-array>
</resources>
