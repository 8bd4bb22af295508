<?label record="/game/team/player" also="/game/plays/period/play"?>
<game id="TH-82730" date="2025-05-01">
 <venue name="Damson juniper" city="Heath timber" attendance="238"><officials head="Timber amber"/></venue>
 <team id="49440" name="Gorse kiln">
  <periods><period number="1" score="195"/><period number="2" score="220"/><period number="3" score="125"/><period number="4" score="54"/></periods>
  <totals>
   <stats points="37" stage="cedar" grade="pond" area="Poplar iris" class="quince" active="true" owner="Timber umber" source="birch" level="0"/>
  </totals>
  <player number="255" name="Thyme elder" position="250">
   <stats points="106" assists="1" fouls="2" minutes="131" owner="Ledge reed" class="ember" revision="0" origin="Larch upland" grade="upland"/>
  </player>
  <player number="334" name="Birch damson" position="17">
   <stats points="380" assists="1" fouls="3" minutes="123" owner="Copper gorse" class="gorse" revision="2" origin="Jetty juniper" grade="upland"/>
  </player>
  <player number="35" name="Sorrel quarry" position="178">
   <stats points="229" assists="0" fouls="0" minutes="119" owner="Meadow jetty" class="gorse" revision="3" origin="Inlet jetty" grade="upland"/>
  </player>
  <player number="221" name="Iris reed" position="291">
   <stats points="388" assists="3" fouls="0" minutes="200" owner="Cedar slate" class="ember" revision="2" origin="Willow wharf" grade="umber"/>
  </player>
  <player number="129" name="Copper inlet" position="384">
   <stats points="299" assists="1" fouls="2" minutes="62" owner="Elder poplar" class="ember" revision="0" origin="Cedar maple" grade="umber"/>
  </player>
  <player number="162" name="Ember ledge" position="137">
   <stats points="176" assists="2" fouls="0" minutes="329" owner="Juniper elder" class="ember" revision="1" origin="Kelp jetty" grade="umber"/>
  </player>
 </team>
 <team id="49447" name="Timber ridge">
  <periods><period number="1" score="21"/><period number="2" score="148"/><period number="3" score="164"/><period number="4" score="113"/></periods>
  <totals>
   <stats points="261" stage="copper" grade="pond" area="Amber copper" class="quince" active="true" owner="Willow pond" source="birch" level="3"/>
  </totals>
  <player number="104" name="Copper maple" position="399">
   <stats points="328" assists="1" fouls="1" minutes="28" owner="Maple elder" class="ember" revision="3" origin="Timber slate" grade="upland"/>
  </player>
  <player number="48" name="Inlet inlet" position="335">
   <stats points="255" assists="3" fouls="1" minutes="31" owner="Sorrel alder" class="ember" revision="1" origin="Larch poplar" grade="umber"/>
  </player>
  <player number="335" name="Upland juniper" position="77">
   <stats points="388" assists="1" fouls="3" minutes="143" owner="Inlet slate" class="ember" revision="0" origin="Pond ridge" grade="umber"/>
  </player>
  <player number="5" name="Maple upland" position="342">
   <stats points="171" assists="2" fouls="2" minutes="353" owner="Ember larch" class="ember" revision="3" origin="Orchard willow" grade="upland"/>
  </player>
  <player number="9" name="Birch gorse" position="253">
   <stats points="181" assists="2" fouls="2" minutes="181" owner="Thyme willow" class="ember" revision="0" origin="Yarrow birch" grade="umber"/>
  </player>
  <player number="252" name="Copper upland" position="165">
   <stats points="234" assists="0" fouls="0" minutes="278" owner="Cedar inlet" class="gorse" revision="1" origin="Timber wharf" grade="umber"/>
  </player>
 </team>
 <plays>
  <period number="1">
   <play clock="09:41" team="damson" who="Yarrow alder" action="ledge"/>
   <play clock="08:13" team="elder" who="Pond iris" action="larch"/>
   <play clock="09:41" team="elder" who="Sorrel olive" action="ledge"/>
   <play clock="08:13" team="elder" who="Iris willow" action="ledge"/>
   <play clock="09:41" team="damson" who="Grove yarrow" action="larch"/>
   <play clock="08:13" team="damson" who="Copper damson" action="ledge"/>
   <play clock="09:41" team="elder" who="Ember birch" action="ledge"/>
   <play clock="08:13" team="damson" who="Larch heath" action="ledge"/>
   <play clock="09:41" team="damson" who="Heath alder" action="larch"/>
   <play clock="08:13" team="damson" who="Heath upland" action="larch"/>
  </period>
  <period number="2">
   <play clock="09:41" team="elder" who="Quince juniper" action="larch"/>
   <play clock="08:13" team="damson" who="Wharf heath" action="larch"/>
   <play clock="09:41" team="elder" who="Ember juniper" action="ledge"/>
   <play clock="08:13" team="elder" who="Ledge ember" action="ledge"/>
   <play clock="09:41" team="damson" who="Juniper heath" action="ledge"/>
   <play clock="08:13" team="elder" who="Umber kiln" action="ledge"/>
   <play clock="09:41" team="elder" who="Poplar hazel" action="larch"/>
   <play clock="08:13" team="damson" who="Poplar inlet" action="larch"/>
   <play clock="09:41" team="damson" who="Hazel yarrow" action="larch"/>
   <play clock="08:13" team="elder" who="Umber upland" action="larch"/>
  </period>
 </plays>
</game>
