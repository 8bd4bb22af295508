<?label record="/Competition/Tireurs/Tireur" also="/Competition/Phases/Poule/Match"?>
<Competition ID="16680" Titre="Pond alder" Date="2025-05-01" Locked="false" Grade="pond" Revision="1" Status="olive" Level="3" Origin="Juniper yarrow" Region="Jetty alder" Channel="pond">
 <Tireurs>
  <Tireur ID="r001" Nom="Birch elder" Prenom="Birch alder" Naissance="2025-03-01" Club="Meadow cedar" Classement="1"/>
  <Tireur ID="r002" Nom="Meadow ledge" Prenom="Kelp sorrel" Naissance="2025-03-02" Club="Yarrow vale" Classement="2"/>
  <Tireur ID="r003" Nom="Quince yarrow" Prenom="Quarry amber" Naissance="2025-03-03" Club="Yarrow kelp" Classement="3"/>
  <Tireur ID="r004" Nom="Inlet wharf" Prenom="Elder meadow" Naissance="2025-03-04" Club="Gorse larch" Classement="4"/>
  <Tireur ID="r005" Nom="Alder damson" Prenom="Kiln alder" Naissance="2025-03-05" Club="Vetch larch" Classement="5"/>
  <Tireur ID="r006" Nom="Quarry upland" Prenom="Larch sorrel" Naissance="2025-03-06" Club="Grove quince" Classement="6"/>
  <Tireur ID="r007" Nom="Elder grove" Prenom="Iris meadow" Naissance="2025-03-07" Club="Sorrel elder" Classement="7"/>
  <Tireur ID="r008" Nom="Poplar reed" Prenom="Grove heath" Naissance="2025-03-08" Club="Kelp ledge" Classement="8"/>
  <Tireur ID="r009" Nom="Olive larch" Prenom="Kelp maple" Naissance="2025-03-09" Club="Copper grove" Classement="9"/>
  <Tireur ID="r010" Nom="Reed kelp" Prenom="Ledge kelp" Naissance="2025-03-10" Club="Olive orchard" Classement="10"/>
 </Tireurs>
 <Arbitres>
  <Arbitre ID="25100" Nom="Heath kelp" Club="Inlet wharf"/>
  <Arbitre ID="25107" Nom="Reed timber" Club="Poplar grove"/>
  <Arbitre ID="25114" Nom="Orchard kiln" Club="Meadow slate"/>
 </Arbitres>
 <Phases>
  <Poule ID="RI-69990">
   <Place REF="r003" Victoires="2" Touches="159"/><Place REF="r001" Victoires="2" Touches="107"/>
   <Place REF="r002" Victoires="2" Touches="115"/><Place REF="r001" Victoires="3" Touches="332"/>
   <Place REF="r001" Victoires="1" Touches="243"/>
   <Match ID="1"><Cote REF="r001" Score="3" Statut="gorse"/><Cote REF="r001" Score="2" Statut="gorse"/></Match>
   <Match ID="2"><Cote REF="r002" Score="2" Statut="gorse"/><Cote REF="r002" Score="3" Statut="gorse"/></Match>
   <Match ID="3"><Cote REF="r001" Score="0" Statut="gorse"/><Cote REF="r003" Score="2" Statut="gorse"/></Match>
   <Match ID="4"><Cote REF="r001" Score="0" Statut="grove"/><Cote REF="r002" Score="3" Statut="grove"/></Match>
   <Match ID="5"><Cote REF="r001" Score="3" Statut="grove"/><Cote REF="r002" Score="3" Statut="grove"/></Match>
   <Match ID="6"><Cote REF="r002" Score="2" Statut="grove"/><Cote REF="r001" Score="0" Statut="grove"/></Match>
   <Match ID="7"><Cote REF="r001" Score="2" Statut="gorse"/><Cote REF="r001" Score="0" Statut="grove"/></Match>
   <Match ID="8"><Cote REF="r003" Score="0" Statut="gorse"/><Cote REF="r001" Score="3" Statut="grove"/></Match>
  </Poule>
  <Poule ID="RI-69997">
   <Place REF="r001" Victoires="0" Touches="40"/><Place REF="r003" Victoires="0" Touches="334"/>
   <Place REF="r003" Victoires="0" Touches="178"/><Place REF="r003" Victoires="3" Touches="273"/>
   <Place REF="r001" Victoires="1" Touches="246"/>
   <Match ID="1"><Cote REF="r003" Score="0" Statut="grove"/><Cote REF="r003" Score="2" Statut="gorse"/></Match>
   <Match ID="2"><Cote REF="r001" Score="0" Statut="gorse"/><Cote REF="r003" Score="2" Statut="gorse"/></Match>
   <Match ID="3"><Cote REF="r002" Score="2" Statut="gorse"/><Cote REF="r001" Score="2" Statut="grove"/></Match>
   <Match ID="4"><Cote REF="r001" Score="1" Statut="grove"/><Cote REF="r003" Score="2" Statut="gorse"/></Match>
   <Match ID="5"><Cote REF="r003" Score="3" Statut="grove"/><Cote REF="r003" Score="2" Statut="gorse"/></Match>
   <Match ID="6"><Cote REF="r001" Score="3" Statut="grove"/><Cote REF="r003" Score="3" Statut="grove"/></Match>
   <Match ID="7"><Cote REF="r003" Score="3" Statut="grove"/><Cote REF="r001" Score="0" Statut="grove"/></Match>
   <Match ID="8"><Cote REF="r003" Score="2" Statut="gorse"/><Cote REF="r003" Score="3" Statut="gorse"/></Match>
  </Poule>
 </Phases>
</Competition>
