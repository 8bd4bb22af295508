<?label record="/character" also="/character/skills/skill /character/gear/item"?>
<character>
 <name>Kelp vale</name><race>amber</race><class>kelp</class><level>3</level><player>Yarrow alder</player>
 <owner>Slate quarry</owner><revision>0</revision><size>324</size><format>jetty</format><colour>ember</colour>
 <channel>kiln</channel><locked>false</locked><status>thyme</status><purpose>yarrow</purpose><zone>pond</zone>
 <region>Yarrow wharf</region><origin>Poplar jetty</origin><rank>0</rank><active>false</active>
 <abilities>
  <ability><name>umber</name><score>284</score><bonus>1</bonus></ability>
  <ability><name>upland</name><score>8</score><bonus>0</bonus></ability>
  <ability><name>vale</name><score>302</score><bonus>0</bonus></ability>
  <ability><name>vetch</name><score>126</score><bonus>1</bonus></ability>
  <ability><name>wharf</name><score>96</score><bonus>0</bonus></ability>
  <ability><name>willow</name><score>123</score><bonus>1</bonus></ability>
 </abilities>
 <skills>
  <skill><name>ridge</name><rank>3</rank><stat>quarry</stat></skill>
  <skill><name>slate</name><rank>1</rank><stat>quarry</stat></skill>
  <skill><name>sorrel</name><rank>1</rank><stat>poplar</stat></skill>
  <skill><name>thyme</name><rank>0</rank><stat>poplar</stat></skill>
  <skill><name>timber</name><rank>3</rank><stat>quarry</stat></skill>
  <skill><name>umber</name><rank>0</rank><stat>quarry</stat></skill>
  <skill><name>upland</name><rank>2</rank><stat>poplar</stat></skill>
  <skill><name>vale</name><rank>0</rank><stat>poplar</stat></skill>
  <skill><name>vetch</name><rank>2</rank><stat>quarry</stat></skill>
  <skill><name>wharf</name><rank>1</rank><stat>quarry</stat></skill>
  <skill><name>willow</name><rank>2</rank><stat>poplar</stat></skill>
  <skill><name>yarrow</name><rank>0</rank><stat>poplar</stat></skill>
 </skills>
 <gear>
  <item><name>Gorse ridge</name><weight>59.015</weight><cost>437.89</cost><count>23</count></item>
  <item><name>Cedar vetch</name><weight>48.826</weight><cost>140.40</cost><count>387</count></item>
  <item><name>Ledge inlet</name><weight>67.973</weight><cost>642.76</cost><count>49</count></item>
  <item><name>Thyme alder</name><weight>23.708</weight><cost>785.09</cost><count>262</count></item>
  <item><name>Amber damson</name><weight>46.616</weight><cost>273.33</cost><count>212</count></item>
  <item><name>Copper gorse</name><weight>4.034</weight><cost>136.31</cost><count>256</count></item>
 </gear>
</character>
