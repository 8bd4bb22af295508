<?label record="/population/person/plan/activity" also="/population/person"?>
<population>
 <person id="CE-60710">
  <attributes>
   <attribute name="cedar">Reed vetch</attribute><attribute name="copper">Quince juniper</attribute>
   <attribute name="damson">Vetch alder</attribute>
  </attributes>
  <plan score="10.182" chosen="false">
   <activity type="vetch" x="13.707" y="76.995" end="07:30:00"/>
   <activity type="wharf" x="75.734" y="65.462" end="16:10:00"/>
   <activity type="willow" x="32.402" y="60.526" end="07:30:00"/>
   <activity type="yarrow" x="3.988" y="4.052" end="16:10:00"/>
   <leg mode="ridge"><route distance="40.0">Grove vetch gorse kiln inlet</route></leg>
   <leg mode="reed"><route distance="86.1">Birch damson alder copper alder birch jetty quince</route></leg>
   <leg mode="reed"><route distance="23.1">Timber sorrel ember elder sorrel kiln</route></leg>
  </plan>
 </person>
 <person id="CE-60717">
  <attributes>
   <attribute name="cedar">Pond iris</attribute><attribute name="copper">Orchard willow</attribute>
   <attribute name="damson">Poplar upland</attribute>
  </attributes>
  <plan score="57.442" chosen="false">
   <activity type="vetch" x="26.850" y="49.676" end="07:30:00"/>
   <activity type="wharf" x="54.582" y="15.648" end="16:10:00"/>
   <activity type="willow" x="35.126" y="71.064" end="07:30:00"/>
   <activity type="yarrow" x="51.249" y="44.587" end="16:10:00"/>
   <leg mode="ridge"><route distance="65.6">Umber ridge jetty iris quarry orchard</route></leg>
   <leg mode="reed"><route distance="76.3">Olive jetty pond pond meadow hazel</route></leg>
   <leg mode="ridge"><route distance="16.2">Alder ledge ember meadow</route></leg>
  </plan>
 </person>
 <person id="CE-60724">
  <attributes>
   <attribute name="cedar">Elder thyme</attribute><attribute name="copper">Alder yarrow</attribute>
   <attribute name="damson">Gorse upland</attribute>
  </attributes>
  <plan score="61.178" chosen="true">
   <activity type="vetch" x="18.686" y="4.781" end="07:30:00"/>
   <activity type="wharf" x="59.679" y="44.393" end="16:10:00"/>
   <activity type="willow" x="52.208" y="73.546" end="07:30:00"/>
   <activity type="yarrow" x="82.716" y="51.910" end="16:10:00"/>
   <leg mode="ridge"><route distance="73.7">Vale willow timber elder willow hazel alder</route></leg>
   <leg mode="reed"><route distance="21.5">Hazel damson heath willow willow sorrel yarrow copper</route></leg>
   <leg mode="ridge"><route distance="19.3">Ember gorse cedar inlet alder copper copper yarrow ridge</route></leg>
  </plan>
 </person>
</population>
