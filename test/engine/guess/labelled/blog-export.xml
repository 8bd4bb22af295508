<?label record="/rss/channel/item"?>
<rss>
 <channel>
  <title>Meadow birch orchard</title><link>https://slate.example/pond/1</link><description>Ledge quarry dune</description><purpose>willow</purpose>
  <factor>kiln</factor><format>true</format><zone>true</zone>
  <author><id>EL-2617</id><login>EL-6384</login><email>hugo@cedar.example</email><name>Finn Alder</name></author>
  <author><id>EL-2630</id><login>EL-6397</login><email>mira@vale.example</email><name>Kaia Copper</name></author>
  <category><id>EL-2817</id><nicename>FL-5859</nicename><parent>ridge</parent><name>Kiln jetty</name></category>
  <category><id>EL-2830</id><nicename>FL-5872</nicename><parent>ridge</parent><name>Fennel timber yarrow</name></category>
  <category><id>EL-2843</id><nicename>FL-5885</nicename><parent>thyme</parent><name>Gorse fennel</name></category>
  <category><id>EL-2856</id><nicename>FL-5898</nicename><parent>thyme</parent><name>Copper orchard quince</name></category>
  <category><id>EL-2869</id><nicename>FL-5911</nicename><parent>thyme</parent><name>Sorrel vale willow</name></category>
  <category><id>EL-2882</id><nicename>FL-5924</nicename><parent>thyme</parent><name>Willow dune yarrow</name></category>
  <category><id>EL-2895</id><nicename>FL-5937</nicename><parent>thyme</parent><name>Gorse ridge</name></category>
  <category><id>EL-2908</id><nicename>FL-5950</nicename><parent>thyme</parent><name>Grove fennel slate</name></category>
  <category><id>EL-2921</id><nicename>FL-5963</nicename><parent>ridge</parent><name>Willow hazel</name></category>
  <tag><id>EL-2317</id><slug>BI-7859</slug><name>Alder iris</name></tag>
  <tag><id>EL-2330</id><slug>BI-7872</slug><name>Flint nettle</name></tag>
  <tag><id>EL-2343</id><slug>BI-7885</slug><name>Dune larch sorrel</name></tag>
  <tag><id>EL-2356</id><slug>BI-7898</slug><name>Nettle upland</name></tag>
  <tag><id>EL-2369</id><slug>BI-7911</slug><name>Copper cedar</name></tag>
  <tag><id>EL-2382</id><slug>BI-7924</slug><name>Slate inlet</name></tag>
  <tag><id>EL-2395</id><slug>BI-7937</slug><name>Vetch birch birch</name></tag>
  <tag><id>EL-2408</id><slug>BI-7950</slug><name>Gorse inlet hazel</name></tag>
  <tag><id>EL-2421</id><slug>BI-7963</slug><name>Vale elder</name></tag>
  <tag><id>EL-2434</id><slug>BI-7976</slug><name>Orchard meadow birch</name></tag>
  <tag><id>EL-2447</id><slug>BI-7989</slug><name>Ember slate vale</name></tag>
  <tag><id>EL-2460</id><slug>BI-8002</slug><name>Ledge quince</name></tag>
  <tag><id>EL-2473</id><slug>BI-8015</slug><name>Gorse cedar</name></tag>
  <tag><id>EL-2486</id><slug>BI-8028</slug><name>Wharf willow quince</name></tag>
  <item>
   <title>Quarry jetty</title><link>https://slate.example/juniper/1</link><pubDate>Wed, 16 Oct 2024 08:29:00 GMT</pubDate><creator>Mira Larch</creator>
   <content>Inlet kiln larch umber pond sorrel timber reed hazel poplar timber flint.</content><post_id>OR-10766</post_id>
   <post_date>2024-12-03</post_date><status>vetch</status><type>slate</type><sector>2</sector><level>willow</level><grade>true</grade>
   <active>nettle</active>
   <category domain="category" nicename="AL-12194">jetty</category>
   <category domain="tag" nicename="AL-12207">iris</category>
   <postmeta><meta_key>edit</meta_key><meta_value>1</meta_value></postmeta>
   <postmeta><meta_key>thumb</meta_key><meta_value>9</meta_value></postmeta>
   <postmeta><meta_key>views</meta_key><meta_value>3</meta_value></postmeta>
   <postmeta><meta_key>lock</meta_key><meta_value>7</meta_value></postmeta>
   <comment>
    <id>EL-3217</id><author>Cleo Dune</author><email>oona@kiln.example</email><date>2024-08-05</date>
    <content>Grove grove cedar maple orchard amber birch larch orchard sorrel kelp juniper north copper inlet gorse.</content><approved>true</approved>
   </comment>
  </item>
  <item>
   <title>Vale alder</title><link>https://slate.example/olive/2</link><pubDate>Fri, 18 Oct 2024 09:03:00 GMT</pubDate><creator>Nils Upland</creator>
   <content>Cedar amber grove thyme fennel brook meadow flint kiln alder.</content><post_id>OR-10779</post_id><post_date>2024-12-05</post_date>
   <status>reed</status><type>vetch</type><sector>2</sector><level>meadow</level><grade>true</grade><active>meadow</active>
   <category domain="category" nicename="AL-12220">maple</category>
   <postmeta><meta_key>edit</meta_key><meta_value>7</meta_value></postmeta>
   <postmeta><meta_key>thumb</meta_key><meta_value>5</meta_value></postmeta>
   <postmeta><meta_key>views</meta_key><meta_value>2</meta_value></postmeta>
   <postmeta><meta_key>lock</meta_key><meta_value>11</meta_value></postmeta>
   <comment>
    <id>EL-3230</id><author>Mira Vetch</author><email>ada@juniper.example</email><date>2024-08-07</date>
    <content>Alder meadow pond inlet cedar grove copper gorse inlet quarry maple elder elder.</content><approved>false</approved>
   </comment>
   <comment>
    <id>EL-3243</id><author>Nils Birch</author><email>finn@gorse.example</email><date>2024-08-09</date>
    <content>Yarrow maple reed heath larch vale iris ledge cedar dune thyme willow kiln reed wharf wharf.</content><approved>false</approved>
   </comment>
   <comment>
    <id>EL-3256</id><author>Cleo Dune</author><email>kaia@elder.example</email><date>2024-08-11</date>
    <content>Maple juniper damson alder ledge kelp iris quarry heath amber timber heath timber umber vetch.</content><approved>true</approved>
   </comment>
  </item>
  <item>
   <title>Flint larch</title><link>https://slate.example/kiln/3</link><pubDate>Sun, 20 Oct 2024 14:39:00 GMT</pubDate><creator>Edda Upland</creator>
   <content>Dune slate sorrel umber vetch ledge hazel quarry timber damson yarrow fennel.</content><post_id>OR-10792</post_id>
   <post_date>2024-12-07</post_date><status>orchard</status><type>slate</type><sector>3</sector><level>meadow</level><grade>true</grade>
   <active>nettle</active>
   <category domain="category" nicename="AL-12233">iris</category>
   <category domain="tag" nicename="AL-12246">iris</category>
   <postmeta><meta_key>edit</meta_key><meta_value>7</meta_value></postmeta>
   <postmeta><meta_key>thumb</meta_key><meta_value>11</meta_value></postmeta>
   <postmeta><meta_key>views</meta_key><meta_value>3</meta_value></postmeta>
   <postmeta><meta_key>lock</meta_key><meta_value>8</meta_value></postmeta>
   <postmeta><meta_key>slug</meta_key><meta_value>8</meta_value></postmeta>
   <comment>
    <id>EL-3269</id><author>Gita Nettle</author><email>nils@kelp.example</email><date>2024-08-13</date>
    <content>Larch umber nettle thyme quarry amber brook reed kiln hazel hazel timber birch vetch meadow.</content><approved>true</approved>
   </comment>
   <comment>
    <id>EL-3282</id><author>Mira Heath</author><email>bram@vale.example</email><date>2024-08-15</date>
    <content>Copper quarry heath olive copper upland quarry umber nettle vetch brook ember slate sorrel.</content><approved>true</approved>
   </comment>
   <comment>
    <id>EL-3295</id><author>Dov Olive</author><email>joss@brook.example</email><date>2024-08-17</date>
    <content>Dune ember ridge amber nettle north flint inlet upland reed maple copper vetch yarrow.</content><approved>false</approved>
   </comment>
  </item>
  <item>
   <title>Birch heath</title><link>https://slate.example/quince/4</link><pubDate>Tue, 22 Oct 2024 12:27:00 GMT</pubDate><creator>Joss Iris</creator>
   <content>Orchard iris vale jetty ember cedar flint yarrow heath grove birch jetty ridge.</content><post_id>OR-10805</post_id>
   <post_date>2024-12-09</post_date><status>quince</status><type>slate</type><sector>4</sector><level>meadow</level><grade>false</grade>
   <active>nettle</active>
   <category domain="category" nicename="AL-12259">jetty</category>
   <category domain="tag" nicename="AL-12272">iris</category>
   <category domain="tag" nicename="AL-12285">iris</category>
   <postmeta><meta_key>edit</meta_key><meta_value>9</meta_value></postmeta>
   <postmeta><meta_key>thumb</meta_key><meta_value>8</meta_value></postmeta>
   <postmeta><meta_key>views</meta_key><meta_value>5</meta_value></postmeta>
   <postmeta><meta_key>lock</meta_key><meta_value>11</meta_value></postmeta>
  </item>
 </channel>
</rss>
