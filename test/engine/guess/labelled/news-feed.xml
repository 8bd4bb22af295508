<?label record="/rss/channel/item"?>
<rss version="heath">
 <channel>
  <title>Grove brook</title><link>https://thyme.example/olive/1</link><description>Hazel juniper inlet copper cedar</description>
  <language>thyme</language><built>2024-08-05T16:55:00</built>
  <image><url>https://olive.example/brook/1</url><title>Fennel damson jetty</title><link>https://thyme.example/willow/1</link></image>
  <item>
   <title>Maple ridge</title><link>https://thyme.example/sorrel/1</link><description>Orchard kelp north ridge hazel</description>
   <pubDate>Tue, 06 Aug 2024 10:55:00 GMT</pubDate>
   <guid permanent="false">SL-7214</guid><category>copper</category><category>copper</category>
  </item>
  <item>
   <title>North yarrow</title><link>https://thyme.example/amber/2</link><description>Reed yarrow hazel ledge heath</description>
   <pubDate>Thu, 08 Aug 2024 11:51:00 GMT</pubDate>
   <guid permanent="false">SL-7227</guid>
  </item>
  <item>
   <title>Meadow ledge alder</title><link>https://thyme.example/larch/3</link><description>Timber willow thyme</description>
   <pubDate>Sat, 10 Aug 2024 11:07:00 GMT</pubDate>
   <guid permanent="true">SL-7240</guid><category>copper</category><category>copper</category>
  </item>
  <item>
   <title>Wharf gorse reed</title><link>https://thyme.example/nettle/4</link><description>Cedar hazel juniper</description>
   <pubDate>Mon, 12 Aug 2024 08:02:00 GMT</pubDate>
   <guid permanent="true">SL-7253</guid><category>copper</category>
  </item>
  <item>
   <title>Nettle fennel pond</title><link>https://thyme.example/brook/5</link><description>Maple wharf gorse</description>
   <pubDate>Wed, 14 Aug 2024 15:45:00 GMT</pubDate>
   <guid permanent="false">SL-7266</guid><category>copper</category><category>copper</category>
  </item>
  <item>
   <title>Dune juniper hazel</title><link>https://thyme.example/alder/6</link><description>Nettle heath heath heath</description>
   <pubDate>Fri, 16 Aug 2024 15:20:00 GMT</pubDate>
   <guid permanent="false">SL-7279</guid><category>copper</category><category>copper</category><category>copper</category>
  </item>
 </channel>
</rss>
