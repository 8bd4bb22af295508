<?label record="/GeoReply/result"?>
<GeoReply>
 <status>olive</status>
 <result>
  <type>larch</type><full_address>Wharf amber thyme juniper</full_address>
  <address_part><long_name>Iris gorse</long_name><short_name>Jetty kiln</short_name><type>wharf</type><type>vetch</type></address_part>
  <address_part><long_name>Inlet umber</long_name><short_name>Gorse ember</short_name><type>wharf</type><type>wharf</type></address_part>
  <address_part><long_name>Poplar sorrel</long_name><short_name>Upland amber</short_name><type>wharf</type><type>wharf</type></address_part>
  <address_part><long_name>Jetty upland</long_name><short_name>Birch willow</short_name><type>wharf</type><type>vetch</type></address_part>
  <address_part><long_name>Slate kiln</long_name><short_name>Maple sorrel</short_name><type>vetch</type><type>wharf</type></address_part>
  <address_part><long_name>Damson kiln</long_name><short_name>Sorrel quince</short_name><type>vetch</type><type>vetch</type></address_part>
  <address_part><long_name>Upland birch</long_name><short_name>Reed meadow</short_name><type>vetch</type><type>wharf</type></address_part>
  <geometry>
   <location><lat>75.952</lat><lon>33.740</lon></location><precision>olive</precision>
   <view><low><lat>70.000</lat><lon>37.634</lon></low><high><lat>1.721</lat><lon>39.973</lon></high></view>
  </geometry>
 </result>
</GeoReply>
