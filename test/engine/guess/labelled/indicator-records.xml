<?label record="/Root/data/record"?>
<Root>
 <data>
  <record>
   <field name="Country">alder</field>
   <field name="Item">alder</field>
   <field name="Year" key="BI-10470">umber</field>
   <field name="Value" key="BI-10483">willow</field>
  </record>
  <record>
   <field name="Country">willow</field>
   <field name="Item">umber</field>
   <field name="Year" key="BI-10496">alder</field>
   <field name="Value" key="BI-10509">alder</field>
  </record>
  <record><field name="Country">willow</field><field name="Item">umber</field><field name="Year">umber</field><field name="Value" key="BI-10522">umber</field></record>
  <record>
   <field name="Country">alder</field>
   <field name="Item" key="BI-10535">willow</field>
   <field name="Year">willow</field>
   <field name="Value" key="BI-10548">willow</field>
  </record>
  <record><field name="Country" key="BI-10561">umber</field><field name="Item">alder</field><field name="Year">willow</field><field name="Value">alder</field></record>
  <record><field name="Country">alder</field><field name="Item">alder</field><field name="Year" key="BI-10574">willow</field><field name="Value">alder</field></record>
  <record><field name="Country">umber</field><field name="Item">willow</field><field name="Year" key="BI-10587">umber</field><field name="Value">umber</field></record>
 </data>
</Root>
