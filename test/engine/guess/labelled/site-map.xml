<?label record="/urlset/url"?>
<urlset>
 <url><loc>https://flint.example/heath/1</loc><lastmod>2025-02-05</lastmod><priority>1.99</priority></url>
 <url><loc>https://flint.example/yarrow/2</loc><lastmod>2025-02-07</lastmod></url>
 <url><loc>https://flint.example/ember/3</loc><lastmod>2025-02-09</lastmod><priority>7.02</priority></url>
 <url><loc>https://flint.example/flint/4</loc><lastmod>2025-02-11</lastmod></url>
 <url><loc>https://flint.example/copper/5</loc><lastmod>2025-02-13</lastmod><priority>0.19</priority></url>
 <url><loc>https://flint.example/thyme/6</loc><lastmod>2025-02-15</lastmod><changefreq>brook</changefreq><priority>3.49</priority></url>
 <url><loc>https://flint.example/iris/7</loc><lastmod>2025-02-17</lastmod><changefreq>brook</changefreq><priority>8.41</priority></url>
 <url><loc>https://flint.example/iris/8</loc><lastmod>2025-02-19</lastmod><changefreq>brook</changefreq><priority>0.36</priority></url>
</urlset>
