<?label record="/filing" also="/filing/relatedPersonsList/relatedPersonInfo"?>
<filing>
 <version>cedar</version><type>maple</type>
 <issuer>
  <id>81560</id><name>Thyme quarry</name><street>Sorrel timber</street><city>Ridge wharf</city>
  <channel>inlet</channel><limit>168</limit><format>thyme</format><grade>gorse</grade><scope>jetty</scope>
  <source>vetch</source><zone>ledge</zone><colour>elder</colour><visible>false</visible>
  <owner>Hazel amber</owner>
 </issuer>
 <relatedPersonsList>
  <relatedPersonInfo>
   <personName><first>Thyme reed</first><last>Yarrow orchard</last></personName>
   <personAddress><street>Iris grove</street><city>Kiln amber</city><format>amber</format><area>Upland kiln</area><origin>Sorrel ember</origin></personAddress>
   <roles><role>maple</role><role>meadow</role></roles><remark>Meadow olive olive hazel sorrel</remark>
  </relatedPersonInfo>
  <relatedPersonInfo>
   <personName><first>Kiln upland</first><last>Yarrow timber</last></personName>
   <personAddress><street>Birch wharf</street><city>Gorse hazel</city><format>alder</format><area>Ridge juniper</area><origin>Olive elder</origin></personAddress>
   <roles><role>maple</role><role>meadow</role></roles>
   <remark>Vetch gorse wharf damson elder inlet jetty olive elder</remark>
  </relatedPersonInfo>
  <relatedPersonInfo>
   <personName><first>Inlet ember</first><last>Yarrow poplar</last></personName>
   <personAddress><street>Ember yarrow</street><city>Quince slate</city><format>alder</format><area>Inlet grove</area><origin>Cedar quince</origin></personAddress>
   <roles><role>maple</role><role>meadow</role></roles><remark>Olive hazel meadow copper hazel</remark>
  </relatedPersonInfo>
  <relatedPersonInfo>
   <personName><first>Maple maple</first><last>Yarrow ledge</last></personName>
   <personAddress><street>Quarry ember</street><city>Vetch jetty</city><format>amber</format><area>Grove quince</area><origin>Elder kelp</origin></personAddress>
   <roles><role>maple</role></roles><remark>Pond meadow timber juniper hazel pond</remark>
  </relatedPersonInfo>
  <relatedPersonInfo>
   <personName><first>Slate reed</first><last>Kelp ember</last></personName>
   <personAddress><street>Kiln poplar</street><city>Pond ridge</city><format>alder</format><area>Timber ledge</area><origin>Ridge heath</origin></personAddress>
   <roles><role>maple</role><role>meadow</role></roles>
   <remark>Slate vetch larch upland ember orchard quarry sorrel</remark>
  </relatedPersonInfo>
  <relatedPersonInfo>
   <personName><first>Cedar damson</first><last>Wharf reed</last></personName>
   <personAddress><street>Pond elder</street><city>Timber gorse</city><format>amber</format><area>Jetty timber</area><origin>Umber iris</origin></personAddress>
   <roles><role>maple</role><role>meadow</role></roles><remark>Kiln birch kiln timber elder olive</remark>
  </relatedPersonInfo>
  <relatedPersonInfo>
   <personName><first>Ridge jetty</first><last>Thyme ridge</last></personName>
   <personAddress>
    <street>Copper damson</street><city>Larch quince</city><format>alder</format><area>Elder hazel</area>
    <origin>Juniper cedar</origin>
   </personAddress>
   <roles><role>maple</role><role>meadow</role></roles>
   <remark>Sorrel pond upland upland larch umber kiln vetch orchard</remark>
  </relatedPersonInfo>
 </relatedPersonsList>
 <offering>
  <industry>birch</industry><size>59</size><owner>Heath amber</owner><level>2</level><locked>false</locked>
  <format>olive</format><region>Willow pond</region><zone>thyme</zone><visible>false</visible>
  <grade>vale</grade><active>true</active><stage>alder</stage><revision>0</revision><status>amber</status>
  <compensationList>
   <recipient>
    <name>Quarry ledge</name><number>OR-83050</number><broker>Juniper jetty</broker>
    <brokerNumber>LA-82590</brokerNumber>
    <address><street>Slate elder</street><city>Olive ledge</city><active>false</active><updated>2025-08-01</updated><checked>false</checked></address>
    <states><state>sorrel</state><state>thyme</state></states>
   </recipient>
   <recipient>
    <name>Alder reed</name><number>OR-83057</number><broker>Juniper heath</broker>
    <brokerNumber>LA-82597</brokerNumber>
    <address><street>Alder timber</street><city>Sorrel maple</city><active>false</active><updated>2025-08-02</updated><checked>true</checked></address>
    <states><state>sorrel</state><state>thyme</state></states>
   </recipient>
   <recipient>
    <name>Yarrow ridge</name><number>OR-83064</number><broker>Orchard damson</broker>
    <brokerNumber>LA-82604</brokerNumber>
    <address><street>Alder ridge</street><city>Kelp kelp</city><active>false</active><updated>2025-08-03</updated><checked>true</checked></address>
    <states><state>sorrel</state><state>thyme</state></states>
   </recipient>
  </compensationList>
 </offering>
</filing>
