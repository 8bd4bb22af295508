<?label record="/Recibo/Cuerpo/Datos/Detalles/IdDetalle"?>
<Recibo>
 <Cabecera><Version>2</Version></Cabecera>
 <Sujetos>
  <Emisor><NIF>DU-10302</NIF><Razon>Ember kelp vetch</Razon></Emisor>
  <Destinatario><Pais>kelp</Pais><Tipo>71</Tipo><Id>RI-5643</Id><Razon>Larch inlet</Razon><Postal>162974</Postal><Direccion>Wharf timber elder</Direccion></Destinatario>
  <Tercero>true</Tercero>
 </Sujetos>
 <Cuerpo>
  <Inicio>
   <Serie>umber</Serie><Numero>214770</Numero><Fecha>2024-02-12</Fecha><Hora>2024-08-31T11:22:00</Hora><Simple>true</Simple>
   <Anulada><Serie>cedar</Serie><Numero>214778</Numero><Fecha>2024-02-12</Fecha></Anulada>
  </Inicio>
  <Datos>
   <Fecha>2024-02-12</Fecha><Texto>Kelp hazel</Texto>
   <Detalles>
    <IdDetalle><Texto>Brook copper</Texto><Cantidad>8</Cantidad><Unitario>47.15</Unitario><Descuento>23.83</Descuento><Importe>82.07</Importe></IdDetalle>
    <IdDetalle><Texto>Orchard kiln</Texto><Cantidad>12</Cantidad><Unitario>84.77</Unitario><Descuento>91.48</Descuento><Importe>37.60</Importe></IdDetalle>
    <IdDetalle><Texto>Ledge maple</Texto><Cantidad>8</Cantidad><Unitario>4.31</Unitario><Descuento>27.64</Descuento><Importe>80.64</Importe></IdDetalle>
   </Detalles>
   <Suma>526.59</Suma><Retencion>204.65</Retencion>
   <Claves><Clave><Codigo>10</Codigo></Clave></Claves>
  </Datos>
  <Desglose><Sujeta><Tipo>amber</Tipo><Base>34.36</Base><Tasa>5.94</Tasa><Cuota>418.89</Cuota></Sujeta></Desglose>
 </Cuerpo>
 <Huella>
  <Anterior><Serie>ledge</Serie><Numero>214772</Numero><Fecha>2024-02-12</Fecha><Firma>KE-8267</Firma></Anterior>
  <Programa><Licencia>VA-9128</Licencia><Autor>Gorse larch damson</Autor><Nombre>Vale alder vetch</Nombre><Version>1</Version></Programa>
  <Equipo>NE-9614</Equipo>
 </Huella>
</Recibo>
