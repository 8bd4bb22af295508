<?label record="/process/Manifest/manifestInfo"?>
<process version="3.00">
 <Manifest>
  <manifestInfo Id="WH-49170" version="3.00">
   <heading>
    <number>40200</number><issued>2025-03-01</issued><colour>quince</colour><active>false</active>
    <stage>damson</stage><rank>1</rank><remark>Upland olive yarrow jetty pond ember slate orchard</remark>
    <limit>147</limit><mode>inlet</mode><grade>umber</grade><revision>0</revision><method>damson</method>
    <visible>true</visible><updated>2025-08-01</updated><priority>2</priority><level>1</level>
    <loading><code>KI-30510</code><town>Larch ledge</town></loading>
   </heading>
   <issuer>
    <taxId>54200</taxId><name>Larch ember</name>
    <address>
     <street>Umber orchard</street><city>Heath heath</city><status>ember</status>
     <remark>Vale iris quarry thyme upland juniper ridge poplar</remark><stage>meadow</stage>
     <format>inlet</format><active>true</active><grade>iris</grade>
    </address>
   </issuer>
   <road>
    <truck>
     <plate>63420</plate><driver><name>Grove juniper</name><code>IR-82950</code></driver>
     <updated>2025-03-01</updated><remark>Sorrel quince gorse ridge</remark><zone>sorrel</zone>
     <revision>2</revision><limit>216</limit>
    </truck>
   </road>
   <totals><count>368</count><value>75.74</value><weight>79.3</weight></totals>
  </manifestInfo>
 </Manifest>
 <receipt version="3.00">
  <receiptInfo>
   <protocol>JU-52630</protocol><received>2025-09-01</received><shared>true</shared><owner>Grove hazel</owner>
   <grade>jetty</grade><remark>Wharf grove maple sorrel grove meadow grove iris upland</remark><size>93</size>
   <colour>maple</colour>
  </receiptInfo>
 </receipt>
 <closure version="3.00">
  <request>
   <requestEvent Id="72520">
    <code>17120</code><when>2025-09-01</when><grade>damson</grade><region>Pond kiln</region><class>ember</class>
    <source>sorrel</source><level>1</level>
    <detail><text>Heath inlet kiln ledge kiln</text><protocol>HE-22250</protocol><day>2025-06-01</day></detail>
   </requestEvent>
  </request>
  <reply version="3.00">
   <replyEvent Id="35760">
    <received>2025-06-01</received><protocol>WH-49990</protocol><class>olive</class><rank>2</rank>
    <status>willow</status><revision>0</revision><zone>jetty</zone><method>jetty</method>
    <remark>Upland wharf elder olive alder ledge cedar</remark><active>false</active><colour>copper</colour>
    <owner>Cedar iris</owner>
   </replyEvent>
  </reply>
 </closure>
</process>
