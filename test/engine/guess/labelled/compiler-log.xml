<?label record="/compiler/sources/source/problems/problem"?>
<compiler name="Flint ember" version="ember">
 <command>
  <argument value="UM-7060"/>
  <argument value="UM-7073"/>
  <argument value="UM-7086"/>
  <argument value="UM-7099"/>
  <argument value="UM-7112"/>
  <argument value="UM-7125"/>
  <argument value="UM-7138"/>
  <argument value="UM-7151"/>
  <argument value="UM-7164"/>
  <argument value="UM-7177"/>
  <argument value="UM-7190"/>
  <argument value="UM-7203"/>
 </command>
 <options>
  <option key="VE-4558" value="inlet"/>
  <option key="VE-4571" value="juniper"/>
  <option key="VE-4584" value="olive"/>
  <option key="VE-4597" value="inlet"/>
  <option key="VE-4610" value="inlet"/>
  <option key="VE-4623" value="inlet"/>
  <option key="VE-4636" value="juniper"/>
  <option key="VE-4649" value="inlet"/>
  <option key="VE-4662" value="inlet"/>
  <option key="VE-4675" value="inlet"/>
  <option key="VE-4688" value="juniper"/>
  <option key="VE-4701" value="inlet"/>
  <option key="VE-4714" value="inlet"/>
  <option key="VE-4727" value="olive"/>
  <option key="VE-4740" value="juniper"/>
  <option key="VE-4753" value="juniper"/>
  <option key="VE-4766" value="juniper"/>
  <option key="VE-4779" value="inlet"/>
  <option key="VE-4792" value="inlet"/>
  <option key="VE-4805" value="olive"/>
  <option key="VE-4818" value="olive"/>
  <option key="VE-4831" value="olive"/>
  <option key="VE-4844" value="juniper"/>
  <option key="VE-4857" value="olive"/>
  <option key="VE-4870" value="olive"/>
  <option key="VE-4883" value="olive"/>
  <option key="VE-4896" value="olive"/>
  <option key="VE-4909" value="juniper"/>
  <option key="VE-4922" value="juniper"/>
  <option key="VE-4935" value="juniper"/>
  <option key="VE-4948" value="olive"/>
  <option key="VE-4961" value="juniper"/>
  <option key="VE-4974" value="juniper"/>
  <option key="VE-4987" value="inlet"/>
  <option key="VE-5000" value="olive"/>
  <option key="VE-5013" value="juniper"/>
  <option key="VE-5026" value="inlet"/>
  <option key="VE-5039" value="juniper"/>
  <option key="VE-5052" value="juniper"/>
  <option key="VE-5065" value="juniper"/>
 </options>
 <sources>
  <source path="https://upland.example/kelp/1" package="elder">
   <problems errors="1" warnings="86">
    <problem id="damson" line="7" severity="pond" start="5" end="11" category="9">
     <message value="Fennel meadow willow"/>
     <context value="Orchard wharf willow" start="12" end="12"/>
     <arguments><argument value="inlet"/><argument value="inlet"/></arguments>
    </problem>
    <problem id="ledge" line="9" severity="pond" start="1" end="4" category="2">
     <message value="Ember heath slate"/>
     <context value="Flint ridge maple" start="11" end="4"/>
     <arguments><argument value="inlet"/><argument value="olive"/></arguments>
    </problem>
    <problem id="damson" line="4" severity="pond" start="12" end="12" category="4">
     <message value="Copper kiln"/>
     <context value="Iris inlet" start="12" end="9"/>
     <arguments><argument value="inlet"/><argument value="olive"/></arguments>
    </problem>
   </problems>
  </source>
  <source path="https://upland.example/timber/2" package="elder">
   <problems errors="2" warnings="86">
    <problem id="damson" line="5" severity="pond" start="6" end="3" category="5">
     <message value="Nettle yarrow vale"/>
     <context value="Willow damson grove" start="10" end="7"/>
     <arguments><argument value="juniper"/><argument value="inlet"/></arguments>
    </problem>
    <problem id="quince" line="8" severity="pond" start="8" end="1" category="12">
     <message value="Reed ember wharf"/>
     <context value="Quince fennel" start="7" end="11"/>
     <arguments><argument value="inlet"/><argument value="olive"/></arguments>
    </problem>
    <problem id="quince" line="5" severity="pond" start="3" end="11" category="12">
     <message value="Ember maple"/>
     <context value="Heath copper yarrow" start="1" end="12"/>
     <arguments><argument value="inlet"/><argument value="inlet"/></arguments>
    </problem>
   </problems>
  </source>
 </sources>
 <stats><time value="8"/><lines value="11"/></stats>
</compiler>
