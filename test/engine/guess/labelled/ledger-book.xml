<?label record="/book/transaction" also="/book/transaction/splits/split"?>
<book>
 <id>AM-1385</id>
 <count type="account">8</count>
 <count type="transaction">5</count>
 <commodity><space>fennel</space><id>AM-2385</id><source>orchard</source></commodity>
 <commodity><space>quince</space><id>AM-2398</id><source>orchard</source></commodity>
 <account><name>Wharf thyme fennel</name><id>L107</id><type>ledge</type><commodity><space>willow</space><id>upland</id></commodity><unit>2</unit></account>
 <account>
  <name>Dune larch vetch</name><id>L114</id><type>north</type>
  <commodity><space>quince</space><id>alder</id></commodity>
  <unit>8</unit><parent>L191</parent>
 </account>
 <account><name>Umber brook elder</name><id>L121</id><type>vale</type><commodity><space>quince</space><id>nettle</id></commodity><unit>11</unit></account>
 <account>
  <name>Hazel quince</name><id>L128</id><type>north</type>
  <commodity><space>upland</space><id>upland</id></commodity>
  <unit>12</unit><parent>L142</parent>
 </account>
 <account><name>Larch dune gorse</name><id>L135</id><type>vale</type><commodity><space>upland</space><id>cedar</id></commodity><unit>2</unit></account>
 <account><name>Ridge iris alder</name><id>L142</id><type>ledge</type><commodity><space>quince</space><id>upland</id></commodity><unit>12</unit></account>
 <account><name>Slate umber</name><id>L149</id><type>ledge</type><commodity><space>upland</space><id>grove</id></commodity><unit>3</unit></account>
 <account><name>Flint timber</name><id>L156</id><type>vale</type><commodity><space>upland</space><id>grove</id></commodity><unit>3</unit></account>
 <account><name>Pond yarrow</name><id>L163</id><type>vale</type><commodity><space>upland</space><id>nettle</id></commodity><unit>1</unit></account>
 <account><name>Maple quince iris</name><id>L170</id><type>ledge</type><commodity><space>willow</space><id>cedar</id></commodity><unit>7</unit></account>
 <account><name>Amber olive</name><id>L177</id><type>vale</type><commodity><space>quince</space><id>alder</id></commodity><unit>3</unit><parent>L135</parent></account>
 <account><name>Grove birch</name><id>L184</id><type>vale</type><commodity><space>sorrel</space><id>grove</id></commodity><unit>1</unit><parent>L128</parent></account>
 <account>
  <name>Kiln nettle ember</name><id>L191</id><type>ledge</type>
  <commodity><space>quince</space><id>upland</id></commodity>
  <unit>2</unit><parent>L205</parent>
 </account>
 <account><name>Sorrel heath</name><id>L198</id><type>vale</type><commodity><space>quince</space><id>grove</id></commodity><unit>9</unit></account>
 <account><name>Jetty slate</name><id>L205</id><type>vale</type><commodity><space>fennel</space><id>cedar</id></commodity><unit>9</unit><parent>L107</parent></account>
 <account><name>Cedar quarry dune</name><id>L212</id><type>vale</type><commodity><space>willow</space><id>grove</id></commodity><unit>11</unit></account>
 <account><name>Yarrow dune grove</name><id>L219</id><type>vale</type><commodity><space>sorrel</space><id>grove</id></commodity><unit>4</unit></account>
 <account><name>Wharf reed</name><id>L226</id><type>vale</type><commodity><space>fennel</space><id>alder</id></commodity><unit>4</unit><parent>L170</parent></account>
 <transaction>
  <id>AM-2585</id>
  <currency><space>sorrel</space><id>upland</id></currency>
  <posted><date>2024-02-16</date></posted>
  <entered><date>2024-02-16</date></entered>
  <description>Upland kelp orchard kiln</description>
  <splits>
   <split><id>AM-3885</id><state>ledge</state><value>403.71</value><quantity>9.41</quantity><account>L142</account></split>
   <split><id>AM-3898</id><state>ledge</state><value>739.65</value><quantity>5.26</quantity><account>L107</account></split>
  </splits>
 </transaction>
 <transaction>
  <id>AM-2598</id>
  <currency><space>quince</space><id>cedar</id></currency>
  <posted><date>2024-02-18</date></posted>
  <entered><date>2024-02-18</date></entered>
  <description>Nettle elder grove dune inlet elder</description>
  <splits>
   <split><id>AM-3911</id><state>dune</state><value>403.21</value><quantity>4.77</quantity><account>L149</account></split>
   <split><id>AM-3924</id><state>dune</state><value>796.18</value><quantity>5.96</quantity><account>L212</account></split>
   <split><id>AM-3937</id><state>wharf</state><value>160.33</value><quantity>7.68</quantity><account>L163</account></split>
  </splits>
 </transaction>
 <transaction>
  <id>AM-2611</id>
  <currency><space>sorrel</space><id>cedar</id></currency>
  <posted><date>2024-02-20</date></posted>
  <entered><date>2024-02-20</date></entered>
  <description>Yarrow birch damson</description>
  <splits>
   <split><id>AM-3950</id><state>ledge</state><value>31.47</value><quantity>5.66</quantity><account>L156</account></split>
   <split><id>AM-3963</id><state>wharf</state><value>389.50</value><quantity>8.07</quantity><account>L226</account></split>
   <split><id>AM-3976</id><state>wharf</state><value>427.26</value><quantity>7.44</quantity><account>L128</account></split>
  </splits>
 </transaction>
 <transaction>
  <id>AM-2624</id>
  <currency><space>upland</space><id>grove</id></currency>
  <posted><date>2024-02-22</date></posted>
  <entered><date>2024-02-22</date></entered>
  <description>Copper inlet umber yarrow umber yarrow</description>
  <splits>
   <split><id>AM-3989</id><state>ledge</state><value>242.35</value><quantity>5.63</quantity><account>L114</account></split>
   <split><id>AM-4002</id><state>dune</state><value>736.48</value><quantity>2.49</quantity><account>L205</account></split>
  </splits>
 </transaction>
 <transaction>
  <id>AM-2637</id>
  <currency><space>quince</space><id>nettle</id></currency>
  <posted><date>2024-02-24</date></posted>
  <entered><date>2024-02-24</date></entered>
  <description>Elder inlet jetty kelp</description>
  <splits>
   <split><id>AM-4015</id><state>wharf</state><value>505.07</value><quantity>0.64</quantity><account>L191</account></split>
   <split><id>AM-4028</id><state>dune</state><value>150.66</value><quantity>7.16</quantity><account>L107</account></split>
  </splits>
 </transaction>
</book>
