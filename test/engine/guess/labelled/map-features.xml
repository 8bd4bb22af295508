<?label record="/FeatureCollection/member" also="/FeatureCollection/member/Parcel"?>
<FeatureCollection matched="12" timeStamp="2025-01-06T16:36:00">
 <boundedBy><Envelope><lower>Cedar copper sorrel</lower><upper>Gorse kelp</upper></Envelope></boundedBy>
 <member>
  <Parcel id="RE-10864">
   <geometry>
    <Polygon><exterior><Ring><posList>Jetty vetch copper willow dune damson maple juniper heath juniper juniper juniper poplar umber.</posList></Ring></exterior></Polygon>
   </geometry>
   <name>Olive cedar jetty</name><area>75.74</area><owner>Lev Nettle</owner><use>jetty</use>
  </Parcel>
 </member>
 <member>
  <Parcel id="RE-10877">
   <geometry><Polygon><exterior><Ring><posList>Elder damson ember dune wharf heath ledge reed quarry kiln sorrel slate.</posList></Ring></exterior></Polygon></geometry>
   <name>Alder elder reed</name><area>6.30</area><owner>Bram Quarry</owner><use>jetty</use>
  </Parcel>
 </member>
 <member>
  <Parcel id="RE-10890">
   <geometry>
    <Polygon><exterior><Ring><posList>Kiln iris alder damson elder pond thyme quarry brook inlet heath yarrow nettle upland vetch.</posList></Ring></exterior></Polygon>
   </geometry>
   <name>Dune thyme</name><area>91.15</area><owner>Gita Nettle</owner><use>jetty</use>
  </Parcel>
 </member>
 <member>
  <Parcel id="RE-10903">
   <geometry>
    <Polygon><exterior><Ring><posList>Quarry damson quarry reed willow pond fennel damson orchard damson heath elder north grove.</posList></Ring></exterior></Polygon>
   </geometry>
   <name>Birch thyme</name><area>56.96</area><owner>Bram Slate</owner><use>jetty</use>
  </Parcel>
 </member>
 <member>
  <Parcel id="RE-10916">
   <geometry>
    <Polygon><exterior><Ring><posList>Inlet jetty cedar alder inlet juniper meadow fennel quince fennel olive larch brook.</posList></Ring></exterior></Polygon>
   </geometry>
   <name>Grove hazel</name><area>22.60</area><owner>Piet Poplar</owner><use>jetty</use>
  </Parcel>
 </member>
</FeatureCollection>
