<?label record="/testsuites/testsuite/testcase"?>
<testsuites tests="2" failures="1" time="2.73">
 <testsuite name="Gorse grove" tests="6" errors="1" failures="11" skipped="1" timestamp="2024-06-06T10:13:00" time="5.96">
  <testcase classname="jetty" name="Damson copper kelp" time="9.36"><failure message="Meadow fennel">Quince thyme inlet damson copper brook juniper ledge yarrow heath alder brook quarry larch.</failure></testcase>
  <testcase classname="jetty" name="Ridge upland maple" time="2.79"/>
  <testcase classname="jetty" name="Sorrel vetch grove" time="2.97"/>
  <testcase classname="jetty" name="Umber sorrel inlet" time="9.75"/>
  <testcase classname="jetty" name="Ridge orchard nettle" time="2.02"><failure message="Birch grove">Quince north vetch damson yarrow jetty inlet elder alder cedar thyme larch hazel wharf ridge.</failure></testcase>
  <testcase classname="jetty" name="Heath iris larch" time="7.63"><failure message="Kelp slate kiln">Kiln hazel willow maple flint larch thyme willow kelp gorse.</failure></testcase>
 </testsuite>
 <testsuite name="Hazel juniper maple" tests="4" errors="3" failures="9" skipped="3" timestamp="2024-06-08T11:57:00" time="0.69">
  <testcase classname="jetty" name="Maple north fennel" time="7.97"/>
  <testcase classname="jetty" name="Quince elder" time="1.46"><failure message="Inlet iris">Quince pond umber birch sorrel alder ember willow sorrel olive kelp.</failure></testcase>
  <testcase classname="jetty" name="Olive fennel quince" time="3.48"><failure message="Heath sorrel">Yarrow thyme orchard ledge sorrel north alder quarry thyme meadow ridge kiln heath heath umber.</failure></testcase>
  <testcase classname="jetty" name="Grove grove kiln" time="1.99"><failure message="Olive sorrel copper">Juniper heath dune inlet flint yarrow amber ridge hazel orchard.</failure></testcase>
 </testsuite>
 <testsuite name="North copper" tests="4" errors="3" failures="11" skipped="1" timestamp="2024-06-10T09:31:00" time="7.56">
  <testcase classname="jetty" name="Kiln hazel" time="8.48"/>
  <testcase classname="jetty" name="Alder copper north" time="2.16"/>
  <testcase classname="jetty" name="Vetch birch" time="3.26"/>
  <testcase classname="jetty" name="Gorse poplar kelp" time="8.05"/>
 </testsuite>
</testsuites>
