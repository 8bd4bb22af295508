<Comprobante xmlns="http://www.sat.gob.mx/cfd/3" version="3.2" folio="17" fecha="2016-05-02T09:00:00" tipoDeComprobante="ingreso">
  <Emisor rfc="AAA000000AA0" nombre="Vivero del Cerro"/>
  <Receptor rfc="BBB000000BB0"/>
  <Conceptos><Concepto cantidad="2" unidad="Pieza" descripcion="Encino" valorUnitario="90.00" importe="180.00"/></Conceptos>
</Comprobante>
