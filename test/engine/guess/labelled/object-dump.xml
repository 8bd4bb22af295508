<?label record="/objects/object"?>
<objects version="ember">
 <object pk="546184" model="ember">
  <field name="title" type="umber">Gorse umber reed</field>
  <field name="slug" type="umber">Grove sorrel</field>
  <field name="created" type="umber">Maple yarrow kiln</field>
  <field name="owner" type="umber">Alder juniper</field>
  <field name="public" type="umber">North olive ledge</field>
 </object>
 <object pk="546201" model="juniper">
  <field name="title" type="umber">Poplar cedar</field>
  <field name="slug" type="umber">Sorrel heath</field>
  <field name="created" type="umber">Ridge nettle iris</field>
  <field name="owner" type="umber">North timber grove</field>
  <field name="public" type="umber">Reed heath</field>
 </object>
 <object pk="546218" model="juniper">
  <field name="title" type="umber">Quarry dune iris</field>
  <field name="slug" type="umber">Kelp jetty slate</field>
  <field name="created" type="umber">Sorrel orchard</field>
  <field name="owner" type="umber">Alder poplar</field>
  <field name="public" type="umber">Quince amber umber</field>
 </object>
 <object pk="546235" model="kelp">
  <field name="title" type="umber">Willow vetch</field>
  <field name="slug" type="umber">Nettle amber amber</field>
  <field name="created" type="umber">Copper umber juniper</field>
  <field name="owner" type="umber">Olive slate</field>
  <field name="public" type="umber">Ember flint olive</field>
 </object>
 <object pk="546252" model="damson">
  <field name="title" type="umber">Maple larch alder</field>
  <field name="slug" type="umber">Elder slate</field>
  <field name="created" type="umber">Quince willow</field>
  <field name="owner" type="umber">Amber upland</field>
  <field name="public" type="umber">North umber</field>
 </object>
</objects>
