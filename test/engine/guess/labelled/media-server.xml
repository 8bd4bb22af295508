<?label record="/Container/Video"?>
<Container size="4" title="Willow poplar" Method="false" Level="quarry" Branch="kelp" Grade="pond" Region="flint" Stage="thyme">
 <Video key="LE-10576" title="Copper birch gorse" year="4" summary="Vale ridge sorrel wharf willow thyme slate birch upland vetch iris." added="341537" Active="CO-5907" Limit="true" Tier="gorse" Weight="dune" Priority="thyme" Height="2" Desk="false" Zone="JE-5352">
  <Media id="ME-8453" bitrate="46" codec="hazel"><Part id="ME-8953" file="https://hazel.example/damson/1" size="815697"/></Media>
  <Genre tag="meadow"/>
  <Genre tag="quarry"/>
  <Director tag="Gita Reed"/>
  <Role tag="Nils Fennel"/>
  <Role tag="Edda Slate"/>
  <Role tag="Hugo Jetty"/>
 </Video>
 <Video key="LE-10589" title="Quarry poplar orchard" year="11" summary="Ember pond vetch vale grove meadow vale pond slate wharf grove timber quince umber copper." added="341554" Active="CO-5920" Limit="true" Tier="elder" Weight="dune" Priority="juniper" Height="3" Desk="false" Zone="JE-5365">
  <Media id="ME-8466" bitrate="4" codec="hazel"><Part id="ME-8966" file="https://hazel.example/maple/2" size="815714"/></Media>
  <Genre tag="upland"/>
  <Genre tag="brook"/>
  <Director tag="Gita Pond"/>
  <Role tag="Ada Alder"/>
  <Role tag="Oona Damson"/>
  <Role tag="Joss Heath"/>
 </Video>
 <Video key="LE-10602" title="Copper timber" year="8" summary="Sorrel flint grove reed inlet birch willow thyme grove thyme." added="341571" Active="CO-5933" Limit="false" Tier="quince" Weight="ember" Priority="ledge" Height="1" Desk="true" Zone="JE-5378">
  <Media id="ME-8479" bitrate="76" codec="juniper"><Part id="ME-8979" file="https://hazel.example/elder/3" size="815731"/></Media>
  <Genre tag="quarry"/>
  <Genre tag="upland"/>
  <Director tag="Dov Yarrow"/>
  <Role tag="Hugo Dune"/>
  <Role tag="Nils Cedar"/>
  <Role tag="Finn Larch"/>
 </Video>
 <Video key="LE-10615" title="Orchard alder timber" year="5" summary="Poplar yarrow grove pond pond meadow meadow maple kiln reed yarrow elder damson." added="341588" Active="CO-5946" Limit="true" Tier="quince" Weight="ember" Priority="ledge" Height="4" Desk="true" Zone="JE-5391">
  <Media id="ME-8492" bitrate="28" codec="hazel"><Part id="ME-8992" file="https://hazel.example/timber/4" size="815748"/></Media>
  <Genre tag="meadow"/>
  <Genre tag="vetch"/>
  <Director tag="Gita Amber"/>
  <Role tag="Nils Jetty"/>
  <Role tag="Finn Quarry"/>
  <Role tag="Ines Hazel"/>
 </Video>
</Container>
