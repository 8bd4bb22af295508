<?label record="/outlines/body/outline/outline"?>
<outlines version="alder">
 <head><title>Vetch quince</title><created>Tue, 08 Oct 2024 17:51:00 GMT</created></head>
 <body>
  <outline text="alder">
   <outline text="Gorse larch" type="larch" feedUrl="https://nettle.example/amber/1" siteUrl="https://heath.example/nettle/1" language="vale"/>
   <outline text="Grove grove ledge" type="larch" feedUrl="https://nettle.example/iris/2" siteUrl="https://heath.example/dune/2" language="vale"/>
   <outline text="Vale upland" type="larch" feedUrl="https://nettle.example/meadow/3" siteUrl="https://heath.example/wharf/3" language="vale"/>
  </outline>
  <outline text="alder">
   <outline text="Willow birch wharf" type="larch" feedUrl="https://nettle.example/copper/4" siteUrl="https://heath.example/damson/4" language="vale"/>
   <outline text="Birch damson dune" type="larch" feedUrl="https://nettle.example/hazel/5" siteUrl="https://heath.example/vetch/5" language="vale"/>
   <outline text="Hazel gorse" type="larch" feedUrl="https://nettle.example/vale/6" siteUrl="https://heath.example/juniper/6" language="vale"/>
  </outline>
  <outline text="alder">
   <outline text="Quince nettle juniper" type="larch" feedUrl="https://nettle.example/vetch/7" siteUrl="https://heath.example/quarry/7" language="vale"/>
   <outline text="Cedar maple grove" type="larch" feedUrl="https://nettle.example/heath/8" siteUrl="https://heath.example/pond/8" language="vale"/>
   <outline text="Larch quince brook" type="larch" feedUrl="https://nettle.example/quarry/9" siteUrl="https://heath.example/north/9" language="vale"/>
  </outline>
 </body>
</outlines>
