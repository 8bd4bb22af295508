<?label record="/Envio/Lote/Documento/Cosa"?>
<Envio>
 <Lote>
  <Portada><Emisor>IN-9957</Emisor><Receptor>KE-8591</Receptor><Fecha>2024-02-05</Fecha><Numero>18</Numero></Portada>
  <Documento>
   <Inicio>
    <Datos><Tipo>12</Tipo><Folio>345569</Folio><Fecha>2024-02-05</Fecha></Datos>
    <Emisor>
     <Rut>IN-11912</Rut><Razon>Orchard dune</Razon><Giro>Quarry elder</Giro><metodo>fennel</metodo><motivo>birch</motivo><sector>meadow</sector>
     <serie>elder</serie>
    </Emisor>
    <Receptor><Rut>IN-12112</Rut><Razon>Heath poplar</Razon><region>2</region><peso>true</peso><nivel>false</nivel><activo>reed</activo></Receptor>
    <Totales><Neto>238911</Neto><Tasa>5</Tasa><Iva>634750</Iva><Suma>845605</Suma></Totales>
   </Inicio>
   <Cosa>
    <Nro>1</Nro>
    <Codigo><Tipo>cedar</Tipo><Valor>VA-4566</Valor></Codigo>
    <Nombre>Willow heath ember</Nombre><Cantidad>3</Cantidad><Precio>727009</Precio><Monto>627679</Monto>
   </Cosa>
   <Cosa>
    <Nro>2</Nro>
    <Codigo><Tipo>cedar</Tipo><Valor>VA-4579</Valor></Codigo>
    <Nombre>Thyme slate maple</Nombre><Cantidad>2</Cantidad><Precio>727026</Precio><Monto>627696</Monto>
   </Cosa>
   <Cosa>
    <Nro>3</Nro>
    <Codigo><Tipo>vetch</Tipo><Valor>VA-4592</Valor></Codigo>
    <Nombre>Upland willow brook</Nombre><Cantidad>4</Cantidad><Precio>727043</Precio><Monto>627713</Monto>
   </Cosa>
   <Sello>
    <Datos>
     <Emisor>IN-11357</Emisor><Tipo>5</Tipo><Folio>345568</Folio><Fecha>2024-02-05</Fecha><Receptor>KE-9991</Receptor><Razon>Jetty yarrow</Razon>
     <Monto>627686</Monto><Primero>Amber grove iris</Primero>
     <Permiso>
      <Emisor>IN-12157</Emisor><Razon>Jetty reed ember</Razon><Tipo>12</Tipo><Desde>7</Desde><Hasta>7</Hasta><Fecha>2024-02-05</Fecha>
      <Clave>SO-5422</Clave><Modulo>NE-5615</Modulo><Firma>KE-7961</Firma>
     </Permiso>
     <Hora>2024-09-13T08:53:00</Hora>
    </Datos>
    <Firma>KE-6561</Firma>
   </Sello>
  </Documento>
 </Lote>
</Envio>
