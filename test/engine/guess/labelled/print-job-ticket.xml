<?label record="/ticket"?>
<ticket id="UM-58150" created="2025-09-01">
 <customer><name>Amber willow</name><email>orchard</email></customer>
 <job>
  <title>Juniper juniper</title><copies>231</copies><paper>vetch</paper><zone>gorse</zone>
  <origin>Timber reed</origin><mode>gorse</mode><area>Reed quince</area><method>gorse</method>
  <stage>wharf</stage><revision>1</revision><region>Yarrow iris</region>
 </job>
 <inks>
  <ink name="kelp" coverage="11.152"/><ink name="kiln" coverage="58.557"/><ink name="larch" coverage="29.972"/>
  <ink name="ledge" coverage="34.997"/>
 </inks>
 <history>
  <change at="2025-02-01T17:08:00" by="Cedar alder"/><change at="2025-02-02T07:24:00" by="Juniper quarry"/>
  <change at="2025-02-03T19:59:00" by="Sorrel larch"/>
 </history>
</ticket>
