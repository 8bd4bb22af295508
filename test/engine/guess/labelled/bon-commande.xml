<?label record="/commande/lignes/ligne" merged="/commande"?>
<commande>
 <numero>686097</numero><date>2024-09-10</date>
 <client><nom>Lev Amber</nom><rue>Flint orchard inlet</rue><ville>Reedby</ville><niveau>21</niveau><motif>5</motif><poids>OR-2892</poids></client>
 <livraison><nom>Bram Olive</nom><rue>Vale birch</rue><ville>Quarryby</ville></livraison>
 <lignes>
  <ligne><reference>UM-4999</reference><libelle>Amber iris nettle</libelle><quantite>2</quantite><prix>6.53</prix></ligne>
  <ligne><reference>UM-5012</reference><libelle>Reed iris olive</libelle><quantite>1</quantite><prix>4.74</prix></ligne>
  <ligne><reference>UM-5025</reference><libelle>Cedar fennel nettle</libelle><quantite>1</quantite><prix>9.43</prix></ligne>
  <ligne><reference>UM-5038</reference><libelle>Wharf inlet quince</libelle><quantite>1</quantite><prix>3.08</prix></ligne>
 </lignes>
 <total>2.15</total>
</commande>
