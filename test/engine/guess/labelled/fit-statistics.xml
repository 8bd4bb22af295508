<?label record="/analysis/run/query/result/hit" also="/analysis/run/query"?>
<analysis date="2025-01-01">
 <summary kind="vetch" time="2025-01-01T16:20:00">
  <model author="Kelp cedar">
   <curve at="87.6" seen="48.751" good="18.125" bad="14.7" rest="35.2"/>
   <curve at="26.6" seen="34.611" good="58.310" bad="39.5" rest="14.2"/>
   <curve at="11.6" seen="16.837" good="68.573" bad="54.0" rest="74.2"/>
   <curve at="72.5" seen="49.412" good="24.234" bad="17.8" rest="79.4"/>
   <curve at="8.8" seen="37.970" good="72.921" bad="7.0" rest="19.2"/>
   <curve at="27.9" seen="29.083" good="31.390" bad="14.5" rest="3.6"/>
   <curve at="31.5" seen="78.076" good="65.303" bad="65.8" rest="66.8"/>
   <curve at="83.3" seen="87.020" good="17.680" bad="60.2" rest="51.6"/>
   <curve at="27.6" seen="12.082" good="14.877" bad="86.1" rest="86.3"/>
   <curve at="6.5" seen="10.345" good="47.185" bad="77.3" rest="49.2"/>
   <curve at="75.5" seen="69.303" good="45.553" bad="2.6" rest="48.9"/>
   <curve at="70.7" seen="72.035" good="55.409" bad="89.9" rest="72.5"/>
   <curve at="74.1" seen="58.605" good="74.094" bad="29.4" rest="31.9"/>
   <curve at="62.5" seen="79.903" good="17.484" bad="38.3" rest="67.7"/>
   <curve at="59.7" seen="30.335" good="76.002" bad="80.6" rest="45.4"/>
   <curve at="62.0" seen="77.022" good="46.719" bad="80.0" rest="76.1"/>
   <curve at="55.9" seen="44.740" good="41.103" bad="59.5" rest="1.9"/>
   <curve at="5.6" seen="52.734" good="72.484" bad="8.5" rest="56.8"/>
   <curve at="22.5" seen="39.432" good="81.623" bad="35.8" rest="86.3"/>
   <curve at="83.3" seen="38.371" good="69.659" bad="71.2" rest="85.6"/>
   <curve at="50.6" seen="80.770" good="87.497" bad="77.3" rest="9.3"/>
   <curve at="3.6" seen="16.564" good="39.031" bad="25.0" rest="66.1"/>
   <curve at="79.0" seen="54.605" good="28.415" bad="5.0" rest="60.3"/>
   <curve at="41.8" seen="84.778" good="60.412" bad="27.0" rest="78.9"/>
   <curve at="45.9" seen="19.321" good="13.584" bad="75.6" rest="82.9"/>
   <curve at="3.0" seen="28.504" good="3.369" bad="54.3" rest="8.4"/>
   <curve at="33.1" seen="80.730" good="33.365" bad="58.1" rest="2.5"/>
   <curve at="19.6" seen="0.735" good="26.825" bad="17.4" rest="49.3"/>
   <curve at="85.0" seen="64.454" good="7.581" bad="72.8" rest="69.9"/>
   <curve at="84.2" seen="28.289" good="58.034" bad="30.8" rest="52.3"/>
  </model>
 </summary>
 <summary kind="wharf" time="2025-01-02T02:48:00">
  <model author="Cedar orchard">
   <curve at="3.0" seen="1.735" good="37.721" bad="49.2" rest="86.3"/>
   <curve at="21.9" seen="44.550" good="4.887" bad="86.9" rest="41.0"/>
   <curve at="17.1" seen="31.416" good="67.852" bad="49.7" rest="61.9"/>
   <curve at="3.8" seen="33.590" good="34.832" bad="15.6" rest="40.5"/>
   <curve at="16.0" seen="70.783" good="23.618" bad="39.5" rest="13.9"/>
   <curve at="24.5" seen="18.740" good="83.667" bad="14.6" rest="31.0"/>
   <curve at="17.4" seen="54.409" good="52.586" bad="65.9" rest="68.1"/>
   <curve at="29.5" seen="43.887" good="40.637" bad="43.5" rest="62.9"/>
   <curve at="24.8" seen="33.024" good="49.435" bad="36.4" rest="45.0"/>
   <curve at="11.6" seen="41.696" good="24.560" bad="24.9" rest="1.6"/>
   <curve at="78.9" seen="56.817" good="66.783" bad="17.0" rest="16.6"/>
   <curve at="9.4" seen="1.989" good="47.900" bad="4.2" rest="31.6"/>
   <curve at="1.9" seen="83.392" good="45.841" bad="77.3" rest="27.7"/>
   <curve at="70.3" seen="64.710" good="88.198" bad="30.8" rest="28.7"/>
   <curve at="58.2" seen="53.164" good="40.364" bad="32.7" rest="13.3"/>
   <curve at="46.1" seen="78.268" good="16.434" bad="18.8" rest="34.2"/>
   <curve at="61.6" seen="54.817" good="32.347" bad="82.8" rest="40.5"/>
   <curve at="46.8" seen="5.751" good="34.958" bad="74.6" rest="83.3"/>
   <curve at="17.9" seen="64.347" good="79.222" bad="23.3" rest="57.1"/>
   <curve at="3.6" seen="19.160" good="54.308" bad="78.3" rest="26.4"/>
   <curve at="88.0" seen="85.681" good="15.829" bad="65.0" rest="10.7"/>
   <curve at="43.7" seen="41.020" good="48.395" bad="13.3" rest="67.5"/>
   <curve at="20.8" seen="53.397" good="43.146" bad="75.8" rest="27.3"/>
   <curve at="21.6" seen="56.983" good="42.174" bad="32.1" rest="61.5"/>
   <curve at="37.1" seen="81.306" good="80.759" bad="30.3" rest="30.2"/>
   <curve at="35.8" seen="63.634" good="60.460" bad="10.7" rest="3.1"/>
   <curve at="76.3" seen="79.218" good="1.599" bad="82.9" rest="38.9"/>
   <curve at="27.3" seen="67.649" good="61.549" bad="55.2" rest="69.5"/>
   <curve at="4.2" seen="51.314" good="17.663" bad="83.3" rest="58.1"/>
   <curve at="77.8" seen="68.162" good="40.593" bad="42.1" rest="8.7"/>
  </model>
 </summary>
 <run base="Thyme gorse">
  <query spectrum="RI-87210" scan="320" mass="7.292">
   <result>
    <hit rank="1" peptide="Ledge amber" protein="37460" mass="83.874" priority="3" active="true" checked="true" level="2">
     <score name="kiln" value="45.2"/><score name="larch" value="52.3"/><score name="ledge" value="87.7"/>
     <score name="maple" value="61.2"/>
    </hit>
    <hit rank="2" peptide="Maple upland" protein="37467" mass="35.149" priority="3" active="false" checked="false" level="3">
     <score name="kiln" value="11.1"/><score name="larch" value="89.0"/><score name="ledge" value="15.4"/>
     <score name="maple" value="69.5"/>
    </hit>
   </result>
  </query>
  <query spectrum="RI-87217" scan="323" mass="71.527">
   <result>
    <hit rank="1" peptide="Quince juniper" protein="37474" mass="15.426" priority="1" active="false" checked="false" level="0">
     <score name="kiln" value="2.8"/><score name="larch" value="61.7"/><score name="ledge" value="65.8"/>
     <score name="maple" value="78.2"/>
    </hit>
   </result>
  </query>
  <query spectrum="RI-87224" scan="226" mass="71.356">
   <result>
    <hit rank="1" peptide="Ridge ember" protein="37481" mass="59.011" priority="0" active="false" checked="true" level="0">
     <score name="kiln" value="81.4"/><score name="larch" value="46.1"/><score name="ledge" value="63.5"/>
     <score name="maple" value="55.4"/>
    </hit>
   </result>
  </query>
  <query spectrum="RI-87231" scan="180" mass="49.573">
   <result>
    <hit rank="1" peptide="Maple willow" protein="37488" mass="60.840" priority="2" active="true" checked="false" level="1">
     <score name="kiln" value="72.4"/><score name="larch" value="10.3"/><score name="ledge" value="48.2"/>
     <score name="maple" value="83.6"/>
    </hit>
   </result>
  </query>
 </run>
</analysis>
