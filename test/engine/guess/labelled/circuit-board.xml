<?label record="/board/elements/element"?>
<board version="9">
 <settings><setting name="umber"/><setting name="upland"/></settings>
 <layers>
  <layer number="1" name="Willow kiln" colour="2" visible="false"/>
  <layer number="2" name="Poplar quince" colour="2" visible="true"/>
  <layer number="3" name="Maple yarrow" colour="1" visible="true"/>
  <layer number="4" name="Cedar heath" colour="2" visible="false"/>
  <layer number="5" name="Heath cedar" colour="3" visible="true"/>
  <layer number="6" name="Elder alder" colour="1" visible="false"/>
  <layer number="7" name="Wharf elder" colour="0" visible="true"/>
  <layer number="8" name="Grove sorrel" colour="3" visible="false"/>
  <layer number="9" name="Amber damson" colour="3" visible="true"/>
  <layer number="10" name="Copper elder" colour="1" visible="false"/>
  <layer number="11" name="Ember wharf" colour="0" visible="false"/>
  <layer number="12" name="Grove heath" colour="1" visible="false"/>
  <layer number="13" name="Wharf poplar" colour="0" visible="true"/>
  <layer number="14" name="Olive birch" colour="3" visible="true"/>
  <layer number="15" name="Poplar slate" colour="2" visible="true"/>
  <layer number="16" name="Vetch yarrow" colour="2" visible="true"/>
  <layer number="17" name="Inlet grove" colour="2" visible="true"/>
  <layer number="18" name="Slate ledge" colour="1" visible="false"/>
  <layer number="19" name="Meadow kiln" colour="1" visible="false"/>
  <layer number="20" name="Juniper alder" colour="2" visible="false"/>
  <layer number="21" name="Reed yarrow" colour="2" visible="true"/>
  <layer number="22" name="Alder alder" colour="0" visible="false"/>
  <layer number="23" name="Damson vale" colour="1" visible="false"/>
  <layer number="24" name="Grove copper" colour="1" visible="true"/>
 </layers>
 <outline>
  <wire x1="30.9" y1="47.1" x2="11.186" y2="65.608" layer="0"/>
  <wire x1="38.3" y1="15.3" x2="62.523" y2="58.340" layer="3"/>
  <wire x1="64.6" y1="20.0" x2="37.957" y2="51.653" layer="2"/>
  <wire x1="77.5" y1="78.7" x2="3.627" y2="16.943" layer="0"/>
  <wire x1="45.9" y1="45.7" x2="37.897" y2="84.082" layer="2"/>
  <wire x1="38.2" y1="5.9" x2="6.903" y2="27.982" layer="2"/>
  <wire x1="56.6" y1="89.9" x2="40.780" y2="1.226" layer="2"/>
  <wire x1="17.0" y1="63.5" x2="57.842" y2="47.142" layer="2"/>
 </outline>
 <elements>
  <element name="r001" library="inlet" package="jetty" value="Timber yarrow" x="81.742" y="16.489"/>
  <element name="r002" library="iris" package="juniper" value="Yarrow kiln" x="10.599" y="24.528"/>
  <element name="r003" library="inlet" package="jetty" value="Vetch yarrow" x="71.889" y="62.174"/>
  <element name="r004" library="inlet" package="juniper" value="Quarry inlet" x="80.404" y="6.672"/>
  <element name="r005" library="iris" package="juniper" value="Elder ledge" x="57.818" y="22.727"/>
  <element name="r006" library="iris" package="juniper" value="Timber amber" x="26.302" y="60.410"/>
  <element name="r007" library="iris" package="jetty" value="Reed meadow" x="34.670" y="10.143"/>
  <element name="r008" library="inlet" package="jetty" value="Juniper yarrow" x="9.105" y="88.393"/>
  <element name="r009" library="iris" package="jetty" value="Umber iris" x="43.409" y="45.069"/>
 </elements>
 <signals>
  <signal name="Willow timber">
   <contact element="r003" pad="3"/><contact element="r002" pad="2"/><contact element="r002" pad="1"/>
   <wire x1="86.743" y1="26.5" x2="5.1" y2="22.697" layer="1"/>
   <wire x1="23.242" y1="44.5" x2="74.0" y2="26.758" layer="0"/>
   <wire x1="18.069" y1="9.4" x2="82.9" y2="36.973" layer="1"/>
   <wire x1="88.575" y1="31.1" x2="35.5" y2="24.839" layer="0"/>
   <wire x1="61.475" y1="40.6" x2="75.0" y2="68.273" layer="3"/>
  </signal>
  <signal name="Upland olive">
   <contact element="r002" pad="3"/><contact element="r003" pad="0"/><contact element="r003" pad="0"/>
   <wire x1="64.719" y1="89.5" x2="16.3" y2="1.275" layer="3"/>
   <wire x1="83.226" y1="10.7" x2="57.9" y2="85.000" layer="2"/>
   <wire x1="19.243" y1="41.2" x2="45.3" y2="35.361" layer="2"/>
   <wire x1="38.779" y1="44.4" x2="78.9" y2="62.478" layer="1"/>
   <wire x1="17.134" y1="27.7" x2="6.5" y2="39.679" layer="3"/>
  </signal>
  <signal name="Quince timber">
   <contact element="r002" pad="0"/><contact element="r001" pad="1"/><contact element="r002" pad="3"/>
   <wire x1="54.682" y1="63.6" x2="5.9" y2="27.509" layer="2"/>
   <wire x1="5.534" y1="4.0" x2="44.2" y2="25.254" layer="3"/>
   <wire x1="0.279" y1="78.0" x2="33.9" y2="53.989" layer="0"/>
   <wire x1="62.208" y1="88.9" x2="3.0" y2="78.853" layer="3"/>
   <wire x1="29.143" y1="32.4" x2="57.1" y2="56.277" layer="1"/>
  </signal>
  <signal name="Birch yarrow">
   <contact element="r001" pad="0"/><contact element="r003" pad="3"/><contact element="r002" pad="3"/>
   <wire x1="1.814" y1="35.0" x2="85.8" y2="28.572" layer="0"/>
   <wire x1="4.822" y1="84.3" x2="41.3" y2="56.530" layer="3"/>
   <wire x1="32.237" y1="61.7" x2="65.6" y2="3.675" layer="3"/>
   <wire x1="61.132" y1="26.1" x2="46.4" y2="12.467" layer="0"/>
   <wire x1="78.843" y1="88.0" x2="45.0" y2="22.533" layer="2"/>
  </signal>
  <signal name="Iris willow">
   <contact element="r002" pad="2"/><contact element="r003" pad="0"/><contact element="r001" pad="2"/>
   <wire x1="79.375" y1="78.2" x2="15.0" y2="63.557" layer="1"/>
   <wire x1="53.787" y1="7.0" x2="40.4" y2="12.060" layer="1"/>
   <wire x1="80.634" y1="33.6" x2="18.0" y2="79.415" layer="2"/>
   <wire x1="14.273" y1="44.8" x2="34.5" y2="21.207" layer="0"/>
   <wire x1="48.989" y1="24.7" x2="41.8" y2="86.116" layer="1"/>
  </signal>
 </signals>
</board>
