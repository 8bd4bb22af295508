<?label record="/feed/listing"?>
<feed>
 <listing id="ME-16610">
  <street>Grove umber</street><price>843.26</price><rooms>0</rooms>
  <photos>
   <photo url="https://example.org/vale/5942" width="24" height="318" caption="Ember elder"/>
   <photo url="https://example.org/kelp/5943" width="214" height="176" caption="Ledge inlet"/>
   <photo url="https://example.org/poplar/5944" width="161" height="318" caption="Umber juniper"/>
   <photo url="https://example.org/larch/5945" width="8" height="293" caption="Grove wharf"/>
   <photo url="https://example.org/damson/5946" width="74" height="391" caption="Kelp kiln"/>
   <photo url="https://example.org/jetty/5947" width="334" height="157" caption="Quince orchard"/>
   <photo url="https://example.org/orchard/5948" width="209" height="197" caption="Elder elder"/>
   <photo url="https://example.org/pond/5949" width="287" height="57" caption="Quince olive"/>
   <photo url="https://example.org/vale/5950" width="88" height="272" caption="Willow larch"/>
   <photo url="https://example.org/alder/5951" width="261" height="233" caption="Iris vetch"/>
   <photo url="https://example.org/umber/5952" width="383" height="116" caption="Willow amber"/>
   <photo url="https://example.org/copper/5953" width="343" height="56" caption="Pond quince"/>
   <photo url="https://example.org/vetch/5954" width="131" height="103" caption="Copper timber"/>
   <photo url="https://example.org/alder/5955" width="3" height="183" caption="Willow damson"/>
  </photos>
 </listing>
 <listing id="ME-16617">
  <street>Larch vetch</street><price>127.75</price><rooms>3</rooms>
  <photos>
   <photo url="https://example.org/quarry/5956" width="215" height="97" caption="Timber yarrow"/>
   <photo url="https://example.org/sorrel/5957" width="73" height="286" caption="Pond cedar"/>
   <photo url="https://example.org/sorrel/5958" width="157" height="152" caption="Olive damson"/>
   <photo url="https://example.org/sorrel/5959" width="395" height="335" caption="Larch inlet"/>
   <photo url="https://example.org/orchard/5960" width="34" height="175" caption="Kelp pond"/>
   <photo url="https://example.org/damson/5961" width="81" height="322" caption="Juniper iris"/>
   <photo url="https://example.org/damson/5962" width="8" height="127" caption="Maple vale"/>
   <photo url="https://example.org/wharf/5963" width="358" height="364" caption="Vetch iris"/>
   <photo url="https://example.org/wharf/5964" width="33" height="388" caption="Damson quarry"/>
   <photo url="https://example.org/amber/5965" width="152" height="37" caption="Slate umber"/>
   <photo url="https://example.org/jetty/5966" width="210" height="339" caption="Pond juniper"/>
   <photo url="https://example.org/thyme/5967" width="172" height="134" caption="Alder heath"/>
   <photo url="https://example.org/kiln/5968" width="5" height="237" caption="Wharf copper"/>
   <photo url="https://example.org/yarrow/5969" width="207" height="297" caption="Jetty elder"/>
  </photos>
 </listing>
 <listing id="ME-16624">
  <street>Ridge ledge</street><price>838.29</price><rooms>0</rooms>
  <photos>
   <photo url="https://example.org/cedar/5970" width="186" height="145" caption="Reed pond"/>
   <photo url="https://example.org/thyme/5971" width="15" height="219" caption="Juniper elder"/>
   <photo url="https://example.org/orchard/5972" width="389" height="252" caption="Hazel sorrel"/>
   <photo url="https://example.org/iris/5973" width="27" height="272" caption="Grove birch"/>
   <photo url="https://example.org/yarrow/5974" width="235" height="168" caption="Olive hazel"/>
   <photo url="https://example.org/upland/5975" width="280" height="384" caption="Damson kiln"/>
   <photo url="https://example.org/kiln/5976" width="352" height="58" caption="Cedar yarrow"/>
   <photo url="https://example.org/grove/5977" width="339" height="99" caption="Orchard jetty"/>
   <photo url="https://example.org/hazel/5978" width="383" height="312" caption="Quince cedar"/>
   <photo url="https://example.org/umber/5979" width="342" height="393" caption="Jetty gorse"/>
   <photo url="https://example.org/ledge/5980" width="14" height="242" caption="Birch kelp"/>
   <photo url="https://example.org/ember/5981" width="356" height="201" caption="Upland pond"/>
   <photo url="https://example.org/vetch/5982" width="206" height="41" caption="Reed wharf"/>
  </photos>
 </listing>
 <listing id="ME-16631">
  <street>Heath orchard</street><price>662.02</price><rooms>3</rooms>
  <photos>
   <photo url="https://example.org/ember/5983" width="77" height="90" caption="Quince wharf"/>
   <photo url="https://example.org/upland/5984" width="309" height="101" caption="Quarry kelp"/>
   <photo url="https://example.org/larch/5985" width="32" height="86" caption="Kelp juniper"/>
   <photo url="https://example.org/ember/5986" width="273" height="173" caption="Kiln sorrel"/>
   <photo url="https://example.org/wharf/5987" width="14" height="205" caption="Hazel damson"/>
   <photo url="https://example.org/yarrow/5988" width="142" height="347" caption="Olive wharf"/>
   <photo url="https://example.org/jetty/5989" width="207" height="125" caption="Maple pond"/>
   <photo url="https://example.org/larch/5990" width="183" height="8" caption="Alder maple"/>
   <photo url="https://example.org/inlet/5991" width="348" height="285" caption="Heath poplar"/>
   <photo url="https://example.org/willow/5992" width="252" height="141" caption="Wharf slate"/>
   <photo url="https://example.org/heath/5993" width="398" height="297" caption="Slate larch"/>
   <photo url="https://example.org/orchard/5994" width="55" height="2" caption="Yarrow wharf"/>
   <photo url="https://example.org/slate/5995" width="181" height="242" caption="Ledge juniper"/>
  </photos>
 </listing>
 <listing id="ME-16638">
  <street>Kiln larch</street><price>605.75</price><rooms>1</rooms>
  <photos>
   <photo url="https://example.org/larch/5996" width="258" height="364" caption="Maple upland"/>
   <photo url="https://example.org/sorrel/5997" width="77" height="241" caption="Meadow olive"/>
   <photo url="https://example.org/umber/5998" width="391" height="306" caption="Maple olive"/>
   <photo url="https://example.org/meadow/5999" width="67" height="121" caption="Umber wharf"/>
   <photo url="https://example.org/kelp/6000" width="196" height="291" caption="Vale kelp"/>
   <photo url="https://example.org/willow/6001" width="218" height="134" caption="Willow jetty"/>
   <photo url="https://example.org/heath/6002" width="50" height="328" caption="Yarrow orchard"/>
   <photo url="https://example.org/orchard/6003" width="382" height="246" caption="Upland thyme"/>
   <photo url="https://example.org/copper/6004" width="198" height="167" caption="Copper olive"/>
   <photo url="https://example.org/pond/6005" width="60" height="155" caption="Alder jetty"/>
   <photo url="https://example.org/birch/6006" width="366" height="191" caption="Vale upland"/>
   <photo url="https://example.org/kelp/6007" width="150" height="321" caption="Slate pond"/>
  </photos>
 </listing>
</feed>
