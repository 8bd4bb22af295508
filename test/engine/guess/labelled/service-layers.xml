<?label record="/Capabilities/LayerList/Layer"?>
<Capabilities version="grove">
 <Service>
  <Name>Reed iris flint</Name><Title>Iris poplar dune</Title>
  <Abstract>Iris gorse elder maple ledge hazel gorse larch inlet maple sorrel flint alder inlet kiln dune.</Abstract>
  <Keywords><Keyword>iris</Keyword><Keyword>north</Keyword><Keyword>nettle</Keyword><Keyword>iris</Keyword><Keyword>nettle</Keyword></Keywords>
  <Contact><Person>Nils Kiln</Person><Street>Birch timber</Street><City>Meadowton</City><PostCode>QU-8672</PostCode><Country>vetch</Country><Phone>875858</Phone></Contact>
 </Service>
 <Operations>
  <Operation name="Get">
   <Http href="https://gorse.example/timber/1"/>
   <Parameter name="format"><Value>quarry</Value><Value>quarry</Value><Value>fennel</Value></Parameter>
   <Parameter name="version"><Value>fennel</Value><Value>fennel</Value><Value>quarry</Value></Parameter>
  </Operation>
  <Operation name="Put">
   <Http href="https://gorse.example/inlet/2"/>
   <Parameter name="format"><Value>ledge</Value><Value>ledge</Value><Value>fennel</Value></Parameter>
   <Parameter name="version"><Value>fennel</Value><Value>quarry</Value><Value>fennel</Value></Parameter>
  </Operation>
  <Operation name="List">
   <Http href="https://gorse.example/birch/3"/>
   <Parameter name="format"><Value>quarry</Value><Value>quarry</Value><Value>fennel</Value></Parameter>
   <Parameter name="version"><Value>fennel</Value><Value>ledge</Value><Value>ledge</Value></Parameter>
  </Operation>
  <Operation name="Describe">
   <Http href="https://gorse.example/vale/4"/>
   <Parameter name="format"><Value>quarry</Value><Value>quarry</Value><Value>ledge</Value></Parameter>
   <Parameter name="version"><Value>quarry</Value><Value>ledge</Value><Value>ledge</Value></Parameter>
  </Operation>
  <Operation name="Lock">
   <Http href="https://gorse.example/vale/5"/>
   <Parameter name="format"><Value>ledge</Value><Value>fennel</Value><Value>ledge</Value></Parameter>
   <Parameter name="version"><Value>ledge</Value><Value>ledge</Value><Value>quarry</Value></Parameter>
  </Operation>
 </Operations>
 <LayerList>
  <Layer>
   <Name>Copper brook vale</Name><Title>Inlet reed</Title>
   <Abstract>Iris quarry birch kiln timber timber grove wharf juniper maple fennel kiln larch quince umber.</Abstract><Crs>maple</Crs>
   <Box minx="4.47275" miny="2.37579" maxx="24.86227" maxy="51.45735"/>
  </Layer>
  <Layer>
   <Name>Ember heath ridge</Name><Title>Meadow vetch cedar</Title>
   <Abstract>Slate reed upland hazel vale north yarrow olive amber sorrel yarrow gorse juniper orchard.</Abstract><Crs>maple</Crs>
   <Box minx="4.37175" miny="2.47310" maxx="24.47652" maxy="51.36567"/>
  </Layer>
  <Layer>
   <Name>Heath kiln</Name><Title>Juniper pond</Title>
   <Abstract>Kelp north elder upland elder kelp maple damson elder wharf ember thyme meadow poplar quarry.</Abstract><Crs>slate</Crs>
   <Box minx="4.48053" miny="2.77340" maxx="24.95772" maxy="51.46217"/>
  </Layer>
  <Layer>
   <Name>Umber north timber</Name><Title>Kelp yarrow</Title><Abstract>Slate juniper amber upland thyme vale nettle birch ember pond umber.</Abstract>
   <Crs>elder</Crs>
   <Box minx="4.92323" miny="2.65184" maxx="24.46561" maxy="51.96266"/>
  </Layer>
  <Layer>
   <Name>Slate pond orchard</Name><Title>Brook willow</Title>
   <Abstract>Kelp thyme timber cedar fennel north reed jetty larch kiln elder nettle.</Abstract><Crs>slate</Crs>
   <Box minx="4.42350" miny="2.65279" maxx="24.04699" maxy="51.35394"/>
  </Layer>
 </LayerList>
 <Filters>
  <Functions>
   <Function name="Grove inlet willow"><Returns>meadow</Returns></Function>
   <Function name="Elder pond"><Returns>meadow</Returns></Function>
   <Function name="Yarrow ember larch"><Returns>amber</Returns></Function>
   <Function name="North copper"><Returns>hazel</Returns></Function>
   <Function name="Wharf amber"><Returns>amber</Returns></Function>
   <Function name="Slate orchard"><Returns>amber</Returns></Function>
   <Function name="Wharf larch vetch"><Returns>amber</Returns></Function>
   <Function name="Gorse timber juniper"><Returns>amber</Returns></Function>
   <Function name="Gorse elder copper"><Returns>meadow</Returns></Function>
   <Function name="Sorrel kelp"><Returns>amber</Returns></Function>
   <Function name="Hazel ledge"><Returns>hazel</Returns></Function>
   <Function name="Meadow wharf yarrow"><Returns>meadow</Returns></Function>
   <Function name="Fennel heath cedar"><Returns>meadow</Returns></Function>
   <Function name="Quince larch"><Returns>amber</Returns></Function>
   <Function name="Gorse pond"><Returns>hazel</Returns></Function>
   <Function name="Flint ember"><Returns>meadow</Returns></Function>
   <Function name="Kiln slate ledge"><Returns>amber</Returns></Function>
   <Function name="Flint north slate"><Returns>amber</Returns></Function>
   <Function name="Vale jetty inlet"><Returns>meadow</Returns></Function>
   <Function name="Flint orchard reed"><Returns>amber</Returns></Function>
  </Functions>
 </Filters>
</Capabilities>
