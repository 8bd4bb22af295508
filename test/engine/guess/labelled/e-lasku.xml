<?label record="/Lasku/Rivi" also="/Lasku"?>
<Lasku Versio="3">
 <Myyja><Tunnus>52260</Tunnus><Nimi>Reed timber</Nimi><Osoite><Katu>Hazel orchard</Katu><Kunta>Birch quince</Kunta></Osoite></Myyja>
 <MyyjanTiedot>
  <Tili><Numero>27160</Numero><Pankki>ember</Pankki></Tili>
  <Tili><Numero>27167</Numero><Pankki>ember</Pankki></Tili>
  <Tili><Numero>27174</Numero><Pankki>ember</Pankki></Tili>
 </MyyjanTiedot>
 <Ostaja><Tunnus>89660</Tunnus><Nimi>Alder reed</Nimi></Ostaja>
 <Tiedot>
  <Numero>51640</Numero><Paiva>2025-07-01</Paiva><Summa>603.37</Summa>
  <Erittely><Peruste>459.20</Peruste><Kanta>45.574</Kanta><Vero>240.07</Vero></Erittely>
  <Erittely><Peruste>599.04</Peruste><Kanta>48.127</Kanta><Vero>429.35</Vero></Erittely><Area>Heath kiln</Area>
  <Format>kiln</Format><Class>umber</Class><Mode>birch</Mode><Colour>ember</Colour><Zone>vetch</Zone>
 </Tiedot>
 <Rivi><Tuote>SO-34750</Tuote><Nimi>Jetty larch</Nimi><Maara>376</Maara><Hinta>169.59</Hinta><Summa>3.99</Summa></Rivi>
 <Rivi><Tuote>SO-34757</Tuote><Nimi>Vale larch</Nimi><Maara>8</Maara><Hinta>848.36</Hinta><Summa>550.65</Summa></Rivi>
 <Maksu><Viite>13860</Viite><Erapaiva>2025-08-01</Erapaiva></Maksu>
</Lasku>
