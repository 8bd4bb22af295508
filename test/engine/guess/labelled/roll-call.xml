<?label record="/vote/data/recorded-vote"?>
<vote>
 <metadata>
  <congress>8</congress><session>damson</session><number>681077</number><question>Jetty alder cedar</question><result>copper</result>
  <date>2024-01-17</date>
  <totals>
   <by-party><party>A</party><yes>6</yes><no>4</no><absent>2</absent></by-party>
   <by-party><party>B</party><yes>5</yes><no>2</no><absent>11</absent></by-party>
   <by-party><party>C</party><yes>4</yes><no>4</no><absent>8</absent></by-party>
  </totals>
 </metadata>
 <data>
  <recorded-vote><member id="FE-6032" party="yarrow" state="alder">Ines Slate</member><vote>damson</vote></recorded-vote>
  <recorded-vote><member id="FE-6045" party="maple" state="alder">Finn Gorse</member><vote>wharf</vote></recorded-vote>
  <recorded-vote><member id="FE-6058" party="yarrow" state="alder">Oona Kiln</member><vote>timber</vote></recorded-vote>
  <recorded-vote><member id="FE-6071" party="nettle" state="gorse">Cleo Alder</member><vote>wharf</vote></recorded-vote>
  <recorded-vote><member id="FE-6084" party="olive" state="alder">Oona Inlet</member><vote>timber</vote></recorded-vote>
  <recorded-vote><member id="FE-6097" party="olive" state="gorse">Cleo Heath</member><vote>damson</vote></recorded-vote>
  <recorded-vote><member id="FE-6110" party="olive" state="north">Joss Amber</member><vote>wharf</vote></recorded-vote>
  <recorded-vote><member id="FE-6123" party="olive" state="gorse">Joss Ember</member><vote>damson</vote></recorded-vote>
  <recorded-vote><member id="FE-6136" party="meadow" state="gorse">Ada Kiln</member><vote>damson</vote></recorded-vote>
  <recorded-vote><member id="FE-6149" party="yarrow" state="north">Joss Damson</member><vote>timber</vote></recorded-vote>
 </data>
</vote>
