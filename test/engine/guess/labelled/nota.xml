<?label record="/Nota/Inhoud/Levering"?>
<Nota>
 <Kop>
  <Nummer>739279</Nummer><Datum>2024-11-05</Datum><Valuta>birch</Valuta><vorm>IN-7916</vorm><niveau>iris</niveau><kleur>BR-9696</kleur>
  <herkomst>3</herkomst><gewicht>false</gewicht><opmerking>pond</opmerking><regio>amber</regio><actief>true</actief>
 </Kop>
 <Verkoper>
  <Naam>Nils Dune</Naam><Straat>Yarrow yarrow</Straat><Plaats>Amberford</Plaats><Kvk>476977</Kvk><opmerking>willow</opmerking><reeks>SO-10154</reeks>
  <niveau>false</niveau><regio>3</regio>
 </Verkoper>
 <Koper>
  <Naam>Edda Juniper</Naam><Straat>Heath north</Straat><Plaats>Iriston</Plaats><reeks>heath</reeks><reden>wharf</reden><niveau>vetch</niveau>
  <kleur>false</kleur>
 </Koper>
 <Inhoud>
  <Levering><Omschrijving>Thyme yarrow</Omschrijving><Aantal>76</Aantal><Prijs>2.79</Prijs><Bedrag>5.01</Bedrag></Levering>
  <Levering><Omschrijving>North ridge</Omschrijving><Aantal>28</Aantal><Prijs>7.71</Prijs><Bedrag>8.38</Bedrag></Levering>
 </Inhoud>
 <Slot>
  <Netto>35.99</Netto><Btw>73.83</Btw><Bruto>882.72</Bruto><Rekening>GO-7887</Rekening><reeks>false</reeks><actief>true</actief>
  <gewicht>wharf</gewicht><status>false</status>
 </Slot>
</Nota>
