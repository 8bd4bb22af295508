<?label record="/stats/source"?>
<stats>
 <admin>Thyme quarry</admin><host>Ledge ridge</host><clients>105</clients><connections>65</connections>
 <started>2025-02-01</started><updated>2025-05-01</updated><limit>62</limit><colour>upland</colour>
 <status>sorrel</status><owner>Orchard hazel</owner><zone>larch</zone><purpose>thyme</purpose>
 <active>false</active><class>birch</class><shared>true</shared>
 <source mount="Kelp gorse">
  <bitrate>69</bitrate><genre>slate</genre><listeners>386</listeners><peak>306</peak>
  <url>https://example.org/amber/4619</url><name>Orchard ember</name><title>Quince umber</title>
  <size>289</size><area>Reed larch</area><method>ember</method><origin>Iris quince</origin>
  <checked>false</checked>
 </source>
 <source mount="Inlet ridge">
  <bitrate>396</bitrate><genre>sorrel</genre><listeners>334</listeners><peak>307</peak>
  <url>https://example.org/quince/4620</url><name>Kelp larch</name><title>Cedar reed</title><size>250</size>
  <area>Pond maple</area><method>ember</method><origin>Sorrel inlet</origin><checked>true</checked>
 </source>
 <source mount="Juniper kiln">
  <bitrate>57</bitrate><genre>sorrel</genre><listeners>337</listeners><peak>128</peak>
  <url>https://example.org/iris/4621</url><name>Wharf inlet</name><title>Cedar elder</title><size>373</size>
  <area>Sorrel ledge</area><method>elder</method><origin>Gorse kelp</origin><checked>true</checked>
 </source>
</stats>
