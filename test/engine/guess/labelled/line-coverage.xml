<?label record="/coverage/project/file" also="/coverage/project/file/line"?>
<coverage generated="833372">
 <project timestamp="611386">
  <file name="https://timber.example/slate/1">
   <class name="Pond pond thyme"><metrics finish="true" level="true" owner="false" channel="elder" tier="yarrow" shape="true"/></class>
   <line num="1" type="inlet" count="12"/>
   <line num="2" type="inlet" count="30"/>
   <line num="3" type="inlet" count="15"/>
   <line num="4" type="inlet" count="41"/>
   <line num="5" type="inlet" count="20"/>
   <line num="6" type="inlet" count="35"/>
   <line num="7" type="inlet" count="21"/>
   <line num="8" type="inlet" count="70"/>
   <line num="9" type="inlet" count="42"/>
   <line num="10" type="inlet" count="19"/>
   <line num="11" type="inlet" count="61"/>
   <line num="12" type="inlet" count="40"/>
   <line num="13" type="inlet" count="28"/>
   <metrics height="FE-6058" archived="false" ratio="false" band="thyme" rank="yarrow" purpose="true" region="KE-8633" length="true"/>
  </file>
  <file name="https://timber.example/upland/2">
   <class name="Dune kelp"><metrics finish="true" level="false" owner="false" channel="elder" tier="inlet" shape="false"/></class>
   <line num="1" type="inlet" count="78"/>
   <line num="2" type="inlet" count="11"/>
   <line num="3" type="inlet" count="21"/>
   <line num="4" type="inlet" count="70"/>
   <line num="5" type="inlet" count="13"/>
   <line num="6" type="inlet" count="67"/>
   <line num="7" type="inlet" count="5"/>
   <line num="8" type="inlet" count="31"/>
   <line num="9" type="inlet" count="44"/>
   <line num="10" type="inlet" count="79"/>
   <metrics height="FE-6071" archived="false" ratio="true" band="elder" rank="yarrow" purpose="true" region="KE-8646" length="true"/>
  </file>
  <file name="https://timber.example/quarry/3">
   <class name="Damson brook"><metrics finish="false" level="false" owner="false" channel="nettle" tier="ledge" shape="true"/></class>
   <line num="1" type="inlet" count="65"/>
   <line num="2" type="inlet" count="74"/>
   <line num="3" type="inlet" count="65"/>
   <line num="4" type="inlet" count="27"/>
   <line num="5" type="inlet" count="46"/>
   <line num="6" type="inlet" count="25"/>
   <line num="7" type="inlet" count="29"/>
   <line num="8" type="inlet" count="82"/>
   <line num="9" type="inlet" count="80"/>
   <line num="10" type="inlet" count="78"/>
   <line num="11" type="inlet" count="68"/>
   <line num="12" type="inlet" count="22"/>
   <metrics height="FE-6084" archived="true" ratio="false" band="thyme" rank="yarrow" purpose="true" region="KE-8659" length="true"/>
  </file>
  <metrics ratio="2" factor="38" region="heath" width="LA-3265" usage="dune" band="brook" level="3" revision="inlet" colour="false"/>
 </project>
</coverage>
