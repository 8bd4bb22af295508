<?label record="/FindingCollection/FindingInstance"?>
<FindingCollection version="dune" timestamp="246530">
 <Project name="Poplar kelp">
  <Jar>https://juniper.example/north/1</Jar><Jar>https://juniper.example/poplar/2</Jar><Jar>https://juniper.example/quince/3</Jar>
  <Jar>https://juniper.example/dune/4</Jar><Jar>https://juniper.example/larch/5</Jar><Jar>https://juniper.example/ridge/6</Jar>
  <Jar>https://juniper.example/upland/7</Jar><Jar>https://juniper.example/kelp/8</Jar><Jar>https://juniper.example/maple/9</Jar>
  <Jar>https://juniper.example/gorse/10</Jar><Jar>https://juniper.example/damson/11</Jar><Jar>https://juniper.example/quince/12</Jar>
  <Jar>https://juniper.example/flint/13</Jar><Jar>https://juniper.example/willow/14</Jar><Jar>https://juniper.example/cedar/15</Jar>
  <Jar>https://juniper.example/willow/16</Jar><Jar>https://juniper.example/sorrel/17</Jar><Jar>https://juniper.example/damson/18</Jar>
  <Jar>https://juniper.example/juniper/19</Jar><Jar>https://juniper.example/wharf/20</Jar><SrcDir>https://damson.example/amber/1</SrcDir>
  <SrcDir>https://damson.example/timber/2</SrcDir><SrcDir>https://damson.example/hazel/3</SrcDir><SrcDir>https://damson.example/meadow/4</SrcDir>
  <SrcDir>https://damson.example/damson/5</SrcDir><SrcDir>https://damson.example/olive/6</SrcDir><SrcDir>https://damson.example/ember/7</SrcDir>
  <SrcDir>https://damson.example/damson/8</SrcDir><SrcDir>https://damson.example/meadow/9</SrcDir><SrcDir>https://damson.example/birch/10</SrcDir>
 </Project>
 <FindingInstance type="hazel" priority="1" rank="7" category="jetty">
  <ShortMessage>Willow sorrel</ShortMessage><LongMessage>Kiln pond inlet nettle kelp flint dune slate kelp meadow.</LongMessage>
  <Class classname="Poplar gorse copper"><Source start="2" end="68" path="https://inlet.example/pond/1"/></Class>
  <Method name="Heath inlet" signature="Sorrel upland fennel"><Source start="5" end="11" path="https://inlet.example/upland/1"/></Method>
  <Source start="11" end="58" path="https://inlet.example/north/1"/>
 </FindingInstance>
 <FindingInstance type="ridge" priority="4" rank="8" category="jetty">
  <ShortMessage>Damson thyme elder</ShortMessage>
  <LongMessage>Brook birch ember fennel gorse thyme copper larch maple copper iris dune juniper umber poplar.</LongMessage>
  <Class classname="Larch ember"><Source start="2" end="80" path="https://inlet.example/orchard/2"/></Class>
  <Method name="Fennel upland" signature="Sorrel upland olive"><Source start="10" end="83" path="https://inlet.example/poplar/2"/></Method>
  <Source start="8" end="2" path="https://inlet.example/iris/2"/>
 </FindingInstance>
 <FindingInstance type="dune" priority="1" rank="3" category="gorse">
  <ShortMessage>North orchard</ShortMessage>
  <LongMessage>Hazel copper wharf dune larch juniper juniper ember ridge orchard sorrel vetch quince heath heath.</LongMessage>
  <Class classname="Quarry dune hazel"><Source start="9" end="71" path="https://inlet.example/quince/3"/></Class>
  <Method name="Heath quarry" signature="Ember olive"><Source start="10" end="1" path="https://inlet.example/vale/3"/></Method>
  <Source start="11" end="46" path="https://inlet.example/wharf/3"/>
 </FindingInstance>
 <FindingInstance type="dune" priority="3" rank="5" category="gorse">
  <ShortMessage>Kiln meadow</ShortMessage><LongMessage>Poplar north nettle dune copper larch maple larch inlet reed willow copper.</LongMessage>
  <Class classname="Poplar dune"><Source start="5" end="9" path="https://inlet.example/pond/4"/></Class>
  <Method name="North nettle" signature="Cedar umber"><Source start="7" end="42" path="https://inlet.example/iris/4"/></Method>
  <Source start="1" end="62" path="https://inlet.example/gorse/4"/>
 </FindingInstance>
 <FindingSummary total="34" Level="timber" Offset="9" Mode="false" Active="false" Cycle="76" Phase="kiln" Grade="false" Height="nettle">
  <PackageStats package="WI-10145" bugs="11" types="2" size="3">
   <ClassStats class="NE-9569" file="SO-12864" interface="false" size="2" bugs="12"/>
   <ClassStats class="NE-9582" file="SO-12877" interface="false" size="1" bugs="1"/>
   <ClassStats class="NE-9595" file="SO-12890" interface="false" size="2" bugs="1"/>
   <ClassStats class="NE-9608" file="SO-12903" interface="false" size="2" bugs="2"/>
   <ClassStats class="NE-9621" file="SO-12916" interface="false" size="1" bugs="11"/>
   <ClassStats class="NE-9634" file="SO-12929" interface="false" size="3" bugs="8"/>
   <ClassStats class="NE-9647" file="SO-12942" interface="true" size="3" bugs="3"/>
   <ClassStats class="NE-9660" file="SO-12955" interface="false" size="3" bugs="3"/>
  </PackageStats>
  <PackageStats package="WI-10158" bugs="5" types="1" size="2">
   <ClassStats class="NE-9673" file="SO-12968" interface="false" size="1" bugs="7"/>
   <ClassStats class="NE-9686" file="SO-12981" interface="false" size="1" bugs="3"/>
   <ClassStats class="NE-9699" file="SO-12994" interface="false" size="3" bugs="10"/>
   <ClassStats class="NE-9712" file="SO-13007" interface="true" size="4" bugs="12"/>
   <ClassStats class="NE-9725" file="SO-13020" interface="true" size="3" bugs="10"/>
   <ClassStats class="NE-9738" file="SO-13033" interface="false" size="1" bugs="2"/>
   <ClassStats class="NE-9751" file="SO-13046" interface="false" size="1" bugs="3"/>
   <ClassStats class="NE-9764" file="SO-13059" interface="true" size="1" bugs="12"/>
  </PackageStats>
  <PackageStats package="WI-10171" bugs="3" types="2" size="4">
   <ClassStats class="NE-9777" file="SO-13072" interface="true" size="4" bugs="2"/>
   <ClassStats class="NE-9790" file="SO-13085" interface="false" size="1" bugs="7"/>
   <ClassStats class="NE-9803" file="SO-13098" interface="false" size="1" bugs="10"/>
   <ClassStats class="NE-9816" file="SO-13111" interface="true" size="4" bugs="12"/>
   <ClassStats class="NE-9829" file="SO-13124" interface="false" size="1" bugs="4"/>
   <ClassStats class="NE-9842" file="SO-13137" interface="true" size="1" bugs="10"/>
   <ClassStats class="NE-9855" file="SO-13150" interface="true" size="2" bugs="12"/>
   <ClassStats class="NE-9868" file="SO-13163" interface="false" size="3" bugs="6"/>
  </PackageStats>
  <PackageStats package="WI-10184" bugs="9" types="1" size="2">
   <ClassStats class="NE-9881" file="SO-13176" interface="false" size="3" bugs="3"/>
   <ClassStats class="NE-9894" file="SO-13189" interface="false" size="1" bugs="2"/>
   <ClassStats class="NE-9907" file="SO-13202" interface="true" size="4" bugs="2"/>
   <ClassStats class="NE-9920" file="SO-13215" interface="true" size="4" bugs="8"/>
   <ClassStats class="NE-9933" file="SO-13228" interface="true" size="1" bugs="2"/>
   <ClassStats class="NE-9946" file="SO-13241" interface="false" size="1" bugs="11"/>
   <ClassStats class="NE-9959" file="SO-13254" interface="false" size="4" bugs="1"/>
   <ClassStats class="NE-9972" file="SO-13267" interface="false" size="4" bugs="5"/>
  </PackageStats>
  <Profile>
   <ClassProfile name="Flint umber grove" millis="4" calls="13" mean="2" most="11"/>
   <ClassProfile name="Iris dune" millis="4" calls="86" mean="2" most="4"/>
   <ClassProfile name="Thyme timber pond" millis="2" calls="83" mean="4" most="12"/>
   <ClassProfile name="Ledge heath" millis="2" calls="2" mean="2" most="2"/>
   <ClassProfile name="Heath inlet quince" millis="4" calls="68" mean="3" most="4"/>
   <ClassProfile name="Quince gorse heath" millis="3" calls="35" mean="1" most="12"/>
   <ClassProfile name="Quarry brook larch" millis="1" calls="49" mean="4" most="6"/>
   <ClassProfile name="Larch birch inlet" millis="4" calls="7" mean="3" most="12"/>
   <ClassProfile name="Cedar umber grove" millis="3" calls="58" mean="3" most="9"/>
   <ClassProfile name="Birch jetty" millis="4" calls="86" mean="2" most="8"/>
   <ClassProfile name="Dune yarrow north" millis="3" calls="84" mean="3" most="3"/>
   <ClassProfile name="Jetty ledge heath" millis="2" calls="40" mean="2" most="9"/>
   <ClassProfile name="Inlet heath" millis="4" calls="5" mean="1" most="1"/>
   <ClassProfile name="Amber thyme juniper" millis="3" calls="51" mean="4" most="6"/>
  </Profile>
 </FindingSummary>
</FindingCollection>
