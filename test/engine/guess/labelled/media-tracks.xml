<?label record="/Info/media/track" also="/Info/media"?>
<Info>
 <library version="21" url="https://example.org/gorse/4549"/>
 <media ref="Copper poplar">
  <track type="kiln">
   <Format>inlet</Format><Duration>31.6</Duration><BitRate>62</BitRate><area>Kiln pond</area>
   <channel>birch</channel><origin>Meadow pond</origin><source>thyme</source><scope>wharf</scope><size>85</size>
   <owner>Willow juniper</owner><method>timber</method><updated>2025-07-01</updated><class>olive</class>
   <stage>quince</stage><rank>0</rank><active>true</active><level>2</level>
  </track>
  <track type="larch">
   <Format>iris</Format><Duration>38.6</Duration><BitRate>395</BitRate><area>Heath gorse</area>
   <channel>cedar</channel><origin>Elder olive</origin><source>timber</source><scope>willow</scope>
   <size>246</size><owner>Quarry quince</owner><method>umber</method><updated>2025-07-02</updated>
   <class>orchard</class><stage>quarry</stage><rank>0</rank><active>true</active><level>1</level>
  </track>
  <track type="ledge">
   <Format>iris</Format><Duration>77.0</Duration><BitRate>152</BitRate><area>Upland orchard</area>
   <channel>birch</channel><origin>Meadow pond</origin><source>timber</source><scope>willow</scope>
   <size>121</size><owner>Kiln vale</owner><method>timber</method><updated>2025-07-03</updated>
   <class>olive</class><stage>quince</stage><rank>1</rank><active>false</active><level>0</level>
  </track>
 </media>
</Info>
