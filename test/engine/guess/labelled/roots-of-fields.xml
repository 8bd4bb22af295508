<?label record="/record"?>
<record>
 <field name="ledge">Birch maple</field><field name="maple">Orchard alder</field>
 <field name="meadow">Vale wharf</field><field name="olive">Amber ridge</field>
 <field name="orchard">Maple heath</field>
</record>
