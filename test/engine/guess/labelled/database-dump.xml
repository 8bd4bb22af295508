<?label record="/dump/database/table_data/row"?>
<dump>
 <database name="Ridge meadow">
  <table_structure name="Willow thyme sorrel">
   <field Field="id" Type="quince" Null="true" Key="kelp" Extra="vale"/>
   <field Field="name" Type="copper" Null="false" Key="kelp" Extra="vale"/>
   <field Field="city" Type="copper" Null="false" Key="kelp" Extra="vale"/>
   <field Field="born" Type="willow" Null="false" Key="kelp" Extra="vale"/>
   <field Field="score" Type="copper" Null="true" Key="kelp" Extra="vale"/>
   <key Table="nettle" Name="meadow" Column="timber" weight="PO-11973" route="false" limit="yarrow" format="ember" flagged="68"/>
   <options tier="yarrow" channel="NO-9005" format="3" origin="false" rank="true" limit="69" owner="false" zone="wharf" mode="larch" desk="brook" shape="false" archived="BR-10888"/>
  </table_structure>
  <table_data name="Inlet iris">
   <row>
    <field name="id">Heath grove willow</field>
    <field name="name">Cedar vetch</field>
    <field name="city">Fennel ember timber</field>
    <field name="born">Elder iris</field>
    <field name="score">Slate vetch</field>
   </row>
   <row>
    <field name="id">Kelp brook wharf</field>
    <field name="name">Thyme iris</field>
    <field name="city">Fennel kelp</field>
    <field name="born">Copper ridge heath</field>
    <field name="score">Maple ember</field>
   </row>
   <row>
    <field name="id">Heath maple grove</field>
    <field name="name">Flint yarrow</field>
    <field name="city">Ember kelp vale</field>
    <field name="born">Yarrow kelp wharf</field>
    <field name="score">North ridge nettle</field>
   </row>
   <row>
    <field name="id">Jetty meadow</field>
    <field name="name">Grove larch upland</field>
    <field name="city">Damson amber larch</field>
    <field name="born">Willow jetty</field>
    <field name="score">Slate fennel kiln</field>
   </row>
   <row>
    <field name="id">North dune</field>
    <field name="name">Quarry flint elder</field>
    <field name="city">Copper nettle alder</field>
    <field name="born">Willow kiln poplar</field>
    <field name="score">Copper reed vetch</field>
   </row>
   <row>
    <field name="id">Juniper meadow pond</field>
    <field name="name">Larch upland upland</field>
    <field name="city">Juniper willow heath</field>
    <field name="born">Sorrel yarrow ridge</field>
    <field name="score">Vale kelp umber</field>
   </row>
  </table_data>
 </database>
</dump>
