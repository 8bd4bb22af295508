<?label record="/seriesResponse/timeSeries/values/value"?>
<seriesResponse>
 <queryInfo>
  <url>https://timber.example/quince/1</url>
  <note title="a">Yarrow wharf</note>
  <note title="b">Orchard flint north</note>
  <note title="c">Vetch olive</note>
 </queryInfo>
 <timeSeries name="Vale vale">
  <sourceInfo>
   <siteName>Copper sorrel maple</siteName><siteCode>NO-6025</siteCode>
   <location><lat>47.72255</lat><lon>25.09576</lon></location>
   <tier>alder</tier><channel>IN-12330</channel><format>2</format><origin>true</origin><rank>true</rank><limit>3</limit><owner>false</owner>
   <zone>heath</zone><mode>reed</mode>
  </sourceInfo>
  <variable>
   <code>OR-6451</code><name>Orchard larch</name><usage>4</usage><shape>quince</shape><phase>false</phase><archived>hazel</archived>
   <origin>jetty</origin><scope>2</scope><route>20</route><purpose>true</purpose><zone>BR-12125</zone>
  </variable>
  <values>
   <value censor="pond" dateTime="2024-04-12T17:11:00" offset="copper" method="maple">19.83</value>
   <value censor="pond" dateTime="2024-04-14T11:21:00" offset="copper" method="maple">47.81</value>
   <value censor="pond" dateTime="2024-04-16T15:16:00" offset="copper" method="maple">81.15</value>
   <value censor="pond" dateTime="2024-04-18T08:52:00" offset="copper" method="maple">5.17</value>
   <value censor="pond" dateTime="2024-04-20T17:06:00" offset="copper" method="maple">27.40</value>
   <value censor="pond" dateTime="2024-04-22T14:45:00" offset="copper" method="maple">98.70</value>
   <value censor="pond" dateTime="2024-04-24T12:36:00" offset="copper" method="maple">96.12</value>
   <value censor="pond" dateTime="2024-04-26T15:03:00" offset="copper" method="maple">59.56</value>
   <value censor="pond" dateTime="2024-04-28T17:21:00" offset="copper" method="maple">94.86</value>
   <value censor="pond" dateTime="2024-04-30T15:07:00" offset="copper" method="maple">16.65</value>
   <value censor="pond" dateTime="2024-05-02T13:10:00" offset="copper" method="maple">75.82</value>
   <value censor="pond" dateTime="2024-05-04T15:34:00" offset="copper" method="maple">33.61</value>
   <value censor="pond" dateTime="2024-05-06T15:13:00" offset="copper" method="maple">88.84</value>
   <value censor="pond" dateTime="2024-05-08T15:13:00" offset="copper" method="maple">75.83</value>
   <method id="PO-8048"><description>Cedar alder brook umber vetch</description></method>
   <source><organisation>Lev Alder</organisation><revision>HE-12737</revision><active>2</active><zone>false</zone><level>false</level></source>
  </values>
 </timeSeries>
 <timeSeries name="North reed">
  <sourceInfo>
   <siteName>Fennel quarry gorse</siteName><siteCode>NO-6038</siteCode>
   <location><lat>47.10177</lat><lon>25.32318</lon></location>
   <tier>alder</tier><channel>IN-12343</channel><format>11</format><origin>false</origin><rank>true</rank><limit>12</limit><owner>false</owner>
   <zone>quarry</zone><mode>north</mode>
  </sourceInfo>
  <variable>
   <code>OR-6464</code><name>Ridge birch</name><usage>3</usage><shape>vetch</shape><phase>false</phase><archived>slate</archived><origin>jetty</origin>
   <scope>4</scope><route>42</route><purpose>true</purpose><zone>BR-12138</zone>
  </variable>
  <values>
   <value censor="pond" dateTime="2024-05-10T11:55:00" offset="copper" method="maple">21.38</value>
   <value censor="pond" dateTime="2024-05-12T13:35:00" offset="copper" method="maple">1.03</value>
   <value censor="pond" dateTime="2024-05-14T08:05:00" offset="copper" method="maple">90.27</value>
   <value censor="pond" dateTime="2024-05-16T15:58:00" offset="copper" method="maple">99.26</value>
   <value censor="pond" dateTime="2024-05-18T09:34:00" offset="copper" method="maple">29.50</value>
   <value censor="pond" dateTime="2024-05-20T16:32:00" offset="copper" method="maple">7.48</value>
   <value censor="pond" dateTime="2024-05-22T16:31:00" offset="copper" method="maple">55.48</value>
   <value censor="pond" dateTime="2024-05-24T08:02:00" offset="copper" method="maple">30.30</value>
   <value censor="pond" dateTime="2024-05-26T11:24:00" offset="copper" method="maple">47.30</value>
   <value censor="pond" dateTime="2024-05-28T14:37:00" offset="copper" method="maple">72.29</value>
   <value censor="pond" dateTime="2024-05-30T12:10:00" offset="copper" method="maple">39.32</value>
   <value censor="pond" dateTime="2024-06-01T13:40:00" offset="copper" method="maple">49.87</value>
   <value censor="pond" dateTime="2024-06-03T16:49:00" offset="copper" method="maple">10.79</value>
   <method id="PO-8061"><description>Heath thyme quarry</description></method>
   <source><organisation>Bram Olive</organisation><revision>HE-12750</revision><active>1</active><zone>true</zone><level>false</level></source>
  </values>
 </timeSeries>
 <timeSeries name="Iris pond kiln">
  <sourceInfo>
   <siteName>Grove alder</siteName><siteCode>NO-6051</siteCode>
   <location><lat>47.02280</lat><lon>25.99343</lon></location>
   <tier>alder</tier><channel>IN-12356</channel><format>5</format><origin>true</origin><rank>true</rank><limit>3</limit><owner>false</owner>
   <zone>elder</zone><mode>fennel</mode>
  </sourceInfo>
  <variable>
   <code>OR-6477</code><name>Larch north vale</name><usage>2</usage><shape>olive</shape><phase>true</phase><archived>hazel</archived>
   <origin>jetty</origin><scope>10</scope><route>47</route><purpose>false</purpose><zone>BR-12151</zone>
  </variable>
  <values>
   <value censor="pond" dateTime="2024-06-05T13:24:00" offset="copper" method="maple">98.38</value>
   <value censor="pond" dateTime="2024-06-07T09:33:00" offset="copper" method="maple">42.51</value>
   <value censor="pond" dateTime="2024-06-09T15:02:00" offset="copper" method="maple">53.99</value>
   <value censor="pond" dateTime="2024-06-11T12:55:00" offset="copper" method="maple">19.63</value>
   <value censor="pond" dateTime="2024-06-13T12:43:00" offset="copper" method="maple">8.07</value>
   <value censor="pond" dateTime="2024-06-15T12:03:00" offset="copper" method="maple">20.22</value>
   <value censor="pond" dateTime="2024-06-17T16:16:00" offset="copper" method="maple">57.54</value>
   <value censor="pond" dateTime="2024-06-19T16:29:00" offset="copper" method="maple">78.05</value>
   <value censor="pond" dateTime="2024-06-21T15:49:00" offset="copper" method="maple">93.12</value>
   <value censor="pond" dateTime="2024-06-23T08:30:00" offset="copper" method="maple">22.96</value>
   <value censor="pond" dateTime="2024-06-25T08:33:00" offset="copper" method="maple">88.31</value>
   <value censor="pond" dateTime="2024-06-27T12:55:00" offset="copper" method="maple">14.12</value>
   <method id="PO-8074"><description>Sorrel inlet flint grove</description></method>
   <source><organisation>Dov Willow</organisation><revision>HE-12763</revision><active>3</active><zone>true</zone><level>true</level></source>
  </values>
 </timeSeries>
 <timeSeries name="Juniper north">
  <sourceInfo>
   <siteName>Vetch quarry hazel</siteName><siteCode>NO-6064</siteCode>
   <location><lat>47.34823</lat><lon>25.37464</lon></location>
   <tier>alder</tier><channel>IN-12369</channel><format>11</format><origin>true</origin><rank>true</rank><limit>1</limit><owner>false</owner>
   <zone>ridge</zone><mode>reed</mode>
  </sourceInfo>
  <variable>
   <code>OR-6490</code><name>Inlet kelp timber</name><usage>2</usage><shape>quince</shape><phase>false</phase><archived>slate</archived>
   <origin>jetty</origin><scope>3</scope><route>61</route><purpose>true</purpose><zone>BR-12164</zone>
  </variable>
  <values>
   <value censor="pond" dateTime="2024-06-29T15:48:00" offset="copper" method="maple">83.22</value>
   <value censor="pond" dateTime="2024-07-01T08:10:00" offset="copper" method="maple">11.17</value>
   <value censor="pond" dateTime="2024-07-03T16:27:00" offset="copper" method="maple">57.78</value>
   <value censor="pond" dateTime="2024-07-05T13:22:00" offset="copper" method="maple">15.81</value>
   <value censor="pond" dateTime="2024-07-07T14:07:00" offset="copper" method="maple">81.45</value>
   <value censor="pond" dateTime="2024-07-09T15:58:00" offset="copper" method="maple">34.17</value>
   <value censor="pond" dateTime="2024-07-11T09:00:00" offset="copper" method="maple">25.14</value>
   <value censor="pond" dateTime="2024-07-13T15:54:00" offset="copper" method="maple">31.37</value>
   <value censor="pond" dateTime="2024-07-15T09:32:00" offset="copper" method="maple">4.59</value>
   <value censor="pond" dateTime="2024-07-17T15:26:00" offset="copper" method="maple">63.39</value>
   <method id="PO-8087"><description>Fennel flint quince thyme dune brook</description></method>
   <source><organisation>Nils Upland</organisation><revision>HE-12776</revision><active>3</active><zone>true</zone><level>true</level></source>
  </values>
 </timeSeries>
</seriesResponse>
