<?label record="/Results/Contest/Choice/Way/District"?>
<Results>
 <Timestamp>2024-06-03T10:29:00</Timestamp><Name>Copper slate</Name>
 <Turnout voters="700623">
  <Districts>
   <District name="Timber alder nettle" voters="700642" cast="494227" share="6.05" wards="67"/>
   <District name="Kelp ember" voters="700659" cast="494244" share="1.99" wards="4"/>
   <District name="Alder cedar kiln" voters="700676" cast="494261" share="9.51" wards="81"/>
   <District name="Meadow kiln" voters="700693" cast="494278" share="7.73" wards="84"/>
   <District name="Fennel grove" voters="700710" cast="494295" share="3.71" wards="5"/>
   <District name="Juniper umber vale" voters="700727" cast="494312" share="6.17" wards="2"/>
   <District name="Wharf alder" voters="700744" cast="494329" share="2.79" wards="10"/>
   <District name="Reed ember birch" voters="700761" cast="494346" share="4.34" wards="42"/>
   <District name="Willow birch gorse" voters="700778" cast="494363" share="6.58" wards="40"/>
   <District name="Inlet heath" voters="700795" cast="494380" share="6.01" wards="60"/>
   <District name="Gorse maple" voters="700812" cast="494397" share="3.85" wards="72"/>
   <District name="Maple copper" voters="700829" cast="494414" share="1.16" wards="8"/>
   <District name="Umber gorse" voters="700846" cast="494431" share="1.17" wards="37"/>
   <District name="Ridge inlet damson" voters="700863" cast="494448" share="7.29" wards="35"/>
   <District name="Ridge thyme ledge" voters="700880" cast="494465" share="7.39" wards="10"/>
   <District name="Jetty kiln" voters="700897" cast="494482" share="7.89" wards="47"/>
   <District name="Larch nettle" voters="700914" cast="494499" share="7.06" wards="17"/>
   <District name="Pond quince" voters="700931" cast="494516" share="5.25" wards="35"/>
   <District name="Brook yarrow" voters="700948" cast="494533" share="8.01" wards="35"/>
   <District name="Elder vale maple" voters="700965" cast="494550" share="9.55" wards="21"/>
   <District name="Upland quince upland" voters="700982" cast="494567" share="5.78" wards="21"/>
   <District name="Flint nettle" voters="700999" cast="494584" share="7.59" wards="85"/>
   <District name="Quince pond" voters="701016" cast="494601" share="6.16" wards="61"/>
   <District name="Wharf willow ledge" voters="701033" cast="494618" share="6.83" wards="58"/>
   <District name="Kiln damson gorse" voters="701050" cast="494635" share="7.16" wards="47"/>
   <District name="Amber yarrow" voters="701067" cast="494652" share="3.71" wards="18"/>
   <District name="Inlet quince vale" voters="701084" cast="494669" share="1.51" wards="22"/>
   <District name="Brook ember umber" voters="701101" cast="494686" share="0.52" wards="81"/>
   <District name="Jetty ridge dune" voters="701118" cast="494703" share="0.23" wards="5"/>
   <District name="Jetty ember" voters="701135" cast="494720" share="5.92" wards="83"/>
   <District name="Yarrow vale" voters="701152" cast="494737" share="8.85" wards="4"/>
   <District name="Flint upland" voters="701169" cast="494754" share="0.11" wards="66"/>
   <District name="Reed brook" voters="701186" cast="494771" share="4.55" wards="54"/>
   <District name="Sorrel elder kiln" voters="701203" cast="494788" share="3.57" wards="71"/>
   <District name="Kiln birch" voters="701220" cast="494805" share="5.18" wards="83"/>
   <District name="Juniper jetty larch" voters="701237" cast="494822" share="4.00" wards="80"/>
   <District name="Pond kelp thyme" voters="701254" cast="494839" share="8.58" wards="35"/>
   <District name="Meadow ledge poplar" voters="701271" cast="494856" share="0.96" wards="25"/>
   <District name="Poplar yarrow" voters="701288" cast="494873" share="6.41" wards="70"/>
   <District name="Juniper grove" voters="701305" cast="494890" share="8.47" wards="28"/>
   <District name="Brook damson dune" voters="701322" cast="494907" share="1.91" wards="77"/>
   <District name="Slate larch" voters="701339" cast="494924" share="5.12" wards="73"/>
   <District name="Elder larch upland" voters="701356" cast="494941" share="1.13" wards="3"/>
   <District name="Slate thyme elder" voters="701373" cast="494958" share="2.85" wards="67"/>
   <District name="Ledge heath" voters="701390" cast="494975" share="2.51" wards="63"/>
  </Districts>
 </Turnout>
 <Contest number="219204" title="Kiln ledge vale">
  <Choice number="219211" candidate="Ada Quarry">
   <Way name="Early" votes="17053">
    <District name="Birch yarrow" votes="2"/>
    <District name="Dune north" votes="1"/>
    <District name="Timber vale" votes="3"/>
    <District name="Iris ledge" votes="2"/>
    <District name="Thyme meadow" votes="4"/>
    <District name="Umber ridge" votes="4"/>
    <District name="Amber kiln" votes="2"/>
    <District name="Brook inlet" votes="3"/>
    <District name="Dune willow amber" votes="1"/>
    <District name="Grove vale" votes="1"/>
    <District name="Slate maple kelp" votes="2"/>
    <District name="Jetty grove flint" votes="4"/>
    <District name="North orchard orchard" votes="3"/>
    <District name="Quince vetch kelp" votes="4"/>
    <District name="Copper thyme" votes="3"/>
    <District name="Reed meadow" votes="2"/>
    <District name="Orchard reed umber" votes="4"/>
    <District name="Upland ridge" votes="2"/>
    <District name="Alder iris upland" votes="4"/>
    <District name="Iris timber" votes="2"/>
    <District name="Poplar copper" votes="3"/>
    <District name="Olive nettle meadow" votes="2"/>
    <District name="Inlet ember" votes="3"/>
    <District name="Umber brook juniper" votes="3"/>
    <District name="Grove wharf" votes="2"/>
    <District name="Jetty quince inlet" votes="3"/>
    <District name="Amber vetch" votes="3"/>
    <District name="Sorrel kelp pond" votes="1"/>
    <District name="Nettle birch wharf" votes="2"/>
    <District name="Alder meadow" votes="3"/>
    <District name="Meadow elder" votes="4"/>
    <District name="Kelp north copper" votes="1"/>
    <District name="North iris" votes="2"/>
    <District name="Umber meadow kelp" votes="2"/>
    <District name="Inlet poplar" votes="1"/>
    <District name="Amber elder" votes="2"/>
    <District name="Nettle flint" votes="1"/>
    <District name="Kiln wharf damson" votes="2"/>
    <District name="Fennel maple fennel" votes="4"/>
    <District name="Yarrow jetty birch" votes="1"/>
    <District name="Poplar upland" votes="2"/>
    <District name="Ember orchard" votes="4"/>
    <District name="Poplar willow" votes="3"/>
    <District name="Meadow dune olive" votes="4"/>
    <District name="Iris flint" votes="3"/>
   </Way>
   <Way name="Post" votes="17070">
    <District name="Larch hazel" votes="3"/>
    <District name="North iris vetch" votes="1"/>
    <District name="Inlet ember" votes="3"/>
    <District name="Kiln nettle" votes="4"/>
    <District name="Larch willow meadow" votes="3"/>
    <District name="Flint alder" votes="3"/>
    <District name="Iris timber" votes="2"/>
    <District name="Jetty orchard maple" votes="3"/>
    <District name="Umber cedar" votes="2"/>
    <District name="Vale quarry" votes="4"/>
    <District name="Flint sorrel" votes="3"/>
    <District name="Kelp ridge" votes="2"/>
    <District name="Slate flint" votes="3"/>
    <District name="Jetty grove grove" votes="3"/>
    <District name="Meadow jetty" votes="2"/>
    <District name="Kiln pond grove" votes="2"/>
    <District name="Upland amber" votes="4"/>
    <District name="Vetch amber slate" votes="3"/>
    <District name="Upland thyme sorrel" votes="1"/>
    <District name="Timber amber meadow" votes="1"/>
    <District name="Sorrel kelp" votes="2"/>
    <District name="Olive slate" votes="3"/>
    <District name="Fennel damson wharf" votes="1"/>
    <District name="Ember quarry north" votes="1"/>
    <District name="Gorse ember" votes="4"/>
    <District name="Iris reed" votes="2"/>
    <District name="Vale amber" votes="3"/>
    <District name="Birch ridge birch" votes="3"/>
    <District name="Ridge cedar olive" votes="2"/>
    <District name="Umber juniper iris" votes="2"/>
    <District name="Inlet hazel meadow" votes="1"/>
    <District name="Vetch vetch" votes="1"/>
    <District name="Vetch fennel" votes="3"/>
    <District name="Grove north nettle" votes="1"/>
    <District name="Hazel kiln pond" votes="4"/>
    <District name="Sorrel ridge" votes="4"/>
    <District name="Juniper dune" votes="2"/>
    <District name="Alder timber" votes="2"/>
    <District name="Cedar damson elder" votes="3"/>
    <District name="Dune willow iris" votes="4"/>
    <District name="Heath upland heath" votes="3"/>
    <District name="Nettle sorrel damson" votes="3"/>
    <District name="Hazel gorse" votes="1"/>
    <District name="Vale thyme quince" votes="1"/>
    <District name="Upland ridge cedar" votes="4"/>
   </Way>
   <Way name="Day" votes="17087">
    <District name="Nettle vetch hazel" votes="3"/>
    <District name="Slate gorse" votes="2"/>
    <District name="Vetch poplar sorrel" votes="4"/>
    <District name="Alder fennel" votes="1"/>
    <District name="North fennel iris" votes="2"/>
    <District name="Jetty kiln flint" votes="3"/>
    <District name="Meadow slate dune" votes="1"/>
    <District name="Ledge inlet ember" votes="1"/>
    <District name="Sorrel heath thyme" votes="3"/>
    <District name="Gorse alder" votes="2"/>
    <District name="Kelp gorse upland" votes="4"/>
    <District name="Damson brook quarry" votes="1"/>
    <District name="Kiln larch maple" votes="1"/>
    <District name="Copper hazel ember" votes="4"/>
    <District name="Jetty copper" votes="4"/>
    <District name="Birch ember" votes="2"/>
    <District name="Orchard poplar pond" votes="3"/>
    <District name="Kelp kelp" votes="3"/>
    <District name="Wharf jetty" votes="3"/>
    <District name="Reed copper" votes="1"/>
    <District name="Umber flint pond" votes="2"/>
    <District name="Damson meadow" votes="4"/>
    <District name="Upland dune" votes="2"/>
    <District name="Iris slate quince" votes="3"/>
    <District name="Brook thyme" votes="1"/>
    <District name="Slate jetty copper" votes="1"/>
    <District name="Yarrow olive heath" votes="4"/>
    <District name="Hazel gorse" votes="4"/>
    <District name="Iris vale alder" votes="4"/>
    <District name="Juniper maple birch" votes="1"/>
    <District name="Olive upland wharf" votes="3"/>
    <District name="Inlet slate heath" votes="3"/>
    <District name="Brook pond" votes="4"/>
    <District name="Ember elder" votes="4"/>
    <District name="Poplar dune" votes="2"/>
    <District name="Jetty fennel" votes="2"/>
    <District name="Quince jetty" votes="3"/>
    <District name="Heath willow" votes="4"/>
    <District name="Yarrow alder" votes="2"/>
    <District name="Flint dune thyme" votes="4"/>
    <District name="Kelp gorse nettle" votes="3"/>
    <District name="Wharf maple sorrel" votes="1"/>
    <District name="Olive pond" votes="4"/>
    <District name="Jetty orchard dune" votes="3"/>
    <District name="Jetty kiln" votes="1"/>
   </Way>
  </Choice>
 </Contest>
</Results>
