<?label record="/map/node"?>
<map version="nettle">
 <bounds minlat="12.57785" minlon="27.86339" maxlat="21.33088" maxlon="57.30282"/>
 <node id="S107" lat="15.88857" lon="28.99443" version="14" timestamp="2024-05-25T13:49:00" user="Lev Vale" set="565545"/>
 <node id="S114" lat="15.20411" lon="28.17318" version="63" timestamp="2024-05-27T17:50:00" user="Bram Larch" set="565562"/>
 <node id="S121" lat="15.69226" lon="28.63122" version="14" timestamp="2024-05-29T15:22:00" user="Ines Birch" set="565579"/>
 <node id="S128" lat="15.75662" lon="28.98106" version="3" timestamp="2024-05-31T11:40:00" user="Edda Kelp" set="565596"/>
 <node id="S135" lat="15.15475" lon="28.16814" version="84" timestamp="2024-06-02T15:55:00" user="Kaia Pond" set="565613"/>
 <node id="S142" lat="15.09374" lon="28.14198" version="89" timestamp="2024-06-04T15:21:00" user="Mira Larch" set="565630"/>
 <node id="S149" lat="15.48465" lon="28.54227" version="38" timestamp="2024-06-06T15:21:00" user="Edda Poplar" set="565647"/>
 <node id="S156" lat="15.25344" lon="28.09466" version="84" timestamp="2024-06-08T13:17:00" user="Ada Brook" set="565664"/>
 <node id="S163" lat="15.12576" lon="28.52209" version="80" timestamp="2024-06-10T10:59:00" user="Cleo Kelp" set="565681"/>
 <node id="S170" lat="15.54040" lon="28.40729" version="25" timestamp="2024-06-12T16:50:00" user="Edda Vale" set="565698"/>
 <node id="S177" lat="15.26603" lon="28.04261" version="33" timestamp="2024-06-14T08:16:00" user="Joss Wharf" set="565715"/>
 <node id="S184" lat="15.71157" lon="28.54758" version="41" timestamp="2024-06-16T13:16:00" user="Bram Quince" set="565732"/>
 <node id="S191" lat="15.28158" lon="28.87122" version="47" timestamp="2024-06-18T09:36:00" user="Joss Thyme" set="565749"/>
 <node id="S198" lat="15.55399" lon="28.25641" version="45" timestamp="2024-06-20T17:32:00" user="Mira Birch" set="565766"/>
 <node id="S205" lat="15.01701" lon="28.31079" version="7" timestamp="2024-06-22T15:09:00" user="Mira Juniper" set="565783"/>
 <node id="S212" lat="15.44942" lon="28.49067" version="39" timestamp="2024-06-24T08:46:00" user="Hugo Ridge" set="565800"/>
 <way id="HE-4450" version="44" timestamp="2024-05-25T09:06:00" user="Hugo Kiln" set="565544"><nd ref="S107"/><nd ref="S107"/><nd ref="S205"/><nd ref="S163"/><nd ref="S142"/><nd ref="S177"/><tag k="road" v="kelp"/><tag k="name" v="north"/></way>
 <way id="HE-4463" version="3" timestamp="2024-05-27T16:14:00" user="Ines Reed" set="565561">
  <nd ref="S156"/>
  <nd ref="S135"/>
  <nd ref="S191"/>
  <nd ref="S114"/>
  <nd ref="S198"/>
  <nd ref="S191"/>
  <nd ref="S184"/>
  <nd ref="S198"/>
  <tag k="road" v="amber"/>
  <tag k="name" v="north"/>
  <tag k="surface" v="north"/>
 </way>
 <way id="HE-4476" version="70" timestamp="2024-05-29T14:26:00" user="Bram Dune" set="565578">
  <nd ref="S128"/>
  <nd ref="S205"/>
  <nd ref="S205"/>
  <nd ref="S170"/>
  <nd ref="S107"/>
  <tag k="road" v="amber"/>
  <tag k="name" v="kelp"/>
  <tag k="surface" v="kelp"/>
 </way>
 <way id="HE-4489" version="22" timestamp="2024-05-31T13:36:00" user="Cleo Slate" set="565595">
  <nd ref="S170"/>
  <nd ref="S177"/>
  <nd ref="S177"/>
  <nd ref="S114"/>
  <nd ref="S121"/>
  <nd ref="S156"/>
  <nd ref="S121"/>
  <nd ref="S149"/>
  <nd ref="S135"/>
  <tag k="road" v="amber"/>
  <tag k="name" v="north"/>
  <tag k="surface" v="amber"/>
 </way>
 <relation id="HE-4950" version="63" timestamp="2024-05-25T10:22:00" user="Ines Gorse" set="565549">
  <member type="slate" ref="S156" role="north"/>
  <member type="sorrel" ref="S107" role="umber"/>
  <member type="slate" ref="S128" role="north"/>
  <member type="slate" ref="S114" role="brook"/>
  <member type="dune" ref="S163" role="brook"/>
  <member type="slate" ref="S191" role="brook"/>
  <tag k="type" v="north"/>
  <tag k="name" v="amber"/>
 </relation>
</map>
