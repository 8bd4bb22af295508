<?label record="/export/step/vehicle"?>
<export>
 <step time="34.209">
  <vehicle id="slate" x="36.9" y="36.834" angle="10.828" type="quarry" speed="36.800" lane="21880"/>
  <vehicle id="sorrel" x="55.7" y="65.670" angle="32.490" type="quarry" speed="47.151" lane="21887"/>
  <vehicle id="thyme" x="56.6" y="49.391" angle="74.803" type="quince" speed="68.991" lane="21894"/>
 </step>
 <step time="26.444">
  <vehicle id="slate" x="11.9" y="64.074" angle="65.275" type="quarry" speed="35.416" lane="21901"/>
  <vehicle id="sorrel" x="21.9" y="5.015" angle="19.677" type="quince" speed="56.446" lane="21908"/>
  <vehicle id="thyme" x="7.7" y="88.216" angle="57.662" type="quince" speed="18.079" lane="21915"/>
 </step>
 <step time="71.293">
  <vehicle id="slate" x="54.8" y="16.632" angle="10.038" type="quarry" speed="71.142" lane="21922"/>
  <vehicle id="sorrel" x="66.7" y="9.241" angle="60.642" type="quarry" speed="83.651" lane="21929"/>
  <vehicle id="thyme" x="33.1" y="87.316" angle="75.503" type="quarry" speed="34.637" lane="21936"/>
 </step>
 <step time="23.221">
  <vehicle id="slate" x="27.3" y="45.546" angle="9.020" type="quarry" speed="46.832" lane="21943"/>
  <vehicle id="sorrel" x="71.9" y="3.904" angle="40.151" type="quince" speed="17.211" lane="21950"/>
  <vehicle id="thyme" x="69.3" y="16.019" angle="53.350" type="quince" speed="7.869" lane="21957"/>
 </step>
 <step time="47.210">
  <vehicle id="slate" x="27.9" y="75.193" angle="68.562" type="quarry" speed="78.418" lane="21964"/>
  <vehicle id="sorrel" x="56.5" y="42.829" angle="74.206" type="quince" speed="22.992" lane="21971"/>
  <vehicle id="thyme" x="61.8" y="66.915" angle="51.655" type="quince" speed="22.868" lane="21978"/>
 </step>
 <step time="10.068">
  <vehicle id="slate" x="76.5" y="35.336" angle="64.892" type="quince" speed="82.786" lane="21985"/>
  <vehicle id="sorrel" x="47.0" y="80.596" angle="32.745" type="quarry" speed="24.234" lane="21992"/>
  <vehicle id="thyme" x="22.3" y="76.270" angle="9.640" type="quince" speed="45.048" lane="21999"/>
 </step>
</export>
