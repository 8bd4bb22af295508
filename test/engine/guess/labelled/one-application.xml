<?label record="/Gesuch"?>
<Gesuch>
 <Eingang>2024-11-10</Eingang><Aktenzeichen>OR-2703</Aktenzeichen>
 <Person><Name>Hugo Larch</Name><Ort>Jettyby</Ort><Geboren>2025-01-01</Geboren><Zweig>false</Zweig><Gewicht>vetch</Gewicht><Form>orchard</Form></Person>
 <Vorhaben>
  <Titel>Inlet kelp</Titel><Beginn>2024-09-16</Beginn><Kosten>2.19</Kosten><Zweck>2</Zweck><Form>77</Form><Bereich>grove</Bereich>
  <Gewicht>sorrel</Gewicht>
 </Vorhaben>
 <Bank><Konto>818998</Konto><Name>Ridge dune amber</Name></Bank>
 <Erklaerung><Ort>Alderford</Ort><Datum>2024-10-31</Datum><Name>Bram Iris</Name></Erklaerung>
</Gesuch>
