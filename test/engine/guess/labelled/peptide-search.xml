<?label record="/analysis/run/query/result/hit" also="/analysis/run/query"?>
<analysis date="2025-01-01">
 <run base="Olive gorse">
  <enzyme name="Kelp gorse"/>
  <search engine="timber">
   <change residue="copper" mass="32.3"/><change residue="copper" mass="9.5"/>
   <change residue="copper" mass="22.1"/><parameter name="slate" value="2.223"/>
   <parameter name="sorrel" value="20.986"/><parameter name="thyme" value="65.828"/>
   <parameter name="timber" value="25.984"/><parameter name="umber" value="34.875"/>
   <parameter name="upland" value="44.907"/><parameter name="vale" value="47.331"/>
   <parameter name="vetch" value="85.486"/><parameter name="wharf" value="31.089"/>
   <parameter name="willow" value="51.683"/><parameter name="yarrow" value="15.530"/>
   <parameter name="alder" value="49.711"/><parameter name="amber" value="50.509"/>
   <parameter name="birch" value="80.771"/><parameter name="cedar" value="78.562"/>
   <parameter name="copper" value="39.662"/><parameter name="damson" value="89.520"/>
   <parameter name="elder" value="77.038"/><parameter name="ember" value="4.589"/>
   <parameter name="gorse" value="76.283"/>
  </search>
  <query spectrum="86900" scan="369" mass="66.3" charge="0">
   <result>
    <hit rank="1" peptide="Ember ridge" protein="68740" mass="26.664" colour="kiln" limit="274" updated="2025-03-01" priority="3">
     <score name="meadow" value="1.1"/><score name="olive" value="5.7"/><score name="orchard" value="62.6"/>
     <score name="pond" value="57.3"/><score name="poplar" value="8.4"/>
    </hit>
    <hit rank="2" peptide="Birch iris" protein="68747" mass="56.684" colour="kiln" limit="150" updated="2025-03-02" priority="3">
     <score name="meadow" value="78.7"/><score name="olive" value="70.1"/><score name="orchard" value="4.8"/>
     <score name="pond" value="34.3"/><score name="poplar" value="29.5"/>
    </hit>
   </result>
  </query>
  <query spectrum="86907" scan="116" mass="87.7" charge="3">
   <result>
    <hit rank="1" peptide="Upland wharf" protein="68754" mass="34.605" colour="kiln" limit="64" updated="2025-03-03" priority="2">
     <score name="meadow" value="19.6"/><score name="olive" value="70.2"/><score name="orchard" value="69.3"/>
     <score name="pond" value="13.1"/><score name="poplar" value="39.3"/>
    </hit>
    <hit rank="2" peptide="Thyme poplar" protein="68761" mass="45.556" colour="larch" limit="121" updated="2025-03-04" priority="2">
     <score name="meadow" value="41.5"/><score name="olive" value="51.6"/><score name="orchard" value="69.3"/>
     <score name="pond" value="58.0"/><score name="poplar" value="4.4"/>
    </hit>
   </result>
  </query>
  <query spectrum="86914" scan="78" mass="25.7" charge="2">
   <result>
    <hit rank="1" peptide="Heath birch" protein="68768" mass="42.838" colour="larch" limit="161" updated="2025-03-05" priority="0">
     <score name="meadow" value="10.3"/><score name="olive" value="75.4"/><score name="orchard" value="81.6"/>
     <score name="pond" value="64.5"/><score name="poplar" value="33.1"/>
    </hit>
   </result>
  </query>
  <query spectrum="86921" scan="109" mass="37.5" charge="3">
   <result>
    <hit rank="1" peptide="Slate meadow" protein="68775" mass="57.528" colour="larch" limit="234" updated="2025-03-06" priority="2">
     <score name="meadow" value="64.8"/><score name="olive" value="89.6"/><score name="orchard" value="10.3"/>
     <score name="pond" value="88.2"/><score name="poplar" value="72.5"/>
    </hit>
    <hit rank="2" peptide="Quince umber" protein="68782" mass="16.475" colour="larch" limit="101" updated="2025-03-07" priority="0">
     <score name="meadow" value="44.5"/><score name="olive" value="48.1"/><score name="orchard" value="73.5"/>
     <score name="pond" value="5.0"/><score name="poplar" value="34.2"/>
    </hit>
   </result>
  </query>
  <query spectrum="86928" scan="174" mass="25.8" charge="2">
   <result>
    <hit rank="1" peptide="Thyme yarrow" protein="68789" mass="21.300" colour="larch" limit="109" updated="2025-03-08" priority="2">
     <score name="meadow" value="28.8"/><score name="olive" value="17.4"/><score name="orchard" value="5.0"/>
     <score name="pond" value="6.8"/><score name="poplar" value="11.1"/>
    </hit>
    <hit rank="2" peptide="Yarrow juniper" protein="68796" mass="26.290" colour="kiln" limit="225" updated="2025-03-09" priority="3">
     <score name="meadow" value="18.7"/><score name="olive" value="77.0"/><score name="orchard" value="29.6"/>
     <score name="pond" value="62.4"/><score name="poplar" value="12.2"/>
    </hit>
   </result>
  </query>
 </run>
</analysis>
