<?label record="/annotations/image/box" also="/annotations/image"?>
<annotations>
 <version>1.1</version>
 <meta>
  <task>
   <id>RI-45390</id><name>Reed jetty</name><size>383</size>
   <labels>
    <label><name>Reed larch</name><colour>copper</colour></label>
    <label><name>Birch ledge</name><colour>cedar</colour></label>
    <label><name>Copper meadow</name><colour>copper</colour></label>
    <label><name>Quince cedar</name><colour>copper</colour></label>
   </labels>
   <origin>Maple elder</origin><remark>Kelp meadow timber amber upland</remark><grade>orchard</grade>
   <rank>0</rank><region>Umber copper</region>
  </task>
 </meta>
 <image id="1" name="Birch kelp" width="67" height="348">
  <box label="maple" hidden="3" left="51.423" top="23.0" right="40.5" bottom="71.551"><attribute name="quarry">pond</attribute><attribute name="quince">pond</attribute></box>
  <box label="ledge" hidden="0" left="20.700" top="54.1" right="58.9" bottom="6.315"><attribute name="quarry">orchard</attribute><attribute name="quince">pond</attribute></box>
  <box label="ledge" hidden="1" left="34.174" top="60.6" right="50.2" bottom="24.131"><attribute name="quarry">orchard</attribute></box>
  <box label="ledge" hidden="0" left="14.222" top="72.6" right="51.5" bottom="82.746"><attribute name="quarry">orchard</attribute></box>
  <box label="ledge" hidden="3" left="32.957" top="68.6" right="40.1" bottom="70.209"></box>
 </image>
 <image id="2" name="Alder sorrel" width="336" height="244">
  <box label="ledge" hidden="1" left="48.286" top="74.0" right="55.7" bottom="13.509"><attribute name="quarry">orchard</attribute><attribute name="quince">pond</attribute></box>
  <box label="ledge" hidden="0" left="50.106" top="89.3" right="39.7" bottom="63.816"><attribute name="quarry">pond</attribute></box>
  <box label="maple" hidden="2" left="82.537" top="16.8" right="12.3" bottom="46.968"><attribute name="quarry">orchard</attribute><attribute name="quince">pond</attribute></box>
  <box label="maple" hidden="0" left="0.708" top="77.9" right="63.9" bottom="33.973"><attribute name="quarry">orchard</attribute><attribute name="quince">orchard</attribute></box>
 </image>
 <image id="3" name="Vale damson" width="128" height="318">
  <box label="maple" hidden="3" left="41.472" top="53.9" right="86.4" bottom="7.154"><attribute name="quarry">orchard</attribute><attribute name="quince">pond</attribute></box>
  <box label="ledge" hidden="2" left="39.904" top="75.1" right="65.5" bottom="40.331"></box>
 </image>
 <image id="4" name="Juniper juniper" width="93" height="135">
  <box label="maple" hidden="3" left="67.477" top="65.1" right="87.5" bottom="81.576"><attribute name="quarry">orchard</attribute></box>
  <box label="maple" hidden="2" left="88.692" top="45.0" right="37.9" bottom="27.312"><attribute name="quarry">pond</attribute><attribute name="quince">orchard</attribute></box>
  <box label="ledge" hidden="1" left="72.050" top="35.9" right="58.0" bottom="60.856"><attribute name="quarry">pond</attribute></box>
 </image>
</annotations>
