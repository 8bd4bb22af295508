<?label record="/similar/check/set/block" also="/similar/check/set"?>
<similar version="alder">
 <check threshold="2" factor="4" tier="kelp" locked="larch" series="2" reason="ledge" limit="false" desk="false" shared="quince">
  <set lineCount="26"><block source="https://iris.example/birch/1" start="12" end="11"/><block source="https://iris.example/wharf/2" start="5" end="5"/></set>
  <set lineCount="64">
   <block source="https://iris.example/kiln/3" start="12" end="11"/>
   <block source="https://iris.example/pond/4" start="2" end="11"/>
   <block source="https://iris.example/yarrow/5" start="10" end="12"/>
   <block source="https://iris.example/maple/6" start="9" end="11"/>
  </set>
  <set lineCount="87">
   <block source="https://iris.example/north/7" start="8" end="10"/>
   <block source="https://iris.example/umber/8" start="5" end="10"/>
   <block source="https://iris.example/ridge/9" start="1" end="10"/>
   <block source="https://iris.example/north/10" start="1" end="7"/>
  </set>
  <set lineCount="78">
   <block source="https://iris.example/reed/11" start="8" end="11"/>
   <block source="https://iris.example/umber/12" start="9" end="2"/>
   <block source="https://iris.example/grove/13" start="8" end="9"/>
  </set>
  <set lineCount="74">
   <block source="https://iris.example/quarry/14" start="11" end="11"/>
   <block source="https://iris.example/vetch/15" start="9" end="12"/>
   <block source="https://iris.example/heath/16" start="3" end="2"/>
   <block source="https://iris.example/copper/17" start="7" end="6"/>
  </set>
  <set lineCount="26">
   <block source="https://iris.example/quince/18" start="3" end="4"/>
   <block source="https://iris.example/damson/19" start="8" end="5"/>
   <block source="https://iris.example/cedar/20" start="8" end="5"/>
  </set>
  <summary files="2" lines="2" purpose="false" scope="57" reason="false" tier="true" archived="6"/>
 </check>
</similar>
