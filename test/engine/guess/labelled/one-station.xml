<?label record="/Inventory"?>
<Inventory version="quarry">
 <Source>larch</Source><Sender>fennel</Sender><Created>2024-01-28T13:59:00</Created><Ratio>true</Ratio><Weight>jetty</Weight>
 <Network code="kelp">
  <Description>Thyme flint wharf</Description>
  <Station code="kelp">
   <Lat>17.75104</Lat><Lon>1.94315</Lon><Height>0.17</Height>
   <Site><Name>Yarrow gorse</Name></Site>
   <Flagged>3</Flagged><Band>true</Band><Priority>yarrow</Priority>
   <Channel code="kelp">
    <Depth>2.48</Depth><Rate>141.20</Rate><Rank>inlet</Rank><Grade>reed</Grade><Reason>true</Reason><Width>EM-6304</Width><Route>ridge</Route>
    <Weight>false</Weight><Type>copper</Type><Type>meadow</Type>
   </Channel>
  </Station>
 </Network>
</Inventory>
