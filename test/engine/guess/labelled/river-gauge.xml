<?label record="/seriesResponse/series/values/value"?>
<seriesResponse>
 <queryInfo>
  <url>https://gorse.example/north/1</url>
  <criteria><site>RE-7688</site><variable>JU-4331</variable></criteria>
  <note title="a">Flint amber olive</note>
  <note title="b">Fennel slate meadow</note>
  <note title="c">Gorse meadow</note>
  <note title="d">Cedar copper</note>
  <note title="e">North alder ridge</note>
  <note title="f">Cedar juniper</note>
 </queryInfo>
 <series name="Grove quarry">
  <source>
   <siteName>Jetty sorrel</siteName>
   <siteCode network="willow">476188</siteCode>
   <location><lat>17.82418</lat><lon>3.01734</lon></location>
   <siteProperty name="type">brook</siteProperty>
   <siteProperty name="basin">alder</siteProperty>
   <siteProperty name="state">brook</siteProperty>
   <siteProperty name="county">larch</siteProperty>
  </source>
  <variable><code>YA-12111</code><name>North brook vale</name><unit><code>heath</code></unit><missing>5.72</missing></variable>
  <values>
   <value qualifiers="birch" dateTime="2024-12-02T09:19:00">83.79</value>
   <value qualifiers="grove" dateTime="2024-12-04T11:37:00">25.12</value>
   <value qualifiers="timber" dateTime="2024-12-06T17:23:00">91.53</value>
   <value qualifiers="timber" dateTime="2024-12-08T10:29:00">85.15</value>
   <value qualifiers="sorrel" dateTime="2024-12-10T10:10:00">73.43</value>
   <value qualifiers="birch" dateTime="2024-12-12T17:28:00">25.70</value>
   <value qualifiers="birch" dateTime="2024-12-14T13:53:00">45.89</value>
   <value qualifiers="sorrel" dateTime="2024-12-16T14:02:00">14.26</value>
   <value qualifiers="birch" dateTime="2024-12-18T17:23:00">31.80</value>
   <value qualifiers="quarry" dateTime="2024-12-20T16:39:00">15.30</value>
   <value qualifiers="timber" dateTime="2024-12-22T17:20:00">63.42</value>
   <value qualifiers="birch" dateTime="2024-12-24T10:23:00">72.34</value>
   <value qualifiers="timber" dateTime="2024-12-26T12:47:00">70.23</value>
   <value qualifiers="timber" dateTime="2024-12-28T16:27:00">84.55</value>
   <qualifier><code>heath</code><description>Slate larch meadow</description></qualifier>
   <method id="SO-10858"><description>Fennel nettle amber alder juniper reed</description></method>
  </values>
 </series>
 <series name="Ridge meadow yarrow">
  <source>
   <siteName>Umber heath</siteName>
   <siteCode network="poplar">476205</siteCode>
   <location><lat>17.50946</lat><lon>3.87620</lon></location>
   <siteProperty name="type">brook</siteProperty>
   <siteProperty name="basin">quince</siteProperty>
   <siteProperty name="state">brook</siteProperty>
   <siteProperty name="county">alder</siteProperty>
  </source>
  <variable><code>YA-12124</code><name>Hazel larch</name><unit><code>jetty</code></unit><missing>8.96</missing></variable>
  <values>
   <value qualifiers="timber" dateTime="2024-12-30T09:20:00">22.56</value>
   <value qualifiers="birch" dateTime="2025-01-01T08:07:00">69.87</value>
   <value qualifiers="quarry" dateTime="2025-01-03T09:18:00">7.52</value>
   <value qualifiers="grove" dateTime="2025-01-05T08:25:00">69.24</value>
   <value qualifiers="birch" dateTime="2025-01-07T16:02:00">66.00</value>
   <value qualifiers="birch" dateTime="2025-01-09T16:06:00">47.76</value>
   <value qualifiers="quarry" dateTime="2025-01-11T14:57:00">76.80</value>
   <value qualifiers="grove" dateTime="2025-01-13T10:41:00">97.11</value>
   <value qualifiers="birch" dateTime="2025-01-15T16:43:00">92.25</value>
   <value qualifiers="birch" dateTime="2025-01-17T14:30:00">25.68</value>
   <value qualifiers="grove" dateTime="2025-01-19T15:14:00">29.97</value>
   <value qualifiers="birch" dateTime="2025-01-21T16:37:00">39.87</value>
   <value qualifiers="grove" dateTime="2025-01-23T09:18:00">61.76</value>
   <value qualifiers="birch" dateTime="2025-01-25T08:33:00">65.42</value>
   <qualifier><code>heath</code><description>Maple birch quarry pond</description></qualifier>
   <method id="SO-10871"><description>Yarrow inlet slate maple willow kiln</description></method>
  </values>
 </series>
</seriesResponse>
