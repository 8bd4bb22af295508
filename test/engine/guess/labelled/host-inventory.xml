<?label record="/run/host" also="/run/host/ports/port"?>
<run tool="ember" args="Ridge cedar" start="327656">
 <info type="poplar" services="Umber copper"/>
 <task name="inlet" time="518987"/>
 <task name="inlet" time="519004"/>
 <task name="inlet" time="519021"/>
 <task name="inlet" time="519038"/>
 <host start="327661" end="899908">
  <status state="olive" reason="grove"/>
  <address addr="WH-3692" addrtype="ipv4"/>
  <address addr="WH-3705" addrtype="mac"/>
  <hostnames><hostname name="Poplar willow heath" type="poplar"/></hostnames>
  <ports>
   <port protocol="inlet" portid="3"><state state="yarrow" reason="grove"/><service name="inlet" method="inlet"/></port>
   <port protocol="inlet" portid="7"><state state="olive" reason="grove"/><service name="inlet" method="inlet"/></port>
  </ports>
  <os>
   <match name="Larch quarry larch" accuracy="89" line="159754"/>
   <match name="Pond gorse fennel" accuracy="23" line="159771"/>
   <match name="Grove cedar" accuracy="79" line="159788"/>
   <class type="poplar" vendor="dune" family="ember" accuracy="42"/>
   <class type="poplar" vendor="maple" family="fennel" accuracy="40"/>
   <class type="amber" vendor="dune" family="ember" accuracy="24"/>
   <class type="amber" vendor="olive" family="cedar" accuracy="81"/>
   <class type="poplar" vendor="olive" family="cedar" accuracy="22"/>
   <class type="poplar" vendor="dune" family="cedar" accuracy="77"/>
   <class type="poplar" vendor="maple" family="cedar" accuracy="42"/>
  </os>
  <uptime seconds="364783" boot="Mon, 11 Mar 2024 16:49:00 GMT"/>
  <times rtt="11" to="32"/>
 </host>
 <host start="327678" end="899925">
  <status state="olive" reason="grove"/>
  <address addr="WH-3718" addrtype="ipv4"/>
  <address addr="WH-3731" addrtype="mac"/>
  <hostnames><hostname name="Birch ember thyme" type="gorse"/></hostnames>
  <ports>
   <port protocol="inlet" portid="12"><state state="flint" reason="grove"/><service name="inlet" method="inlet"/></port>
   <port protocol="inlet" portid="6"><state state="flint" reason="grove"/><service name="inlet" method="inlet"/></port>
   <port protocol="inlet" portid="10"><state state="flint" reason="grove"/><service name="inlet" method="inlet"/></port>
  </ports>
  <os>
   <match name="Orchard dune" accuracy="13" line="159805"/>
   <match name="Maple inlet north" accuracy="88" line="159822"/>
   <match name="Quarry poplar slate" accuracy="28" line="159839"/>
   <match name="Thyme timber copper" accuracy="2" line="159856"/>
   <match name="Ridge umber" accuracy="23" line="159873"/>
   <class type="poplar" vendor="olive" family="ember" accuracy="35"/>
   <class type="gorse" vendor="olive" family="ember" accuracy="20"/>
   <class type="amber" vendor="maple" family="fennel" accuracy="72"/>
   <class type="amber" vendor="dune" family="cedar" accuracy="68"/>
   <class type="poplar" vendor="olive" family="fennel" accuracy="58"/>
   <class type="gorse" vendor="maple" family="fennel" accuracy="31"/>
   <class type="gorse" vendor="dune" family="cedar" accuracy="6"/>
  </os>
  <uptime seconds="364800" boot="Wed, 13 Mar 2024 11:31:00 GMT"/>
  <times rtt="12" to="66"/>
 </host>
 <host start="327695" end="899942">
  <status state="olive" reason="grove"/>
  <address addr="WH-3744" addrtype="ipv4"/>
  <address addr="WH-3757" addrtype="mac"/>
  <hostnames><hostname name="Yarrow thyme" type="gorse"/></hostnames>
  <ports>
   <port protocol="inlet" portid="9"><state state="olive" reason="grove"/><service name="inlet" method="inlet"/></port>
   <port protocol="inlet" portid="9"><state state="flint" reason="grove"/><service name="inlet" method="inlet"/></port>
  </ports>
  <os>
   <match name="Umber kelp" accuracy="90" line="159890"/>
   <match name="Grove ledge" accuracy="11" line="159907"/>
   <match name="Alder quarry" accuracy="22" line="159924"/>
   <match name="Reed slate willow" accuracy="84" line="159941"/>
   <class type="amber" vendor="dune" family="ember" accuracy="2"/>
   <class type="amber" vendor="maple" family="cedar" accuracy="10"/>
   <class type="amber" vendor="dune" family="fennel" accuracy="39"/>
   <class type="poplar" vendor="maple" family="cedar" accuracy="15"/>
   <class type="poplar" vendor="maple" family="fennel" accuracy="29"/>
   <class type="poplar" vendor="olive" family="cedar" accuracy="84"/>
   <class type="amber" vendor="olive" family="fennel" accuracy="36"/>
   <class type="amber" vendor="olive" family="fennel" accuracy="66"/>
  </os>
  <uptime seconds="364817" boot="Fri, 15 Mar 2024 12:38:00 GMT"/>
  <times rtt="9" to="79"/>
 </host>
 <stats><finished time="518997" elapsed="5.77"/><hosts up="3" down="4"/></stats>
</run>
