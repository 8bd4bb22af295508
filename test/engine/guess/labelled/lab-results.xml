<?label record="/report/order/panel/result"?>
<report>
 <lab><name>Kelp quarry pond</name><street>Copper reed ledge</street><city>Quinceford</city><postcode>EM-9410</postcode><country>ledge</country></lab>
 <patient><id>KI-9237</id><name>Cleo Jetty</name><born>2024-09-09</born><sex>upland</sex></patient>
 <order>
  <id>KI-9037</id><collected>2024-10-25T11:15:00</collected>
  <panel code="EM-5019" name="Thyme maple gorse">
   <result><test>MA-10803</test><name>Kiln vetch vetch</name><value>77.45</value><unit>ledge</unit><low>656.50</low><high>6.85</high><flag>juniper</flag></result>
   <result><test>MA-10816</test><name>Quince ridge</name><value>93.61</value><unit>gorse</unit><low>766.35</low><high>3.44</high><flag>willow</flag></result>
   <result><test>MA-10829</test><name>Meadow poplar</name><value>19.69</value><unit>ledge</unit><low>468.26</low><high>2.68</high></result>
   <result><test>MA-10842</test><name>Damson upland heath</name><value>5.18</value><unit>ledge</unit><low>963.31</low><high>9.06</high></result>
  </panel>
  <panel code="EM-5032" name="Maple cedar orchard">
   <result><test>MA-10855</test><name>Olive yarrow</name><value>59.82</value><unit>ledge</unit><low>688.78</low><high>2.59</high><flag>willow</flag></result>
   <result><test>MA-10868</test><name>Upland meadow quarry</name><value>77.65</value><unit>ledge</unit><low>560.26</low><high>3.52</high></result>
   <result><test>MA-10881</test><name>Iris birch</name><value>25.25</value><unit>ledge</unit><low>129.66</low><high>8.37</high></result>
   <result><test>MA-10894</test><name>Willow ridge</name><value>7.46</value><unit>ledge</unit><low>405.91</low><high>3.13</high></result>
   <result><test>MA-10907</test><name>Sorrel timber kelp</name><value>70.09</value><unit>gorse</unit><low>167.08</low><high>4.26</high><flag>elder</flag></result>
   <result><test>MA-10920</test><name>Vale alder</name><value>38.40</value><unit>cedar</unit><low>496.91</low><high>7.34</high></result>
  </panel>
 </order>
</report>
