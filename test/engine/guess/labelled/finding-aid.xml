<?label record="/guide/collection/contents/c"?>
<guide>
 <head>
  <id>QU-71190</id><title>Vale birch</title><published>2025-07-01</published><level>3</level>
  <visible>false</visible><grade>meadow</grade><region>Ember meadow</region><priority>1</priority>
  <revision>2</revision>
 </head>
 <collection level="vale">
  <about>
   <title>Maple hazel</title><holder>Heath iris</holder><dates>2025-02-01</dates>
   <extent unit="damson">Quince slate</extent><extent unit="copper">Sorrel upland</extent>
   <extent unit="damson">Sorrel vetch</extent><abstract>Vale kelp ember kelp olive pond willow</abstract>
   <remark>Juniper timber gorse timber gorse vale birch maple alder</remark><colour>hazel</colour>
   <mode>damson</mode><level>1</level><priority>0</priority><origin>Gorse orchard</origin><status>elder</status>
   <limit>252</limit>
  </about>
  <terms><head>vale</head><p>Quince poplar orchard reed</p></terms>
  <history>
   <head>wharf</head><p>Cedar hazel pond ember quince ledge</p><p>Copper quarry umber alder thyme</p>
   <p>Ember willow maple grove</p><p>Elder juniper thyme olive</p>
  </history>
  <subjects>
   <subject>Pond hazel</subject><subject>Birch slate</subject><subject>Yarrow iris</subject>
   <person>Poplar damson</person><person>Thyme olive</person>
  </subjects>
  <contents>
   <c id="HA-62010" level="timber">
    <about><title>Sorrel copper</title><dates>2025-05-01</dates><box type="ridge">256</box><box type="slate">394</box></about>
    <c id="GR-46830" level="maple"><about><title>Poplar cedar</title><dates>2025-03-01</dates><box type="hazel">13</box><box type="heath">372</box></about></c>
    <c id="GR-46837" level="maple"><about><title>Yarrow vetch</title><dates>2025-03-02</dates><box type="hazel">267</box><box type="heath">239</box></about></c>
    <c id="GR-46844" level="maple"><about><title>Grove iris</title><dates>2025-03-03</dates><box type="hazel">53</box><box type="heath">336</box></about></c>
    <c id="GR-46851" level="maple"><about><title>Juniper maple</title><dates>2025-03-04</dates><box type="hazel">157</box><box type="heath">348</box></about></c>
   </c>
   <c id="HA-62017" level="umber"><about><title>Larch jetty</title><dates>2025-05-02</dates><box type="ridge">268</box><box type="slate">181</box></about></c>
   <c id="HA-62024" level="umber">
    <about><title>Damson damson</title><dates>2025-05-03</dates><box type="ridge">332</box><box type="slate">271</box></about>
    <c id="GR-46858" level="maple"><about><title>Damson elder</title><dates>2025-03-05</dates><box type="hazel">388</box><box type="heath">147</box></about></c>
    <c id="GR-46865" level="ledge"><about><title>Kelp sorrel</title><dates>2025-03-06</dates><box type="hazel">394</box><box type="heath">118</box></about></c>
    <c id="GR-46872" level="maple"><about><title>Reed grove</title><dates>2025-03-07</dates><box type="hazel">355</box><box type="heath">325</box></about></c>
    <c id="GR-46879" level="maple"><about><title>Heath reed</title><dates>2025-03-08</dates><box type="hazel">254</box><box type="heath">59</box></about></c>
   </c>
   <c id="HA-62031" level="umber"><about><title>Heath umber</title><dates>2025-05-04</dates><box type="ridge">289</box><box type="slate">113</box></about></c>
  </contents>
 </collection>
</guide>
