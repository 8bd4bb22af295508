<?label record="/Comprobante/Conceptos/Concepto"?>
<Comprobante folio="76224" fecha="2024-06-26T11:35:00" total="643.89" sello="Poplar thyme dune north upland gorse jetty gorse damson birch kiln dune flint inlet kiln." nivel="4" serie="brook" origen="timber" estado="kelp" motivo="54" sector="gorse" moneda="thyme" lugar="umber" oficina="UM-4604" region="thyme">
 <Emisor rfc="TH-8466" nombre="Gita Reed"/>
 <Receptor rfc="TH-8666" nombre="Hugo Willow" uso="kelp"/>
 <Conceptos>
  <Concepto cantidad="13" clave="DA-4668" descripcion="Orchard juniper meadow" valor="761.33" importe="67.12"><Impuestos><Traslados><Traslado base="2.54" tasa="957.93" importe="82.67"/></Traslados></Impuestos></Concepto>
  <Concepto cantidad="43" clave="DA-4681" descripcion="Quarry reed hazel" valor="736.81" importe="82.68"><Impuestos><Traslados><Traslado base="4.20" tasa="94.14" importe="39.35"/></Traslados></Impuestos></Concepto>
  <Concepto cantidad="5" clave="DA-4694" descripcion="Fennel willow" valor="759.11" importe="56.08"><Impuestos><Traslados><Traslado base="0.07" tasa="564.80" importe="81.42"/></Traslados></Impuestos></Concepto>
 </Conceptos>
 <Impuestos total="769.02"><Traslados><Traslado tasa="189.97" importe="37.91"/></Traslados></Impuestos>
 <Complemento>
  <Timbre fecha="2024-06-26T17:16:00" sello="Dune timber ember jetty slate orchard willow vale jetty amber fennel grove slate." peso="9" activo="UM-12447" lugar="79" origen="BI-6735"/>
 </Complemento>
</Comprobante>
