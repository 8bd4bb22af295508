<?label record="/reply/document/survey/description/log/layer"?>
<reply>
 <type>iris</type><sent>2025-03-01</sent>
 <document>
  <survey id="GR-42730">
   <ref>EM-35330</ref><owner>46940</owner><quality>meadow</quality><locked>true</locked><format>maple</format>
   <checked>false</checked><stage>maple</stage><method>kelp</method><level>0</level><priority>0</priority>
   <zone>willow</zone><region>Reed quarry</region><updated>2025-06-01</updated><class>slate</class>
   <rank>0</rank><mode>kelp</mode><active>false</active><origin>Umber heath</origin><status>hazel</status>
   <shared>false</shared><revision>3</revision>
   <drilling>
    <started>2025-01-01</started><ended>2025-05-01</ended><method>juniper</method><depth>79.403</depth>
    <origin>Juniper quarry</origin><region>Umber poplar</region><size>88</size><format>heath</format>
    <scope>birch</scope><zone>poplar</zone><colour>maple</colour><locked>true</locked>
    <interval>
     <begin>33.6</begin><end>64.1</end><treatment>juniper</treatment><method>heath</method>
     <area>Amber wharf</area><visible>false</visible><zone>grove</zone><level>0</level><class>meadow</class>
     <rank>1</rank><region>Inlet vetch</region><shared>false</shared>
     <remark>Slate vale meadow vetch maple</remark><grade>birch</grade>
    </interval>
    <interval>
     <begin>16.1</begin><end>65.7</end><treatment>kelp</treatment><method>inlet</method><area>Inlet reed</area>
     <visible>true</visible><zone>gorse</zone><level>0</level><class>olive</class><rank>0</rank>
     <region>Birch reed</region><shared>false</shared><remark>Inlet heath juniper birch elder wharf</remark>
     <grade>birch</grade>
    </interval>
    <interval>
     <begin>89.0</begin><end>15.0</end><treatment>kelp</treatment><method>inlet</method><area>Jetty sorrel</area>
     <visible>false</visible><zone>gorse</zone><level>2</level><class>olive</class><rank>3</rank>
     <region>Sorrel yarrow</region><shared>true</shared><remark>Sorrel sorrel wharf damson</remark>
     <grade>amber</grade>
    </interval>
    <interval>
     <begin>60.2</begin><end>11.2</end><treatment>kelp</treatment><method>heath</method><area>Wharf slate</area>
     <visible>true</visible><zone>grove</zone><level>1</level><class>olive</class><rank>0</rank>
     <region>Copper umber</region><shared>true</shared><remark>Gorse elder pond ember iris timber</remark>
     <grade>birch</grade>
    </interval>
    <interval>
     <begin>0.5</begin><end>36.1</end><treatment>kelp</treatment><method>heath</method><area>Jetty alder</area>
     <visible>true</visible><zone>grove</zone><level>3</level><class>olive</class><rank>2</rank>
     <region>Ridge meadow</region><shared>true</shared><remark>Ledge hazel slate quarry larch upland</remark>
     <grade>birch</grade>
    </interval>
    <interval>
     <begin>68.8</begin><end>66.0</end><treatment>juniper</treatment><method>heath</method>
     <area>Larch amber</area><visible>true</visible><zone>grove</zone><level>3</level><class>meadow</class>
     <rank>0</rank><region>Grove iris</region><shared>false</shared><remark>Heath maple umber hazel amber</remark>
     <grade>amber</grade>
    </interval>
    <interval>
     <begin>80.7</begin><end>75.3</end><treatment>juniper</treatment><method>heath</method>
     <area>Umber jetty</area><visible>true</visible><zone>grove</zone><level>1</level><class>olive</class>
     <rank>1</rank><region>Alder yarrow</region><shared>false</shared>
     <remark>Reed heath alder iris ridge cedar grove vale damson</remark><grade>birch</grade>
    </interval>
    <interval>
     <begin>25.6</begin><end>70.4</end><treatment>juniper</treatment><method>heath</method>
     <area>Willow quarry</area><visible>false</visible><zone>gorse</zone><level>3</level><class>meadow</class>
     <rank>1</rank><region>Vetch birch</region><shared>true</shared>
     <remark>Pond jetty ember cedar copper kelp pond ridge kiln</remark><grade>amber</grade>
    </interval>
    <interval>
     <begin>5.7</begin><end>13.0</end><treatment>kelp</treatment><method>inlet</method><area>Timber ember</area>
     <visible>true</visible><zone>grove</zone><level>0</level><class>olive</class><rank>1</rank>
     <region>Iris birch</region><shared>false</shared><remark>Thyme reed juniper vale heath jetty</remark>
     <grade>amber</grade>
    </interval>
    <interval>
     <begin>16.9</begin><end>81.3</end><treatment>kelp</treatment><method>inlet</method><area>Larch alder</area>
     <visible>true</visible><zone>grove</zone><level>3</level><class>olive</class><rank>0</rank>
     <region>Olive slate</region><shared>true</shared>
     <remark>Thyme iris yarrow meadow upland olive vale reed grove</remark><grade>amber</grade>
    </interval>
    <interval>
     <begin>40.3</begin><end>79.8</end><treatment>juniper</treatment><method>inlet</method>
     <area>Amber juniper</area><visible>false</visible><zone>gorse</zone><level>3</level><class>meadow</class>
     <rank>0</rank><region>Jetty timber</region><shared>false</shared>
     <remark>Amber cedar maple maple hazel quince</remark><grade>birch</grade>
    </interval>
    <interval>
     <begin>27.5</begin><end>17.5</end><treatment>juniper</treatment><method>inlet</method>
     <area>Thyme maple</area><visible>true</visible><zone>grove</zone><level>2</level><class>olive</class>
     <rank>1</rank><region>Orchard hazel</region><shared>false</shared><remark>Umber wharf vale cedar</remark>
     <grade>amber</grade>
    </interval>
   </drilling>
   <description>
    <date>2025-02-01</date><procedure>wharf</procedure>
    <log>
     <quality>larch</quality><continuous>false</continuous><place>timber</place>
     <layer>
      <upper>27.9</upper><upperKind>elder</upperKind><lower>11.021</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Vetch upland</name><colour>reed</colour><source>inlet</source><area>Maple umber</area>
       <class>damson</class><size>256</size><checked>true</checked><origin>Larch damson</origin><scope>kelp</scope>
       <limit>377</limit><owner>Jetty elder</owner><mode>ember</mode><format>grove</format>
       <purpose>juniper</purpose><remark>Poplar jetty alder maple umber</remark><status>umber</status>
       <level>3</level><region>Meadow iris</region><revision>3</revision><grade>orchard</grade>
      </soil>
     </layer>
     <layer>
      <upper>9.8</upper><upperKind>ember</upperKind><lower>26.319</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Jetty iris</name><colour>ridge</colour><source>inlet</source><area>Wharf heath</area>
       <class>elder</class><size>258</size><checked>true</checked><origin>Iris pond</origin><scope>kelp</scope>
       <limit>76</limit><owner>Gorse wharf</owner><mode>gorse</mode><format>gorse</format><purpose>jetty</purpose>
       <remark>Yarrow willow olive grove</remark><status>timber</status><level>2</level>
       <region>Quince quince</region><revision>0</revision><grade>pond</grade>
      </soil>
     </layer>
     <layer>
      <upper>9.6</upper><upperKind>ember</upperKind><lower>85.603</lower><lowerKind>ledge</lowerKind>
      <soil>
       <name>Elder olive</name><colour>ridge</colour><source>inlet</source><area>Hazel reed</area>
       <class>damson</class><size>135</size><checked>true</checked><origin>Pond ember</origin><scope>juniper</scope>
       <limit>159</limit><owner>Jetty poplar</owner><mode>gorse</mode><format>gorse</format><purpose>jetty</purpose>
       <remark>Ember elder birch umber elder quarry cedar</remark><status>umber</status><level>2</level>
       <region>Hazel birch</region><revision>0</revision><grade>orchard</grade>
      </soil>
     </layer>
     <layer>
      <upper>36.1</upper><upperKind>ember</upperKind><lower>47.139</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Timber jetty</name><colour>reed</colour><source>iris</source><area>Slate orchard</area>
       <class>elder</class><size>261</size><checked>false</checked><origin>Amber umber</origin><scope>kelp</scope>
       <limit>151</limit><owner>Pond umber</owner><mode>gorse</mode><format>gorse</format><purpose>juniper</purpose>
       <remark>Damson inlet yarrow hazel</remark><status>umber</status><level>1</level><region>Cedar maple</region>
       <revision>1</revision><grade>orchard</grade>
      </soil>
     </layer>
     <layer>
      <upper>53.9</upper><upperKind>ember</upperKind><lower>17.012</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Elder willow</name><colour>reed</colour><source>iris</source><area>Hazel umber</area>
       <class>damson</class><size>295</size><checked>true</checked><origin>Alder olive</origin>
       <scope>juniper</scope><limit>354</limit><owner>Meadow grove</owner><mode>ember</mode><format>grove</format>
       <purpose>jetty</purpose><remark>Grove iris pond wharf birch slate kelp timber timber</remark>
       <status>umber</status><level>1</level><region>Amber ember</region><revision>1</revision><grade>pond</grade>
      </soil>
     </layer>
     <layer>
      <upper>21.4</upper><upperKind>ember</upperKind><lower>68.830</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Poplar reed</name><colour>ridge</colour><source>inlet</source><area>Slate vale</area>
       <class>damson</class><size>375</size><checked>true</checked><origin>Inlet yarrow</origin><scope>kelp</scope>
       <limit>220</limit><owner>Orchard gorse</owner><mode>ember</mode><format>grove</format>
       <purpose>juniper</purpose><remark>Amber slate copper grove poplar yarrow gorse</remark><status>umber</status>
       <level>1</level><region>Willow quince</region><revision>3</revision><grade>orchard</grade>
      </soil>
     </layer>
     <layer>
      <upper>48.0</upper><upperKind>elder</upperKind><lower>20.540</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Jetty cedar</name><colour>reed</colour><source>iris</source><area>Poplar reed</area>
       <class>damson</class><size>13</size><checked>true</checked><origin>Damson willow</origin>
       <scope>juniper</scope><limit>27</limit><owner>Alder alder</owner><mode>ember</mode><format>gorse</format>
       <purpose>juniper</purpose><remark>Poplar sorrel meadow gorse inlet orchard</remark><status>umber</status>
       <level>1</level><region>Juniper copper</region><revision>0</revision><grade>pond</grade>
      </soil>
     </layer>
     <layer>
      <upper>37.8</upper><upperKind>elder</upperKind><lower>3.870</lower><lowerKind>larch</lowerKind>
      <soil>
       <name>Maple kiln</name><colour>ridge</colour><source>iris</source><area>Umber damson</area>
       <class>elder</class><size>266</size><checked>true</checked><origin>Amber birch</origin><scope>juniper</scope>
       <limit>35</limit><owner>Umber birch</owner><mode>gorse</mode><format>grove</format><purpose>juniper</purpose>
       <remark>Jetty gorse ember copper cedar jetty birch elder</remark><status>umber</status><level>0</level>
       <region>Alder damson</region><revision>1</revision><grade>pond</grade>
      </soil>
     </layer>
     <layer>
      <upper>42.7</upper><upperKind>elder</upperKind><lower>83.699</lower><lowerKind>ledge</lowerKind>
      <soil>
       <name>Meadow ledge</name><colour>ridge</colour><source>iris</source><area>Upland thyme</area>
       <class>elder</class><size>332</size><checked>true</checked><origin>Gorse reed</origin><scope>kelp</scope>
       <limit>179</limit><owner>Slate iris</owner><mode>ember</mode><format>gorse</format><purpose>jetty</purpose>
       <remark>Larch wharf ember vale amber ridge</remark><status>umber</status><level>0</level>
       <region>Damson kelp</region><revision>2</revision><grade>orchard</grade>
      </soil>
     </layer>
    </log>
   </description>
  </survey>
 </document>
</reply>
