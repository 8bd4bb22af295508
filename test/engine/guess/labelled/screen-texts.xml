<?label record="/resources/string"?>
<resources>
 <string name="timber">Amber slate</string><string name="umber">Elder juniper</string>
 <string name="upland">Gorse kiln</string><string name="vale">Heath vale</string>
 <string name="vetch">Meadow vetch</string><string name="wharf">Elder wharf</string>
 <string name="willow">Pond vale</string><string name="yarrow">Willow willow</string>
 <string name="alder">Pond juniper</string><string name="amber">Iris orchard</string>
 <string name="birch">Ridge meadow</string><string name="cedar">Larch meadow</string>
 <string name="copper">Alder pond</string><string name="damson">Birch meadow</string>
 <string name="elder">Amber elder</string><string name="ember">Meadow copper</string>
 <string name="gorse">Timber copper</string><string name="grove">Ledge iris</string>
 <plurals name="Orchard kelp"><item quantity="slate">Grove wharf</item><item quantity="sorrel">Larch copper</item></plurals>
 <colour name="olive"/><colour name="orchard"/>
</resources>
