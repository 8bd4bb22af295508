<?label record="/urlset/url"?>
<urlset>
 <url><loc>https://yarrow.example/yarrow/1</loc></url>
 <url><loc>https://yarrow.example/ridge/2</loc></url>
 <url><loc>https://yarrow.example/grove/3</loc></url>
 <url><loc>https://yarrow.example/sorrel/4</loc></url>
 <url><loc>https://yarrow.example/wharf/5</loc></url>
 <url><loc>https://yarrow.example/vale/6</loc></url>
 <url><loc>https://yarrow.example/amber/7</loc></url>
 <url><loc>https://yarrow.example/brook/8</loc></url>
</urlset>
