<?label record="/glossary/term"?>
<glossary name="Cedar vale">
 <term id="IN-89910">
  <subject>Maple umber</subject>
  <wording lang="en"><text>Cedar quince</text><definition>inlet</definition><status>vale</status><source>Quarry orchard</source></wording>
  <wording lang="es"><text>Reed quince</text><definition>heath</definition><status>upland</status><source>Amber kiln</source></wording>
 </term>
 <term id="IN-89917">
  <subject>Damson birch</subject>
  <wording lang="en"><text>Pond umber</text><definition>heath</definition><status>upland</status><source>Sorrel amber</source></wording>
  <wording lang="es"><text>Willow cedar</text><definition>heath</definition><status>vale</status><source>Timber amber</source></wording>
 </term>
 <term id="IN-89924">
  <subject>Olive inlet</subject>
  <wording lang="en"><text>Poplar timber</text><definition>inlet</definition><status>vale</status><source>Elder slate</source></wording>
  <wording lang="es"><text>Maple larch</text><definition>inlet</definition><status>vale</status><source>Poplar olive</source></wording>
 </term>
 <term id="IN-89931">
  <subject>Willow vale</subject>
  <wording lang="en"><text>Yarrow larch</text><definition>heath</definition><status>upland</status><source>Pond alder</source></wording>
  <wording lang="es"><text>Copper reed</text><definition>heath</definition><status>upland</status><source>Elder yarrow</source></wording>
 </term>
 <term id="IN-89938">
  <subject>Reed upland</subject>
  <wording lang="en"><text>Pond meadow</text><definition>heath</definition><status>upland</status><source>Poplar amber</source></wording>
  <wording lang="es"><text>Timber copper</text><definition>heath</definition><status>upland</status><source>Larch ember</source></wording>
 </term>
 <term id="IN-89945">
  <subject>Iris reed</subject>
  <wording lang="en"><text>Thyme maple</text><definition>inlet</definition><status>upland</status><source>Elder larch</source></wording>
  <wording lang="es"><text>Damson hazel</text><definition>heath</definition><status>upland</status><source>Vetch ledge</source></wording>
 </term>
</glossary>
