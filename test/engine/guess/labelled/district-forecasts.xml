<?label record="/product/forecast/area/period" also="/product/forecast/area"?>
<product>
 <about>
  <source><sender>Orchard larch</sender><region>meadow</region></source><identifier>UM-28630</identifier>
  <issued>2025-03-01</issued><scope>olive</scope><class>birch</class><status>sorrel</status>
  <region>Olive alder</region><rank>2</rank>
 </about>
 <forecast>
  <area code="47120" description="Juniper quarry" type="quarry">
   <period index="1" start="2025-04-01" end="2025-02-01">
    <element type="kiln">79</element><element type="larch">135</element><element type="ledge">173</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="2" start="2025-04-02" end="2025-02-02">
    <element type="kiln">326</element><element type="larch">286</element><element type="ledge">48</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="3" start="2025-04-03" end="2025-02-03">
    <element type="kiln">177</element><element type="larch">371</element><element type="ledge">136</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="4" start="2025-04-04" end="2025-02-04">
    <element type="kiln">190</element><element type="larch">35</element><element type="ledge">320</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="5" start="2025-04-05" end="2025-02-05">
    <element type="kiln">38</element><element type="larch">148</element><element type="ledge">272</element>
    <text type="birch"/><text type="cedar"/>
   </period>
  </area>
  <area code="47127" description="Upland quince" type="quarry">
   <period index="1" start="2025-04-06" end="2025-02-06">
    <element type="kiln">371</element><element type="larch">395</element><element type="ledge">248</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="2" start="2025-04-07" end="2025-02-07">
    <element type="kiln">117</element><element type="larch">18</element><element type="ledge">188</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="3" start="2025-04-08" end="2025-02-08">
    <element type="kiln">54</element><element type="larch">89</element><element type="ledge">258</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="4" start="2025-04-09" end="2025-02-09">
    <element type="kiln">353</element><element type="larch">268</element><element type="ledge">119</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="5" start="2025-04-10" end="2025-02-10">
    <element type="kiln">17</element><element type="larch">351</element><element type="ledge">113</element>
    <text type="birch"/><text type="cedar"/>
   </period>
  </area>
  <area code="47134" description="Timber jetty" type="poplar">
   <period index="1" start="2025-04-11" end="2025-02-11">
    <element type="kiln">244</element><element type="larch">15</element><element type="ledge">259</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="2" start="2025-04-12" end="2025-02-12">
    <element type="kiln">50</element><element type="larch">37</element><element type="ledge">288</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="3" start="2025-04-13" end="2025-02-13">
    <element type="kiln">18</element><element type="larch">306</element><element type="ledge">117</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="4" start="2025-04-14" end="2025-02-14">
    <element type="kiln">167</element><element type="larch">59</element><element type="ledge">337</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="5" start="2025-04-15" end="2025-02-15">
    <element type="kiln">217</element><element type="larch">314</element><element type="ledge">284</element>
    <text type="birch"/><text type="cedar"/>
   </period>
  </area>
  <area code="47141" description="Kelp grove" type="poplar">
   <period index="1" start="2025-04-16" end="2025-02-16">
    <element type="kiln">378</element><element type="larch">327</element><element type="ledge">331</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="2" start="2025-04-17" end="2025-02-17">
    <element type="kiln">169</element><element type="larch">207</element><element type="ledge">68</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="3" start="2025-04-18" end="2025-02-18">
    <element type="kiln">8</element><element type="larch">251</element><element type="ledge">18</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="4" start="2025-04-19" end="2025-02-19">
    <element type="kiln">238</element><element type="larch">193</element><element type="ledge">61</element>
    <text type="birch"/><text type="cedar"/>
   </period>
   <period index="5" start="2025-04-20" end="2025-02-20">
    <element type="kiln">218</element><element type="larch">354</element><element type="ledge">195</element>
    <text type="birch"/><text type="cedar"/>
   </period>
  </area>
 </forecast>
</product>
