<?label record="/report/tests/testsuite/testcase"?>
<report>
 <tests>
  <testsuite name="Hazel meadow" tests="1"><testcase testname="LA-9553"/><testcase testname="LA-9566"/><testcase testname="LA-9579"/><testcase testname="LA-9592"/></testsuite>
  <testsuite name="Sorrel umber" tests="3"><testcase testname="LA-9605"/><testcase testname="LA-9618"/><testcase testname="LA-9631"/></testsuite>
  <testsuite name="Gorse olive ridge" tests="4"><testcase testname="LA-9644"/><testcase testname="LA-9657"/><testcase testname="LA-9670"/></testsuite>
  <testsuite name="Yarrow meadow" tests="3"><testcase testname="LA-9683"/><testcase testname="LA-9696"/><testcase testname="LA-9709"/></testsuite>
 </tests>
</report>
