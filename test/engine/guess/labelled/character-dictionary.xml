<?label record="/dictionary/character"?>
<dictionary>
 <header><version>4</version><created>2025-02-01</created></header>
 <character>
  <literal>wharf</literal><codes><code type="sorrel">107</code><code type="thyme">177</code></codes>
  <misc><grade>0</grade><strokes>399</strokes></misc>
  <numbers>
   <number type="vetch">156</number><number type="wharf">28</number><number type="willow">15</number>
   <number type="yarrow">104</number><number type="alder">362</number><number type="amber">371</number>
   <number type="birch">209</number><number type="cedar">73</number><number type="copper">262</number>
   <number type="damson">101</number><number type="elder">323</number><number type="ember">360</number>
  </numbers>
  <senses>
   <group>
    <reading type="iris">gorse</reading><reading type="jetty">grove</reading><reading type="iris">hazel</reading>
    <reading type="jetty">heath</reading><reading type="jetty">inlet</reading>
    <reading type="jetty">iris</reading><meaning>Timber thyme</meaning><meaning>Copper thyme</meaning>
    <meaning>Damson timber</meaning><meaning>Upland orchard</meaning><meaning>Quince cedar</meaning>
    <meaning>Quince pond</meaning><meaning>Quince kiln</meaning>
   </group>
  </senses>
 </character>
 <character>
  <literal>willow</literal><codes><code type="sorrel">334</code><code type="thyme">5</code></codes>
  <misc><grade>0</grade><strokes>347</strokes></misc>
  <numbers>
   <number type="vetch">62</number><number type="wharf">336</number><number type="willow">396</number>
   <number type="yarrow">190</number><number type="alder">199</number><number type="amber">291</number>
   <number type="birch">353</number><number type="cedar">181</number><number type="copper">244</number>
   <number type="damson">122</number><number type="elder">374</number><number type="ember">315</number>
  </numbers>
  <senses>
   <group>
    <reading type="jetty">gorse</reading><reading type="iris">grove</reading><reading type="iris">hazel</reading>
    <reading type="jetty">heath</reading><reading type="iris">inlet</reading><reading type="jetty">iris</reading>
    <meaning>Pond hazel</meaning><meaning>Upland timber</meaning><meaning>Sorrel ember</meaning>
    <meaning>Larch vale</meaning><meaning>Amber ember</meaning><meaning>Damson maple</meaning>
    <meaning>Poplar reed</meaning>
   </group>
  </senses>
 </character>
 <character>
  <literal>yarrow</literal><codes><code type="sorrel">11</code><code type="thyme">343</code></codes>
  <misc><grade>1</grade><strokes>164</strokes></misc>
  <numbers>
   <number type="vetch">187</number><number type="wharf">217</number><number type="willow">149</number>
   <number type="yarrow">114</number><number type="alder">224</number><number type="amber">252</number>
   <number type="birch">290</number><number type="cedar">26</number><number type="copper">29</number>
   <number type="damson">193</number><number type="elder">382</number><number type="ember">10</number>
  </numbers>
  <senses>
   <group>
    <reading type="iris">gorse</reading><reading type="jetty">grove</reading><reading type="iris">hazel</reading>
    <reading type="iris">heath</reading><reading type="jetty">inlet</reading><reading type="iris">iris</reading>
    <meaning>Timber grove</meaning><meaning>Birch umber</meaning><meaning>Pond heath</meaning>
    <meaning>Upland damson</meaning><meaning>Timber kiln</meaning><meaning>Birch meadow</meaning>
    <meaning>Ember timber</meaning>
   </group>
  </senses>
 </character>
 <character>
  <literal>alder</literal><codes><code type="sorrel">103</code><code type="thyme">278</code></codes>
  <misc><grade>3</grade><strokes>376</strokes></misc>
  <numbers>
   <number type="vetch">18</number><number type="wharf">107</number><number type="willow">177</number>
   <number type="yarrow">61</number><number type="alder">227</number><number type="amber">17</number>
   <number type="birch">279</number><number type="cedar">239</number><number type="copper">24</number>
   <number type="damson">372</number><number type="elder">99</number><number type="ember">91</number>
  </numbers>
  <senses>
   <group>
    <reading type="jetty">gorse</reading><reading type="iris">grove</reading><reading type="iris">hazel</reading>
    <reading type="iris">heath</reading><reading type="iris">inlet</reading><reading type="jetty">iris</reading>
    <meaning>Heath heath</meaning><meaning>Cedar quince</meaning><meaning>Yarrow birch</meaning>
    <meaning>Inlet wharf</meaning><meaning>Larch juniper</meaning><meaning>Grove grove</meaning>
    <meaning>Kiln gorse</meaning>
   </group>
  </senses>
 </character>
</dictionary>
