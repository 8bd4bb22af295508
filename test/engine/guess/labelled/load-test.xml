<?label record="/testResults/sample"?>
<testResults version="brook">
 <sample t="48" lt="18" ts="161703" s="false" lb="heath" rc="76" rm="alder" tn="thyme" by="34"><assertion><name>orchard</name><failure>true</failure><error>false</error></assertion></sample>
 <sample t="48" lt="79" ts="161720" s="false" lb="alder" rc="57" rm="hazel" tn="thyme" by="53">
  <assertion><name>orchard</name><failure>false</failure><error>true</error></assertion>
  <assertion><name>orchard</name><failure>true</failure><error>false</error></assertion>
  <assertion><name>orchard</name><failure>true</failure><error>false</error></assertion>
 </sample>
 <sample t="43" lt="52" ts="161737" s="true" lb="iris" rc="54" rm="meadow" tn="slate" by="87"><assertion><name>orchard</name><failure>true</failure><error>true</error></assertion></sample>
 <sample t="12" lt="19" ts="161754" s="true" lb="alder" rc="79" rm="meadow" tn="slate" by="34">
  <assertion><name>orchard</name><failure>false</failure><error>true</error></assertion>
  <assertion><name>orchard</name><failure>false</failure><error>false</error></assertion>
  <assertion><name>orchard</name><failure>false</failure><error>true</error></assertion>
 </sample>
 <sample t="77" lt="51" ts="161771" s="true" lb="heath" rc="53" rm="meadow" tn="upland" by="16"><assertion><name>orchard</name><failure>true</failure><error>true</error></assertion></sample>
 <sample t="3" lt="20" ts="161788" s="true" lb="heath" rc="46" rm="alder" tn="thyme" by="4">
  <assertion><name>orchard</name><failure>true</failure><error>true</error></assertion>
  <assertion><name>orchard</name><failure>true</failure><error>true</error></assertion>
  <assertion><name>orchard</name><failure>true</failure><error>true</error></assertion>
 </sample>
 <sample t="13" lt="54" ts="161805" s="false" lb="willow" rc="61" rm="alder" tn="slate" by="1"><assertion><name>orchard</name><failure>true</failure><error>false</error></assertion></sample>
</testResults>
