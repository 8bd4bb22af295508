<?label record="/body/route/run/stop"?>
<body copyright="ember">
 <route tag="16060" title="Maple poplar" days="willow" direction="reed">
  <heading>
   <stop tag="alder">Grove thyme</stop><stop tag="amber">Vale elder</stop><stop tag="birch">Birch meadow</stop>
   <stop tag="cedar">Larch kiln</stop><stop tag="copper">Juniper willow</stop>
   <stop tag="damson">Hazel gorse</stop><stop tag="elder">Willow timber</stop>
  </heading>
  <run block="21060">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21067">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21074">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21081">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21088">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
  </run>
  <run block="21095">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
 </route>
 <route tag="16067" title="Quince orchard" days="yarrow" direction="ridge">
  <heading>
   <stop tag="alder">Elder quarry</stop><stop tag="amber">Copper poplar</stop>
   <stop tag="birch">Quarry umber</stop><stop tag="cedar">Juniper willow</stop>
   <stop tag="copper">Slate sorrel</stop><stop tag="damson">Umber larch</stop>
   <stop tag="elder">Willow umber</stop>
  </heading>
  <run block="21102">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21109">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21116">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
  </run>
  <run block="21123">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21130">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
   <stop tag="slate" moment="1700000000">05:31:00</stop>
  </run>
  <run block="21137">
   <stop tag="pond" moment="1700000000">05:17:00</stop><stop tag="poplar" moment="1700000300">05:22:00</stop>
   <stop tag="quarry" moment="1700000000">05:31:00</stop><stop tag="quince" moment="1700000300">05:40:00</stop>
   <stop tag="reed" moment="1700000000">05:17:00</stop><stop tag="ridge" moment="1700000300">05:22:00</stop>
  </run>
 </route>
</body>
