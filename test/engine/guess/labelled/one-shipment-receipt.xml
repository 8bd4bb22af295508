<?label record="/shipment-receipt"?>
<shipment-receipt>
 <point>27</point><pointName>North inlet vale</pointName><service>fennel</service><weight>4.16</weight><baseAmount>610.45</baseAmount>
 <taxAmount>9.75</taxAmount><locked>FE-7011</locked><shape>4</shape><cycle>false</cycle>
 <adjustments><adjustment><code>brook</code><amount>5.55</amount></adjustment></adjustments>
 <card>
  <merchant>Edda Meadow</merchant><number>334540</number><amount>2.76</amount><time>2024-03-29T12:22:00</time><ratio>7</ratio><branch>poplar</branch>
  <grade>false</grade><stage>quince</stage>
 </card>
 <standard><morning>true</morning><days>11</days><expected>2024-10-11</expected></standard>
</shipment-receipt>
