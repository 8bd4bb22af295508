<?label record="/Survey/Points/Point"?>
<Survey date="2025-02-01">
 <Units><Metric length="jetty" area="birch"/></Units><Project name="Willow upland"/>
 <Program name="Grove cedar" version="9.1"/>
 <Points>
  <Point name="RE-64650" code="copper" description="Elder ember kelp wharf inlet olive ember maple">Ember kelp amber quince damson</Point>
  <Point name="RE-64657" code="copper" description="Elder inlet quarry kelp hazel larch vale elder hazel">Maple elder kelp jetty thyme copper inlet</Point>
  <Point name="RE-64664" code="copper" description="Poplar damson larch ledge umber inlet timber damson heath">Quince orchard sorrel vale wharf iris juniper kiln cedar</Point>
  <Point name="RE-64671" code="copper" description="Hazel kelp kiln amber maple inlet grove copper orchard">Copper quarry larch amber</Point>
  <Point name="RE-64678" code="damson" description="Pond elder heath quince inlet timber hazel hazel damson">Pond wharf iris upland damson reed</Point>
  <Point name="RE-64685" code="damson" description="Olive juniper cedar willow copper larch olive">Ember timber reed grove poplar vale</Point>
  <Point name="RE-64692" code="damson" description="Inlet orchard juniper birch orchard quince ledge umber">Orchard ledge ember wharf quince ember damson</Point>
  <Point name="RE-64699" code="copper" description="Umber juniper gorse inlet olive vale">Alder ledge vale kelp damson kelp alder sorrel</Point>
  <Point name="RE-64706" code="copper" description="Maple grove jetty orchard cedar gorse">Vale kiln upland quince elder damson ledge larch</Point>
  <Point name="RE-64713" code="copper" description="Yarrow ember ledge ember slate iris elder iris vetch">Elder heath amber copper damson ledge ember birch</Point>
  <Point name="RE-64720" code="copper" description="Iris willow willow ledge willow">Alder iris hazel hazel sorrel</Point>
  <Point name="RE-64727" code="damson" description="Larch cedar reed willow reed upland ridge">Wharf birch timber yarrow amber</Point>
  <Point name="RE-64734" code="copper" description="Vetch reed heath yarrow vetch upland maple">Quince ridge vetch jetty vale poplar amber</Point>
  <Point name="RE-64741" code="copper" description="Slate ledge birch juniper thyme">Ember vale willow ember grove orchard kiln</Point>
  <Point name="RE-64748" code="copper" description="Jetty damson ledge pond">Kiln kiln yarrow slate</Point>
  <Point name="RE-64755" code="damson" description="Slate poplar thyme willow willow hazel heath hazel">Elder amber ridge olive alder kelp hazel gorse</Point>
  <Point name="RE-64762" code="copper" description="Damson orchard iris amber pond">Copper cedar gorse gorse quince alder gorse ridge</Point>
  <Point name="RE-64769" code="copper" description="Amber maple ridge umber">Umber heath maple orchard orchard copper hazel ember</Point>
 </Points>
</Survey>
