<?label record="/servers/server"?>
<servers page="84" pageCount="85" total="1">
 <server id="DA-8018" site="inlet">
  <name>Dune north copper</name><description>Hazel slate kelp alder kiln</description>
  <os id="yarrow" family="kelp"/>
  <cpu count="2" speed="kiln"/>
  <disk id="DA-8518" size="4" speed="elder"/>
  <disk id="DA-8531" size="4" speed="inlet"/>
  <network domain="Dune juniper quince"><nic id="DA-9218" ip="WI-5609"/></network>
  <created>2024-01-23T09:22:00</created><state>elder</state>
 </server>
 <server id="DA-8031" site="inlet">
  <name>Vetch wharf</name><description>Olive ridge thyme wharf pond</description>
  <os id="yarrow" family="kelp"/>
  <cpu count="2" speed="maple"/>
  <disk id="DA-8544" size="1" speed="kelp"/>
  <network domain="Meadow slate"><nic id="DA-9231" ip="WI-5622"/></network>
  <created>2024-01-25T17:45:00</created><state>grove</state>
 </server>
 <server id="DA-8044" site="inlet">
  <name>Hazel flint larch</name><description>Iris pond grove timber orchard</description>
  <os id="yarrow" family="kelp"/>
  <cpu count="2" speed="maple"/>
  <disk id="DA-8557" size="2" speed="kelp"/>
  <disk id="DA-8570" size="3" speed="elder"/>
  <disk id="DA-8583" size="1" speed="kiln"/>
  <network domain="Flint willow"><nic id="DA-9244" ip="WI-5635"/></network>
  <created>2024-01-27T11:01:00</created><state>thyme</state>
 </server>
</servers>
