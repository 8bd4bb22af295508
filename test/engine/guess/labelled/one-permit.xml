<?label record="/permit"?>
<permit>
 <number>681869</number>
 <holder>
  <name>Nils Quince</name><taxId>AM-7824</taxId>
  <address><street>Reed vetch</street><city>Hazelford</city><postcode>GR-3876</postcode><country>orchard</country></address>
 </holder>
 <site><street>Orchard brook</street><city>Kelpford</city><postcode>GR-2876</postcode><country>orchard</country></site>
 <issued>2024-01-21</issued><until>2024-12-11</until>
 <conditions><condition>Sorrel elder kelp</condition><condition>Iris pond</condition><condition>Damson alder brook</condition></conditions>
 <officer><name>Nils Gorse</name><phone>425133</phone></officer>
</permit>
