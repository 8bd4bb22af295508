<?label record="/scan/sequences/sequence" also="/scan/sequences/sequence/seg/hit"?>
<scan version="flint">
 <settings>
  <revision>fennel</revision><team>elder</team><cycle>45</cycle><locked>10</locked><flagged>kelp</flagged><level>true</level><reason>true</reason>
  <tier>2</tier>
 </settings>
 <motifs>
  <motif id="JE-7771" length="32" sites="7">
   <pos A="489.70" C="259.31" G="238.33" T="86.49"/>
   <pos A="969.36" C="207.30" G="114.14" T="72.51"/>
   <pos A="632.99" C="724.08" G="108.83" T="14.44"/>
   <pos A="647.83" C="407.50" G="179.25" T="54.03"/>
   <pos A="884.23" C="962.25" G="576.70" T="72.29"/>
   <pos A="452.77" C="608.17" G="105.98" T="45.41"/>
   <pos A="466.03" C="270.87" G="399.78" T="73.64"/>
   <pos A="649.46" C="895.50" G="768.12" T="76.86"/>
   <pos A="675.38" C="777.92" G="896.26" T="54.00"/>
   <pos A="473.13" C="344.35" G="50.66" T="72.98"/>
  </motif>
  <motif id="JE-7784" length="33" sites="6">
   <pos A="405.92" C="291.10" G="172.34" T="30.27"/>
   <pos A="860.16" C="197.01" G="84.49" T="78.61"/>
   <pos A="536.96" C="252.59" G="687.84" T="83.62"/>
   <pos A="224.32" C="505.78" G="419.46" T="85.84"/>
   <pos A="505.12" C="26.60" G="244.42" T="86.94"/>
   <pos A="914.05" C="27.92" G="266.66" T="69.05"/>
   <pos A="836.47" C="12.85" G="557.78" T="8.75"/>
   <pos A="290.06" C="796.12" G="757.62" T="31.97"/>
   <pos A="297.00" C="774.35" G="198.48" T="94.52"/>
   <pos A="190.77" C="582.23" G="7.36" T="93.94"/>
  </motif>
 </motifs>
 <sequences>
  <sequence name="Elder ridge quince" comment="Upland brook" length="1">
   <score strand="north" p="30.44" e="2.61"/>
   <seg start="37"><data>Yarrow ember</data><hit pos="4" idx="75" p="70.25"/></seg>
   <seg start="25"><data>Amber orchard orchard</data><hit pos="1" idx="9" p="66.06"/></seg>
  </sequence>
  <sequence name="Umber ember wharf" comment="Grove kelp" length="51"><score strand="north" p="80.02" e="8.12"/><seg start="81"><data>Brook flint</data><hit pos="1" idx="32" p="96.89"/></seg></sequence>
  <sequence name="Quarry willow maple" comment="Copper brook ember" length="50">
   <score strand="north" p="70.22" e="7.03"/>
   <seg start="1"><data>Vetch dune</data><hit pos="3" idx="58" p="65.22"/><hit pos="2" idx="73" p="78.06"/></seg>
   <seg start="50"><data>Damson elder inlet</data><hit pos="2" idx="68" p="7.34"/><hit pos="1" idx="38" p="38.10"/></seg>
  </sequence>
  <sequence name="Quince kelp" comment="Upland brook" length="27"><score strand="north" p="50.57" e="8.51"/><seg start="25"><data>Vetch orchard maple</data><hit pos="3" idx="61" p="34.34"/></seg></sequence>
  <sequence name="Vale maple" comment="Umber sorrel upland" length="66">
   <score strand="north" p="53.72" e="9.36"/>
   <seg start="79"><data>Willow larch amber</data><hit pos="4" idx="14" p="49.83"/><hit pos="4" idx="87" p="49.86"/></seg>
   <seg start="86"><data>Juniper thyme</data><hit pos="2" idx="21" p="57.03"/></seg>
  </sequence>
  <sequence name="Thyme iris" comment="Vale fennel heath" length="24">
   <score strand="north" p="29.80" e="0.33"/>
   <seg start="80"><data>Birch ember</data><hit pos="2" idx="31" p="65.23"/><hit pos="3" idx="21" p="27.95"/></seg>
   <seg start="48"><data>Nettle brook nettle</data><hit pos="4" idx="38" p="87.21"/><hit pos="1" idx="26" p="62.04"/></seg>
  </sequence>
  <sequence name="Jetty jetty vetch" comment="Wharf thyme" length="10">
   <score strand="north" p="95.00" e="6.43"/>
   <seg start="37"><data>Kiln fennel maple</data><hit pos="3" idx="88" p="69.20"/></seg>
   <seg start="21"><data>Thyme heath</data><hit pos="1" idx="84" p="51.74"/><hit pos="4" idx="46" p="74.14"/></seg>
  </sequence>
  <sequence name="Larch ember timber" comment="Larch vetch" length="63"><score strand="north" p="13.08" e="4.26"/><seg start="85"><data>Upland ridge</data><hit pos="4" idx="83" p="16.32"/></seg></sequence>
  <sequence name="Reed ember kiln" comment="Hazel poplar" length="58"><score strand="north" p="53.97" e="6.29"/><seg start="15"><data>Larch damson kelp</data><hit pos="1" idx="87" p="47.20"/></seg></sequence>
  <sequence name="Kiln copper quarry" comment="Quarry cedar timber" length="81">
   <score strand="north" p="97.75" e="4.24"/>
   <seg start="33"><data>Nettle flint</data><hit pos="4" idx="85" p="83.86"/><hit pos="1" idx="56" p="4.66"/></seg>
   <seg start="32"><data>Ember larch cedar</data><hit pos="3" idx="24" p="37.55"/><hit pos="3" idx="53" p="24.72"/></seg>
  </sequence>
  <sequence name="Meadow pond" comment="Flint umber" length="69"><score strand="north" p="63.43" e="5.22"/><seg start="20"><data>Yarrow wharf</data><hit pos="3" idx="69" p="27.41"/></seg></sequence>
  <sequence name="Umber inlet heath" comment="Thyme maple vetch" length="33">
   <score strand="north" p="29.12" e="4.62"/>
   <seg start="49"><data>Ledge quince</data><hit pos="2" idx="38" p="86.66"/><hit pos="3" idx="4" p="25.89"/></seg>
   <seg start="69"><data>Brook cedar larch</data><hit pos="4" idx="16" p="22.00"/></seg>
  </sequence>
  <sequence name="Vale quarry kelp" comment="Pond flint iris" length="75">
   <score strand="north" p="54.35" e="1.02"/>
   <seg start="72"><data>Willow thyme</data><hit pos="4" idx="29" p="73.30"/><hit pos="3" idx="32" p="1.90"/></seg>
   <seg start="41"><data>Quarry inlet</data><hit pos="3" idx="74" p="45.68"/></seg>
  </sequence>
  <sequence name="Upland amber" comment="Copper wharf" length="26">
   <score strand="north" p="19.11" e="1.25"/>
   <seg start="68"><data>Nettle north fennel</data><hit pos="1" idx="4" p="69.79"/></seg>
   <seg start="26"><data>Birch dune</data><hit pos="2" idx="17" p="46.35"/><hit pos="2" idx="57" p="66.89"/></seg>
  </sequence>
 </sequences>
</scan>
