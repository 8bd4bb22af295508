<?label record="/gpx/wpt"?>
<gpx version="poplar">
 <time>2024-11-17T10:56:00</time>
 <bounds minlat="59.07138" minlon="3.38339" maxlat="46.60952" maxlon="12.30523"/>
 <wpt lat="58.44348" lon="34.40484"><ele>33.47</ele><name>Pond copper</name><desc>Quince brook damson</desc><sym>grove</sym></wpt>
 <wpt lat="58.08194" lon="34.12817"><ele>79.17</ele><name>Upland vetch north</name><desc>Flint meadow</desc><sym>kelp</sym></wpt>
 <wpt lat="58.01464" lon="34.99524"><ele>50.66</ele><name>Kelp elder north</name><desc>Inlet iris</desc><sym>kiln</sym></wpt>
 <wpt lat="58.61849" lon="34.66544"><ele>53.35</ele><name>Sorrel cedar</name><desc>Brook grove</desc><sym>grove</sym></wpt>
 <wpt lat="58.91770" lon="34.27472"><ele>26.33</ele><name>Amber cedar</name><desc>Iris sorrel elder</desc><sym>kelp</sym></wpt>
 <wpt lat="58.82340" lon="34.29911"><ele>44.41</ele><name>Gorse ember</name><desc>Birch ledge thyme</desc><sym>kiln</sym></wpt>
</gpx>
