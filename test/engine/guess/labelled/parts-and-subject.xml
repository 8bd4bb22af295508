<?label record="/list/parts/part"?>
<list serial="SL-3873">
 <metadata>
  <timestamp>2025-01-12T13:17:00</timestamp>
  <part type="brook" ref="CO-8380"><group>olive</group><name>Flint orchard</name><version>UP-11280</version><description>Damson willow thyme quince</description></part>
 </metadata>
 <parts>
  <part type="ember" ref="CO-8080">
   <group>olive</group><name>Inlet cedar</name><version>UP-10980</version><description>Ledge ledge hazel larch orchard</description>
   <hashes><hash alg="A">BI-7688</hash><hash alg="B">BI-7701</hash></hashes>
  </part>
  <part type="brook" ref="CO-8093">
   <group>slate</group><name>Cedar damson copper</name><version>UP-10993</version><description>Heath birch juniper meadow hazel</description>
   <hashes><hash alg="A">BI-7714</hash><hash alg="B">BI-7727</hash></hashes>
  </part>
  <part type="brook" ref="CO-8106">
   <group>north</group><name>Yarrow brook</name><version>UP-11006</version><description>Umber meadow brook quarry hazel</description>
   <hashes><hash alg="A">BI-7740</hash><hash alg="B">BI-7753</hash></hashes>
  </part>
  <part type="brook" ref="CO-8119">
   <group>ledge</group><name>Orchard reed olive</name><version>UP-11019</version><description>Poplar heath ridge poplar</description>
   <hashes><hash alg="A">BI-7766</hash><hash alg="B">BI-7779</hash></hashes>
  </part>
  <part type="ember" ref="CO-8132">
   <group>ledge</group><name>Copper kelp maple</name><version>UP-11032</version><description>Thyme kiln umber pond</description>
   <hashes><hash alg="A">BI-7792</hash><hash alg="B">BI-7805</hash></hashes>
  </part>
 </parts>
</list>
