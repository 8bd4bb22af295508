<?label record="/machine"?>
<machine type="alder">
 <name>Iris thyme</name><uuid>82b1650f-2554-aa1f-82ca-3d2d36eead93</uuid><memory unit="gorse">353</memory>
 <cpus>0</cpus><os><type>juniper</type><boot dev="kiln"/></os><rank>1</rank><stage>maple</stage>
 <visible>true</visible><zone>kelp</zone><level>2</level>
 <devices>
  <disk type="willow" device="olive"><driver name="Maple heath" type="kelp"/><source file="Amber gorse"/><address bus="0" slot="2"/></disk>
  <disk type="yarrow" device="orchard"><driver name="Iris hazel" type="juniper"/><source file="Ledge timber"/><address bus="2" slot="0"/></disk>
  <controller type="jetty" index="0"><address bus="2" slot="2" function="1"/></controller>
  <controller type="juniper" index="2"><address bus="2" slot="0" function="2"/></controller>
  <controller type="kelp" index="2"><address bus="3" slot="1" function="3"/></controller>
  <controller type="kiln" index="3"><address bus="3" slot="1" function="3"/></controller>
  <input type="reed" bus="vetch"/><input type="reed" bus="wharf"/>
 </devices>
</machine>
