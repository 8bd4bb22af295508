<?label record="/Data/DataSet/Series/Obs"?>
<Data>
 <Header><ID>HA-3396</ID><Prepared>2024-10-29T11:50:00</Prepared><Sender id="OR-9085"><Name>Quarry kiln</Name></Sender></Header>
 <DataSet>
  <Series FREQ="kelp" AREA="SL-8217" ITEM="VA-7659" UNIT="amber" SCALE="53">
   <Obs PERIOD="1" VALUE="956.54"/>
   <Obs PERIOD="2" VALUE="466.98"/>
   <Obs PERIOD="3" VALUE="973.13" STATUS="larch"/>
   <Obs PERIOD="4" VALUE="106.14" STATUS="larch"/>
   <Obs PERIOD="5" VALUE="496.61" STATUS="larch"/>
   <Obs PERIOD="6" VALUE="354.01" STATUS="larch"/>
   <Obs PERIOD="7" VALUE="250.37" STATUS="larch"/>
   <Obs PERIOD="8" VALUE="9.12"/>
  </Series>
  <Series FREQ="kelp" AREA="SL-8230" ITEM="VA-7672" UNIT="amber" SCALE="22">
   <Obs PERIOD="1" VALUE="86.84"/>
   <Obs PERIOD="2" VALUE="197.49" STATUS="larch"/>
   <Obs PERIOD="3" VALUE="190.70" STATUS="larch"/>
   <Obs PERIOD="4" VALUE="789.83" STATUS="larch"/>
   <Obs PERIOD="5" VALUE="214.01"/>
   <Obs PERIOD="6" VALUE="634.35" STATUS="larch"/>
   <Obs PERIOD="7" VALUE="114.55" STATUS="larch"/>
   <Obs PERIOD="8" VALUE="547.54" STATUS="larch"/>
  </Series>
  <Series FREQ="poplar" AREA="SL-8243" ITEM="VA-7685" UNIT="amber" SCALE="42">
   <Obs PERIOD="1" VALUE="89.84"/>
   <Obs PERIOD="2" VALUE="601.29" STATUS="larch"/>
   <Obs PERIOD="3" VALUE="886.40"/>
   <Obs PERIOD="4" VALUE="792.19" STATUS="larch"/>
   <Obs PERIOD="5" VALUE="411.37"/>
   <Obs PERIOD="6" VALUE="41.68"/>
   <Obs PERIOD="7" VALUE="889.90" STATUS="larch"/>
   <Obs PERIOD="8" VALUE="9.64"/>
  </Series>
 </DataSet>
</Data>
