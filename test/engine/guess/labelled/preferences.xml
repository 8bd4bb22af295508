<?label record="/preferences/root/node/map/entry"?>
<preferences version="cedar">
 <root type="heath">
  <node name="Larch ridge">
   <map>
    <entry key="MA-11282" value="heath"/>
    <entry key="MA-11295" value="heath"/>
    <entry key="MA-11308" value="heath"/>
    <entry key="MA-11321" value="heath"/>
    <entry key="MA-11334" value="heath"/>
    <entry key="MA-11347" value="heath"/>
    <entry key="MA-11360" value="heath"/>
    <entry key="MA-11373" value="heath"/>
    <entry key="MA-11386" value="heath"/>
    <entry key="MA-11399" value="heath"/>
    <entry key="MA-11412" value="heath"/>
    <entry key="MA-11425" value="heath"/>
    <entry key="MA-11438" value="heath"/>
    <entry key="MA-11451" value="heath"/>
    <entry key="MA-11464" value="heath"/>
    <entry key="MA-11477" value="heath"/>
    <entry key="MA-11490" value="heath"/>
    <entry key="MA-11503" value="heath"/>
    <entry key="MA-11516" value="heath"/>
    <entry key="MA-11529" value="heath"/>
    <entry key="MA-11542" value="heath"/>
    <entry key="MA-11555" value="heath"/>
    <entry key="MA-11568" value="heath"/>
    <entry key="MA-11581" value="heath"/>
    <entry key="MA-11594" value="heath"/>
    <entry key="MA-11607" value="heath"/>
    <entry key="MA-11620" value="heath"/>
    <entry key="MA-11633" value="heath"/>
    <entry key="MA-11646" value="heath"/>
    <entry key="MA-11659" value="heath"/>
    <entry key="MA-11672" value="heath"/>
    <entry key="MA-11685" value="heath"/>
    <entry key="MA-11698" value="heath"/>
    <entry key="MA-11711" value="heath"/>
    <entry key="MA-11724" value="heath"/>
    <entry key="MA-11737" value="heath"/>
    <entry key="MA-11750" value="heath"/>
    <entry key="MA-11763" value="heath"/>
    <entry key="MA-11776" value="heath"/>
    <entry key="MA-11789" value="heath"/>
    <entry key="MA-11802" value="heath"/>
    <entry key="MA-11815" value="heath"/>
    <entry key="MA-11828" value="heath"/>
    <entry key="MA-11841" value="heath"/>
    <entry key="MA-11854" value="heath"/>
    <entry key="MA-11867" value="heath"/>
    <entry key="MA-11880" value="heath"/>
    <entry key="MA-11893" value="heath"/>
    <entry key="MA-11906" value="heath"/>
    <entry key="MA-11919" value="heath"/>
   </map>
  </node>
 </root>
</preferences>
