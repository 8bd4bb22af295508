<?label record="/Answer/place"?>
<Answer>
 <status>ledge</status>
 <place>
  <type>ridge</type><formatted>Reed juniper hazel meadow kiln damson vale umber</formatted>
  <part><longName>Quince elder</longName><shortName>Damson umber</shortName><type>grove</type><type>hazel</type></part>
  <part><longName>Gorse sorrel</longName><shortName>Birch kiln</shortName><type>grove</type><type>hazel</type></part>
  <part><longName>Hazel upland</longName><shortName>Inlet juniper</shortName><type>grove</type><type>hazel</type></part>
  <part><longName>Cedar vale</longName><shortName>Reed alder</shortName><type>grove</type><type>hazel</type></part>
  <part><longName>Jetty cedar</longName><shortName>Alder cedar</shortName><type>grove</type><type>hazel</type></part>
  <part><longName>Inlet vale</longName><shortName>Orchard olive</shortName><type>grove</type><type>hazel</type></part>
  <part><longName>Heath umber</longName><shortName>Meadow quince</shortName><type>grove</type><type>hazel</type></part>
  <geometry>
   <location><lat>23.648</lat><lon>0.8</lon></location>
   <viewport><sw><lat>26.119</lat><lon>36.769</lon></sw><ne><lat>37.0</lat><lon>46.8</lon></ne></viewport>
  </geometry>
  <placeId>27520</placeId>
 </place>
</Answer>
