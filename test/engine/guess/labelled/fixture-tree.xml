<?label record="/test-results/test-suite/results/test-suite/results/test-suite/results/test-case|/test-results/test-suite/results/test-suite/results/test-suite/results/test-suite/results/test-case"?>
<test-results name="Jetty ridge" total="82" zone="true" format="quarry" locked="7" region="umber" purpose="vale" active="40">
 <environment variant="flint" series="damson" sector="ridge" branch="4" owner="juniper" factor="true" zone="copper" colour="true"/>
 <test-suite type="pond" name="Elder kelp" executed="false" result="ridge" time="66.66" asserts="29">
  <results>
   <test-suite type="pond" name="Maple maple" executed="true" result="kelp" time="84.27" asserts="78">
    <results>
     <test-suite type="pond" name="Thyme willow kelp" executed="true" result="orchard" time="21.81" asserts="77">
      <results>
       <test-case name="Grove yarrow flint" executed="false" result="kelp" time="88.44" asserts="68"/>
       <test-case name="Timber yarrow kiln" executed="true" result="ridge" time="50.91" asserts="39"/>
      </results>
     </test-suite>
     <test-suite type="pond" name="Nettle cedar jetty" executed="true" result="ridge" time="1.02" asserts="1">
      <results>
       <test-case name="Kelp iris north" executed="true" result="inlet" time="60.04" asserts="53"/>
       <test-case name="Kelp north thyme" executed="false" result="kelp" time="20.03" asserts="23"/>
       <test-suite type="pond" name="Hazel north amber" executed="true" result="thyme" time="30.29" asserts="68">
        <results>
         <test-case name="Birch iris vetch" executed="false" result="kelp" time="68.26" asserts="19"/>
         <test-case name="Amber flint brook" executed="false" result="thyme" time="76.59" asserts="78"/>
        </results>
       </test-suite>
      </results>
     </test-suite>
     <test-suite type="pond" name="Timber grove" executed="true" result="kelp" time="94.16" asserts="27">
      <results>
       <test-case name="Umber hazel" executed="true" result="ridge" time="42.80" asserts="72"/>
       <test-case name="Poplar grove" executed="true" result="kelp" time="36.08" asserts="73"/>
       <test-suite type="pond" name="Fennel kiln larch" executed="true" result="thyme" time="23.80" asserts="89">
        <results>
         <test-case name="Timber alder birch" executed="true" result="orchard" time="43.28" asserts="71"/>
         <test-case name="North inlet" executed="true" result="inlet" time="33.30" asserts="5"/>
        </results>
       </test-suite>
      </results>
     </test-suite>
    </results>
   </test-suite>
  </results>
 </test-suite>
</test-results>
