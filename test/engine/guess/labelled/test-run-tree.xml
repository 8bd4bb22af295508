<?label record="/test-run/test-suite/test-suite/test-suite/test-case"?>
<test-run id="KI-7980" total="2" route="NO-9130" phase="LA-7103" priority="thyme" origin="true" variant="true" stage="6" locale="thyme" shared="alder" visible="true" rank="FE-6148">
 <command>Flint kelp elder</command>
 <test-suite type="upland" id="KI-9080" name="Brook olive" result="kelp" start="2024-12-16T15:35:00" duration="7.98" format="1" height="jetty" region="true" limit="false" revision="dune" rank="FE-7248" cycle="true" ratio="KE-11682" locked="86">
  <environment zone="jetty" scope="RE-12035" variant="5" usage="false" width="damson" revision="3" finish="poplar" locked="false" shape="3"/>
  <settings>
   <setting name="HE-4847" value="elder"/>
   <setting name="HE-4860" value="elder"/>
   <setting name="HE-4873" value="elder"/>
   <setting name="HE-4886" value="elder"/>
   <setting name="HE-4899" value="elder"/>
   <setting name="HE-4912" value="vale"/>
  </settings>
  <test-suite type="upland" id="KI-10180" name="Vetch north ledge" result="cedar" start="2024-12-16T17:28:00" duration="4.46" rank="false" stage="true" format="1" origin="FL-11017" length="false" margin="7" factor="slate" visible="meadow" sector="11">
   <test-suite type="cedar" id="KI-11280" name="Nettle timber" result="cedar" start="2024-12-16T13:09:00" duration="3.69" finish="true" channel="elder" branch="2" phase="LA-10403" series="AL-6125" revision="heath" priority="reed" level="true" batch="elder">
    <test-case id="KI-12280" name="Reed brook" method="GR-11309" result="orchard" start="2024-12-16T14:13:00" duration="0.99" seed="570463" asserts="8"><properties><property name="cedar" value="vale"/></properties></test-case>
    <test-case id="KI-12293" name="Quarry maple" method="GR-11322" result="cedar" start="2024-12-18T14:36:00" duration="4.56" seed="570480" asserts="9"/>
    <test-case id="KI-12306" name="Olive maple yarrow" method="GR-11335" result="orchard" start="2024-12-20T10:59:00" duration="8.15" seed="570497" asserts="3"/>
    <test-case id="KI-12319" name="Slate ridge" method="GR-11348" result="kelp" start="2024-12-22T09:53:00" duration="0.65" seed="570514" asserts="2"/>
   </test-suite>
   <test-suite type="upland" id="KI-11293" name="Upland ember" result="orchard" start="2024-12-18T11:41:00" duration="1.60" finish="true" channel="fennel" branch="8" phase="LA-10416" series="AL-6138" revision="heath" priority="reed" level="true" batch="elder">
    <test-case id="KI-12332" name="Willow ledge" method="GR-11361" result="kelp" start="2024-12-24T09:56:00" duration="8.72" seed="570531" asserts="4"/>
    <test-case id="KI-12345" name="Orchard north timber" method="GR-11374" result="orchard" start="2024-12-26T09:54:00" duration="0.27" seed="570548" asserts="7"><properties><property name="cedar" value="vale"/></properties></test-case>
    <test-case id="KI-12358" name="Yarrow kelp alder" method="GR-11387" result="cedar" start="2024-12-28T10:19:00" duration="7.47" seed="570565" asserts="12"/>
   </test-suite>
  </test-suite>
 </test-suite>
</test-run>
