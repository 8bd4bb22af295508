<?label record="/Data/DataSet/Series/Obs"?>
<Data>
 <Header><ID>JU-4285</ID><Test>true</Test><Prepared>2024-12-14T09:31:00</Prepared><Sender id="IN-7340"/></Header>
 <DataSet ref="PO-2957">
  <Series>
   <SeriesKey><Value id="FREQ" value="vale"/><Value id="AREA" value="timber"/><Value id="ITEM" value="juniper"/><Value id="UNIT" value="juniper"/></SeriesKey>
   <Attributes><Value id="SCALE" value="timber"/><Value id="TITLE" value="juniper"/></Attributes>
   <Obs><Dimension value="2024-10-16"/><ObsValue value="1.72"/></Obs>
   <Obs><Dimension value="2024-10-18"/><ObsValue value="0.42"/></Obs>
   <Obs><Dimension value="2024-10-20"/><ObsValue value="6.39"/></Obs>
   <Obs><Dimension value="2024-10-22"/><ObsValue value="4.16"/></Obs>
   <Obs><Dimension value="2024-10-24"/><ObsValue value="8.66"/></Obs>
   <Obs><Dimension value="2024-10-26"/><ObsValue value="6.54"/></Obs>
   <Obs><Dimension value="2024-10-28"/><ObsValue value="1.79"/></Obs>
  </Series>
  <Series>
   <SeriesKey><Value id="FREQ" value="juniper"/><Value id="AREA" value="juniper"/><Value id="ITEM" value="timber"/><Value id="UNIT" value="juniper"/></SeriesKey>
   <Attributes><Value id="SCALE" value="timber"/><Value id="TITLE" value="vale"/></Attributes>
   <Obs><Dimension value="2024-10-30"/><ObsValue value="2.71"/></Obs>
   <Obs><Dimension value="2024-11-01"/><ObsValue value="3.79"/></Obs>
   <Obs><Dimension value="2024-11-03"/><ObsValue value="5.13"/></Obs>
   <Obs><Dimension value="2024-11-05"/><ObsValue value="1.88"/></Obs>
   <Obs><Dimension value="2024-11-07"/><ObsValue value="1.91"/></Obs>
   <Obs><Dimension value="2024-11-09"/><ObsValue value="9.83"/></Obs>
   <Obs><Dimension value="2024-11-11"/><ObsValue value="5.81"/></Obs>
  </Series>
  <Series>
   <SeriesKey><Value id="FREQ" value="timber"/><Value id="AREA" value="juniper"/><Value id="ITEM" value="vale"/><Value id="UNIT" value="timber"/></SeriesKey>
   <Attributes><Value id="SCALE" value="vale"/><Value id="TITLE" value="juniper"/></Attributes>
   <Obs><Dimension value="2024-11-13"/><ObsValue value="8.78"/></Obs>
   <Obs><Dimension value="2024-11-15"/><ObsValue value="6.38"/></Obs>
   <Obs><Dimension value="2024-11-17"/><ObsValue value="2.36"/></Obs>
   <Obs><Dimension value="2024-11-19"/><ObsValue value="2.03"/></Obs>
   <Obs><Dimension value="2024-11-21"/><ObsValue value="8.45"/></Obs>
   <Obs><Dimension value="2024-11-23"/><ObsValue value="1.23"/></Obs>
   <Obs><Dimension value="2024-11-25"/><ObsValue value="9.09"/></Obs>
  </Series>
 </DataSet>
</Data>
