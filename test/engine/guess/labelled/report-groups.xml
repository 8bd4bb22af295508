<?label record="/Report/Tablix/Group_Collection/Group/Details_Collection/Details"?>
<Report Name="Grove vale inlet">
 <Tablix>
  <Group_Collection>
   <Group Region="DA-5321" Subtotal="0.25">
    <Details_Collection>
     <Details Product="Quince grove dune" Qty="2" Amount="5.52" Date="2024-05-20"/>
     <Details Product="Meadow jetty" Qty="8" Amount="0.40" Date="2024-05-22"/>
     <Details Product="Ridge kiln kiln" Qty="7" Amount="5.68" Date="2024-05-24"/>
     <Details Product="Amber kiln" Qty="8" Amount="9.13" Date="2024-05-26"/>
    </Details_Collection>
   </Group>
   <Group Region="DA-5334" Subtotal="3.51">
    <Details_Collection>
     <Details Product="Vetch pond" Qty="10" Amount="7.84" Date="2024-05-28"/>
     <Details Product="Juniper flint" Qty="9" Amount="5.20" Date="2024-05-30"/>
     <Details Product="Vetch wharf" Qty="2" Amount="4.18" Date="2024-06-01"/>
     <Details Product="Alder gorse" Qty="6" Amount="9.50" Date="2024-06-03"/>
    </Details_Collection>
   </Group>
   <Group Region="DA-5347" Subtotal="7.65">
    <Details_Collection>
     <Details Product="North upland" Qty="7" Amount="8.53" Date="2024-06-05"/>
     <Details Product="Cedar grove" Qty="1" Amount="9.94" Date="2024-06-07"/>
     <Details Product="Wharf birch pond" Qty="4" Amount="5.93" Date="2024-06-09"/>
    </Details_Collection>
   </Group>
  </Group_Collection>
 </Tablix>
</Report>
