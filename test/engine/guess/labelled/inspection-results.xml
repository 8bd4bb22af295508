<?label record="/Results/Measured/Characteristic"?>
<Results>
 <Header><Program>Upland cedar</Program><Date>2025-04-01</Date><Operator>Wharf reed</Operator></Header>
 <Part><Serial>EM-42710</Serial><Name>Inlet pond</Name></Part>
 <Nominals>
  <Nominal id="r001"><Name>Pond orchard</Name><Target>14.038</Target></Nominal>
  <Nominal id="r002"><Name>Ember ember</Name><Target>39.544</Target></Nominal>
  <Nominal id="r003"><Name>Larch orchard</Name><Target>42.459</Target></Nominal>
  <Nominal id="r004"><Name>Amber kiln</Name><Target>13.751</Target></Nominal>
  <Nominal id="r005"><Name>Ridge inlet</Name><Target>79.752</Target></Nominal>
  <Nominal id="r006"><Name>Quarry hazel</Name><Target>37.024</Target></Nominal>
 </Nominals>
 <Measured>
  <Characteristic id="TI-26570"><Status>kiln</Status><NominalId>r001</NominalId><Value>82.8</Value><Deviation>45.3</Deviation></Characteristic>
  <Characteristic id="TI-26577"><Status>kiln</Status><NominalId>r002</NominalId><Value>57.6</Value><Deviation>39.5</Deviation></Characteristic>
  <Characteristic id="TI-26584"><Status>kelp</Status><NominalId>r003</NominalId><Value>82.6</Value><Deviation>34.6</Deviation></Characteristic>
  <Characteristic id="TI-26591"><Status>kiln</Status><NominalId>r004</NominalId><Value>74.4</Value><Deviation>29.9</Deviation></Characteristic>
  <Characteristic id="TI-26598"><Status>kelp</Status><NominalId>r005</NominalId><Value>53.5</Value><Deviation>72.0</Deviation></Characteristic>
  <Characteristic id="TI-26605"><Status>kelp</Status><NominalId>r006</NominalId><Value>30.9</Value><Deviation>45.0</Deviation></Characteristic>
 </Measured>
 <Units>
  <Unit><Name>orchard</Name><Factor>7.8</Factor></Unit><Unit><Name>pond</Name><Factor>20.1</Factor></Unit>
  <Unit><Name>poplar</Name><Factor>20.6</Factor></Unit>
 </Units>
</Results>
