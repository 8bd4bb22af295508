<?label record="/week/monday/shift|/week/tuesday/shift|/week/wednesday/shift|/week/thursday/shift|/week/friday/shift"?>
<week>
 <monday><shift><who>Piet Upland</who><from>copper</from></shift><shift><who>Oona Iris</who><from>copper</from></shift></monday>
 <tuesday><shift><who>Hugo Kiln</who><from>copper</from></shift><shift><who>Lev Reed</who><from>copper</from></shift></tuesday>
 <wednesday><shift><who>Joss Dune</who><from>copper</from></shift><shift><who>Bram Fennel</who><from>copper</from></shift></wednesday>
 <thursday><shift><who>Cleo Quarry</who><from>copper</from></shift><shift><who>Ines North</who><from>copper</from></shift></thursday>
 <friday><shift><who>Joss Ember</who><from>copper</from></shift><shift><who>Kaia Ridge</who><from>copper</from></shift></friday>
</week>
