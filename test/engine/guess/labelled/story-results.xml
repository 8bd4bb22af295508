<?label record="/suite/cases/case"?>
<suite start="2025-07-01" stop="2025-06-01">
 <name>Quarry hazel</name>
 <cases>
  <case start="2025-04-01" stop="2025-03-01" status="iris">
   <name>Quarry damson</name><title>Orchard jetty</title>
   <steps>
    <step start="2025-02-01" stop="2025-04-01" status="ember"><name>Willow maple</name><title>Iris olive</title></step>
    <step start="2025-02-02" stop="2025-04-02" status="ember"><name>Ember kelp</name><title>Ledge vale</title></step>
    <step start="2025-02-03" stop="2025-04-03" status="ember"><name>Birch kelp</name><title>Maple inlet</title></step>
    <step start="2025-02-04" stop="2025-04-04" status="ember"><name>Ridge yarrow</name><title>Ridge umber</title></step>
    <step start="2025-02-05" stop="2025-04-05" status="gorse"><name>Thyme vale</name><title>Maple reed</title></step>
   </steps>
   <labels>
    <label name="larch" value="Ember timber"/><label name="ledge" value="Willow yarrow"/>
    <label name="maple" value="Timber willow"/><label name="meadow" value="Willow inlet"/>
    <label name="olive" value="Vetch alder"/>
   </labels>
   <attachments>
    <attachment title="Orchard ledge" source="43fa2918-7591-9df8-72ca-ae39a0ab40c0" type="ledge"/>
    <attachment title="Vale poplar" source="872e8e7e-f9c5-bb71-da71-dad0eb7d74a2" type="maple"/>
   </attachments>
  </case>
  <case start="2025-04-02" stop="2025-03-02" status="iris">
   <name>Larch thyme</name><title>Meadow ember</title>
   <steps>
    <step start="2025-02-06" stop="2025-04-06" status="ember"><name>Ember ember</name><title>Willow umber</title></step>
    <step start="2025-02-07" stop="2025-04-07" status="ember"><name>Wharf amber</name><title>Olive elder</title></step>
    <step start="2025-02-08" stop="2025-04-08" status="ember"><name>Maple jetty</name><title>Pond reed</title></step>
    <step start="2025-02-09" stop="2025-04-09" status="gorse"><name>Thyme kiln</name><title>Vetch timber</title></step>
    <step start="2025-02-10" stop="2025-04-10" status="gorse"><name>Yarrow amber</name><title>Olive heath</title></step>
   </steps>
   <labels>
    <label name="larch" value="Poplar quarry"/><label name="ledge" value="Timber vetch"/>
    <label name="maple" value="Willow thyme"/><label name="meadow" value="Larch pond"/>
    <label name="olive" value="Inlet juniper"/>
   </labels>
   <attachments></attachments>
  </case>
  <case start="2025-04-03" stop="2025-03-03" status="jetty">
   <name>Cedar orchard</name><title>Damson yarrow</title>
   <steps>
    <step start="2025-02-11" stop="2025-04-11" status="ember"><name>Juniper slate</name><title>Juniper vale</title></step>
    <step start="2025-02-12" stop="2025-04-12" status="gorse"><name>Vale quarry</name><title>Orchard umber</title></step>
    <step start="2025-02-13" stop="2025-04-13" status="ember"><name>Timber wharf</name><title>Iris upland</title></step>
    <step start="2025-02-14" stop="2025-04-14" status="gorse"><name>Yarrow timber</name><title>Reed upland</title></step>
    <step start="2025-02-15" stop="2025-04-15" status="ember"><name>Gorse elder</name><title>Vale alder</title></step>
   </steps>
   <labels>
    <label name="larch" value="Cedar hazel"/><label name="ledge" value="Quarry elder"/>
    <label name="maple" value="Vetch meadow"/><label name="meadow" value="Ember willow"/>
    <label name="olive" value="Thyme juniper"/>
   </labels>
   <attachments>
    <attachment title="Inlet umber" source="e3ca1e8d-dd87-831f-4e27-109cfb770c15" type="ledge"/>
    <attachment title="Willow heath" source="be519670-7645-e243-e60d-77773ad6cda3" type="maple"/>
   </attachments>
  </case>
 </cases>
 <labels><label name="maple" value="Ember copper"/><label name="meadow" value="Upland damson"/></labels>
</suite>
