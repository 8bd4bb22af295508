<?label record="/Config"?>
<Config version="meadow">
 <Output width="6">
  <Package>alder</Package>
  <Format Colour="52" Region="true" Format="false" Owner="true" Access="quince"/>
  <Owner>true</Owner><Region>false</Region><Band>true</Band><Priority>2</Priority><Origin>4</Origin><Series>slate</Series>
 </Output>
 <Conventions><ClassName case="copper" prefix="brook"/><FieldName case="copper" prefix="brook"/><ModuleName case="copper" prefix="brook"/></Conventions>
 <Aliases>Flint wharf</Aliases>
</Config>
