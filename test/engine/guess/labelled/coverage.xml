<?label record="/coverage/packages/package/classes/class" also="/coverage/packages/package/classes/class/lines/line"?>
<coverage line-rate="4.17" branch-rate="915.41" timestamp="676312">
 <sources><source>https://thyme.example/elder/1</source><source>https://thyme.example/meadow/2</source></sources>
 <packages>
  <package name="Reed birch juniper" line-rate="6.03" branch-rate="400.57" complexity="871.15">
   <classes>
    <class name="Pond quarry" filename="https://wharf.example/dune/1" line-rate="6.77" branch-rate="581.69" complexity="133.95">
     <methods>
      <method name="Grove fennel maple" signature="orchard" line-rate="8.76"><lines><line number="1" hits="71" branch="false"/><line number="2" hits="89" branch="true"/><line number="3" hits="12" branch="true"/></lines></method>
      <method name="Brook pond" signature="orchard" line-rate="2.90"><lines><line number="1" hits="64" branch="false"/><line number="2" hits="89" branch="false"/><line number="3" hits="30" branch="false"/></lines></method>
     </methods>
     <lines>
      <line number="1" hits="19" branch="false"/>
      <line number="2" hits="82" branch="true"/>
      <line number="3" hits="50" branch="true"/>
      <line number="4" hits="18" branch="true"/>
      <line number="5" hits="88" branch="true"/>
      <line number="6" hits="77" branch="true"/>
      <line number="7" hits="61" branch="false"/>
     </lines>
    </class>
    <class name="Timber ridge" filename="https://wharf.example/pond/2" line-rate="5.64" branch-rate="417.01" complexity="389.18">
     <methods>
      <method name="Vetch dune copper" signature="orchard" line-rate="6.84"><lines><line number="1" hits="68" branch="false"/><line number="2" hits="52" branch="true"/><line number="3" hits="24" branch="true"/></lines></method>
     </methods>
     <lines>
      <line number="1" hits="14" branch="false"/>
      <line number="2" hits="57" branch="true"/>
      <line number="3" hits="34" branch="false"/>
      <line number="4" hits="71" branch="false"/>
      <line number="5" hits="37" branch="true"/>
      <line number="6" hits="16" branch="true"/>
     </lines>
    </class>
    <class name="Quarry ledge willow" filename="https://wharf.example/nettle/3" line-rate="5.77" branch-rate="393.15" complexity="207.02">
     <methods>
      <method name="Wharf thyme alder" signature="orchard" line-rate="2.79"><lines><line number="1" hits="31" branch="false"/><line number="2" hits="2" branch="true"/><line number="3" hits="10" branch="true"/></lines></method>
     </methods>
     <lines>
      <line number="1" hits="11" branch="false"/>
      <line number="2" hits="11" branch="true"/>
      <line number="3" hits="45" branch="false"/>
      <line number="4" hits="1" branch="true"/>
      <line number="5" hits="79" branch="true"/>
      <line number="6" hits="4" branch="false"/>
     </lines>
    </class>
   </classes>
  </package>
  <package name="Juniper vetch" line-rate="3.25" branch-rate="362.71" complexity="493.41">
   <classes>
    <class name="Pond jetty amber" filename="https://wharf.example/wharf/4" line-rate="6.40" branch-rate="374.99" complexity="266.09">
     <methods>
      <method name="Amber sorrel" signature="orchard" line-rate="2.10"><lines><line number="1" hits="19" branch="false"/><line number="2" hits="61" branch="false"/></lines></method>
     </methods>
     <lines>
      <line number="1" hits="36" branch="false"/>
      <line number="2" hits="28" branch="false"/>
      <line number="3" hits="44" branch="false"/>
      <line number="4" hits="20" branch="true"/>
      <line number="5" hits="33" branch="false"/>
      <line number="6" hits="64" branch="false"/>
      <line number="7" hits="51" branch="true"/>
     </lines>
    </class>
    <class name="Pond orchard" filename="https://wharf.example/hazel/5" line-rate="8.30" branch-rate="4.34" complexity="944.03">
     <methods>
      <method name="Flint damson larch" signature="orchard" line-rate="7.61"><lines><line number="1" hits="67" branch="true"/><line number="2" hits="28" branch="false"/><line number="3" hits="32" branch="false"/></lines></method>
     </methods>
     <lines>
      <line number="1" hits="46" branch="false"/>
      <line number="2" hits="23" branch="true"/>
      <line number="3" hits="24" branch="false"/>
      <line number="4" hits="20" branch="false"/>
      <line number="5" hits="59" branch="false"/>
      <line number="6" hits="90" branch="false"/>
     </lines>
    </class>
    <class name="Hazel cedar" filename="https://wharf.example/thyme/6" line-rate="1.66" branch-rate="949.10" complexity="57.30">
     <methods>
      <method name="Kelp inlet" signature="orchard" line-rate="3.16"><lines><line number="1" hits="52" branch="false"/><line number="2" hits="75" branch="false"/><line number="3" hits="53" branch="true"/></lines></method>
     </methods>
     <lines>
      <line number="1" hits="24" branch="true"/>
      <line number="2" hits="37" branch="true"/>
      <line number="3" hits="29" branch="false"/>
      <line number="4" hits="64" branch="true"/>
      <line number="5" hits="28" branch="false"/>
      <line number="6" hits="30" branch="false"/>
      <line number="7" hits="17" branch="true"/>
     </lines>
    </class>
   </classes>
  </package>
 </packages>
</coverage>
