<?label record="/body/route/stop"?>
<body copyright="maple">
 <route tag="slate" title="Vetch ember" colour="larch" latMin="18.5" latMax="62.410">
  <stop tag="r001" title="Kiln kelp" lat="67.9" lon="74.457" stopId="GR-47650"/>
  <stop tag="r002" title="Orchard meadow" lat="64.5" lon="76.884" stopId="GR-47657"/>
  <stop tag="r003" title="Birch olive" lat="30.4" lon="3.240" stopId="GR-47664"/>
  <stop tag="r004" title="Gorse alder" lat="35.9" lon="12.555" stopId="GR-47671"/>
  <stop tag="r005" title="Heath alder" lat="8.1" lon="76.048" stopId="GR-47678"/>
  <stop tag="r006" title="Slate ember" lat="29.9" lon="23.993" stopId="GR-47685"/>
  <stop tag="r007" title="Sorrel heath" lat="84.3" lon="3.842" stopId="GR-47692"/>
  <stop tag="r008" title="Maple hazel" lat="4.8" lon="34.833" stopId="GR-47699"/>
  <stop tag="r009" title="Reed damson" lat="87.3" lon="80.408" stopId="GR-47706"/>
  <stop tag="r010" title="Slate hazel" lat="65.5" lon="22.902" stopId="GR-47713"/>
  <stop tag="r011" title="Gorse kelp" lat="35.7" lon="40.481" stopId="GR-47720"/>
  <stop tag="r012" title="Vetch copper" lat="72.8" lon="5.780" stopId="GR-47727"/>
  <stop tag="r013" title="Pond willow" lat="75.0" lon="35.426" stopId="GR-47734"/>
  <stop tag="r014" title="Poplar maple" lat="7.5" lon="51.443" stopId="GR-47741"/>
  <direction tag="reed" title="Heath pond"><stop tag="r003"/><stop tag="r003"/><stop tag="r002"/><stop tag="r002"/><stop tag="r002"/><stop tag="r001"/><stop tag="r002"/></direction>
  <direction tag="ridge" title="Vetch birch"><stop tag="r001"/><stop tag="r001"/><stop tag="r003"/><stop tag="r001"/><stop tag="r003"/><stop tag="r003"/><stop tag="r003"/></direction>
  <path>
   <point lat="30.5" lon="56.295"/><point lat="28.7" lon="77.207"/><point lat="9.6" lon="69.059"/>
   <point lat="71.4" lon="42.256"/><point lat="27.7" lon="59.897"/><point lat="60.1" lon="9.670"/>
   <point lat="10.3" lon="32.779"/><point lat="36.7" lon="79.131"/><point lat="57.0" lon="80.470"/>
  </path>
  <path>
   <point lat="23.2" lon="23.311"/><point lat="13.4" lon="33.091"/><point lat="87.7" lon="59.084"/>
   <point lat="39.6" lon="87.292"/><point lat="12.3" lon="12.642"/><point lat="76.5" lon="29.704"/>
   <point lat="33.4" lon="6.010"/><point lat="47.2" lon="85.664"/><point lat="49.5" lon="76.310"/>
  </path>
  <path>
   <point lat="77.7" lon="47.795"/><point lat="17.1" lon="73.951"/><point lat="3.2" lon="33.629"/>
   <point lat="60.0" lon="78.944"/><point lat="79.5" lon="28.222"/><point lat="89.5" lon="69.049"/>
   <point lat="24.5" lon="24.157"/><point lat="0.2" lon="41.918"/><point lat="60.0" lon="82.850"/>
  </path>
  <path>
   <point lat="29.7" lon="47.836"/><point lat="29.7" lon="13.384"/><point lat="82.8" lon="55.483"/>
   <point lat="29.8" lon="15.873"/><point lat="1.3" lon="21.903"/><point lat="73.3" lon="29.585"/>
   <point lat="87.2" lon="54.971"/><point lat="41.1" lon="75.646"/><point lat="53.3" lon="44.780"/>
  </path>
  <path>
   <point lat="88.5" lon="5.979"/><point lat="35.5" lon="63.713"/><point lat="74.2" lon="85.485"/>
   <point lat="38.5" lon="15.387"/><point lat="34.2" lon="26.913"/><point lat="12.6" lon="41.155"/>
   <point lat="79.2" lon="45.371"/><point lat="5.5" lon="7.267"/><point lat="67.4" lon="84.537"/>
  </path>
  <path>
   <point lat="73.9" lon="76.808"/><point lat="84.2" lon="40.555"/><point lat="54.3" lon="61.259"/>
   <point lat="5.3" lon="26.324"/><point lat="5.9" lon="55.719"/><point lat="89.7" lon="61.305"/>
   <point lat="56.6" lon="32.118"/><point lat="48.5" lon="8.213"/><point lat="27.4" lon="8.609"/>
  </path>
 </route>
</body>
