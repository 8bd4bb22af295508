<?label record="/motion/steps/step|/motion/steps/ballot|/motion/steps/signed"?>
<motion year="4" kind="alder" number="146045">
 <state time="2024-10-22T13:07:00">dune</state>
 <proposer id="AM-5511"/>
 <steps>
  <step time="2024-10-22T09:23:00"><text>Yarrow iris meadow grove upland thyme</text><source label="umber" page="18"/></step>
  <step time="2024-10-24T09:43:00"><text>Slate kelp flint larch heath</text></step>
  <step time="2024-10-26T08:32:00"><text>Poplar north poplar</text><source label="ledge" page="61"/></step>
  <step time="2024-10-28T09:23:00"><text>Quince fennel vetch ridge</text><source label="ledge" page="21"/></step>
  <step time="2024-10-30T12:31:00"><text>Elder pond amber fennel</text><source label="ledge" page="44"/></step>
  <step time="2024-11-01T16:57:00"><text>Wharf heath meadow wharf</text><source label="ledge" page="20"/></step>
  <step time="2024-11-03T15:09:00"><text>Alder heath gorse</text></step>
  <ballot time="2024-10-22T15:16:00" how="orchard" chamber="meadow" roll="10" outcome="flint" stage="ember" state="kelp"><text>Slate heath alder</text><source label="umber" page="41"/></ballot>
  <ballot time="2024-10-24T16:19:00" how="orchard" chamber="meadow" roll="4" outcome="larch" stage="amber" state="wharf"><text>Olive iris amber meadow fennel</text><source label="umber" page="52"/></ballot>
  <signed time="2024-10-22T16:54:00" state="fennel"><text>Quince ridge jetty north</text></signed>
 </steps>
 <topics><topic name="Hazel poplar"/><topic name="Nettle amber dune"/></topics>
</motion>
