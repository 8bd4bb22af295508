<?label record="/testsuites/testsuite/testsuite/testcase|/testsuites/testsuite/testsuite/testsuite/testcase|/testsuites/testsuite/testcase"?>
<testsuites>
 <testsuite name="Olive inlet inlet" tests="8">
  <testsuite name="Ridge hazel" tests="21">
   <testcase name="Cedar slate maple" time="989.54"/>
   <testcase name="Brook gorse" time="810.28"/>
   <testsuite name="Slate willow" tests="1"><testcase name="Juniper umber flint" time="423.15"/><testcase name="Reed poplar" time="608.84"/></testsuite>
  </testsuite>
  <testsuite name="Meadow sorrel" tests="84">
   <testcase name="Dune larch orchard" time="503.18"/>
   <testcase name="Willow iris olive" time="916.28"/>
   <testcase name="Upland birch juniper" time="401.65"/>
   <testsuite name="Ledge iris orchard" tests="42"><testcase name="Cedar iris" time="735.25"/><testcase name="Nettle hazel" time="400.34"/></testsuite>
  </testsuite>
  <testcase name="Quarry yarrow" time="417.36"/>
 </testsuite>
</testsuites>
