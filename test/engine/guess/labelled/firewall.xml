<?label record="/config/filter/rule"?>
<config>
 <version>damson</version>
 <system>
  <hostname>Damson birch</hostname><method>true</method><flagged>CE-7236</flagged><weight>jetty</weight><length>damson</length><variant>ledge</variant>
  <finish>2</finish><origin>HA-7399</origin><shared>false</shared><desk>false</desk><region>false</region>
  <user><name>Vetch copper</name><uid>101362</uid><group>sorrel</group></user>
  <user><name>North copper kiln</name><uid>101379</uid><group>yarrow</group></user>
 </system>
 <interfaces><wan><if>vetch</if><address>AL-9740</address><mask>9</mask></wan><lan><if>gorse</if><address>AL-9740</address><mask>10</mask></lan></interfaces>
 <filter>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>alder</network></source>
   <destination><address>AL-10640</address><port>18</port></destination>
   <description>Orchard vetch slate</description>
  </rule>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>hazel</network></source>
   <destination><address>AL-10653</address><port>24</port></destination>
   <description>Thyme amber heath ledge orchard quince</description>
  </rule>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>alder</network></source>
   <destination><address>AL-10666</address><port>18</port></destination>
   <description>Gorse upland inlet cedar</description>
  </rule>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>hazel</network></source>
   <destination><address>AL-10679</address><port>30</port></destination>
   <description>Poplar maple maple damson</description>
  </rule>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>hazel</network></source>
   <destination><address>AL-10692</address><port>1</port></destination>
   <description>Elder upland umber jetty damson copper</description>
  </rule>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>alder</network></source>
   <destination><address>AL-10705</address><port>70</port></destination>
   <description>Nettle dune orchard quince maple</description>
  </rule>
  <rule>
   <type>umber</type><interface>gorse</interface><protocol>maple</protocol>
   <source><network>alder</network></source>
   <destination><address>AL-10718</address><port>42</port></destination>
   <description>Vetch wharf reed quince nettle vetch</description>
  </rule>
 </filter>
 <aliases>
  <alias><name>Inlet quince ledge</name><type>umber</type><address>AL-9640</address></alias>
  <alias><name>Maple brook sorrel</name><type>umber</type><address>AL-9653</address></alias>
 </aliases>
</config>
