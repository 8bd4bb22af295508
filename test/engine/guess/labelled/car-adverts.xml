<?label record="/adverts/ad"?>
<adverts>
 <ad>
  <id>TH-4458</id><url>https://reed.example/nettle/1</url><title>Heath kiln juniper</title>
  <content>Poplar alder pond upland cedar umber willow gorse iris quince kiln.</content><price>517.67</price><make>birch</make><model>kelp</model>
  <year>74</year><visible>copper</visible><shape>55</shape><format>4</format><offset>cedar</offset><route>true</route><tier>false</tier>
  <length>true</length><width>CO-2999</width><margin>north</margin><status>cedar</status>
  <pictures>
   <picture><url>https://reed.example/nettle/1</url><title>Grove hazel olive</title></picture>
   <picture><url>https://reed.example/timber/2</url><title>Willow jetty</title></picture>
   <picture><url>https://reed.example/jetty/3</url><title>Thyme meadow</title></picture>
   <picture><url>https://reed.example/grove/4</url><title>Gorse fennel kiln</title></picture>
   <picture><url>https://reed.example/jetty/5</url><title>Damson grove ember</title></picture>
   <picture><url>https://reed.example/inlet/6</url><title>Olive gorse</title></picture>
   <picture><url>https://reed.example/nettle/7</url><title>Pond brook</title></picture>
   <picture><url>https://reed.example/hazel/8</url><title>Vetch flint vale</title></picture>
   <picture><url>https://reed.example/inlet/9</url><title>Flint ridge</title></picture>
  </pictures>
 </ad>
 <ad>
  <id>TH-4471</id><url>https://reed.example/meadow/2</url><title>Pond thyme</title>
  <content>Copper timber hazel juniper meadow flint pond ledge quince reed quarry kelp orchard quince sorrel willow.</content><price>341.82</price>
  <make>hazel</make><model>kelp</model><year>19</year><visible>hazel</visible><shape>16</shape><format>10</format><offset>cedar</offset>
  <route>false</route><tier>false</tier><length>false</length><width>CO-3012</width><margin>north</margin><status>cedar</status>
  <pictures>
   <picture><url>https://reed.example/quince/10</url><title>Thyme inlet</title></picture>
   <picture><url>https://reed.example/upland/11</url><title>Ember birch</title></picture>
   <picture><url>https://reed.example/brook/12</url><title>Heath cedar upland</title></picture>
  </pictures>
 </ad>
 <ad>
  <id>TH-4484</id><url>https://reed.example/jetty/3</url><title>Olive inlet amber</title>
  <content>Sorrel meadow grove copper sorrel hazel quince copper elder hazel sorrel wharf.</content><price>455.29</price><make>umber</make>
  <model>iris</model><year>70</year><visible>hazel</visible><shape>72</shape><format>6</format><offset>cedar</offset><route>false</route>
  <tier>true</tier><length>false</length><width>CO-3025</width><margin>north</margin><status>cedar</status>
  <pictures>
   <picture><url>https://reed.example/wharf/13</url><title>Slate umber</title></picture>
   <picture><url>https://reed.example/willow/14</url><title>Olive timber iris</title></picture>
   <picture><url>https://reed.example/vetch/15</url><title>Upland quarry timber</title></picture>
  </pictures>
 </ad>
 <ad>
  <id>TH-4497</id><url>https://reed.example/copper/4</url><title>Gorse iris</title>
  <content>North wharf upland ember willow grove kelp gorse maple kiln pond upland willow ledge nettle sorrel.</content><price>359.64</price>
  <make>hazel</make><model>iris</model><year>40</year><visible>hazel</visible><shape>46</shape><format>9</format><offset>cedar</offset>
  <route>true</route><tier>false</tier><length>false</length><width>CO-3038</width><margin>north</margin><status>cedar</status>
  <pictures>
   <picture><url>https://reed.example/fennel/16</url><title>Hazel dune dune</title></picture>
   <picture><url>https://reed.example/timber/17</url><title>Orchard ridge fennel</title></picture>
   <picture><url>https://reed.example/meadow/18</url><title>Pond orchard larch</title></picture>
   <picture><url>https://reed.example/kelp/19</url><title>Flint yarrow ridge</title></picture>
   <picture><url>https://reed.example/pond/20</url><title>Ridge vale</title></picture>
   <picture><url>https://reed.example/yarrow/21</url><title>Kelp juniper</title></picture>
   <picture><url>https://reed.example/birch/22</url><title>Slate kiln</title></picture>
   <picture><url>https://reed.example/vale/23</url><title>Heath fennel</title></picture>
   <picture><url>https://reed.example/ledge/24</url><title>Copper ember</title></picture>
  </pictures>
 </ad>
</adverts>
