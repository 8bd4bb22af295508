<?label record="/Extract/Block/Parcels/Parcel"?>
<Extract>
 <Issued>2025-04-01</Issued><Office>Vetch upland</Office>
 <Block>
  <Number>10240</Number>
  <Parcels>
   <Parcel Number="QU-22410" Created="2025-02-01">
    <Area>56.069</Area><Category>damson</Category>
    <Address><Street>Pond maple</Street><City>Ledge grove</City></Address><Cost>535.55</Cost>
    <Outline>
     <Ring>
      <Corner Nr="1" X="88.7" Y="56.7" Error="78.3"/><Corner Nr="2" X="71.1" Y="83.2" Error="57.4"/>
      <Corner Nr="3" X="89.4" Y="30.7" Error="39.6"/><Corner Nr="4" X="86.0" Y="32.9" Error="0.3"/>
      <Corner Nr="5" X="20.5" Y="57.8" Error="38.5"/><Corner Nr="6" X="4.3" Y="19.7" Error="4.7"/>
      <Corner Nr="7" X="36.6" Y="32.0" Error="84.6"/><Corner Nr="8" X="89.6" Y="25.2" Error="10.0"/>
      <Corner Nr="9" X="28.9" Y="72.3" Error="45.8"/><Corner Nr="10" X="41.8" Y="86.7" Error="35.2"/>
      <Corner Nr="11" X="84.5" Y="77.1" Error="6.0"/><Corner Nr="12" X="68.2" Y="35.0" Error="6.4"/>
      <Corner Nr="13" X="78.9" Y="38.0" Error="3.9"/><Corner Nr="14" X="50.4" Y="87.3" Error="8.3"/>
     </Ring>
    </Outline>
   </Parcel>
   <Parcel Number="QU-22417" Created="2025-02-02">
    <Area>15.899</Area><Category>copper</Category>
    <Address><Street>Larch jetty</Street><City>Maple elder</City></Address><Cost>329.05</Cost>
    <Outline>
     <Ring>
      <Corner Nr="1" X="66.5" Y="21.4" Error="32.8"/><Corner Nr="2" X="47.6" Y="23.1" Error="42.3"/>
      <Corner Nr="3" X="81.5" Y="81.9" Error="3.0"/><Corner Nr="4" X="70.4" Y="0.5" Error="48.7"/>
      <Corner Nr="5" X="88.7" Y="53.4" Error="62.4"/><Corner Nr="6" X="78.6" Y="27.7" Error="23.6"/>
      <Corner Nr="7" X="73.9" Y="57.6" Error="83.6"/><Corner Nr="8" X="68.5" Y="87.3" Error="85.3"/>
      <Corner Nr="9" X="2.5" Y="11.6" Error="62.8"/><Corner Nr="10" X="52.1" Y="21.2" Error="16.7"/>
      <Corner Nr="11" X="70.8" Y="54.9" Error="69.6"/><Corner Nr="12" X="21.1" Y="74.5" Error="8.6"/>
      <Corner Nr="13" X="83.7" Y="38.4" Error="3.9"/><Corner Nr="14" X="46.5" Y="10.0" Error="31.2"/>
     </Ring>
    </Outline>
   </Parcel>
   <Parcel Number="QU-22424" Created="2025-02-03">
    <Area>32.482</Area><Category>copper</Category>
    <Address><Street>Grove juniper</Street><City>Gorse vale</City></Address><Cost>57.39</Cost>
    <Outline>
     <Ring>
      <Corner Nr="1" X="39.2" Y="57.8" Error="36.2"/><Corner Nr="2" X="35.4" Y="89.9" Error="55.8"/>
      <Corner Nr="3" X="0.7" Y="52.6" Error="6.0"/><Corner Nr="4" X="86.4" Y="74.5" Error="63.6"/>
      <Corner Nr="5" X="47.8" Y="10.1" Error="68.5"/><Corner Nr="6" X="51.8" Y="72.0" Error="59.3"/>
      <Corner Nr="7" X="12.2" Y="56.2" Error="55.4"/><Corner Nr="8" X="29.3" Y="89.0" Error="43.7"/>
      <Corner Nr="9" X="13.7" Y="62.9" Error="84.4"/><Corner Nr="10" X="18.3" Y="58.1" Error="75.0"/>
      <Corner Nr="11" X="80.4" Y="50.5" Error="36.6"/><Corner Nr="12" X="74.8" Y="33.5" Error="75.4"/>
      <Corner Nr="13" X="61.0" Y="26.2" Error="26.7"/><Corner Nr="14" X="32.5" Y="36.8" Error="84.1"/>
     </Ring>
    </Outline>
   </Parcel>
  </Parcels>
  <Boundary>
   <Ring>
    <Corner Nr="1" X="41.627" Y="23.915"/><Corner Nr="2" X="56.036" Y="44.096"/>
    <Corner Nr="3" X="46.377" Y="51.666"/><Corner Nr="4" X="11.667" Y="49.860"/>
    <Corner Nr="5" X="54.168" Y="48.919"/><Corner Nr="6" X="50.757" Y="16.378"/>
    <Corner Nr="7" X="7.062" Y="31.711"/><Corner Nr="8" X="29.109" Y="81.017"/>
    <Corner Nr="9" X="67.264" Y="39.297"/><Corner Nr="10" X="56.865" Y="56.693"/>
    <Corner Nr="11" X="19.439" Y="5.613"/><Corner Nr="12" X="64.764" Y="73.368"/>
    <Corner Nr="13" X="86.124" Y="10.221"/><Corner Nr="14" X="69.231" Y="8.041"/>
    <Corner Nr="15" X="8.317" Y="66.527"/><Corner Nr="16" X="48.432" Y="28.788"/>
    <Corner Nr="17" X="82.888" Y="81.019"/><Corner Nr="18" X="73.082" Y="36.554"/>
    <Corner Nr="19" X="63.624" Y="38.216"/><Corner Nr="20" X="55.610" Y="42.801"/>
    <Corner Nr="21" X="55.655" Y="57.388"/><Corner Nr="22" X="14.348" Y="46.897"/>
    <Corner Nr="23" X="71.293" Y="1.667"/><Corner Nr="24" X="57.226" Y="1.240"/>
    <Corner Nr="25" X="26.623" Y="86.524"/><Corner Nr="26" X="81.810" Y="33.716"/>
   </Ring>
  </Boundary>
 </Block>
</Extract>
