<?label record="/rss/channel/item"?>
<rss>
 <channel>
  <title>Damson juniper</title><link>https://grove.example/gorse/1</link><description>Flint juniper upland alder ridge</description><team>true</team>
  <factor>ME-5713</factor><tier>89</tier><method>brook</method><batch>AM-7485</batch><series>false</series><visible>reed</visible><height>63</height>
  <access>4</access><offset>true</offset>
  <owner><name>Cleo Slate</name><email>edda@brook.example</email></owner>
  <category text="birch"/>
  <category text="birch"/>
  <category text="birch"/>
  <link2 rel="self" href="https://upland.example/kiln/1"/>
  <link2 rel="hub" href="https://upland.example/iris/2"/>
  <item>
   <title>Damson amber birch</title><link>https://grove.example/willow/1</link><pubDate>Sat, 20 Jan 2024 17:27:00 GMT</pubDate><guid>VA-4336</guid>
   <description>Nettle poplar pond reed</description><limit>false</limit><archived>11</archived><priority>1</priority><status>35</status>
   <length>SO-7664</length><band>meadow</band>
   <enclosure url="https://amber.example/ember/1" length="289756" type="vetch"/>
   <chapters version="fennel">
    <chapter start="ledge" title="Heath iris heath"/>
    <chapter start="ledge" title="Sorrel ember" href="https://upland.example/copper/1"/>
    <chapter start="ledge" title="Willow upland" href="https://upland.example/iris/2"/>
    <chapter start="ledge" title="Larch umber quince"/>
    <chapter start="ledge" title="Orchard umber ember" href="https://upland.example/hazel/3"/>
   </chapters>
  </item>
  <item>
   <title>Ledge slate</title><link>https://grove.example/upland/2</link><pubDate>Mon, 22 Jan 2024 12:11:00 GMT</pubDate><guid>VA-4349</guid>
   <description>Jetty timber larch</description><limit>true</limit><archived>12</archived><priority>3</priority><status>8</status>
   <length>SO-7677</length><band>meadow</band>
   <enclosure url="https://amber.example/juniper/2" length="289773" type="vetch"/>
   <chapters version="nettle">
    <chapter start="ledge" title="Poplar heath" href="https://upland.example/upland/4"/>
    <chapter start="ledge" title="Amber quarry nettle" href="https://upland.example/elder/5"/>
    <chapter start="ledge" title="Copper kiln"/>
    <chapter start="ledge" title="Poplar brook quince" href="https://upland.example/damson/6"/>
    <chapter start="ledge" title="Upland fennel iris"/>
    <chapter start="ledge" title="Dune willow elder" href="https://upland.example/upland/7"/>
    <chapter start="ledge" title="Upland timber damson"/>
   </chapters>
  </item>
  <item>
   <title>Ember hazel</title><link>https://grove.example/slate/3</link><pubDate>Wed, 24 Jan 2024 11:23:00 GMT</pubDate><guid>VA-4362</guid>
   <description>Hazel quince cedar</description><limit>true</limit><archived>1</archived><priority>1</priority><status>38</status>
   <length>SO-7690</length><band>meadow</band>
   <enclosure url="https://amber.example/iris/3" length="289790" type="ridge"/>
   <chapters version="elder">
    <chapter start="ledge" title="Dune ridge vetch" href="https://upland.example/birch/8"/>
    <chapter start="ledge" title="Poplar vale" href="https://upland.example/birch/9"/>
    <chapter start="ledge" title="Quarry ridge"/>
    <chapter start="ledge" title="Olive ember jetty" href="https://upland.example/vetch/10"/>
    <chapter start="ledge" title="Heath cedar juniper" href="https://upland.example/ridge/11"/>
    <chapter start="ledge" title="Poplar dune" href="https://upland.example/hazel/12"/>
    <chapter start="ledge" title="Ridge thyme iris" href="https://upland.example/maple/13"/>
    <chapter start="ledge" title="Heath inlet inlet" href="https://upland.example/damson/14"/>
   </chapters>
  </item>
  <item>
   <title>Reed gorse</title><link>https://grove.example/flint/4</link><pubDate>Fri, 26 Jan 2024 12:01:00 GMT</pubDate><guid>VA-4375</guid>
   <description>Pond poplar elder kiln orchard</description><limit>false</limit><archived>6</archived><priority>3</priority><status>37</status>
   <length>SO-7703</length><band>meadow</band>
   <enclosure url="https://amber.example/damson/4" length="289807" type="vale"/>
   <chapters version="fennel">
    <chapter start="ledge" title="Sorrel vetch" href="https://upland.example/poplar/15"/>
    <chapter start="ledge" title="Elder poplar slate" href="https://upland.example/birch/16"/>
    <chapter start="ledge" title="Vale jetty"/>
    <chapter start="ledge" title="Vale thyme" href="https://upland.example/gorse/17"/>
    <chapter start="ledge" title="Orchard jetty" href="https://upland.example/alder/18"/>
   </chapters>
  </item>
 </channel>
</rss>
