<?label record="/PackageSet/Package" also="/PackageSet/Package/Runs/Run"?>
<PackageSet>
 <Package>
  <Experiment accession="WI-62710">
   <Title>Olive pond</Title>
   <Design><Library><Name>Hazel kiln</Name><Owner>Poplar yarrow</Owner><Status>orchard</Status><Mode>kelp</Mode><Rank>1</Rank></Library></Design>
   <Platform><Model>meadow</Model></Platform>
  </Experiment>
  <Study accession="61900"><Title>Ridge hazel</Title><Abstract>Upland elder copper thyme olive meadow ledge vetch</Abstract></Study>
  <Sample accession="IN-82530">
   <Name>Heath vale</Name>
   <Attributes>
    <Attribute><Tag>inlet</Tag><Value>Copper quince</Value></Attribute>
    <Attribute><Tag>iris</Tag><Value>Ledge inlet</Value></Attribute>
    <Attribute><Tag>jetty</Tag><Value>Slate damson</Value></Attribute>
    <Attribute><Tag>juniper</Tag><Value>Elder timber</Value></Attribute>
    <Attribute><Tag>kelp</Tag><Value>Poplar grove</Value></Attribute>
    <Attribute><Tag>kiln</Tag><Value>Iris elder</Value></Attribute>
    <Attribute><Tag>larch</Tag><Value>Birch vale</Value></Attribute>
    <Attribute><Tag>ledge</Tag><Value>Elder reed</Value></Attribute>
    <Attribute><Tag>maple</Tag><Value>Copper thyme</Value></Attribute>
   </Attributes>
  </Sample>
  <Runs>
   <Run accession="ME-69090" spots="244" published="2025-01-01">
    <Files>
     <File name="Ember ember" url="https://example.org/kiln/6234" size="45" hash="8fe789ef-01b9-aed4-d0f6-0c8d0d819ce1"/>
     <File name="Ember vetch" url="https://example.org/gorse/6235" size="163" hash="1bcb32c1-1578-c519-c807-7a35e5d613e0"/>
     <File name="Sorrel meadow" url="https://example.org/grove/6236" size="338" hash="9fcad0bd-f88b-80d2-ee20-679ffc2d2a87"/>
    </Files>
    <Bases>
     <Base value="meadow" count="355"/><Base value="olive" count="45"/><Base value="orchard" count="290"/>
     <Base value="pond" count="173"/><Base value="poplar" count="59"/>
    </Bases>
   </Run>
  </Runs>
 </Package>
 <Package>
  <Experiment accession="WI-62717">
   <Title>Grove ember</Title>
   <Design><Library><Name>Yarrow quince</Name><Owner>Grove pond</Owner><Status>pond</Status><Mode>juniper</Mode><Rank>0</Rank></Library></Design>
   <Platform><Model>meadow</Model></Platform>
  </Experiment>
  <Study accession="61907"><Title>Willow alder</Title><Abstract>Orchard ridge slate slate upland</Abstract></Study>
  <Sample accession="IN-82537">
   <Name>Thyme grove</Name>
   <Attributes>
    <Attribute><Tag>inlet</Tag><Value>Meadow kelp</Value></Attribute>
    <Attribute><Tag>iris</Tag><Value>Willow ledge</Value></Attribute>
    <Attribute><Tag>jetty</Tag><Value>Poplar reed</Value></Attribute>
    <Attribute><Tag>juniper</Tag><Value>Willow thyme</Value></Attribute>
    <Attribute><Tag>kelp</Tag><Value>Pond umber</Value></Attribute>
    <Attribute><Tag>kiln</Tag><Value>Poplar alder</Value></Attribute>
    <Attribute><Tag>larch</Tag><Value>Vetch maple</Value></Attribute>
    <Attribute><Tag>ledge</Tag><Value>Cedar jetty</Value></Attribute>
    <Attribute><Tag>maple</Tag><Value>Ledge amber</Value></Attribute>
   </Attributes>
  </Sample>
  <Runs>
   <Run accession="ME-69097" spots="361" published="2025-01-02">
    <Files>
     <File name="Orchard jetty" url="https://example.org/slate/6237" size="41" hash="d09d1546-f468-bc7b-f2f3-aefd1f8dfd0d"/>
     <File name="Vale umber" url="https://example.org/gorse/6238" size="299" hash="e5f5e37f-890e-7c1c-a5e6-ba9a0d0555b1"/>
     <File name="Maple alder" url="https://example.org/heath/6239" size="120" hash="1b76d662-7aaf-0913-da4e-fa0808a05003"/>
    </Files>
    <Bases>
     <Base value="meadow" count="302"/><Base value="olive" count="208"/><Base value="orchard" count="271"/>
     <Base value="pond" count="325"/><Base value="poplar" count="345"/>
    </Bases>
   </Run>
  </Runs>
 </Package>
</PackageSet>
