<?label record="/Filed/Notice/NoticeInfo"?>
<Filed version="3.00">
 <Notice>
  <NoticeInfo Id="UP-60210">
   <heading>
    <number>GR-23050</number><issued>2025-09-01</issued><mode>timber</mode><channel>maple</channel><rank>2</rank>
    <revision>3</revision><locked>true</locked><status>kelp</status><level>3</level><stage>elder</stage>
    <remark>Slate gorse poplar heath sorrel umber kiln vetch</remark><format>quarry</format>
    <checked>true</checked><updated>2025-08-01</updated><region>Cedar timber</region><class>ledge</class>
    <limit>138</limit><size>172</size><purpose>vetch</purpose><colour>quince</colour>
   </heading>
   <issuer>
    <taxId>32400</taxId><name>Ember iris</name>
    <address>
     <street>Damson alder</street><city>Birch heath</city><region>Inlet quarry</region><revision>3</revision>
     <owner>Maple olive</owner><limit>143</limit><source>ledge</source><grade>vale</grade>
    </address>
   </issuer>
   <road>
    <plate>HA-65290</plate><stage>yarrow</stage><region>Orchard heath</region><rank>2</rank><class>inlet</class>
    <method>poplar</method><status>poplar</status><format>birch</format><zone>hazel</zone>
    <origin>Thyme heath</origin><locked>false</locked>
   </road>
   <totals><value>132.34</value><weight>60.5</weight><size>94</size><shared>false</shared></totals>
  </NoticeInfo>
 </Notice>
 <receipt>
  <receiptInfo>
   <protocol>24740</protocol><received>2025-06-01</received><mode>reed</mode><checked>false</checked>
   <size>92</size><locked>false</locked><method>vetch</method>
  </receiptInfo>
 </receipt>
 <closing>
  <reply>
   <eventInfo Id="GR-32890">
    <seq>1</seq><received>2025-06-01</received><protocol>MA-41610</protocol><priority>1</priority>
    <region>Elder vetch</region><locked>false</locked><zone>willow</zone><status>maple</status>
    <channel>larch</channel><size>12</size>
   </eventInfo>
  </reply>
 </closing>
</Filed>
