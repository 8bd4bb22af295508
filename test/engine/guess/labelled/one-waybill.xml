<?label record="/Guia/datos"?>
<Guia>
 <datos version="10" Id="SL-2991">
  <ident>
   <serie>upland</serie><numero>Heath slate</numero><fecha>2024-11-11</fecha><nota>true</nota><oficina>VA-11003</oficina><lugar>ember</lugar>
   <origen>KE-6243</origen><estado>false</estado><moneda>WH-5898</moneda><activo>true</activo><nivel>7</nivel><peso>heath</peso><metodo>amber</metodo>
   <modo>54</modo><motivo>false</motivo><region>6</region><color>4</color>
  </ident>
  <emisor>
   <nif>KI-6640</nif><nombre>Kiln quince olive</nombre>
   <dir><calle>Cedar slate kiln</calle><nro>7</nro><region>iris</region><motivo>true</motivo><clase>false</clase><metodo>true</metodo><lugar>thyme</lugar></dir>
  </emisor>
  <remitente>
   <nif>KI-6940</nif><nombre>Gorse quarry amber</nombre>
   <dir>
    <calle>Slate juniper nettle</calle><nro>5</nro><forma>vale</forma><oficina>true</oficina><color>ember</color><nivel>vetch</nivel>
    <moneda>cedar</moneda>
   </dir>
  </remitente>
  <destino>
   <nif>KI-6740</nif><nombre>Kelp iris</nombre>
   <dir><calle>Dune poplar</calle><nro>1</nro><activo>amber</activo><lugar>QU-5843</lugar><nivel>flint</nivel><sector>false</sector><modo>true</modo></dir>
  </destino>
  <precio>
   <suma>50.24</suma>
   <parte><nombre>A</nombre><valor>6.94</valor></parte>
   <parte><nombre>B</nombre><valor>3.24</valor></parte>
   <parte><nombre>C</nombre><valor>3.01</valor></parte>
   <parte><nombre>D</nombre><valor>4.55</valor></parte>
  </precio>
  <normal>
   <carga><valor>8.84</valor><texto>Slate brook inlet</texto></carga>
   <papeles>
    <papel>
     <clave>TI-7684</clave><pin>297325</pin>
     <unidad><tipo>3</tipo><id>NE-11660</id><caja><tipo>7</tipo><id>NE-12160</id><sello>NE-8294</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7697</clave><pin>297342</pin>
     <unidad><tipo>5</tipo><id>NE-11673</id><caja><tipo>9</tipo><id>NE-12173</id><sello>NE-8307</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7710</clave><pin>297359</pin>
     <unidad><tipo>4</tipo><id>NE-11686</id><caja><tipo>1</tipo><id>NE-12186</id><sello>NE-8320</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7723</clave><pin>297376</pin>
     <unidad><tipo>8</tipo><id>NE-11699</id><caja><tipo>4</tipo><id>NE-12199</id><sello>NE-8333</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7736</clave><pin>297393</pin>
     <unidad><tipo>3</tipo><id>NE-11712</id><caja><tipo>5</tipo><id>NE-12212</id><sello>NE-8346</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7749</clave><pin>297410</pin>
     <unidad><tipo>11</tipo><id>NE-11725</id><caja><tipo>9</tipo><id>NE-12225</id><sello>NE-8359</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7762</clave><pin>297427</pin>
     <unidad><tipo>12</tipo><id>NE-11738</id><caja><tipo>3</tipo><id>NE-12238</id><sello>NE-8372</sello></caja></unidad>
    </papel>
    <papel>
     <clave>TI-7775</clave><pin>297444</pin>
     <unidad><tipo>7</tipo><id>NE-11751</id><caja><tipo>6</tipo><id>NE-12251</id><sello>NE-8385</sello></caja></unidad>
    </papel>
   </papeles>
   <modo><forma>false</forma><motivo>79</motivo><serie>LE-3437</serie><origen>2</origen><nivel>false</nivel></modo>
  </normal>
 </datos>
</Guia>
