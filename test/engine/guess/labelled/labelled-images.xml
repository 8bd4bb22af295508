<?label record="/annotations/image/box" also="/annotations/image"?>
<annotations>
 <version>brook</version>
 <meta>
  <task>
   <id>HA-4372</id><name>Cedar inlet</name><size>4</size><origin>true</origin><branch>false</branch><access>hazel</access><margin>north</margin>
   <level>65</level><status>2</status>
   <labels>
    <label><name>Iris elder</name><colour>north</colour></label>
    <label><name>Wharf umber dune</name><colour>vetch</colour></label>
    <label><name>Wharf slate</name><colour>ledge</colour></label>
    <label><name>Willow nettle pond</name><colour>vetch</colour></label>
    <label><name>Upland iris</name><colour>vetch</colour></label>
   </labels>
   <segments><segment><id>HA-6072</id><start>4</start><stop>6</stop></segment></segments>
  </task>
 </meta>
 <image id="1" name="Kiln jetty kelp" width="10" height="4">
  <box label="kiln" occluded="true" left="99.08" top="8.54" right="222.59" bottom="38.55"/>
  <box label="ridge" occluded="false" left="74.82" top="9.58" right="15.69" bottom="67.88"/>
  <box label="vetch" occluded="false" left="65.31" top="7.45" right="987.99" bottom="89.21"/>
 </image>
 <image id="2" name="Ledge birch" width="9" height="1">
  <box label="vetch" occluded="false" left="17.04" top="0.53" right="801.11" bottom="39.10"/>
  <box label="vetch" occluded="true" left="65.18" top="8.34" right="552.96" bottom="5.74"/>
 </image>
 <image id="3" name="Brook pond timber" width="9" height="3">
  <box label="ridge" occluded="true" left="37.24" top="4.59" right="124.82" bottom="52.97"/>
  <box label="vetch" occluded="true" left="36.44" top="6.03" right="446.95" bottom="78.48"/>
  <box label="vetch" occluded="true" left="70.71" top="4.46" right="381.82" bottom="72.85"/>
 </image>
 <image id="4" name="Wharf orchard" width="12" height="2">
  <box label="ridge" occluded="true" left="47.25" top="8.84" right="669.19" bottom="2.04"/>
  <box label="kiln" occluded="true" left="13.41" top="3.97" right="285.15" bottom="1.92"/>
 </image>
</annotations>
