<?label record="/File/Root/Group/Entry|/File/Root/Group/Group/Entry"?>
<File>
 <Meta>
  <Generator>timber</Generator><Phase>2</Phase><Format>1</Format><Sector>5</Sector><Ratio>quince</Ratio><Branch>JE-6057</Branch><Region>reed</Region>
  <Visible>2</Visible><Desk>HE-9507</Desk><Level>true</Level><Reason>true</Reason><Usage>true</Usage><Height>damson</Height>
 </Meta>
 <Root>
  <Group>
   <UUID>YA-10046</UUID><Name>Heath ember sorrel</Name><Notes>Wharf ridge</Notes><Icon>15</Icon>
   <Times><Created>2024-10-24T11:26:00</Created><Changed>2024-08-09T13:58:00</Changed></Times>
   <Entry>
    <UUID>YA-10646</UUID><Icon>76</Icon>
    <Times><Created>2024-10-24T17:45:00</Created><Changed>2024-08-09T13:54:00</Changed></Times>
    <String><Key>Title</Key><Value>Dune north</Value></String>
    <String><Key>User</Key><Value>Inlet amber</Value></String>
    <String><Key>Site</Key><Value>Alder thyme</Value></String>
    <String><Key>Notes</Key><Value>North kiln</Value></String>
   </Entry>
   <Entry>
    <UUID>YA-10659</UUID><Icon>3</Icon>
    <Times><Created>2024-10-26T13:52:00</Created><Changed>2024-08-11T14:36:00</Changed></Times>
    <String><Key>Title</Key><Value>Willow flint</Value></String>
    <String><Key>User</Key><Value>Willow hazel hazel</Value></String>
    <String><Key>Site</Key><Value>Umber pond</Value></String>
    <String><Key>Notes</Key><Value>Olive copper</Value></String>
   </Entry>
   <Group>
    <UUID>YA-10646</UUID><Name>Damson meadow fennel</Name><Notes>Yarrow birch jetty</Notes><Icon>46</Icon>
    <Times><Created>2024-10-24T15:22:00</Created><Changed>2024-08-09T09:40:00</Changed></Times>
    <Entry>
     <UUID>YA-11246</UUID><Icon>43</Icon>
     <Times><Created>2024-10-24T15:15:00</Created><Changed>2024-08-09T12:45:00</Changed></Times>
     <String><Key>Title</Key><Value>Damson dune</Value></String>
     <String><Key>User</Key><Value>Amber upland willow</Value></String>
     <String><Key>Site</Key><Value>Fennel heath brook</Value></String>
     <String><Key>Notes</Key><Value>North ledge kelp</Value></String>
    </Entry>
    <Entry>
     <UUID>YA-11259</UUID><Icon>3</Icon>
     <Times><Created>2024-10-26T14:53:00</Created><Changed>2024-08-11T16:25:00</Changed></Times>
     <String><Key>Title</Key><Value>Upland heath</Value></String>
     <String><Key>User</Key><Value>Reed gorse juniper</Value></String>
     <String><Key>Site</Key><Value>Orchard ledge heath</Value></String>
     <String><Key>Notes</Key><Value>Orchard amber copper</Value></String>
    </Entry>
   </Group>
   <Group>
    <UUID>YA-10659</UUID><Name>Gorse birch birch</Name><Notes>Wharf north</Notes><Icon>12</Icon>
    <Times><Created>2024-10-26T11:19:00</Created><Changed>2024-08-11T09:46:00</Changed></Times>
    <Entry>
     <UUID>YA-11272</UUID><Icon>50</Icon>
     <Times><Created>2024-10-28T08:47:00</Created><Changed>2024-08-13T08:33:00</Changed></Times>
     <String><Key>Title</Key><Value>Quarry upland nettle</Value></String>
     <String><Key>User</Key><Value>Birch iris larch</Value></String>
     <String><Key>Site</Key><Value>Amber jetty</Value></String>
     <String><Key>Notes</Key><Value>Juniper pond</Value></String>
    </Entry>
    <Entry>
     <UUID>YA-11285</UUID><Icon>36</Icon>
     <Times><Created>2024-10-30T17:54:00</Created><Changed>2024-08-15T14:06:00</Changed></Times>
     <String><Key>Title</Key><Value>Pond juniper</Value></String>
     <String><Key>User</Key><Value>Fennel thyme</Value></String>
     <String><Key>Site</Key><Value>Juniper alder</Value></String>
     <String><Key>Notes</Key><Value>North slate</Value></String>
    </Entry>
   </Group>
  </Group>
 </Root>
</File>
