<?label record="/catalog/shop/offers/offer"?>
<catalog date="2024-12-02">
 <shop>
  <name>Hazel alder umber</name><company>Jetty meadow</company><url>https://copper.example/vetch/1</url>
  <currencies><currency id="EUR" rate="9.73"/><currency id="USD" rate="6.10"/><currency id="GBP" rate="5.56"/></currencies>
  <categories>
   <category id="S107" parentId="4">Fennel larch iris</category>
   <category id="S114" parentId="2">Juniper birch thyme</category>
   <category id="S121" parentId="3">Reed ember</category>
   <category id="S128" parentId="4">Amber iris slate</category>
   <category id="S135" parentId="4">Sorrel quince</category>
   <category id="S142">Slate gorse quarry</category>
   <category id="S149">Ledge hazel brook</category>
   <category id="S156">Damson hazel</category>
   <category id="S163" parentId="1">Fennel meadow</category>
   <category id="S170" parentId="4">Damson heath umber</category>
   <category id="S177">Umber ledge timber</category>
   <category id="S184">Wharf poplar</category>
   <category id="S191" parentId="4">Quarry grove umber</category>
   <category id="S198" parentId="3">Nettle inlet nettle</category>
   <category id="S205" parentId="1">Jetty yarrow</category>
   <category id="S212" parentId="3">Upland flint willow</category>
  </categories>
  <options><option cost="82" days="50"/><option cost="88" days="53"/><option cost="32" days="6"/></options>
  <offers>
   <offer id="IR-8109" available="true">
    <url>https://copper.example/iris/1</url><price>8.57</price><currencyId>pond</currencyId><categoryId>S205</categoryId>
    <picture>https://kiln.example/brook/1</picture><picture>https://kiln.example/cedar/2</picture><picture>https://kiln.example/quince/3</picture>
    <name>Willow sorrel</name><vendor>Joss Flint</vendor><description>Jetty vetch north</description>
    <param name="Colour">damson</param>
    <param name="Size">jetty</param>
    <param name="Weight">jetty</param>
    <param name="Cloth">jetty</param>
   </offer>
   <offer id="IR-8122" available="false">
    <url>https://copper.example/elder/2</url><price>7.62</price><currencyId>ledge</currencyId><categoryId>S184</categoryId>
    <picture>https://kiln.example/cedar/4</picture><picture>https://kiln.example/inlet/5</picture><name>Slate juniper</name><vendor>Piet Reed</vendor>
    <description>Copper fennel ledge grove gorse</description>
    <param name="Colour">jetty</param>
    <param name="Size">birch</param>
    <param name="Weight">birch</param>
   </offer>
   <offer id="IR-8135" available="true">
    <url>https://copper.example/timber/3</url><price>3.47</price><currencyId>wharf</currencyId><categoryId>S163</categoryId>
    <picture>https://kiln.example/meadow/6</picture><picture>https://kiln.example/iris/7</picture><name>Reed larch reed</name><vendor>Ines Kelp</vendor>
    <description>Brook kelp heath</description>
    <param name="Colour">birch</param>
    <param name="Size">jetty</param>
    <param name="Weight">damson</param>
    <param name="Cloth">birch</param>
   </offer>
   <offer id="IR-8148" available="false">
    <url>https://copper.example/reed/4</url><price>7.50</price><currencyId>pond</currencyId><categoryId>S177</categoryId>
    <picture>https://kiln.example/willow/8</picture><name>Cedar vale</name><vendor>Piet Damson</vendor>
    <description>Fennel ridge cedar amber dune willow</description>
    <param name="Colour">jetty</param>
    <param name="Size">birch</param>
    <param name="Weight">jetty</param>
    <param name="Cloth">birch</param>
   </offer>
   <offer id="IR-8161" available="false">
    <url>https://copper.example/iris/5</url><price>6.45</price><currencyId>hazel</currencyId><categoryId>S128</categoryId>
    <picture>https://kiln.example/wharf/9</picture><name>Birch elder vale</name><vendor>Bram Gorse</vendor>
    <description>Slate vale pond grove alder</description>
    <param name="Colour">damson</param>
    <param name="Size">jetty</param>
   </offer>
  </offers>
 </shop>
</catalog>
