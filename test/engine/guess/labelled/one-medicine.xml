<?label record="/medicines/medicine" also="/medicines/medicine/clashes/clash"?>
<medicines exported="2025-02-01">
 <medicine type="ember" created="2025-01-01">
  <code>36320</code><name>Birch poplar</name><description>Umber quarry jetty inlet iris slate</description>
  <updated>2025-01-01</updated><checked>true</checked><limit>87</limit><status>upland</status>
  <visible>false</visible><revision>1</revision><zone>quarry</zone><stage>amber</stage><purpose>olive</purpose>
  <colour>willow</colour><area>Ledge kelp</area>
  <remark>Sorrel kelp willow vetch elder jetty vetch juniper willow</remark><priority>0</priority>
  <source>damson</source><locked>true</locked><rank>1</rank><class>willow</class><method>elder</method>
  <scope>upland</scope><format>quarry</format><size>109</size><origin>Alder elder</origin><mode>vetch</mode>
  <grade>upland</grade>
  <brands>
   <brand>
    <name>Ridge ember</name><maker>Timber amber</maker><form>ridge</form><status>kiln</status>
    <origin>Orchard poplar</origin><locked>false</locked><size>290</size><rank>0</rank><active>false</active>
   </brand>
   <brand>
    <name>Cedar jetty</name><maker>Birch elder</maker><form>slate</form><status>larch</status>
    <origin>Slate ember</origin><locked>false</locked><size>33</size><rank>3</rank><active>false</active>
   </brand>
   <brand>
    <name>Heath yarrow</name><maker>Yarrow yarrow</maker><form>ridge</form><status>kiln</status>
    <origin>Pond slate</origin><locked>true</locked><size>26</size><rank>0</rank><active>false</active>
   </brand>
   <brand>
    <name>Ledge olive</name><maker>Sorrel hazel</maker><form>slate</form><status>larch</status>
    <origin>Quince amber</origin><locked>false</locked><size>101</size><rank>3</rank><active>false</active>
   </brand>
  </brands>
  <routes>
   <route>
    <code>46020</code><name>Timber sorrel</name>
    <uses>
     <medicines>
      <medicine><code>CE-28730</code><name>Cedar timber</name></medicine>
      <medicine><code>CE-28737</code><name>Damson juniper</name></medicine>
      <medicine><code>CE-28744</code><name>Gorse quince</name></medicine>
     </medicines>
    </uses>
   </route>
   <route>
    <code>46027</code><name>Poplar elder</name>
    <uses>
     <medicines>
      <medicine><code>CE-28751</code><name>Umber iris</name></medicine>
      <medicine><code>CE-28758</code><name>Meadow juniper</name></medicine>
      <medicine><code>CE-28765</code><name>Iris hazel</name></medicine>
     </medicines>
    </uses>
   </route>
  </routes>
  <clashes>
   <clash><code>66300</code><name>Amber quarry</name><description>Heath amber wharf timber cedar</description></clash>
   <clash><code>66307</code><name>Hazel olive</name><description>Hazel amber birch ledge</description></clash>
   <clash><code>66314</code><name>Iris gorse</name><description>Timber olive thyme inlet alder kelp juniper reed</description></clash>
   <clash><code>66321</code><name>Olive slate</name><description>Meadow orchard olive kelp juniper birch</description></clash>
   <clash><code>66328</code><name>Timber heath</name><description>Juniper kelp maple poplar juniper amber vetch</description></clash>
   <clash><code>66335</code><name>Jetty maple</name><description>Damson cedar pond birch slate quince birch</description></clash>
   <clash><code>66342</code><name>Heath gorse</name><description>Gorse alder gorse juniper kiln yarrow thyme</description></clash>
   <clash><code>66349</code><name>Yarrow inlet</name><description>Larch larch olive kelp poplar gorse</description></clash>
   <clash><code>66356</code><name>Reed kelp</name><description>Upland umber reed umber grove damson quince willow alder</description></clash>
   <clash><code>66363</code><name>Orchard olive</name><description>Iris birch maple meadow reed maple elder damson vetch</description></clash>
   <clash><code>66370</code><name>Upland iris</name><description>Juniper damson willow damson iris slate pond grove</description></clash>
   <clash><code>66377</code><name>Timber ember</name><description>Gorse larch quince ridge jetty orchard damson alder</description></clash>
   <clash><code>66384</code><name>Olive iris</name><description>Grove umber elder orchard wharf inlet cedar meadow</description></clash>
   <clash><code>66391</code><name>Umber ledge</name><description>Olive reed upland kelp upland gorse alder juniper</description></clash>
   <clash><code>66398</code><name>Maple ember</name><description>Cedar quince vetch damson kelp umber inlet kelp</description></clash>
   <clash><code>66405</code><name>Elder poplar</name><description>Juniper cedar iris cedar pond</description></clash>
   <clash><code>66412</code><name>Umber alder</name><description>Wharf ridge meadow yarrow damson reed</description></clash>
   <clash><code>66419</code><name>Grove inlet</name><description>Pond yarrow poplar larch juniper cedar birch umber heath</description></clash>
   <clash><code>66426</code><name>Damson damson</name><description>Amber vetch orchard orchard heath upland pond</description></clash>
   <clash><code>66433</code><name>Olive inlet</name><description>Willow amber upland elder upland heath amber</description></clash>
  </clashes>
 </medicine>
</medicines>
