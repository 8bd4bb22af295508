<?label record="/parcel"?>
<parcel>
 <number>534944</number>
 <sender>
  <name>Ines Inlet</name><taxId>AM-2256</taxId>
  <address><street>Iris alder fennel</street><city>Uplandby</city><postcode>TI-12090</postcode><country>ember</country></address>
 </sender>
 <receiver>
  <name>Piet Pond</name><taxId>AM-2456</taxId>
  <address><street>Thyme orchard brook</street><city>Gorseton</city><postcode>TI-12290</postcode><country>ember</country></address>
 </receiver>
 <weight>2.10</weight><tier>85</tier><width>true</width><format>true</format>
 <options><option><code>kiln</code></option><option><code>brook</code></option><option><code>reed</code></option></options>
</parcel>
