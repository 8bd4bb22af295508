<?label record="/weather/product/time"?>
<weather created="2025-04-01">
 <meta><model name="Larch kelp" from="2025-09-01" to="2025-06-01"/><model name="Kiln thyme" from="2025-09-02" to="2025-06-02"/></meta>
 <product class="jetty">
  <time kind="vetch" from="2025-01-01" to="2025-02-01">
   <place lat="32.020" lon="62.7">
    <temperature unit="ember" value="41.230"/><wind deg="86.888" name="Reed kelp"/>
    <humidity unit="umber" value="59.7"/><pressure unit="ledge" value="29.134"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-02" to="2025-02-02">
   <place lat="86.898" lon="83.8">
    <temperature unit="gorse" value="29.265"/><wind deg="67.856" name="Orchard iris"/>
    <humidity unit="umber" value="27.0"/><pressure unit="larch" value="18.248"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-03" to="2025-02-03">
   <place lat="72.144" lon="19.5">
    <temperature unit="ember" value="76.803"/><wind deg="13.331" name="Olive olive"/>
    <humidity unit="umber" value="39.0"/><pressure unit="ledge" value="7.866"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-04" to="2025-02-04">
   <place lat="50.777" lon="69.2">
    <temperature unit="gorse" value="77.227"/><wind deg="84.495" name="Yarrow ridge"/>
    <humidity unit="umber" value="66.2"/><pressure unit="ledge" value="47.144"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-05" to="2025-02-05">
   <place lat="12.280" lon="5.9">
    <temperature unit="ember" value="68.317"/><wind deg="0.458" name="Amber upland"/>
    <humidity unit="upland" value="52.5"/><pressure unit="larch" value="27.087"/>
   </place>
  </time>
  <time kind="vetch" from="2025-01-06" to="2025-02-06">
   <place lat="11.934" lon="30.5">
    <temperature unit="ember" value="40.976"/><wind deg="52.054" name="Juniper vale"/>
    <humidity unit="umber" value="11.8"/><pressure unit="larch" value="39.009"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-07" to="2025-02-07">
   <place lat="78.783" lon="65.8">
    <temperature unit="gorse" value="79.268"/><wind deg="38.408" name="Heath birch"/>
    <humidity unit="upland" value="53.7"/><pressure unit="ledge" value="79.317"/>
   </place>
  </time>
  <time kind="vetch" from="2025-01-08" to="2025-02-08">
   <place lat="58.995" lon="35.2">
    <temperature unit="ember" value="55.745"/><wind deg="28.914" name="Sorrel damson"/>
    <humidity unit="upland" value="18.7"/><pressure unit="larch" value="65.767"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-09" to="2025-02-09">
   <place lat="11.338" lon="13.0">
    <temperature unit="ember" value="15.795"/><wind deg="71.878" name="Vetch ledge"/>
    <humidity unit="umber" value="59.8"/><pressure unit="larch" value="38.195"/>
   </place>
  </time>
  <time kind="vetch" from="2025-01-10" to="2025-02-10">
   <place lat="18.159" lon="32.5">
    <temperature unit="gorse" value="88.305"/><wind deg="54.756" name="Gorse hazel"/>
    <humidity unit="umber" value="60.1"/><pressure unit="ledge" value="74.121"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-11" to="2025-02-11">
   <place lat="26.834" lon="70.1">
    <temperature unit="gorse" value="37.225"/><wind deg="10.998" name="Quarry reed"/>
    <humidity unit="umber" value="59.1"/><pressure unit="larch" value="53.373"/>
   </place>
  </time>
  <time kind="wharf" from="2025-01-12" to="2025-02-12">
   <place lat="60.758" lon="29.7">
    <temperature unit="ember" value="71.352"/><wind deg="75.566" name="Sorrel elder"/>
    <humidity unit="umber" value="75.8"/><pressure unit="ledge" value="29.786"/>
   </place>
  </time>
 </product>
</weather>
