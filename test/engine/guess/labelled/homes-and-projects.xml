<?label record="/feed/properties/property"?>
<feed>
 <version>6</version>
 <properties>
  <property>
   <id>H107</id><date>2024-07-23</date><price>67.51</price><rooms>1</rooms><size>73</size>
   <place><street>Ridge dune umber</street><city>Alderton</city><postcode>MA-9221</postcode><lat>23.10334</lat><lon>19.20203</lon></place>
   <agent><name>Dov Sorrel</name><email>gita@vetch.example</email></agent>
   <branch>1</branch><priority>4</priority><owner>4</owner><length>12</length><margin>false</margin><phase>hazel</phase><zone>WI-6939</zone>
   <access>false</access><format>false</format><method>1</method><cycle>true</cycle><finish>true</finish><archived>6</archived><usage>false</usage>
   <remark>true</remark><tier>alder</tier><weight>NO-11312</weight><colour>iris</colour><locked>slate</locked><revision>true</revision>
  </property>
  <property>
   <id>H114</id><date>2024-07-25</date><price>73.74</price><rooms>4</rooms><size>16</size>
   <place><street>Inlet kiln ledge</street><city>Meadowby</city><postcode>MA-9234</postcode><lat>23.99816</lat><lon>19.94551</lon></place>
   <agent><name>Edda Meadow</name><email>cleo@damson.example</email></agent>
   <branch>3</branch><priority>6</priority><owner>4</owner><length>5</length><margin>false</margin><phase>hazel</phase><zone>WI-6952</zone>
   <access>false</access><format>true</format><method>1</method><cycle>true</cycle><finish>true</finish><archived>4</archived><usage>true</usage>
   <remark>false</remark><tier>alder</tier><weight>NO-11325</weight><colour>yarrow</colour><locked>ledge</locked><revision>true</revision>
  </property>
  <property>
   <id>H121</id><date>2024-07-27</date><price>17.99</price><rooms>2</rooms><size>35</size>
   <place><street>Juniper flint</street><city>Alderby</city><postcode>MA-9247</postcode><lat>23.56615</lat><lon>19.31097</lon></place>
   <agent><name>Ines North</name><email>gita@willow.example</email></agent>
   <branch>3</branch><priority>11</priority><owner>4</owner><length>7</length><margin>false</margin><phase>hazel</phase><zone>WI-6965</zone>
   <access>true</access><format>false</format><method>4</method><cycle>false</cycle><finish>false</finish><archived>5</archived><usage>false</usage>
   <remark>true</remark><tier>alder</tier><weight>NO-11338</weight><colour>birch</colour><locked>pond</locked><revision>false</revision>
  </property>
  <property>
   <id>H128</id><date>2024-07-29</date><price>61.77</price><rooms>3</rooms><size>89</size>
   <place><street>Juniper amber quince</street><city>Jettyford</city><postcode>MA-9260</postcode><lat>23.23136</lat><lon>19.55695</lon></place>
   <agent><name>Bram Kiln</name><email>edda@meadow.example</email></agent>
   <branch>4</branch><priority>6</priority><owner>2</owner><length>5</length><margin>true</margin><phase>hazel</phase><zone>WI-6978</zone>
   <access>true</access><format>true</format><method>2</method><cycle>false</cycle><finish>false</finish><archived>3</archived><usage>false</usage>
   <remark>true</remark><tier>alder</tier><weight>NO-11351</weight><colour>birch</colour><locked>pond</locked><revision>false</revision>
  </property>
  <property>
   <id>H135</id><date>2024-07-31</date><price>47.15</price><rooms>4</rooms><size>44</size>
   <place><street>Heath birch</street><city>Gorseton</city><postcode>MA-9273</postcode><lat>23.47092</lat><lon>19.67530</lon></place>
   <agent><name>Joss Vale</name><email>joss@orchard.example</email></agent>
   <branch>3</branch><priority>6</priority><owner>3</owner><length>9</length><margin>true</margin><phase>hazel</phase><zone>WI-6991</zone>
   <access>false</access><format>true</format><method>1</method><cycle>true</cycle><finish>false</finish><archived>7</archived><usage>false</usage>
   <remark>true</remark><tier>alder</tier><weight>NO-11364</weight><colour>birch</colour><locked>slate</locked><revision>false</revision>
  </property>
 </properties>
 <projects>
  <project>
   <id>HE-6690</id><date>2024-07-23</date>
   <agent><name>Bram Gorse</name><email>oona@larch.example</email><phone>296885</phone></agent>
   <place><street>Ember ember</street><city>Groveton</city><postcode>MA-8921</postcode><lat>23.09554</lat><lon>19.62698</lon></place>
   <locale>wharf</locale><shape>TI-8238</shape><owner>true</owner><stage>4</stage><level>reed</level><revision>hazel</revision><scope>yarrow</scope>
   <team>timber</team><rank>true</rank><length>WI-6901</length><finish>true</finish><channel>cedar</channel><remark>GR-9013</remark><method>1</method>
   <route>jetty</route><offset>true</offset>
   <lots><lot><home>H114</home><floor>10</floor><price>8.69</price></lot><lot><home>H114</home><floor>85</floor><price>46.75</price></lot></lots>
  </project>
  <project>
   <id>HE-6703</id><date>2024-07-25</date>
   <agent><name>Oona Slate</name><email>dov@amber.example</email><phone>296902</phone></agent>
   <place><street>Vale iris</street><city>Groveford</city><postcode>MA-8934</postcode><lat>23.28873</lat><lon>19.44691</lon></place>
   <locale>wharf</locale><shape>TI-8251</shape><owner>false</owner><stage>2</stage><level>reed</level><revision>upland</revision><scope>nettle</scope>
   <team>sorrel</team><rank>true</rank><length>WI-6914</length><finish>true</finish><channel>wharf</channel><remark>GR-9026</remark><method>2</method>
   <route>jetty</route><offset>false</offset>
   <lots><lot><home>H114</home><floor>22</floor><price>20.94</price></lot><lot><home>H114</home><floor>28</floor><price>28.34</price></lot></lots>
  </project>
 </projects>
</feed>
