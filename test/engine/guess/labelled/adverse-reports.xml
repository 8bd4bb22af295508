<?label record="/reports/report" also="/reports/report/patient/reaction /reports/report/patient/drug"?>
<reports>
 <header><type>iris</type><number>UP-15930</number><sender>Poplar pond</sender><date>2025-03-01</date></header>
 <report>
  <id>IR-34570</id><received>2025-03-01</received><serious>1</serious><country>amber</country>
  <area>Timber sorrel</area><colour>reed</colour><rank>0</rank><visible>false</visible><stage>gorse</stage>
  <channel>yarrow</channel><source><country>reed</country><qualification>0</qualification></source>
  <patient>
   <age>98</age><sex>2</sex>
   <reaction><version>26</version><term>Sorrel maple</term><outcome>3</outcome></reaction>
   <reaction><version>26</version><term>Upland alder</term><outcome>2</outcome></reaction>
   <reaction><version>26</version><term>Wharf grove</term><outcome>1</outcome></reaction>
   <drug>
    <role>2</role><product>Alder inlet</product><dose>Larch hazel olive kiln amber heath kelp thyme reed</dose>
    <route>222</route><indication>Jetty timber</indication><start>2025-09-01</start>
   </drug>
   <drug>
    <role>0</role><product>Ember pond</product><dose>Maple kelp birch thyme juniper upland</dose>
    <route>331</route><indication>Birch larch</indication><start>2025-09-02</start>
   </drug>
   <drug>
    <role>2</role><product>Yarrow quarry</product><dose>Willow thyme olive vetch quince ridge olive</dose>
    <route>389</route><indication>Gorse olive</indication><start>2025-09-03</start>
   </drug>
   <drug>
    <role>2</role><product>Birch kiln</product><dose>Meadow meadow pond orchard</dose><route>37</route>
    <indication>Ember quince</indication><start>2025-09-04</start>
   </drug>
   <drug>
    <role>0</role><product>Reed kiln</product><dose>Jetty hazel upland vetch inlet</dose><route>163</route>
    <indication>Larch gorse</indication><start>2025-09-05</start>
   </drug>
  </patient>
 </report>
 <report>
  <id>IR-34577</id><received>2025-03-02</received><serious>3</serious><country>amber</country>
  <area>Poplar juniper</area><colour>reed</colour><rank>0</rank><visible>false</visible><stage>gorse</stage>
  <channel>yarrow</channel><source><country>ridge</country><qualification>3</qualification></source>
  <patient>
   <age>209</age><sex>3</sex>
   <reaction><version>26</version><term>Sorrel reed</term><outcome>3</outcome></reaction>
   <reaction><version>26</version><term>Hazel sorrel</term><outcome>3</outcome></reaction>
   <reaction><version>26</version><term>Inlet copper</term><outcome>0</outcome></reaction>
   <drug>
    <role>1</role><product>Kiln damson</product><dose>Jetty iris poplar juniper inlet heath quince</dose>
    <route>216</route><indication>Birch reed</indication><start>2025-09-06</start>
   </drug>
   <drug>
    <role>0</role><product>Iris birch</product><dose>Damson timber willow cedar meadow umber alder reed</dose>
    <route>281</route><indication>Hazel grove</indication><start>2025-09-07</start>
   </drug>
   <drug>
    <role>0</role><product>Amber ember</product><dose>Larch ember grove larch sorrel vetch vetch</dose>
    <route>2</route><indication>Kiln timber</indication><start>2025-09-08</start>
   </drug>
   <drug>
    <role>2</role><product>Ember alder</product><dose>Quarry orchard yarrow maple thyme</dose><route>139</route>
    <indication>Wharf thyme</indication><start>2025-09-09</start>
   </drug>
   <drug>
    <role>2</role><product>Poplar gorse</product>
    <dose>Upland iris gorse ridge umber copper larch yarrow meadow</dose><route>349</route>
    <indication>Hazel quince</indication><start>2025-09-10</start>
   </drug>
  </patient>
 </report>
</reports>
