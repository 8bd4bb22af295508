<?label record="/Report/Targets/Target/Modules/Module/Types/Type/Members/Member/Messages/Message"?>
<Report Version="thyme">
 <Targets>
  <Target Name="Pond maple gorse">
   <Modules>
    <Module Name="Iris dune quarry">
     <Types>
      <Type Name="Kiln pond fennel" Kind="amber">
       <Members>
        <Member Name="Damson wharf heath" Kind="birch">
         <Messages>
          <Message Rule="D142" Category="iris" Status="quince"><Issue Level="poplar" Path="https://cedar.example/meadow/1" Line="8">Fennel thyme grove</Issue></Message>
          <Message Rule="D114" Category="gorse" Status="quarry"><Issue Level="nettle" Path="https://cedar.example/ledge/2" Line="8">Timber meadow</Issue></Message>
         </Messages>
        </Member>
       </Members>
      </Type>
      <Type Name="Slate vale" Kind="birch">
       <Members>
        <Member Name="Kiln meadow" Kind="willow">
         <Messages>
          <Message Rule="D142" Category="yarrow" Status="flint"><Issue Level="alder" Path="https://cedar.example/olive/3" Line="11">Fennel damson juniper</Issue></Message>
          <Message Rule="D107" Category="iris" Status="quarry"><Issue Level="nettle" Path="https://cedar.example/juniper/4" Line="4">Cedar fennel</Issue></Message>
         </Messages>
        </Member>
       </Members>
      </Type>
     </Types>
    </Module>
   </Modules>
  </Target>
  <Target Name="Meadow reed nettle">
   <Modules>
    <Module Name="Iris upland dune">
     <Types>
      <Type Name="Timber maple" Kind="amber">
       <Members>
        <Member Name="North slate" Kind="willow">
         <Messages>
          <Message Rule="D107" Category="yarrow" Status="quince"><Issue Level="alder" Path="https://cedar.example/birch/5" Line="8">Alder umber</Issue></Message>
          <Message Rule="D135" Category="gorse" Status="quince"><Issue Level="poplar" Path="https://cedar.example/heath/6" Line="12">Dune hazel flint</Issue></Message>
         </Messages>
        </Member>
       </Members>
      </Type>
      <Type Name="Upland upland" Kind="north">
       <Members>
        <Member Name="Maple vale flint" Kind="juniper">
         <Messages>
          <Message Rule="D142" Category="vetch" Status="quarry"><Issue Level="nettle" Path="https://cedar.example/slate/7" Line="1">Orchard elder flint</Issue></Message>
         </Messages>
        </Member>
       </Members>
      </Type>
     </Types>
    </Module>
   </Modules>
  </Target>
  <Rules>
   <Rule Rule="D107" Category="cedar">
    <Name>Damson grove</Name><Description>Maple hazel willow nettle flint amber meadow vale ember hazel vetch reed cedar ember quarry.</Description>
    <Owner>copper</Owner><Url>https://ridge.example/sorrel/1</Url>
   </Rule>
   <Rule Rule="D114" Category="gorse">
    <Name>Heath hazel yarrow</Name><Description>Kelp orchard dune upland kiln orchard kelp kiln wharf fennel jetty vale ember dune vetch.</Description>
    <Owner>birch</Owner><Url>https://ridge.example/vale/2</Url>
   </Rule>
   <Rule Rule="D121" Category="vetch">
    <Name>Flint birch</Name><Description>Hazel willow gorse vale quarry copper inlet damson ridge flint yarrow quince.</Description><Owner>flint</Owner>
    <Url>https://ridge.example/ember/3</Url>
   </Rule>
   <Rule Rule="D128" Category="gorse">
    <Name>Amber timber</Name><Description>Dune north cedar brook upland maple ember copper fennel ember birch kelp.</Description><Owner>flint</Owner>
    <Url>https://ridge.example/slate/4</Url>
   </Rule>
   <Rule Rule="D135" Category="gorse">
    <Name>Dune damson birch</Name>
    <Description>Copper dune ledge vetch damson kiln grove ledge wharf juniper wharf yarrow upland brook upland.</Description><Owner>flint</Owner>
    <Url>https://ridge.example/north/5</Url>
   </Rule>
   <Rule Rule="D142" Category="gorse">
    <Name>Flint nettle</Name><Description>Jetty upland copper pond kelp quarry sorrel alder jetty timber juniper ridge pond.</Description>
    <Owner>copper</Owner><Url>https://ridge.example/orchard/6</Url>
   </Rule>
   <Rule Rule="D149" Category="gorse">
    <Name>Maple kiln willow</Name><Description>Reed damson ember kelp ledge olive kiln wharf inlet birch damson.</Description><Owner>flint</Owner>
    <Url>https://ridge.example/juniper/7</Url>
   </Rule>
  </Rules>
  <Localized>
   <String Key="SO-9579">Heath copper birch</String>
   <String Key="SO-9592">Inlet brook iris</String>
   <String Key="SO-9605">Quarry north kiln</String>
   <String Key="SO-9618">Quarry jetty</String>
   <String Key="SO-9631">Inlet fennel kelp</String>
   <String Key="SO-9644">Kelp slate</String>
   <String Key="SO-9657">Kelp gorse vetch</String>
   <String Key="SO-9670">Yarrow fennel</String>
   <String Key="SO-9683">Elder inlet</String>
   <String Key="SO-9696">Brook iris</String>
   <String Key="SO-9709">Grove quince</String>
   <String Key="SO-9722">Yarrow alder cedar</String>
  </Localized>
 </Targets>
</Report>
