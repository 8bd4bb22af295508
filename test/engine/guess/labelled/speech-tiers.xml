<?label record="/Transcript/Tier/Note"?>
<Transcript Author="Ridge larch" Date="2025-07-01">
 <Header><Media Url="https://example.org/vetch/3903" Type="larch"/></Header>
 <Slots>
  <Slot Id="r001" Ms="159"/><Slot Id="r002" Ms="253"/><Slot Id="r003" Ms="149"/><Slot Id="r004" Ms="294"/>
  <Slot Id="r005" Ms="222"/><Slot Id="r006" Ms="36"/><Slot Id="r007" Ms="363"/><Slot Id="r008" Ms="394"/>
  <Slot Id="r009" Ms="248"/><Slot Id="r010" Ms="242"/><Slot Id="r011" Ms="292"/><Slot Id="r012" Ms="190"/>
  <Slot Id="r013" Ms="55"/><Slot Id="r014" Ms="291"/><Slot Id="r015" Ms="307"/><Slot Id="r016" Ms="53"/>
  <Slot Id="r017" Ms="151"/><Slot Id="r018" Ms="192"/><Slot Id="r019" Ms="82"/><Slot Id="r020" Ms="126"/>
  <Slot Id="r021" Ms="1"/><Slot Id="r022" Ms="47"/><Slot Id="r023" Ms="36"/><Slot Id="r024" Ms="285"/>
 </Slots>
 <Tier TierId="HA-62010" Speaker="Vetch quarry">
  <Note><Aligned Id="51100" FromRef="r002" ToRef="r002"><Text>Damson hazel reed vale inlet</Text></Aligned></Note>
  <Note><Aligned Id="51107" FromRef="r001" ToRef="r001"><Text>Timber meadow vale quarry upland elder poplar orchard kelp</Text></Aligned></Note>
  <Note><Aligned Id="51114" FromRef="r001" ToRef="r001"><Text>Wharf kiln quince yarrow ridge</Text></Aligned></Note>
  <Note><Aligned Id="51121" FromRef="r001" ToRef="r001"><Text>Hazel grove maple damson reed ridge elder grove yarrow</Text></Aligned></Note>
 </Tier>
 <Tier TierId="HA-62017" Speaker="Meadow yarrow">
  <Note><Aligned Id="51128" FromRef="r001" ToRef="r003"><Text>Kiln alder timber jetty gorse quarry</Text></Aligned></Note>
  <Note><Aligned Id="51135" FromRef="r002" ToRef="r003"><Text>Hazel kiln kelp yarrow</Text></Aligned></Note>
  <Note><Aligned Id="51142" FromRef="r001" ToRef="r001"><Text>Olive yarrow maple olive juniper vale</Text></Aligned></Note>
  <Note><Aligned Id="51149" FromRef="r003" ToRef="r001"><Text>Ember willow larch ledge quarry</Text></Aligned></Note>
 </Tier>
 <Tier TierId="HA-62024" Speaker="Jetty thyme">
  <Note><Aligned Id="51156" FromRef="r003" ToRef="r002"><Text>Kelp wharf jetty ridge birch grove orchard</Text></Aligned></Note>
  <Note><Aligned Id="51163" FromRef="r003" ToRef="r002"><Text>Ridge heath wharf vale timber</Text></Aligned></Note>
  <Note><Aligned Id="51170" FromRef="r002" ToRef="r003"><Text>Poplar vale wharf cedar kelp</Text></Aligned></Note>
  <Note><Aligned Id="51177" FromRef="r002" ToRef="r001"><Text>Damson elder alder quarry orchard jetty thyme heath</Text></Aligned></Note>
 </Tier>
 <Kind Id="54840" Timed="true"/><Kind Id="54847" Timed="true"/>
 <Constraint Description="Amber quarry meadow copper wharf ledge" Stereotype="olive"/>
 <Constraint Description="Copper thyme kelp vetch" Stereotype="orchard"/>
 <Constraint Description="Pond kiln upland sorrel yarrow olive timber ridge birch" Stereotype="pond"/>
 <Constraint Description="Kelp olive larch larch willow upland jetty quarry" Stereotype="poplar"/>
</Transcript>
