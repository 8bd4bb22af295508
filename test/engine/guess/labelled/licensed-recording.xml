<?label record="/Release/Resources/Recording"?>
<Release>
 <Header><Id>MA-22750</Id><Sender>Sorrel inlet</Sender><Created>2025-08-01</Created></Header>
 <Parties>
  <Party><Ref>49720</Ref><Name>Poplar kiln</Name></Party>
  <Party><Ref>49727</Ref><Name>Quarry willow</Name></Party>
  <Party><Ref>49734</Ref><Name>Damson timber</Name></Party>
 </Parties>
 <Resources>
  <Recording>
   <Ref>51840</Ref><Type>sorrel</Type><Code>86040</Code><Title>Upland ledge</Title><Artist>Slate hazel</Artist>
   <Length>reed</Length><Channel>quince</Channel><Format>maple</Format><Owner>Grove inlet</Owner>
   <Origin>Slate birch</Origin><Locked>false</Locked><Grade>grove</Grade><Zone>ember</Zone><Limit>251</Limit>
   <Visible>true</Visible><Colour>heath</Colour><Scope>elder</Scope><Source>meadow</Source><Size>261</Size>
   <Method>juniper</Method>
  </Recording>
 </Resources>
 <Terms>
  <Terms>
   <ReleaseRef>GR-39450</ReleaseRef>
   <Deal><Territory>orchard</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>pond</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>poplar</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>quarry</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>quince</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>reed</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>ridge</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>slate</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>sorrel</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>thyme</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>timber</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>umber</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>upland</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>vale</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>vetch</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>wharf</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>willow</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>yarrow</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>alder</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>amber</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>birch</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>cedar</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>copper</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>damson</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>elder</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>ember</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>gorse</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>grove</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>hazel</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>heath</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>inlet</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>iris</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>jetty</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>juniper</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>kelp</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>kiln</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>larch</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>ledge</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>maple</Territory><Model>hazel</Model><Use>willow</Use><Use>yarrow</Use></Deal>
   <Deal><Territory>meadow</Territory><Model>heath</Model><Use>willow</Use><Use>yarrow</Use></Deal>
  </Terms>
 </Terms>
</Release>
