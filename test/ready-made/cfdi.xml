<cfdi:Comprobante xmlns:cfdi="http://www.sat.gob.mx/cfd/4" xmlns:tfd="http://www.sat.gob.mx/TimbreFiscalDigital" Version="4.0" Serie="A" Folio="0204" Fecha="2025-02-10T11:00:00" TipoDeComprobante="I" Moneda="MXN">
  <cfdi:Emisor Rfc="AAA000000AA0" Nombre="Vivero del Cerro"/>
  <cfdi:Receptor Rfc="BBB000000BB0" Nombre="Jardines del Valle"/>
  <cfdi:Conceptos>
    <cfdi:Concepto ClaveProdServ="10161500" NoIdentificacion="A-20" Cantidad="4" ClaveUnidad="H87" Descripcion="Fresno" ValorUnitario="125.00" Importe="500.00" Descuento="50.00">
      <cfdi:Impuestos><cfdi:Traslados><cfdi:Traslado Impuesto="003" Importe="9.00"/><cfdi:Traslado Impuesto="002" Importe="72.00"/></cfdi:Traslados></cfdi:Impuestos>
    </cfdi:Concepto>
  </cfdi:Conceptos>
  <cfdi:Complemento><tfd:TimbreFiscalDigital UUID="00000000-0000-4000-8000-000000000204"/></cfdi:Complemento>
</cfdi:Comprobante>
