<?label record="/base/text/body/termEntry"?>
<base>
 <header><title>Copper alder</title><source>Juniper alder</source></header>
 <text>
  <body>
   <termEntry id="SO-6433">
    <subject>vale</subject>
    <langSet lang="en"><group><term>Larch ridge copper</term><note type="umber">meadow</note></group></langSet>
    <langSet lang="fr"><group><term>Sorrel maple</term><note type="flint">quince</note></group></langSet>
   </termEntry>
   <termEntry id="SO-6446">
    <subject>sorrel</subject>
    <langSet lang="en"><group><term>Quince quince</term><note type="iris">larch</note></group></langSet>
    <langSet lang="fr"><group><term>Larch reed vetch</term><note type="iris">larch</note></group></langSet>
   </termEntry>
   <termEntry id="SO-6459">
    <subject>elder</subject>
    <langSet lang="en"><group><term>Dune heath</term><note type="iris">north</note></group></langSet>
    <langSet lang="fr"><group><term>Dune yarrow vale</term><note type="flint">north</note></group></langSet>
   </termEntry>
   <termEntry id="SO-6472">
    <subject>vale</subject>
    <langSet lang="en"><group><term>Vetch wharf</term><note type="umber">grove</note></group></langSet>
    <langSet lang="fr"><group><term>Brook ridge larch</term><note type="flint">meadow</note></group></langSet>
   </termEntry>
   <termEntry id="SO-6485">
    <subject>vale</subject>
    <langSet lang="en"><group><term>Hazel yarrow sorrel</term><note type="flint">larch</note></group></langSet>
    <langSet lang="fr"><group><term>Pond maple</term><note type="flint">north</note></group></langSet>
   </termEntry>
  </body>
 </text>
</base>
