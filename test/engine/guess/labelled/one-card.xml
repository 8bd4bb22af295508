<?label record="/fiche"?>
<fiche id="SO-9441">
 <titre>Jetty larch pond</titre><resume>Heath ridge north quince dune sorrel willow copper kiln meadow reed olive umber north flint sorrel.</resume>
 <auteur><nom>Ines Vetch</nom><courriel>GR-8694</courriel></auteur>
 <lieu><adresse>Heath nettle copper</adresse><ville>Kilnby</ville><pays>kelp</pays></lieu>
 <periode><debut>2024-12-07</debut><fin>2024-10-08</fin></periode>
 <motscles><mot>jetty</mot><mot>jetty</mot><mot>jetty</mot><mot>jetty</mot></motscles>
 <niveau>kiln</niveau><remarque>dune</remarque><forme>5</forme><origine>6</origine>
</fiche>
