<?label record="/wiki/page"?>
<wiki>
 <site>
  <name>iris</name>
  <spaces>
   <space key="1">KI-6354</space>
   <space key="2">KI-6367</space>
   <space key="3">KI-6380</space>
   <space key="4">KI-6393</space>
   <space key="5">KI-6406</space>
   <space key="6">KI-6419</space>
   <space key="7">KI-6432</space>
   <space key="8">KI-6445</space>
   <space key="9">KI-6458</space>
   <space key="10">KI-6471</space>
   <space key="11">KI-6484</space>
   <space key="12">KI-6497</space>
   <space key="13">KI-6510</space>
   <space key="14">KI-6523</space>
   <space key="15">KI-6536</space>
   <space key="16">KI-6549</space>
   <space key="17">KI-6562</space>
   <space key="18">KI-6575</space>
   <space key="19">KI-6588</space>
   <space key="20">KI-6601</space>
   <space key="21">KI-6614</space>
   <space key="22">KI-6627</space>
   <space key="23">KI-6640</space>
   <space key="24">KI-6653</space>
   <space key="25">KI-6666</space>
   <space key="26">KI-6679</space>
   <space key="27">KI-6692</space>
   <space key="28">KI-6705</space>
   <space key="29">KI-6718</space>
   <space key="30">KI-6731</space>
  </spaces>
 </site>
 <page>
  <title>OL-6809</title><id>YA-5517</id><user>MA-2569</user><date>WI-2640</date><model>HA-5824</model><sum>YA-2510</sum><note>QU-9170</note>
  <text>Ridge north nettle hazel flint hazel inlet damson quarry slate vetch kelp quarry cedar juniper vale amber ridge damson alder hazel jetty larch amber yarrow vale flint timber reed juniper vale quince willow quince cedar flint.</text>
 </page>
</wiki>
