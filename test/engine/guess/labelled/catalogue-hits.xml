<?label record="/Reply/Hits/Description"?>
<Reply>
 <Status time="2025-02-01T10:09:00"/>
 <Hits matched="2" returned="2">
  <Description>
   <fileId>RI-38010</fileId><language>vale</language><charset>copper</charset>
   <contact>
    <name>Iris meadow</name><street>Quarry grove</street><city>Vale kelp</city><revision>0</revision>
    <shared>true</shared><size>324</size><origin>Wharf inlet</origin><zone>umber</zone><status>damson</status>
    <priority>0</priority><grade>larch</grade><format>thyme</format><owner>Alder grove</owner>
    <purpose>copper</purpose><locked>true</locked><rank>3</rank><limit>104</limit>
   </contact>
   <locale><code>sorrel</code><charset>maple</charset></locale>
   <locale><code>thyme</code><charset>meadow</charset></locale>
   <locale><code>timber</code><charset>maple</charset></locale>
   <system><code>BI-76690</code><space>kelp</space></system>
   <system><code>BI-76697</code><space>kiln</space></system>
   <system><code>BI-76704</code><space>kiln</space></system>
   <system><code>BI-76711</code><space>kelp</space></system>
   <identity>
    <citation>
     <title>Quince alder</title><date>2025-02-01</date><level>1</level><channel>quarry</channel>
     <locked>false</locked><updated>2025-05-01</updated>
    </citation>
    <abstract>Orchard timber wharf sorrel poplar heath orchard birch</abstract>
    <owner>
     <name>Vale cedar</name><street>Kelp kiln</street><city>Kiln damson</city><updated>2025-09-01</updated>
     <channel>quince</channel><grade>upland</grade><level>3</level><method>ledge</method><stage>iris</stage>
     <rank>1</rank><format>larch</format><limit>261</limit><region>Slate iris</region><status>larch</status>
     <colour>iris</colour>
    </owner>
    <keywordSets>
     <keyword>Pond birch</keyword><keyword>Kelp poplar</keyword><type>sorrel</type>
     <thesaurus>
      <title>Quince slate</title><date>2025-06-01</date><kind>iris</kind><channel>hazel</channel>
      <purpose>grove</purpose><class>wharf</class><size>237</size><active>false</active><method>quince</method>
      <revision>2</revision><area>Reed ridge</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Meadow ridge</keyword><keyword>Thyme pond</keyword><type>sorrel</type>
     <thesaurus>
      <title>Quarry yarrow</title><date>2025-06-02</date><kind>iris</kind><channel>grove</channel>
      <purpose>gorse</purpose><class>wharf</class><size>249</size><active>true</active><method>quarry</method>
      <revision>1</revision><area>Ridge gorse</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Gorse poplar</keyword><keyword>Larch vale</keyword><type>sorrel</type>
     <thesaurus>
      <title>Ember vale</title><date>2025-06-03</date><kind>iris</kind><channel>grove</channel>
      <purpose>gorse</purpose><class>wharf</class><size>312</size><active>false</active><method>quarry</method>
      <revision>3</revision><area>Maple poplar</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Sorrel vetch</keyword><keyword>Juniper umber</keyword><type>sorrel</type>
     <thesaurus>
      <title>Wharf ledge</title><date>2025-06-04</date><kind>inlet</kind><channel>hazel</channel>
      <purpose>gorse</purpose><class>wharf</class><size>160</size><active>false</active><method>quince</method>
      <revision>2</revision><area>Copper alder</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Copper gorse</keyword><keyword>Larch heath</keyword><type>sorrel</type>
     <thesaurus>
      <title>Grove ledge</title><date>2025-06-05</date><kind>iris</kind><channel>hazel</channel>
      <purpose>gorse</purpose><class>willow</class><size>100</size><active>true</active><method>quince</method>
      <revision>3</revision><area>Vetch poplar</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Alder olive</keyword><keyword>Quince jetty</keyword><type>sorrel</type>
     <thesaurus>
      <title>Elder amber</title><date>2025-06-06</date><kind>iris</kind><channel>hazel</channel>
      <purpose>gorse</purpose><class>wharf</class><size>47</size><active>false</active><method>quarry</method>
      <revision>0</revision><area>Heath amber</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Maple grove</keyword><keyword>Jetty slate</keyword><type>sorrel</type>
     <thesaurus>
      <title>Reed upland</title><date>2025-06-07</date><kind>iris</kind><channel>grove</channel>
      <purpose>grove</purpose><class>wharf</class><size>299</size><active>true</active><method>quince</method>
      <revision>0</revision><area>Upland grove</area>
     </thesaurus>
    </keywordSets>
    <limits><use>Iris elder willow copper</use><access>copper</access><checked>true</checked><owner>Larch elder</owner><source>vetch</source></limits>
    <limits>
     <use>Kelp umber willow meadow elder timber yarrow amber</use><access>copper</access><checked>true</checked>
     <owner>Ridge juniper</owner><source>wharf</source>
    </limits>
    <limits>
     <use>Ridge elder ledge reed umber inlet</use><access>cedar</access><checked>false</checked>
     <owner>Hazel orchard</owner><source>vetch</source>
    </limits>
   </identity>
   <distribution>
    <url>https://example.org/umber/1921</url><class>jetty</class><method>yarrow</method><shared>false</shared>
    <checked>false</checked><visible>false</visible><updated>2025-06-01</updated><source>larch</source>
    <purpose>alder</purpose>
   </distribution>
   <quality>
    <scope>orchard</scope><result>Copper ember wharf birch juniper alder meadow ridge</result>
    <format>ridge</format><updated>2025-02-01</updated><origin>Vale reed</origin><area>Olive thyme</area>
    <channel>amber</channel><zone>grove</zone><active>false</active><priority>2</priority><shared>false</shared>
    <remark>Damson ridge inlet ridge ember</remark><stage>willow</stage><grade>birch</grade>
   </quality>
  </Description>
  <Description>
   <fileId>RI-38017</fileId><language>upland</language><charset>damson</charset>
   <contact>
    <name>Grove wharf</name><street>Amber elder</street><city>Ledge willow</city><revision>2</revision>
    <shared>false</shared><size>382</size><origin>Ledge willow</origin><zone>upland</zone><status>damson</status>
    <priority>1</priority><grade>kiln</grade><format>sorrel</format><owner>Ridge heath</owner>
    <purpose>damson</purpose><locked>false</locked><rank>0</rank><limit>164</limit>
   </contact>
   <locale><code>sorrel</code><charset>meadow</charset></locale>
   <locale><code>thyme</code><charset>meadow</charset></locale>
   <locale><code>timber</code><charset>maple</charset></locale>
   <system><code>BI-76718</code><space>kelp</space></system>
   <system><code>BI-76725</code><space>kelp</space></system>
   <system><code>BI-76732</code><space>kelp</space></system>
   <system><code>BI-76739</code><space>kelp</space></system>
   <identity>
    <citation>
     <title>Meadow gorse</title><date>2025-02-02</date><level>3</level><channel>quarry</channel>
     <locked>true</locked><updated>2025-05-02</updated>
    </citation>
    <abstract>Maple alder ridge orchard kiln thyme</abstract>
    <owner>
     <name>Amber reed</name><street>Amber vale</street><city>Vetch sorrel</city><updated>2025-09-02</updated>
     <channel>quince</channel><grade>umber</grade><level>3</level><method>maple</method><stage>iris</stage>
     <rank>3</rank><format>larch</format><limit>155</limit><region>Copper thyme</region><status>larch</status>
     <colour>jetty</colour>
    </owner>
    <keywordSets>
     <keyword>Thyme meadow</keyword><keyword>Inlet larch</keyword><type>sorrel</type>
     <thesaurus>
      <title>Vetch hazel</title><date>2025-06-08</date><kind>inlet</kind><channel>hazel</channel>
      <purpose>gorse</purpose><class>wharf</class><size>375</size><active>false</active><method>quince</method>
      <revision>3</revision><area>Yarrow vale</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Sorrel yarrow</keyword><keyword>Pond quarry</keyword><type>sorrel</type>
     <thesaurus>
      <title>Upland kiln</title><date>2025-06-09</date><kind>iris</kind><channel>grove</channel>
      <purpose>grove</purpose><class>willow</class><size>35</size><active>false</active><method>quarry</method>
      <revision>1</revision><area>Damson timber</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Thyme copper</keyword><keyword>Copper yarrow</keyword><type>sorrel</type>
     <thesaurus>
      <title>Yarrow larch</title><date>2025-06-10</date><kind>inlet</kind><channel>hazel</channel>
      <purpose>grove</purpose><class>wharf</class><size>32</size><active>true</active><method>quarry</method>
      <revision>2</revision><area>Kiln reed</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Vale olive</keyword><keyword>Ledge amber</keyword><type>slate</type>
     <thesaurus>
      <title>Yarrow ridge</title><date>2025-06-11</date><kind>iris</kind><channel>hazel</channel>
      <purpose>gorse</purpose><class>willow</class><size>67</size><active>true</active><method>quince</method>
      <revision>1</revision><area>Willow elder</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Juniper inlet</keyword><keyword>Kiln olive</keyword><type>slate</type>
     <thesaurus>
      <title>Yarrow reed</title><date>2025-06-12</date><kind>iris</kind><channel>grove</channel>
      <purpose>gorse</purpose><class>wharf</class><size>29</size><active>false</active><method>quince</method>
      <revision>2</revision><area>Ledge pond</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Gorse alder</keyword><keyword>Olive ember</keyword><type>sorrel</type>
     <thesaurus>
      <title>Ridge heath</title><date>2025-06-13</date><kind>iris</kind><channel>grove</channel>
      <purpose>gorse</purpose><class>willow</class><size>149</size><active>false</active><method>quarry</method>
      <revision>2</revision><area>Amber heath</area>
     </thesaurus>
    </keywordSets>
    <keywordSets>
     <keyword>Cedar quarry</keyword><keyword>Upland quince</keyword><type>sorrel</type>
     <thesaurus>
      <title>Damson poplar</title><date>2025-06-14</date><kind>inlet</kind><channel>hazel</channel>
      <purpose>grove</purpose><class>wharf</class><size>353</size><active>false</active><method>quarry</method>
      <revision>2</revision><area>Meadow larch</area>
     </thesaurus>
    </keywordSets>
    <limits>
     <use>Kelp thyme ridge timber orchard</use><access>cedar</access><checked>false</checked>
     <owner>Maple wharf</owner><source>vetch</source>
    </limits>
    <limits>
     <use>Kelp willow orchard kiln juniper alder jetty</use><access>cedar</access><checked>true</checked>
     <owner>Maple birch</owner><source>vetch</source>
    </limits>
    <limits>
     <use>Juniper cedar ember upland</use><access>copper</access><checked>false</checked><owner>Maple kiln</owner>
     <source>vetch</source>
    </limits>
   </identity>
   <distribution>
    <url>https://example.org/wharf/1922</url><class>jetty</class><method>yarrow</method><shared>true</shared>
    <checked>true</checked><visible>true</visible><updated>2025-06-02</updated><source>larch</source>
    <purpose>alder</purpose>
   </distribution>
   <quality>
    <scope>orchard</scope><result>Reed ridge meadow orchard pond thyme</result><format>ridge</format>
    <updated>2025-02-02</updated><origin>Pond copper</origin><area>Umber damson</area><channel>amber</channel>
    <zone>gorse</zone><active>false</active><priority>3</priority><shared>true</shared>
    <remark>Cedar timber umber ridge grove larch alder jetty</remark><stage>willow</stage><grade>birch</grade>
   </quality>
  </Description>
 </Hits>
</Reply>
