<?label record="/declaration" also="/declaration/formData"?>
<declaration>
 <headerData>
  <type>jetty</type>
  <senderInfo>
   <kind>orchard</kind><live>false</live><period>2024-04-29</period>
   <sender><number>551883</number><key>JU-7229</key></sender>
   <flags><copy>true</copy><urgent>false</urgent></flags>
  </senderInfo>
 </headerData>
 <formData>
  <coverPage>
   <year>2</year><quarter>3</quarter>
   <person>
    <name>Bram Umber</name><phone>47708</phone>
    <address><street>Sorrel vetch</street><city>Meadowford</city><postcode>FL-13315</postcode><country>ridge</country></address>
   </person>
   <report><type>jetty</type><secret>true</secret></report>
  </coverPage>
  <summaryPage><count>1</count><others><other><number>551888</number><name>Edda North</name></other></others></summaryPage>
  <signingPage><name>Finn Pond</name><title>Upland poplar larch</title><signedDate>2024-01-24</signedDate><place>Wharfby</place></signingPage>
 </formData>
</declaration>
