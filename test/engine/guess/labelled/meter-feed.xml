<?label record="/feed/entry/content/Block/Reading"?>
<feed>
 <id>ME-3031</id><title>Vetch ember orchard</title><updated>2024-11-05T13:03:00</updated>
 <entry>
  <id>ME-3631</id>
  <link rel="self" href="https://damson.example/willow/1"/>
  <link rel="up" href="https://damson.example/sorrel/2"/>
  <title>Juniper quince</title>
  <content><UsagePoint><kind>2</kind></UsagePoint></content>
  <updated>2024-11-05T16:37:00</updated>
 </entry>
 <entry>
  <id>ME-3644</id>
  <link rel="self" href="https://damson.example/nettle/3"/>
  <link rel="up" href="https://damson.example/iris/4"/>
  <title>Birch inlet</title>
  <content>
   <ReadingType>
    <shape>false</shape><colour>dune</colour><width>ridge</width><format>cedar</format><batch>9</batch><route>UM-8005</route><method>orchard</method>
    <usage>cedar</usage>
   </ReadingType>
  </content>
  <updated>2024-11-07T16:50:00</updated>
 </entry>
 <entry>
  <id>ME-3657</id>
  <link rel="self" href="https://damson.example/inlet/5"/>
  <link rel="up" href="https://damson.example/umber/6"/>
  <title>Pond reed maple</title>
  <content>
   <Block>
    <interval><duration>3</duration><start>158648</start></interval>
    <Reading><cost>3</cost><period><duration>4</duration><start>158654</start></period><value>10</value></Reading>
    <Reading><cost>1</cost><period><duration>2</duration><start>158671</start></period><value>6</value></Reading>
    <Reading><cost>1</cost><period><duration>3</duration><start>158688</start></period><value>1</value></Reading>
    <Reading><cost>3</cost><period><duration>2</duration><start>158705</start></period><value>2</value></Reading>
    <Reading><cost>3</cost><period><duration>4</duration><start>158722</start></period><value>10</value></Reading>
    <Reading><cost>1</cost><period><duration>4</duration><start>158739</start></period><value>4</value></Reading>
    <Reading><cost>2</cost><period><duration>2</duration><start>158756</start></period><value>12</value></Reading>
    <Reading><cost>2</cost><period><duration>4</duration><start>158773</start></period><value>11</value></Reading>
    <Reading><cost>3</cost><period><duration>4</duration><start>158790</start></period><value>6</value></Reading>
    <Reading><cost>3</cost><period><duration>3</duration><start>158807</start></period><value>2</value></Reading>
    <Reading><cost>2</cost><period><duration>2</duration><start>158824</start></period><value>11</value></Reading>
    <Reading><cost>3</cost><period><duration>1</duration><start>158841</start></period><value>12</value></Reading>
   </Block>
  </content>
  <published>2024-06-27T17:28:00</published><updated>2024-11-09T12:17:00</updated>
 </entry>
 <entry>
  <id>ME-3670</id>
  <link rel="self" href="https://damson.example/ledge/7"/>
  <link rel="up" href="https://damson.example/jetty/8"/>
  <title>Vetch timber umber</title>
  <content>
   <Block>
    <interval><duration>3</duration><start>158665</start></interval>
    <Reading><cost>2</cost><period><duration>1</duration><start>158858</start></period><value>9</value></Reading>
    <Reading><cost>2</cost><period><duration>2</duration><start>158875</start></period><value>11</value></Reading>
    <Reading><cost>2</cost><period><duration>2</duration><start>158892</start></period><value>5</value></Reading>
    <Reading><cost>2</cost><period><duration>3</duration><start>158909</start></period><value>4</value></Reading>
    <Reading><cost>2</cost><period><duration>1</duration><start>158926</start></period><value>12</value></Reading>
    <Reading><cost>4</cost><period><duration>2</duration><start>158943</start></period><value>2</value></Reading>
    <Reading><cost>1</cost><period><duration>3</duration><start>158960</start></period><value>11</value></Reading>
    <Reading><cost>2</cost><period><duration>1</duration><start>158977</start></period><value>1</value></Reading>
    <Reading><cost>2</cost><period><duration>2</duration><start>158994</start></period><value>6</value></Reading>
    <Reading><cost>2</cost><period><duration>1</duration><start>159011</start></period><value>8</value></Reading>
    <Reading><cost>2</cost><period><duration>3</duration><start>159028</start></period><value>6</value></Reading>
    <Reading><cost>4</cost><period><duration>1</duration><start>159045</start></period><value>9</value></Reading>
   </Block>
  </content>
  <published>2024-06-29T12:49:00</published><updated>2024-11-11T08:05:00</updated>
 </entry>
 <entry>
  <id>ME-3683</id>
  <link rel="self" href="https://damson.example/orchard/9"/>
  <link rel="up" href="https://damson.example/wharf/10"/>
  <title>Quince orchard</title>
  <content>
   <Block>
    <interval><duration>3</duration><start>158682</start></interval>
    <Reading><cost>1</cost><period><duration>4</duration><start>159062</start></period><value>2</value></Reading>
    <Reading><cost>4</cost><period><duration>3</duration><start>159079</start></period><value>8</value></Reading>
    <Reading><cost>2</cost><period><duration>1</duration><start>159096</start></period><value>10</value></Reading>
    <Reading><cost>4</cost><period><duration>4</duration><start>159113</start></period><value>2</value></Reading>
    <Reading><cost>3</cost><period><duration>1</duration><start>159130</start></period><value>3</value></Reading>
    <Reading><cost>4</cost><period><duration>2</duration><start>159147</start></period><value>11</value></Reading>
    <Reading><cost>4</cost><period><duration>2</duration><start>159164</start></period><value>10</value></Reading>
    <Reading><cost>4</cost><period><duration>3</duration><start>159181</start></period><value>7</value></Reading>
    <Reading><cost>4</cost><period><duration>1</duration><start>159198</start></period><value>7</value></Reading>
    <Reading><cost>4</cost><period><duration>3</duration><start>159215</start></period><value>8</value></Reading>
    <Reading><cost>3</cost><period><duration>4</duration><start>159232</start></period><value>2</value></Reading>
    <Reading><cost>1</cost><period><duration>1</duration><start>159249</start></period><value>8</value></Reading>
   </Block>
  </content>
  <published>2024-07-01T08:20:00</published><updated>2024-11-13T10:33:00</updated>
 </entry>
</feed>
