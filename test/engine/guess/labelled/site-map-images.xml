<?label record="/urlset/url"?>
<urlset>
 <url>
  <loc>https://inlet.example/thyme/1</loc><lastmod>2024-11-20</lastmod>
  <link rel="jetty" hreflang="en" href="https://umber.example/jetty/1"/>
  <link rel="jetty" hreflang="de" href="https://umber.example/willow/2"/>
  <link rel="jetty" hreflang="fr" href="https://umber.example/larch/3"/>
  <image><loc>https://inlet.example/willow/1</loc><title>Pond inlet jetty</title></image>
 </url>
 <url>
  <loc>https://inlet.example/fennel/2</loc><lastmod>2024-11-22</lastmod>
  <link rel="jetty" hreflang="en" href="https://umber.example/quince/4"/>
  <link rel="jetty" hreflang="de" href="https://umber.example/grove/5"/>
  <link rel="jetty" hreflang="fr" href="https://umber.example/elder/6"/>
 </url>
 <url>
  <loc>https://inlet.example/umber/3</loc><lastmod>2024-11-24</lastmod>
  <link rel="jetty" hreflang="en" href="https://umber.example/orchard/7"/>
  <link rel="jetty" hreflang="de" href="https://umber.example/dune/8"/>
  <link rel="jetty" hreflang="fr" href="https://umber.example/flint/9"/>
 </url>
 <url>
  <loc>https://inlet.example/flint/4</loc><lastmod>2024-11-26</lastmod>
  <link rel="jetty" hreflang="en" href="https://umber.example/copper/10"/>
  <link rel="jetty" hreflang="de" href="https://umber.example/birch/11"/>
  <link rel="jetty" hreflang="fr" href="https://umber.example/gorse/12"/>
  <image><loc>https://inlet.example/larch/2</loc><title>Orchard elder alder</title></image>
  <image><loc>https://inlet.example/jetty/3</loc><title>Quarry sorrel grove</title></image>
 </url>
 <url>
  <loc>https://inlet.example/cedar/5</loc><lastmod>2024-11-28</lastmod>
  <link rel="jetty" hreflang="en" href="https://umber.example/quarry/13"/>
  <link rel="jetty" hreflang="de" href="https://umber.example/vetch/14"/>
  <link rel="jetty" hreflang="fr" href="https://umber.example/pond/15"/>
  <image><loc>https://inlet.example/ridge/4</loc><title>Gorse vetch</title></image>
  <image><loc>https://inlet.example/ledge/5</loc><title>Hazel brook</title></image>
  <image><loc>https://inlet.example/jetty/6</loc><title>Quarry pond yarrow</title></image>
 </url>
</urlset>
