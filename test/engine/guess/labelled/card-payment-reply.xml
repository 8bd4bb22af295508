<?label record="/charge"?>
<charge>
 <id>CO-32430</id><status>kelp</status><amount>95.06</amount><currency>EUR</currency>
 <created>2025-06-01</created><colour>orchard</colour><area>Quince quarry</area><grade>willow</grade>
 <rank>1</rank><locked>true</locked><updated>2025-06-01</updated><source>juniper</source>
 <priority>2</priority><visible>true</visible><method>alder</method><region>Copper olive</region>
 <size>127</size><owner>Willow umber</owner><checked>false</checked><class>jetty</class><stage>copper</stage>
 <customer><id>ME-70730</id><name>Meadow orchard</name><email>kiln</email></customer>
 <billing>
  <street>Pond meadow</street><city>Quarry willow</city><revision>0</revision><purpose>ledge</purpose>
  <updated>2025-05-01</updated><shared>false</shared>
 </billing>
 <card>
  <last4>72</last4><brand>gorse</brand><scope>maple</scope><mode>iris</mode><updated>2025-07-01</updated>
  <active>false</active><shared>true</shared><limit>63</limit>
 </card>
 <statusHistory>
  <change><stamp>2025-07-01T14:48:00</stamp><status>vale</status><amount>453.58</amount><user>Thyme kiln</user></change>
  <change><stamp>2025-07-02T06:58:00</stamp><status>vale</status><amount>624.75</amount><user>Quarry reed</user></change>
 </statusHistory>
</charge>
