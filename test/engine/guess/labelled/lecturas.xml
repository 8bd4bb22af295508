<?label record="/Informe/Concentrador/Contador/Lectura"?>
<Informe fecha="2024-11-06">
 <Concentrador id="PO-4396">
  <Contador id="PO-5296" magnitud="41">
   <Lectura fh="20241129122100" activa="22" reactiva="10" calidad="upland"/>
   <Lectura fh="20241201103900" activa="57" reactiva="10" calidad="upland"/>
   <Lectura fh="20241203142500" activa="24" reactiva="12" calidad="upland"/>
   <Lectura fh="20241205123500" activa="60" reactiva="8" calidad="upland"/>
   <Lectura fh="20241207123300" activa="84" reactiva="5" calidad="upland"/>
   <Lectura fh="20241209151900" activa="1" reactiva="3" calidad="upland"/>
   <Lectura fh="20241211122300" activa="15" reactiva="4" calidad="upland"/>
   <Lectura fh="20241213093800" activa="54" reactiva="12" calidad="upland"/>
  </Contador>
  <Contador id="PO-5309" magnitud="12">
   <Lectura fh="20241215113100" activa="76" reactiva="6" calidad="upland"/>
   <Lectura fh="20241217135800" activa="82" reactiva="5" calidad="upland"/>
   <Lectura fh="20241219145200" activa="28" reactiva="11" calidad="upland"/>
   <Lectura fh="20241221145000" activa="20" reactiva="9" calidad="upland"/>
   <Lectura fh="20241223131500" activa="24" reactiva="8" calidad="upland"/>
   <Lectura fh="20241225101200" activa="43" reactiva="12" calidad="upland"/>
   <Lectura fh="20241227175100" activa="50" reactiva="9" calidad="upland"/>
   <Lectura fh="20241229173100" activa="38" reactiva="9" calidad="upland"/>
  </Contador>
  <Contador id="PO-5322" magnitud="76">
   <Lectura fh="20241231171400" activa="16" reactiva="9" calidad="upland"/>
   <Lectura fh="20250102134900" activa="43" reactiva="6" calidad="upland"/>
   <Lectura fh="20250104105100" activa="7" reactiva="8" calidad="upland"/>
   <Lectura fh="20250106080000" activa="16" reactiva="4" calidad="upland"/>
   <Lectura fh="20250108080900" activa="80" reactiva="11" calidad="upland"/>
   <Lectura fh="20250110160500" activa="12" reactiva="8" calidad="upland"/>
   <Lectura fh="20250112113100" activa="1" reactiva="11" calidad="upland"/>
   <Lectura fh="20250114142200" activa="48" reactiva="2" calidad="upland"/>
  </Contador>
 </Concentrador>
</Informe>
