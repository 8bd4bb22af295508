<?label record="/testsuite/testcase"?>
<testsuite name="Larch vetch" tests="4" errors="8" time="93.27">
 <properties>
  <property name="BR-10952" value="Thyme sorrel willow"/>
  <property name="BR-10965" value="Flint vetch"/>
  <property name="BR-10978" value="Timber yarrow"/>
  <property name="BR-10991" value="Kelp fennel quarry"/>
  <property name="BR-11004" value="Vetch meadow larch"/>
  <property name="BR-11017" value="Pond birch"/>
  <property name="BR-11030" value="Olive quince iris"/>
  <property name="BR-11043" value="Upland pond quince"/>
  <property name="BR-11056" value="Juniper cedar"/>
  <property name="BR-11069" value="Hazel kiln ridge"/>
  <property name="BR-11082" value="Amber iris"/>
  <property name="BR-11095" value="Cedar damson"/>
  <property name="BR-11108" value="Kiln wharf gorse"/>
  <property name="BR-11121" value="Alder willow larch"/>
  <property name="BR-11134" value="Thyme iris poplar"/>
  <property name="BR-11147" value="Dune ember willow"/>
  <property name="BR-11160" value="Maple olive"/>
  <property name="BR-11173" value="Birch kiln"/>
  <property name="BR-11186" value="Birch pond sorrel"/>
  <property name="BR-11199" value="Olive upland thyme"/>
  <property name="BR-11212" value="Willow slate"/>
  <property name="BR-11225" value="Ledge willow timber"/>
  <property name="BR-11238" value="Upland maple"/>
  <property name="BR-11251" value="Damson gorse kiln"/>
  <property name="BR-11264" value="Maple upland nettle"/>
  <property name="BR-11277" value="Quince maple iris"/>
  <property name="BR-11290" value="Quince kiln"/>
  <property name="BR-11303" value="Pond kiln"/>
  <property name="BR-11316" value="Copper iris"/>
  <property name="BR-11329" value="Pond heath heath"/>
  <property name="BR-11342" value="Heath pond reed"/>
  <property name="BR-11355" value="Orchard hazel juniper"/>
  <property name="BR-11368" value="Heath ridge quarry"/>
  <property name="BR-11381" value="Quince alder vetch"/>
  <property name="BR-11394" value="Thyme jetty"/>
  <property name="BR-11407" value="Ridge amber"/>
  <property name="BR-11420" value="Ember elder"/>
  <property name="BR-11433" value="Vetch fennel upland"/>
  <property name="BR-11446" value="Birch dune north"/>
  <property name="BR-11459" value="Kiln maple willow"/>
 </properties>
 <testcase name="Hazel thyme olive" classname="reed" time="57.14"/>
 <testcase name="Ledge birch" classname="reed" time="12.81"/>
 <testcase name="Iris kelp" classname="reed" time="65.66"/>
 <testcase name="Wharf maple thyme" classname="reed" time="6.64"/>
 <system-out>Thyme vetch heath vetch heath damson olive hazel iris heath poplar.</system-out>
</testsuite>
