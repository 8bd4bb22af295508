<?label record="/Analysis/Package/File/Violation"?>
<Analysis url="https://meadow.example/wharf/1" version="dune">
 <Report timestamp="2024-12-03T15:14:00"/>
 <Project title="Reed maple yarrow"><Source>https://sorrel.example/grove/1</Source></Project>
 <Summary files="6" p1="1" p2="3"/>
 <Package path="https://heath.example/juniper/1" files="52">
  <File name="Kelp reed">
   <Violation ruleName="F219" priority="1" lineNumber="4"><SourceLine>Brook inlet</SourceLine><Message>Thyme umber</Message></Violation>
   <Violation ruleName="F177" priority="3" lineNumber="2"><SourceLine>Inlet kiln juniper</SourceLine><Message>Brook thyme ridge</Message></Violation>
   <Violation ruleName="F149" priority="2" lineNumber="4"><SourceLine>Elder timber</SourceLine><Message>Umber ridge iris</Message></Violation>
  </File>
  <File name="Flint ridge maple">
   <Violation ruleName="F170" priority="2" lineNumber="4"><SourceLine>Alder north timber</SourceLine><Message>Upland dune</Message></Violation>
   <Violation ruleName="F149" priority="1" lineNumber="10"><SourceLine>Upland gorse upland</SourceLine><Message>Nettle hazel</Message></Violation>
   <Violation ruleName="F163" priority="1" lineNumber="7"><SourceLine>Brook fennel orchard</SourceLine><Message>Wharf kelp</Message></Violation>
  </File>
 </Package>
 <Rules>
  <Rule name="F107"><Description>Nettle sorrel maple olive slate copper sorrel inlet larch birch ledge thyme amber meadow.</Description></Rule>
  <Rule name="F114"><Description>Ridge jetty timber kelp vale ember flint olive olive upland fennel.</Description></Rule>
  <Rule name="F121"><Description>North kiln larch vetch copper kiln heath maple meadow upland dune nettle fennel iris timber.</Description></Rule>
  <Rule name="F128"><Description>Ember maple ridge orchard vale juniper jetty north gorse elder wharf gorse cedar grove maple maple.</Description></Rule>
  <Rule name="F135"><Description>Alder pond sorrel thyme flint maple birch cedar fennel slate amber hazel.</Description></Rule>
  <Rule name="F142"><Description>Pond larch thyme copper flint cedar alder nettle orchard umber damson yarrow juniper ember.</Description></Rule>
  <Rule name="F149"><Description>Elder yarrow birch kiln ridge vale grove poplar poplar willow.</Description></Rule>
  <Rule name="F156"><Description>Grove pond kelp brook copper yarrow brook amber amber dune jetty orchard olive slate poplar.</Description></Rule>
  <Rule name="F163"><Description>Damson dune maple amber meadow larch brook ember willow ember vale.</Description></Rule>
  <Rule name="F170"><Description>Nettle damson wharf hazel vetch jetty fennel thyme alder umber jetty jetty.</Description></Rule>
  <Rule name="F177"><Description>Iris dune brook upland poplar wharf hazel wharf grove fennel iris pond vale yarrow.</Description></Rule>
  <Rule name="F184"><Description>Juniper wharf reed juniper heath kelp cedar damson timber vetch kelp maple vetch.</Description></Rule>
  <Rule name="F191"><Description>Yarrow reed dune timber flint willow kiln amber slate elder amber dune amber brook umber alder.</Description></Rule>
  <Rule name="F198"><Description>Kelp birch olive quince olive orchard jetty upland alder dune pond elder fennel fennel umber sorrel.</Description></Rule>
  <Rule name="F205"><Description>Ridge nettle slate upland cedar meadow brook damson north vetch alder heath olive quarry.</Description></Rule>
  <Rule name="F212"><Description>Yarrow maple damson elder yarrow quince heath vale ridge ridge reed elder.</Description></Rule>
  <Rule name="F219"><Description>Ledge reed ember iris reed amber kelp slate slate hazel dune willow hazel cedar fennel amber.</Description></Rule>
  <Rule name="F226"><Description>Hazel fennel heath quarry cedar heath upland copper yarrow copper poplar brook ledge inlet meadow yarrow.</Description></Rule>
  <Rule name="F233"><Description>Kiln slate juniper wharf yarrow pond north thyme jetty quarry amber.</Description></Rule>
  <Rule name="F240"><Description>Quince upland flint orchard ember inlet nettle jetty pond alder.</Description></Rule>
  <Rule name="F247"><Description>North heath ember kiln wharf olive copper wharf alder reed amber.</Description></Rule>
  <Rule name="F254"><Description>Timber amber ember reed reed brook fennel sorrel alder olive alder ledge.</Description></Rule>
  <Rule name="F261"><Description>Pond amber umber ridge copper copper pond birch ember dune larch kelp.</Description></Rule>
  <Rule name="F268"><Description>Willow quarry kiln nettle timber heath cedar sorrel birch dune gorse copper.</Description></Rule>
 </Rules>
</Analysis>
