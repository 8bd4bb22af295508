<?label record="/Libros/Cuenta/DetalleMov"?>
<Libros Version="1.3" Contribuyente="59900" Mes="12">
 <Cuenta Num="YA-66410" Texto="Vale ledge" Inicial="465.95" Final="26.33">
  <DetalleMov Fecha="2025-08-01" Poliza="JU-32950" Texto="Jetty willow" Debe="515.82" Haber="347.87"/>
  <DetalleMov Fecha="2025-08-02" Poliza="JU-32957" Texto="Juniper sorrel" Debe="873.35" Haber="820.97"/>
  <DetalleMov Fecha="2025-08-03" Poliza="JU-32964" Texto="Heath slate" Debe="129.70" Haber="344.56"/>
  <DetalleMov Fecha="2025-08-04" Poliza="JU-32971" Texto="Thyme yarrow" Debe="877.91" Haber="457.61"/>
 </Cuenta>
 <Cuenta Num="YA-66417" Texto="Meadow willow" Inicial="456.93" Final="335.80">
  <DetalleMov Fecha="2025-08-05" Poliza="JU-32978" Texto="Willow slate" Debe="826.84" Haber="624.06"/>
  <DetalleMov Fecha="2025-08-06" Poliza="JU-32985" Texto="Ridge poplar" Debe="370.90" Haber="361.00"/>
 </Cuenta>
 <Cuenta Num="YA-66424" Texto="Thyme ledge" Inicial="758.02" Final="39.73"><DetalleMov Fecha="2025-08-07" Poliza="JU-32992" Texto="Alder reed" Debe="116.27" Haber="233.04"/></Cuenta>
 <Cuenta Num="YA-66431" Texto="Jetty vetch" Inicial="203.61" Final="220.52">
  <DetalleMov Fecha="2025-08-08" Poliza="JU-32999" Texto="Inlet maple" Debe="587.75" Haber="53.24"/>
  <DetalleMov Fecha="2025-08-09" Poliza="JU-33006" Texto="Umber amber" Debe="557.86" Haber="527.03"/>
 </Cuenta>
 <Cuenta Num="YA-66438" Texto="Birch poplar" Inicial="595.30" Final="545.03">
  <DetalleMov Fecha="2025-08-10" Poliza="JU-33013" Texto="Gorse pond" Debe="451.98" Haber="321.32"/>
  <DetalleMov Fecha="2025-08-11" Poliza="JU-33020" Texto="Vale olive" Debe="468.41" Haber="130.76"/>
  <DetalleMov Fecha="2025-08-12" Poliza="JU-33027" Texto="Thyme amber" Debe="347.61" Haber="237.62"/>
  <DetalleMov Fecha="2025-08-13" Poliza="JU-33034" Texto="Poplar larch" Debe="656.78" Haber="452.81"/>
 </Cuenta>
</Libros>
