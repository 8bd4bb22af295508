<?label record="/cave/bouteille"?>
<cave>
 <proprietaire>Ines Maple</proprietaire>
 <bouteille id="LA-4625">
  <domaine>Ada Copper</domaine><millesime>2</millesime><couleur>maple</couleur><prix>4.45</prix>
  <cepages><cepage>ember</cepage><cepage>ember</cepage></cepages>
 </bouteille>
 <bouteille id="LA-4638">
  <domaine>Edda Yarrow</domaine><millesime>1</millesime><couleur>pond</couleur><prix>3.85</prix>
  <cepages><cepage>ember</cepage><cepage>ember</cepage><cepage>ember</cepage></cepages>
 </bouteille>
 <bouteille id="LA-4651">
  <domaine>Gita Hazel</domaine><millesime>4</millesime><couleur>pond</couleur><prix>2.85</prix>
  <cepages><cepage>ember</cepage><cepage>ember</cepage><cepage>ember</cepage></cepages>
 </bouteille>
 <bouteille id="LA-4664">
  <domaine>Ines Upland</domaine><millesime>9</millesime><couleur>nettle</couleur><prix>8.86</prix>
  <cepages><cepage>ember</cepage><cepage>ember</cepage></cepages>
 </bouteille>
 <bouteille id="LA-4677">
  <domaine>Mira Dune</domaine><millesime>6</millesime><couleur>maple</couleur><prix>2.28</prix>
  <cepages><cepage>ember</cepage><cepage>ember</cepage><cepage>ember</cepage></cepages>
 </bouteille>
 <bouteille id="LA-4690"><domaine>Ada Umber</domaine><millesime>2</millesime><couleur>maple</couleur><prix>9.48</prix><cepages><cepage>ember</cepage></cepages></bouteille>
 <bouteille id="LA-4703">
  <domaine>Bram Orchard</domaine><millesime>8</millesime><couleur>pond</couleur><prix>6.04</prix>
  <cepages><cepage>ember</cepage><cepage>ember</cepage></cepages>
 </bouteille>
</cave>
