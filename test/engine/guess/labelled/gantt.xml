<?label record="/project/tasks/task"?>
<project name="Juniper larch flint" company="Mira Pond">
 <view id="AM-1894" zoom="juniper"><field id="a" name="Yarrow meadow meadow" width="7"/><field id="b" name="Sorrel orchard" width="8"/><field id="c" name="Ledge kelp slate" width="8"/></view>
 <view id="AM-1907" zoom="fennel"><field id="a" name="Fennel ledge iris" width="9"/><field id="b" name="Iris north" width="10"/><field id="c" name="Timber elder brook" width="4"/></view>
 <calendars><day-type id="AM-3294"/><day-type id="AM-3307"/></calendars>
 <tasks>
  <properties>
   <taskproperty id="AM-4394" name="Reed maple" type="kiln" valuetype="flint"/>
   <taskproperty id="AM-4407" name="Upland kiln maple" type="nettle" valuetype="upland"/>
   <taskproperty id="AM-4420" name="Yarrow pond inlet" type="kiln" valuetype="yarrow"/>
   <taskproperty id="AM-4433" name="Damson amber olive" type="olive" valuetype="yarrow"/>
   <taskproperty id="AM-4446" name="Thyme maple" type="olive" valuetype="alder"/>
   <taskproperty id="AM-4459" name="Timber heath ridge" type="nettle" valuetype="alder"/>
   <taskproperty id="AM-4472" name="Thyme alder" type="olive" valuetype="upland"/>
   <taskproperty id="AM-4485" name="Reed quarry" type="nettle" valuetype="flint"/>
   <taskproperty id="AM-4498" name="Damson pond" type="kiln" valuetype="alder"/>
  </properties>
  <task id="G107" name="Sorrel reed heath" start="2024-05-25" duration="1" complete="5">
   <depend id="82" type="70"/>
   <task id="AM-2994" name="Upland willow" start="2024-05-25" duration="10" complete="4"/>
   <task id="AM-3007" name="Juniper jetty gorse" start="2024-05-27" duration="6" complete="9"/>
  </task>
  <task id="G114" name="Ledge slate gorse" start="2024-05-27" duration="1" complete="11">
   <depend id="15" type="16"/>
   <task id="AM-3020" name="Ridge dune inlet" start="2024-05-29" duration="8" complete="12"/>
   <task id="AM-3033" name="Willow olive gorse" start="2024-05-31" duration="11" complete="12"/>
  </task>
  <task id="G121" name="Grove yarrow birch" start="2024-05-29" duration="7" complete="4"><depend id="85" type="35"/><task id="AM-3046" name="Jetty willow hazel" start="2024-06-02" duration="7" complete="12"/></task>
 </tasks>
 <resources>
  <resource id="AM-3294" name="Ada Ledge" function="grove"/>
  <resource id="AM-3307" name="Ada Vale" function="grove"/>
  <resource id="AM-3320" name="Mira Quarry" function="wharf"/>
 </resources>
 <allocations>
  <allocation task-id="G121" resource-id="4" load="237.14"/>
  <allocation task-id="G121" resource-id="8" load="366.56"/>
  <allocation task-id="G121" resource-id="7" load="92.30"/>
  <allocation task-id="G121" resource-id="1" load="460.56"/>
 </allocations>
</project>
