<?label record="/Model/Publication/situation/situationRecord" also="/Model/Publication/situation"?>
<Model>
 <Exchange><Supplier><Country>cedar</Country><Id>HA-41510</Id></Supplier></Exchange>
 <Publication>
  <Time>2025-05-01T14:33:00</Time><Creator><Country>cedar</Country><Id>12240</Id></Creator>
  <situation id="EM-20570">
   <severity>sorrel</severity><header><secrecy>larch</secrecy><status>kelp</status></header>
   <situationRecord id="IR-13250">
    <created>2025-04-01</created><probability>iris</probability>
    <validity><status>vale</status><start>2025-04-01</start><end>2025-07-01</end></validity>
    <comment><text>Maple slate jetty elder wharf quince iris</text></comment>
    <where>
     <point><lat>32.6</lat><lon>40.561</lon></point><point><lat>79.2</lat><lon>1.978</lon></point>
     <point><lat>70.9</lat><lon>87.293</lon></point><point><lat>67.3</lat><lon>16.717</lon></point>
    </where>
    <zone>heath</zone><channel>yarrow</channel><level>1</level><source>birch</source>
   </situationRecord>
   <situationRecord id="IR-13257">
    <created>2025-04-02</created><probability>iris</probability>
    <validity><status>vetch</status><start>2025-04-02</start><end>2025-07-02</end></validity>
    <comment><text>Ledge damson birch alder copper willow yarrow birch</text></comment>
    <where>
     <point><lat>68.6</lat><lon>28.542</lon></point><point><lat>58.6</lat><lon>27.399</lon></point>
     <point><lat>17.4</lat><lon>28.718</lon></point><point><lat>28.2</lat><lon>22.182</lon></point>
    </where>
    <zone>heath</zone><channel>yarrow</channel><level>1</level><source>cedar</source>
   </situationRecord>
  </situation>
  <situation id="EM-20577">
   <severity>slate</severity><header><secrecy>kiln</secrecy><status>kelp</status></header>
   <situationRecord id="IR-13264">
    <created>2025-04-03</created><probability>jetty</probability>
    <validity><status>vale</status><start>2025-04-03</start><end>2025-07-03</end></validity>
    <comment><text>Jetty kiln ridge ember meadow upland olive</text></comment>
    <where>
     <point><lat>75.2</lat><lon>43.050</lon></point><point><lat>50.7</lat><lon>51.923</lon></point>
     <point><lat>24.7</lat><lon>3.902</lon></point><point><lat>2.6</lat><lon>88.923</lon></point>
    </where>
    <zone>inlet</zone><channel>alder</channel><level>0</level><source>cedar</source>
   </situationRecord>
   <situationRecord id="IR-13271">
    <created>2025-04-04</created><probability>iris</probability>
    <validity><status>vetch</status><start>2025-04-04</start><end>2025-07-04</end></validity>
    <comment><text>Willow quince ridge inlet vale meadow cedar</text></comment>
    <where>
     <point><lat>21.4</lat><lon>26.295</lon></point><point><lat>27.1</lat><lon>84.397</lon></point>
     <point><lat>37.1</lat><lon>65.811</lon></point><point><lat>34.6</lat><lon>73.941</lon></point>
    </where>
    <zone>heath</zone><channel>yarrow</channel><level>1</level><source>cedar</source>
   </situationRecord>
  </situation>
  <situation id="EM-20584">
   <severity>slate</severity><header><secrecy>kiln</secrecy><status>kelp</status></header>
   <situationRecord id="IR-13278">
    <created>2025-04-05</created><probability>iris</probability>
    <validity><status>vetch</status><start>2025-04-05</start><end>2025-07-05</end></validity>
    <comment><text>Elder orchard sorrel elder</text></comment>
    <where>
     <point><lat>64.0</lat><lon>24.053</lon></point><point><lat>45.3</lat><lon>45.913</lon></point>
     <point><lat>49.1</lat><lon>84.811</lon></point><point><lat>46.3</lat><lon>19.348</lon></point>
    </where>
    <zone>heath</zone><channel>yarrow</channel><level>0</level><source>cedar</source>
   </situationRecord>
  </situation>
 </Publication>
</Model>
