<?label record="/MarketDocument/TimeSeries/Period/Point"?>
<MarketDocument>
 <id>PO-9309</id><revision>87</revision><type>quince</type>
 <sender scheme="kelp">CO-8756</sender>
 <receiver scheme="kelp">RI-8054</receiver><created>2024-07-29T14:43:00</created>
 <period><start>2024-02-04T11:37:00</start><end>2024-09-11T10:30:00</end></period>
 <TimeSeries>
  <id>89</id><business>quince</business>
  <from scheme="quarry">VA-5464</from>
  <to scheme="kelp">PO-10793</to><currency>meadow</currency><unit>juniper</unit><curve>poplar</curve>
  <Period>
   <interval><start>2024-02-04T13:18:00</start><end>2024-09-11T15:55:00</end></interval>
   <resolution>inlet</resolution>
   <Point><position>1</position><price>6.31</price></Point>
   <Point><position>2</position><price>5.64</price></Point>
   <Point><position>3</position><price>9.11</price></Point>
   <Point><position>4</position><price>9.45</price></Point>
   <Point><position>5</position><price>2.33</price></Point>
   <Point><position>6</position><price>3.87</price></Point>
   <Point><position>7</position><price>5.10</price></Point>
   <Point><position>8</position><price>2.05</price></Point>
   <Point><position>9</position><price>2.21</price></Point>
   <Point><position>10</position><price>2.49</price></Point>
   <Point><position>11</position><price>3.94</price></Point>
   <Point><position>12</position><price>4.71</price></Point>
  </Period>
 </TimeSeries>
 <TimeSeries>
  <id>46</id><business>quince</business>
  <from scheme="quarry">VA-5477</from>
  <to scheme="dune">PO-10806</to><currency>meadow</currency><unit>vale</unit><curve>thyme</curve>
  <Period>
   <interval><start>2024-02-06T12:25:00</start><end>2024-09-13T09:23:00</end></interval>
   <resolution>kelp</resolution>
   <Point><position>1</position><price>6.73</price></Point>
   <Point><position>2</position><price>5.49</price></Point>
   <Point><position>3</position><price>7.61</price></Point>
   <Point><position>4</position><price>6.48</price></Point>
   <Point><position>5</position><price>2.04</price></Point>
   <Point><position>6</position><price>6.83</price></Point>
   <Point><position>7</position><price>0.05</price></Point>
   <Point><position>8</position><price>0.58</price></Point>
   <Point><position>9</position><price>4.74</price></Point>
   <Point><position>10</position><price>7.48</price></Point>
   <Point><position>11</position><price>3.17</price></Point>
   <Point><position>12</position><price>4.78</price></Point>
  </Period>
 </TimeSeries>
</MarketDocument>
