<?label record="/quote/reply/product"?>
<quote>
 <reply>
  <status>4</status><message>Reed sorrel inlet</message><requestId>RE-10193</requestId><handling>6.77</handling>
  <product id="RE-3082" sequence="1"><name>Vetch sorrel</name><rate>608.43</rate><shipDate>2024-11-07</shipDate><deliveryDate>2024-05-14</deliveryDate><nextDay>true</nextDay></product>
  <product id="RE-3095" sequence="2"><name>Orchard quince</name><rate>550.41</rate><shipDate>2024-11-09</shipDate><deliveryDate>2024-05-16</deliveryDate><nextDay>true</nextDay></product>
  <product id="RE-3108" sequence="3"><name>Willow jetty ledge</name><rate>325.61</rate><shipDate>2024-11-11</shipDate><deliveryDate>2024-05-18</deliveryDate><nextDay>false</nextDay></product>
  <product id="RE-3121" sequence="4"><name>Cedar hazel</name><rate>575.77</rate><shipDate>2024-11-13</shipDate><deliveryDate>2024-05-20</deliveryDate><nextDay>true</nextDay></product>
  <packing>
   <id>RI-7774</id>
   <box><name>Vale juniper</name><weight>18.86</weight><length>3.39</length><width>55.10</width><height>5.94</height></box>
   <box><name>Ridge dune fennel</name><weight>87.91</weight><length>0.44</length><width>95.19</width><height>8.86</height></box>
  </packing>
  <options><insurance>true</insurance><signature>false</signature></options>
 </reply>
</quote>
