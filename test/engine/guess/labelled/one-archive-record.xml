<?label record="/holding"?>
<holding>
 <identifier>QU-7468</identifier><year>2</year><language>birch</language><version>2</version>
 <publisher id="DU-7961">Hazel north</publisher>
 <makers>
  <maker><given>kiln</given><family>maple</family><name>Nils Dune</name><office id="DU-8961" scheme="ledge">Orchard olive</office></maker>
  <maker><given>quarry</given><family>reed</family><name>Ada Quince</name><office id="DU-8974" scheme="north">Flint pond hazel</office></maker>
 </makers>
 <titles>
  <title lang="en">Ridge birch quince quarry kelp</title>
  <title lang="de">Cedar cedar quarry jetty</title>
  <title lang="fr">Cedar quince birch vale</title>
 </titles>
 <helpers>
  <helper role="Editor"><given>maple</given><family>ember</family><name>Lev Maple</name></helper>
  <helper role="Keeper"><given>grove</given><family>ember</family><name>Joss Vale</name></helper>
  <helper role="Funder"><given>grove</given><family>ember</family><name>Edda Nettle</name></helper>
  <helper role="Host"><given>cedar</given><family>ember</family><name>Mira Ledge</name></helper>
  <helper role="Leader"><given>maple</given><family>ember</family><name>Bram Heath</name></helper>
  <helper role="Member"><given>quarry</given><family>maple</family><name>Nils North</name></helper>
  <helper role="Other"><given>grove</given><family>reed</family><name>Finn Upland</name></helper>
 </helpers>
 <dates>
  <date kind="Made">2024-10-29</date>
  <date kind="Issued">2024-10-31</date>
  <date kind="Changed">2024-11-02</date>
  <date kind="Valid">2024-11-04</date>
  <date kind="Copied">2024-11-06</date>
 </dates>
 <links>
  <link kind="willow" relation="hazel">https://alder.example/brook/1</link>
  <link kind="sorrel" relation="hazel">https://alder.example/kiln/2</link>
  <link kind="willow" relation="hazel">https://alder.example/inlet/3</link>
  <link kind="sorrel" relation="hazel">https://alder.example/brook/4</link>
  <link kind="willow" relation="hazel">https://alder.example/damson/5</link>
  <link kind="willow" relation="hazel">https://alder.example/jetty/6</link>
  <link kind="sorrel" relation="hazel">https://alder.example/thyme/7</link>
  <link kind="iris" relation="hazel">https://alder.example/nettle/8</link>
  <link kind="iris" relation="hazel">https://alder.example/kiln/9</link>
 </links>
 <relatedItems>
  <relatedItem kind="iris" relation="hazel">
   <identifier>QU-9968</identifier><title>Damson flint vetch reed</title><year>2</year><volume>4</volume><issue>21</issue><firstPage>3</firstPage>
   <lastPage>50</lastPage><publisher>Slate maple birch</publisher><edition>9</edition>
  </relatedItem>
 </relatedItems>
</holding>
