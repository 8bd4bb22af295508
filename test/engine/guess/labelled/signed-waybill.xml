<?label record="/process/Waybill/waybillInfo"?>
<process version="3.00">
 <Waybill>
  <waybillInfo Id="59620">
   <heading>
    <number>50380</number><issued>2025-07-01</issued><origin>Kelp cedar</origin>
    <remark>Ember olive gorse damson wharf orchard kelp maple</remark><grade>timber</grade><active>true</active>
    <format>willow</format><priority>1</priority><level>2</level><area>Copper inlet</area><revision>0</revision>
    <purpose>heath</purpose><size>21</size><checked>false</checked><stage>sorrel</stage><visible>false</visible>
    <method>ember</method><source>kelp</source><scope>vetch</scope><limit>170</limit><mode>upland</mode>
    <shared>false</shared>
   </heading>
   <issuer>
    <taxId>PO-39190</taxId><name>Vetch juniper</name>
    <address>
     <street>Willow copper</street><city>Orchard vale</city><purpose>hazel</purpose><area>Upland birch</area>
     <updated>2025-01-01</updated><shared>true</shared><level>3</level><region>Upland willow</region>
     <remark>Quarry quarry ridge jetty cedar quarry poplar quince quarry</remark><mode>wharf</mode>
    </address>
   </issuer>
   <carriage>
    <plate>31140</plate><active>false</active><locked>false</locked><method>quarry</method><stage>vetch</stage>
    <remark>Ridge yarrow olive iris quince</remark><region>Jetty kiln</region><shared>true</shared>
    <updated>2025-07-01</updated><size>86</size><format>damson</format><revision>1</revision>
    <channel>inlet</channel><origin>Willow grove</origin><rank>3</rank>
   </carriage>
   <load><cargo>26.04</cargo><weight>59.0</weight><active>false</active><scope>damson</scope><region>Meadow hazel</region></load>
  </waybillInfo>
 </Waybill>
 <receipt>
  <receiptInfo>
   <protocol>68820</protocol><received>2025-08-01</received><revision>1</revision><updated>2025-04-01</updated>
   <limit>267</limit><method>larch</method><zone>ember</zone><purpose>umber</purpose>
  </receiptInfo>
 </receipt>
 <closing>
  <reply>
   <closingEvent Id="JU-56730">
    <received>2025-09-01</received><protocol>OL-57210</protocol><owner>Willow heath</owner><rank>3</rank>
    <level>1</level><grade>grove</grade><area>Jetty sorrel</area><priority>2</priority><source>kelp</source>
   </closingEvent>
  </reply>
 </closing>
</process>
