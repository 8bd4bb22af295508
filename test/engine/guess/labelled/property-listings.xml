<?label record="/root/property"?>
<root>
 <agent><name>Cleo Maple</name><phone>861409</phone><email>cleo@inlet.example</email></agent>
 <property>
  <id>RE-6978</id><date>2024-03-25</date><ref>LE-4955</ref><price>20.31</price><town>Slateton</town><beds>70</beds><baths>10</baths>
  <desc>
   <en>Larch damson thyme nettle willow juniper vale willow olive fennel yarrow iris olive willow grove yarrow.</en>
   <es>Wharf pond umber elder ridge elder hazel kiln thyme alder ledge heath copper slate vetch.</es>
  </desc>
  <features><feature>kelp</feature><feature>kelp</feature><feature>reed</feature><feature>copper</feature><feature>reed</feature></features>
  <images>
   <image id="4"><url>https://alder.example/brook/1</url></image>
   <image id="6"><url>https://alder.example/fennel/2</url></image>
   <image id="6"><url>https://alder.example/flint/3</url></image>
   <image id="9"><url>https://alder.example/inlet/4</url></image>
   <image id="7"><url>https://alder.example/gorse/5</url></image>
   <image id="11"><url>https://alder.example/vale/6</url></image>
   <image id="10"><url>https://alder.example/brook/7</url></image>
   <image id="4"><url>https://alder.example/larch/8</url></image>
   <image id="12"><url>https://alder.example/timber/9</url></image>
   <image id="9"><url>https://alder.example/umber/10</url></image>
   <image id="4"><url>https://alder.example/larch/11</url></image>
   <image id="6"><url>https://alder.example/timber/12</url></image>
   <image id="2"><url>https://alder.example/juniper/13</url></image>
   <image id="1"><url>https://alder.example/thyme/14</url></image>
  </images>
 </property>
 <property>
  <id>RE-6991</id><date>2024-03-27</date><ref>LE-4968</ref><price>42.95</price><town>Reedby</town><beds>14</beds><baths>10</baths>
  <desc>
   <en>Yarrow north timber damson amber vale umber nettle orchard fennel inlet ledge wharf elder quarry gorse.</en>
   <es>Alder olive willow ridge kelp quarry dune nettle north brook slate larch grove.</es>
  </desc>
  <features><feature>copper</feature><feature>copper</feature><feature>reed</feature><feature>kelp</feature><feature>reed</feature><feature>copper</feature></features>
  <images>
   <image id="10"><url>https://alder.example/alder/15</url></image>
   <image id="4"><url>https://alder.example/kelp/16</url></image>
   <image id="3"><url>https://alder.example/gorse/17</url></image>
   <image id="6"><url>https://alder.example/cedar/18</url></image>
   <image id="2"><url>https://alder.example/maple/19</url></image>
   <image id="10"><url>https://alder.example/damson/20</url></image>
   <image id="1"><url>https://alder.example/ridge/21</url></image>
   <image id="4"><url>https://alder.example/ledge/22</url></image>
   <image id="2"><url>https://alder.example/yarrow/23</url></image>
   <image id="3"><url>https://alder.example/inlet/24</url></image>
  </images>
 </property>
 <property>
  <id>RE-7004</id><date>2024-03-29</date><ref>LE-4981</ref><price>42.61</price><town>Umberby</town><beds>25</beds><baths>41</baths>
  <desc>
   <en>Flint juniper grove nettle elder kelp cedar umber yarrow quince kiln maple inlet vetch fennel.</en>
   <es>Maple maple poplar dune dune timber gorse poplar iris inlet heath larch upland vetch.</es>
  </desc>
  <features>
   <feature>copper</feature><feature>reed</feature><feature>copper</feature><feature>reed</feature><feature>copper</feature><feature>reed</feature>
   <feature>reed</feature><feature>kelp</feature>
  </features>
  <images>
   <image id="7"><url>https://alder.example/brook/25</url></image>
   <image id="11"><url>https://alder.example/damson/26</url></image>
   <image id="5"><url>https://alder.example/inlet/27</url></image>
   <image id="2"><url>https://alder.example/orchard/28</url></image>
   <image id="5"><url>https://alder.example/wharf/29</url></image>
   <image id="2"><url>https://alder.example/ledge/30</url></image>
   <image id="6"><url>https://alder.example/jetty/31</url></image>
   <image id="11"><url>https://alder.example/fennel/32</url></image>
   <image id="9"><url>https://alder.example/willow/33</url></image>
   <image id="7"><url>https://alder.example/copper/34</url></image>
   <image id="6"><url>https://alder.example/willow/35</url></image>
  </images>
 </property>
 <property>
  <id>RE-7017</id><date>2024-03-31</date><ref>LE-4994</ref><price>35.70</price><town>Damsonton</town><beds>73</beds><baths>26</baths>
  <desc>
   <en>Jetty kiln dune grove damson upland meadow slate thyme ledge amber ledge damson copper flint slate.</en>
   <es>Inlet larch cedar meadow quince grove birch willow vale juniper amber heath vetch pond fennel yarrow.</es>
  </desc>
  <features><feature>reed</feature><feature>copper</feature><feature>copper</feature><feature>kelp</feature></features>
  <images>
   <image id="7"><url>https://alder.example/amber/36</url></image>
   <image id="10"><url>https://alder.example/timber/37</url></image>
   <image id="3"><url>https://alder.example/willow/38</url></image>
   <image id="10"><url>https://alder.example/quince/39</url></image>
   <image id="7"><url>https://alder.example/vetch/40</url></image>
   <image id="10"><url>https://alder.example/yarrow/41</url></image>
   <image id="9"><url>https://alder.example/dune/42</url></image>
   <image id="12"><url>https://alder.example/yarrow/43</url></image>
   <image id="8"><url>https://alder.example/willow/44</url></image>
  </images>
 </property>
</root>
