<?label record="/Scope/Image/Pixels/Plane" also="/Scope/Image"?>
<Scope Creator="timber">
 <Instrument ID="64980"><Lens Model="copper" Zoom="13.9"/><Detector ID="CO-59490" Model="umber"/><Detector ID="CO-59497" Model="umber"/></Instrument>
 <Image ID="VA-34390" Name="Copper willow">
  <Acquired>2025-01-01</Acquired>
  <Pixels SizeX="271" SizeY="252" Shared="true" Locked="true" Purpose="olive" Area="Quarry ledge" Revision="2" Priority="1">
   <Channel ID="29380" Name="Gorse birch" Wave="286"/><Channel ID="29387" Name="Ridge inlet" Wave="384"/>
   <Channel ID="29394" Name="Ledge vetch" Wave="374"/><Slice Frame="1" Count="2"/><Slice Frame="2" Count="0"/>
   <Slice Frame="3" Count="2"/><Slice Frame="4" Count="0"/><Slice Frame="5" Count="0"/>
   <Slice Frame="6" Count="0"/><Slice Frame="7" Count="2"/><Slice Frame="8" Count="3"/>
   <Slice Frame="9" Count="2"/><Slice Frame="10" Count="1"/><Slice Frame="11" Count="3"/>
   <Slice Frame="12" Count="0"/><Slice Frame="13" Count="1"/><Slice Frame="14" Count="2"/>
   <Slice Frame="15" Count="0"/><Slice Frame="16" Count="1"/><Slice Frame="17" Count="3"/>
   <Slice Frame="18" Count="2"/><Plane Z="1" C="0" T="0" Delta="73.600" Exposure="87.3" X="85.212" Y="85.917"/>
   <Plane Z="2" C="1" T="2" Delta="29.110" Exposure="16.8" X="6.783" Y="81.282"/>
   <Plane Z="3" C="2" T="2" Delta="88.538" Exposure="62.2" X="83.869" Y="59.571"/>
   <Plane Z="4" C="1" T="2" Delta="22.123" Exposure="33.1" X="65.573" Y="75.273"/>
   <Plane Z="5" C="3" T="2" Delta="79.370" Exposure="34.8" X="28.782" Y="27.100"/>
   <Plane Z="6" C="3" T="1" Delta="61.869" Exposure="8.1" X="31.693" Y="81.173"/>
   <Plane Z="7" C="1" T="0" Delta="71.256" Exposure="60.3" X="42.094" Y="66.396"/>
   <Plane Z="8" C="1" T="2" Delta="3.310" Exposure="4.0" X="0.749" Y="1.896"/>
   <Plane Z="9" C="1" T="1" Delta="19.918" Exposure="57.7" X="28.288" Y="10.644"/>
   <Plane Z="10" C="0" T="2" Delta="87.554" Exposure="35.0" X="83.777" Y="40.376"/>
   <Plane Z="11" C="1" T="0" Delta="81.190" Exposure="11.5" X="6.708" Y="62.798"/>
   <Plane Z="12" C="0" T="2" Delta="67.871" Exposure="65.9" X="16.803" Y="39.757"/>
   <Plane Z="13" C="3" T="0" Delta="66.500" Exposure="32.5" X="62.583" Y="71.528"/>
   <Plane Z="14" C="3" T="0" Delta="37.863" Exposure="10.0" X="81.137" Y="46.922"/>
   <Plane Z="15" C="2" T="1" Delta="83.638" Exposure="32.2" X="0.471" Y="22.846"/>
   <Plane Z="16" C="3" T="3" Delta="35.410" Exposure="81.0" X="53.534" Y="86.190"/>
   <Plane Z="17" C="0" T="1" Delta="23.704" Exposure="12.4" X="39.141" Y="89.877"/>
   <Plane Z="18" C="3" T="1" Delta="63.315" Exposure="63.9" X="10.637" Y="69.253"/>
  </Pixels>
 </Image>
</Scope>
