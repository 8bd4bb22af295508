<?label record="/tmx/body/tu"?>
<tmx version="alder">
 <header tool="umber" weight="7" tier="yarrow" owner="BR-7017" series="reed" stage="true" format="5"/>
 <body>
  <tu id="CO-10025"><tuv lang="en"><seg>Poplar north</seg></tuv><tuv lang="de"><seg>Upland grove</seg></tuv></tu>
  <tu id="CO-10038"><prop type="orchard">willow</prop><tuv lang="en"><seg>Flint umber</seg></tuv><tuv lang="de"><seg>Umber inlet</seg></tuv></tu>
  <tu id="CO-10051"><tuv lang="en"><seg>Reed vale poplar</seg></tuv><tuv lang="de"><seg>North pond nettle</seg></tuv></tu>
  <tu id="CO-10064"><tuv lang="en"><seg>Ridge quince olive</seg></tuv><tuv lang="de"><seg>Slate north</seg></tuv></tu>
  <tu id="CO-10077"><prop type="orchard">willow</prop><tuv lang="en"><seg>Damson timber copper</seg></tuv><tuv lang="de"><seg>Damson larch quarry</seg></tuv></tu>
  <tu id="CO-10090"><prop type="meadow">willow</prop><tuv lang="en"><seg>Poplar kiln meadow</seg></tuv><tuv lang="de"><seg>Willow copper copper</seg></tuv></tu>
 </body>
</tmx>
