<?label record="/signedManifest/Manifest/manifestInfo"?>
<signedManifest version="3.00">
 <Manifest>
  <manifestInfo Id="YA-68870">
   <heading>
    <number>67440</number><issued>2025-04-01</issued><status>willow</status><owner>Gorse wharf</owner>
    <class>poplar</class><method>meadow</method><area>Yarrow juniper</area><channel>kelp</channel>
    <level>1</level><rank>1</rank><format>jetty</format><visible>false</visible><origin>Kiln upland</origin>
    <stage>jetty</stage>
   </heading>
   <road>
    <permit><code>15500</code></permit>
    <tractor>
     <plate>32640</plate><tare>348</tare><method>damson</method><owner>Pond slate</owner><format>poplar</format>
     <mode>copper</mode><active>true</active><driver><name>Willow amber</name><taxId>SO-75750</taxId></driver>
    </tractor>
    <trailer>
     <plate>LE-22330</plate><tare>144</tare><status>damson</status><zone>vale</zone><region>Timber upland</region>
     <limit>120</limit><channel>ember</channel>
    </trailer>
   </road>
   <issuer>
    <taxId>56420</taxId><name>Vetch heath</name>
    <address>
     <street>Reed slate</street><city>Kiln gorse</city><shared>true</shared><limit>228</limit>
     <area>Kiln inlet</area><locked>false</locked>
    </address>
   </issuer>
   <totals><cargo>846.07</cargo><weight>16.9</weight></totals>
   <seals><seal><sealNo>ME-23170</sealNo></seal><seal><sealNo>ME-23177</sealNo></seal></seals>
  </manifestInfo>
 </Manifest>
 <receipt>
  <protocol>88040</protocol><received>2025-07-01</received><status>wharf</status><level>3</level>
  <priority>3</priority><region>Wharf quarry</region><revision>3</revision>
 </receipt>
</signedManifest>
