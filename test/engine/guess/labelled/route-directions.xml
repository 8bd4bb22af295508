<?label record="/Answer/route/leg/step"?>
<Answer>
 <status>timber</status>
 <route>
  <summary>Timber birch kelp cedar alder maple vale ridge timber</summary>
  <leg>
   <step>
    <mode>gorse</mode><begin><lat>11.5</lat><lon>17.6</lon></begin>
    <finish><lat>72.446</lat><lon>44.293</lon></finish>
    <duration><value>126</value><text>Larch jetty ledge upland gorse</text></duration>
    <instruction>Inlet juniper quarry grove vale amber</instruction>
    <distance><value>177</value><text>Umber yarrow ledge ember timber heath</text></distance>
   </step>
   <step>
    <mode>gorse</mode><begin><lat>63.7</lat><lon>64.1</lon></begin>
    <finish><lat>61.176</lat><lon>64.785</lon></finish>
    <duration><value>321</value><text>Amber alder quince jetty yarrow juniper</text></duration>
    <instruction>Larch juniper kelp thyme ridge kelp umber alder cedar</instruction>
    <distance><value>301</value><text>Willow thyme ember umber timber iris maple damson yarrow</text></distance>
   </step>
   <step>
    <mode>grove</mode><begin><lat>89.9</lat><lon>81.5</lon></begin>
    <finish><lat>12.235</lat><lon>26.241</lon></finish>
    <duration><value>307</value><text>Copper pond olive copper</text></duration>
    <instruction>Copper hazel elder cedar amber jetty reed</instruction>
    <distance><value>270</value><text>Sorrel maple ridge sorrel larch timber</text></distance>
   </step>
   <step>
    <mode>gorse</mode><begin><lat>60.6</lat><lon>61.1</lon></begin>
    <finish><lat>31.798</lat><lon>34.530</lon></finish>
    <duration><value>29</value><text>Yarrow larch vetch poplar cedar</text></duration>
    <instruction>Amber quince wharf ember</instruction>
    <distance><value>259</value><text>Elder yarrow timber amber kiln quince</text></distance>
   </step>
   <step>
    <mode>gorse</mode><begin><lat>10.1</lat><lon>62.7</lon></begin>
    <finish><lat>71.351</lat><lon>86.115</lon></finish>
    <duration><value>18</value><text>Alder meadow grove olive vetch poplar</text></duration>
    <instruction>Reed damson umber copper</instruction>
    <distance><value>330</value><text>Kiln kiln umber thyme orchard juniper sorrel</text></distance>
   </step>
   <step>
    <mode>grove</mode><begin><lat>39.5</lat><lon>46.7</lon></begin>
    <finish><lat>41.165</lat><lon>76.233</lon></finish>
    <duration><value>81</value><text>Maple timber meadow cedar damson</text></duration>
    <instruction>Timber vetch slate slate ember iris jetty sorrel</instruction>
    <distance><value>17</value><text>Yarrow yarrow wharf timber</text></distance>
   </step>
   <step>
    <mode>gorse</mode><begin><lat>83.3</lat><lon>13.7</lon></begin>
    <finish><lat>37.661</lat><lon>88.022</lon></finish>
    <duration><value>228</value><text>Kiln quince meadow pond umber willow</text></duration>
    <instruction>Cedar kelp quarry willow inlet umber</instruction>
    <distance><value>217</value><text>Damson gorse slate yarrow</text></distance>
   </step>
   <step>
    <mode>grove</mode><begin><lat>5.7</lat><lon>22.9</lon></begin>
    <finish><lat>74.041</lat><lon>61.088</lon></finish>
    <duration><value>225</value><text>Thyme thyme damson vetch upland quince</text></duration>
    <instruction>Ember kelp maple inlet</instruction>
    <distance><value>166</value><text>Gorse ledge heath quince</text></distance>
   </step>
   <step>
    <mode>grove</mode><begin><lat>40.3</lat><lon>55.5</lon></begin>
    <finish><lat>57.925</lat><lon>31.680</lon></finish>
    <duration><value>103</value><text>Inlet wharf larch alder timber vetch juniper</text></duration>
    <instruction>Amber amber ledge alder</instruction>
    <distance><value>348</value><text>Yarrow orchard cedar orchard slate ridge quarry maple</text></distance>
   </step>
   <duration><value>388</value><text>Kiln elder pond vale juniper pond</text></duration>
   <startAddress>Grove alder</startAddress><endAddress>Maple larch</endAddress>
  </leg>
  <copyright>inlet</copyright>
  <bounds><sw><lat>45.329</lat><lon>80.9</lon></sw><ne><lat>13.9</lat><lon>72.807</lon></ne></bounds>
 </route>
</Answer>
