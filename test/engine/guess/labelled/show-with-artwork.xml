<?label record="/series"?>
<series>
 <title>Amber ember</title><originaltitle>Poplar copper</originaltitle>
 <plot>Wharf kiln vetch wharf iris</plot><premiered>2025-08-01</premiered><runtime>73</runtime>
 <purpose>grove</purpose><colour>reed</colour><active>true</active><channel>orchard</channel>
 <locked>false</locked><revision>1</revision><checked>true</checked><mode>reed</mode>
 <poster shape="birch" small="https://example.org/thyme/1361">https://example.org/iris/3789</poster>
 <poster shape="amber" small="https://example.org/heath/1362">https://example.org/hazel/3790</poster>
 <poster shape="amber" small="https://example.org/thyme/1363">https://example.org/birch/3791</poster>
 <poster shape="amber" small="https://example.org/pond/1364">https://example.org/willow/3792</poster>
 <poster shape="amber" small="https://example.org/ember/1365">https://example.org/reed/3793</poster>
 <poster shape="amber" small="https://example.org/vetch/1366">https://example.org/ember/3794</poster>
 <poster shape="birch" small="https://example.org/inlet/1367">https://example.org/yarrow/3795</poster>
 <poster shape="birch" small="https://example.org/iris/1368">https://example.org/heath/3796</poster>
 <poster shape="amber" small="https://example.org/hazel/1369">https://example.org/kiln/3797</poster>
 <poster shape="birch" small="https://example.org/grove/1370">https://example.org/thyme/3798</poster>
 <poster shape="amber" small="https://example.org/hazel/1371">https://example.org/iris/3799</poster>
 <poster shape="birch" small="https://example.org/thyme/1372">https://example.org/orchard/3800</poster>
 <poster shape="birch" small="https://example.org/alder/1373">https://example.org/vale/3801</poster>
 <poster shape="amber" small="https://example.org/grove/1374">https://example.org/ember/3802</poster>
 <poster shape="amber" small="https://example.org/copper/1375">https://example.org/juniper/3803</poster>
 <poster shape="amber" small="https://example.org/ember/1376">https://example.org/yarrow/3804</poster>
 <poster shape="amber" small="https://example.org/pond/1377">https://example.org/larch/3805</poster>
 <poster shape="amber" small="https://example.org/quince/1378">https://example.org/slate/3806</poster>
 <poster shape="amber" small="https://example.org/copper/1379">https://example.org/orchard/3807</poster>
 <poster shape="amber" small="https://example.org/pond/1380">https://example.org/alder/3808</poster>
 <poster shape="amber" small="https://example.org/cedar/1381">https://example.org/heath/3809</poster>
 <poster shape="amber" small="https://example.org/wharf/1382">https://example.org/wharf/3810</poster>
 <poster shape="birch" small="https://example.org/vetch/1383">https://example.org/ledge/3811</poster>
 <poster shape="amber" small="https://example.org/ember/1384">https://example.org/poplar/3812</poster>
 <poster shape="amber" small="https://example.org/sorrel/1385">https://example.org/poplar/3813</poster>
 <poster shape="birch" small="https://example.org/maple/1386">https://example.org/grove/3814</poster>
 <poster shape="birch" small="https://example.org/iris/1387">https://example.org/sorrel/3815</poster>
 <poster shape="birch" small="https://example.org/upland/1388">https://example.org/reed/3816</poster>
 <poster shape="amber" small="https://example.org/birch/1389">https://example.org/elder/3817</poster>
 <poster shape="birch" small="https://example.org/yarrow/1390">https://example.org/hazel/3818</poster>
 <backdrops>
  <poster small="https://example.org/ridge/3551">https://example.org/quarry/1285</poster>
  <poster small="https://example.org/wharf/3552">https://example.org/willow/1286</poster>
  <poster small="https://example.org/upland/3553">https://example.org/grove/1287</poster>
  <poster small="https://example.org/vale/3554">https://example.org/grove/1288</poster>
  <poster small="https://example.org/thyme/3555">https://example.org/birch/1289</poster>
  <poster small="https://example.org/kelp/3556">https://example.org/hazel/1290</poster>
  <poster small="https://example.org/olive/3557">https://example.org/maple/1291</poster>
  <poster small="https://example.org/cedar/3558">https://example.org/juniper/1292</poster>
  <poster small="https://example.org/wharf/3559">https://example.org/pond/1293</poster>
  <poster small="https://example.org/umber/3560">https://example.org/vale/1294</poster>
  <poster small="https://example.org/birch/3561">https://example.org/pond/1295</poster>
  <poster small="https://example.org/timber/3562">https://example.org/thyme/1296</poster>
 </backdrops>
 <genre>ember</genre><genre>gorse</genre><genre>grove</genre>
 <performer><name>Birch jetty</name><part>Orchard damson</part><order>1</order><portrait>https://example.org/quince/2078</portrait></performer>
 <performer><name>Gorse ledge</name><part>Cedar larch</part><order>2</order><portrait>https://example.org/amber/2079</portrait></performer>
 <performer><name>Ridge thyme</name><part>Olive kiln</part><order>3</order><portrait>https://example.org/upland/2080</portrait></performer>
 <performer><name>Hazel cedar</name><part>Meadow yarrow</part><order>4</order><portrait>https://example.org/quarry/2081</portrait></performer>
 <performer><name>Timber wharf</name><part>Birch ledge</part><order>5</order><portrait>https://example.org/ember/2082</portrait></performer>
 <performer><name>Reed juniper</name><part>Ledge vetch</part><order>6</order><portrait>https://example.org/orchard/2083</portrait></performer>
</series>
