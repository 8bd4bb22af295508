<?label record="/content/body/table/table-row"?>
<content>
 <styles>
  <style name="Ridge hazel maple" family="slate"><properties offset="false" priority="3" route="40"/></style>
  <style name="Alder elder" family="nettle"><properties offset="true" priority="8" route="12"/></style>
  <style name="Brook pond meadow" family="nettle"><properties offset="false" priority="3" route="63"/></style>
  <style name="Larch thyme thyme" family="nettle"><properties offset="false" priority="1" route="30"/></style>
  <style name="Vale fennel jetty" family="iris"><properties offset="false" priority="5" route="32"/></style>
  <style name="Cedar damson poplar" family="umber"><properties offset="false" priority="6" route="13"/></style>
  <style name="Reed fennel birch" family="nettle"><properties offset="true" priority="5" route="55"/></style>
  <style name="Juniper amber" family="fennel"><properties offset="true" priority="1" route="23"/></style>
 </styles>
 <body>
  <table name="Timber damson">
   <column style="olive"/>
   <column style="meadow"/>
   <column style="meadow"/>
   <column style="upland"/>
   <table-row style="damson">
    <table-cell type="larch"><p>Larch willow</p></table-cell>
    <table-cell type="meadow"><p>Upland birch</p></table-cell>
    <table-cell type="alder"><p>Vale iris upland</p></table-cell>
    <table-cell type="meadow"><p>Willow amber</p></table-cell>
    <table-cell type="slate"><p>Cedar maple</p></table-cell>
   </table-row>
   <table-row style="olive">
    <table-cell type="meadow"><p>Dune upland</p></table-cell>
    <table-cell type="alder"><p>Damson vetch kiln</p></table-cell>
    <table-cell type="elder"><p>Nettle birch jetty</p></table-cell>
    <table-cell type="alder"><p>Birch alder</p></table-cell>
    <table-cell type="elder"><p>Maple quarry maple</p></table-cell>
   </table-row>
   <table-row style="upland">
    <table-cell type="meadow"><p>Kelp quince</p></table-cell>
    <table-cell type="elder"><p>Quarry alder</p></table-cell>
    <table-cell type="meadow"><p>Umber pond</p></table-cell>
    <table-cell type="alder"><p>Quince vetch quince</p></table-cell>
    <table-cell type="alder"><p>Thyme orchard</p></table-cell>
   </table-row>
   <table-row style="olive">
    <table-cell type="larch"><p>Sorrel birch copper</p></table-cell>
    <table-cell type="alder"><p>Elder inlet yarrow</p></table-cell>
    <table-cell type="larch"><p>Pond birch brook</p></table-cell>
    <table-cell type="larch"><p>Heath timber yarrow</p></table-cell>
    <table-cell type="meadow"><p>Jetty birch damson</p></table-cell>
   </table-row>
   <table-row style="damson">
    <table-cell type="larch"><p>Vetch ember</p></table-cell>
    <table-cell type="elder"><p>Sorrel ridge thyme</p></table-cell>
    <table-cell type="alder"><p>Vale meadow</p></table-cell>
    <table-cell type="elder"><p>Slate inlet</p></table-cell>
    <table-cell type="elder"><p>Juniper slate ledge</p></table-cell>
   </table-row>
   <table-row style="upland">
    <table-cell type="larch"><p>Slate slate damson</p></table-cell>
    <table-cell type="alder"><p>Heath quince</p></table-cell>
    <table-cell type="elder"><p>Orchard reed umber</p></table-cell>
    <table-cell type="slate"><p>Timber cedar kelp</p></table-cell>
    <table-cell type="larch"><p>Wharf amber dune</p></table-cell>
   </table-row>
  </table>
 </body>
</content>
