<?label record="/testsuites/testsuite/testcase"?>
<testsuites tests="88">
 <testsuite name="Amber inlet" tests="4" errors="57" failures="25" skipped="1" time="5.93">
  <testcase name="Flint thyme" classname="vetch" time="5.57"/>
  <testcase name="Slate umber thyme" classname="vetch" time="3.16"/>
  <testcase name="Larch timber ledge" classname="vetch" time="9.09"/>
  <testcase name="Quince elder" classname="inlet" time="6.66"/>
 </testsuite>
 <testsuite name="Heath meadow" tests="3" errors="67" failures="3" skipped="8" time="4.12">
  <testcase name="Copper vale willow" classname="jetty" time="1.01"/>
  <testcase name="North larch" classname="willow" time="0.06"/>
  <testcase name="Gorse flint jetty" classname="vetch" time="1.41"/>
 </testsuite>
 <testsuite name="Flint slate" tests="2" errors="78" failures="32" skipped="6" time="5.41"><testcase name="Inlet umber north" classname="vale" time="9.20"/><testcase name="Maple vale willow" classname="vale" time="1.80"/></testsuite>
 <testsuite name="Kelp amber quarry" tests="3" errors="58" failures="74" skipped="1" time="3.95">
  <testcase name="Quarry grove" classname="vetch" time="7.20"/>
  <testcase name="Juniper ledge" classname="inlet" time="5.02"/>
  <testcase name="Olive timber brook" classname="jetty" time="6.04"/>
 </testsuite>
 <testsuite name="Cedar ledge" tests="1" errors="86" failures="64" skipped="12" time="1.86"><testcase name="Elder slate" classname="willow" time="0.50"/></testsuite>
 <testsuite name="Timber gorse reed" tests="3" errors="39" failures="67" skipped="3" time="4.53">
  <testcase name="Inlet vale quince" classname="vetch" time="7.62"/>
  <testcase name="Upland meadow kelp" classname="inlet" time="7.20"/>
  <testcase name="Larch maple" classname="vetch" time="3.43"/>
 </testsuite>
 <testsuite name="Elder ember" tests="4" errors="82" failures="82" skipped="2" time="1.46">
  <testcase name="Damson birch kiln" classname="willow" time="6.82"/>
  <testcase name="Pond iris birch" classname="vetch" time="4.78"/>
  <testcase name="Kelp damson" classname="inlet" time="9.79"/>
  <testcase name="Birch pond jetty" classname="willow" time="1.69"/>
 </testsuite>
 <testsuite name="Ridge quince quince" tests="4" errors="71" failures="64" skipped="6" time="0.08">
  <testcase name="Upland quince juniper" classname="willow" time="7.78"/>
  <testcase name="Ledge copper" classname="jetty" time="7.09"/>
  <testcase name="Fennel amber olive" classname="vetch" time="8.27"/>
  <testcase name="Timber willow gorse" classname="inlet" time="3.46"/>
 </testsuite>
 <testsuite name="Larch copper willow" tests="1" errors="65" failures="60" skipped="7" time="3.04"><testcase name="Slate vale" classname="jetty" time="7.49"/></testsuite>
 <testsuite name="Jetty timber" tests="1" errors="40" failures="28" skipped="6" time="7.52"><testcase name="Dune amber ember" classname="inlet" time="9.42"/></testsuite>
 <testsuite name="Fennel meadow" tests="4" errors="57" failures="81" skipped="12" time="1.65">
  <testcase name="Grove maple" classname="vale" time="0.95"/>
  <testcase name="Brook kelp gorse" classname="inlet" time="3.23"/>
  <testcase name="Pond ember" classname="jetty" time="7.68"/>
  <testcase name="North fennel inlet" classname="vale" time="0.87"/>
 </testsuite>
 <testsuite name="Quince vetch" tests="3" errors="11" failures="14" skipped="11" time="7.04">
  <testcase name="Alder pond" classname="jetty" time="1.04"/>
  <testcase name="Dune umber" classname="vale" time="0.80"/>
  <testcase name="Heath kelp" classname="inlet" time="2.77"/>
 </testsuite>
 <testsuite name="Olive vetch juniper" tests="2" errors="50" failures="77" skipped="12" time="2.96"><testcase name="Jetty copper ember" classname="jetty" time="3.60"/><testcase name="Amber dune willow" classname="willow" time="5.49"/></testsuite>
 <testsuite name="Ledge cedar pond" tests="3" errors="56" failures="12" skipped="3" time="2.17">
  <testcase name="Flint orchard" classname="vetch" time="3.52"/>
  <testcase name="Meadow damson" classname="inlet" time="1.59"/>
  <testcase name="Nettle iris birch" classname="inlet" time="7.45"/>
 </testsuite>
 <testsuite name="Iris grove copper" tests="2" errors="22" failures="56" skipped="6" time="8.76"><testcase name="Orchard quarry larch" classname="jetty" time="5.91"/><testcase name="Pond thyme" classname="vale" time="4.58"/></testsuite>
 <testsuite name="Thyme hazel" tests="4" errors="3" failures="30" skipped="8" time="3.14">
  <testcase name="Timber amber" classname="inlet" time="5.45"/>
  <testcase name="Kelp quince" classname="vetch" time="4.94"/>
  <testcase name="Grove heath fennel" classname="jetty" time="3.91"/>
  <testcase name="Umber pond thyme" classname="jetty" time="3.11"/>
 </testsuite>
 <testsuite name="Umber poplar" tests="3" errors="60" failures="42" skipped="1" time="3.79">
  <testcase name="Sorrel wharf" classname="inlet" time="8.73"/>
  <testcase name="Dune fennel" classname="willow" time="5.84"/>
  <testcase name="Ledge cedar" classname="jetty" time="1.34"/>
 </testsuite>
 <testsuite name="Ridge brook" tests="1" errors="53" failures="70" skipped="1" time="1.35"><testcase name="Damson umber inlet" classname="willow" time="6.71"/></testsuite>
 <testsuite name="Poplar grove elder" tests="1" errors="11" failures="65" skipped="3" time="4.37"><testcase name="Orchard gorse heath" classname="vetch" time="3.07"/></testsuite>
 <testsuite name="Ledge reed" tests="3" errors="46" failures="30" skipped="8" time="2.65">
  <testcase name="Pond birch flint" classname="jetty" time="9.63"/>
  <testcase name="Quarry alder" classname="inlet" time="0.31"/>
  <testcase name="Vale damson vale" classname="vale" time="8.26"/>
 </testsuite>
 <testsuite name="Poplar sorrel umber" tests="4" errors="42" failures="41" skipped="5" time="1.17">
  <testcase name="Brook flint juniper" classname="vale" time="8.31"/>
  <testcase name="Damson ridge slate" classname="vale" time="3.88"/>
  <testcase name="Kiln birch orchard" classname="vetch" time="7.12"/>
  <testcase name="North vetch damson" classname="willow" time="8.43"/>
 </testsuite>
 <testsuite name="Fennel reed" tests="3" errors="43" failures="42" skipped="3" time="1.99">
  <testcase name="Timber thyme thyme" classname="inlet" time="3.62"/>
  <testcase name="Dune poplar" classname="vetch" time="6.63"/>
  <testcase name="Yarrow kelp willow" classname="willow" time="7.78"/>
 </testsuite>
</testsuites>
