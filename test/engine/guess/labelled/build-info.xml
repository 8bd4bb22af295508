<?label record="/build" also="/build/changes/change"?>
<build>
 <action><cause><description>Quince meadow wharf olive timber</description><userId>82920</userId></cause></action>
 <action><cause><description>Slate hazel slate yarrow larch iris kiln ledge umber</description><userId>82927</userId></cause></action>
 <action><cause><description>Iris slate alder quarry grove</description><userId>82934</userId></cause></action>
 <artifact><fileName>Quarry upland</fileName><path>Yarrow timber</path></artifact>
 <artifact><fileName>Ledge ledge</fileName><path>Poplar yarrow</path></artifact>
 <artifact><fileName>Copper elder</fileName><path>Heath pond</path></artifact>
 <artifact><fileName>Larch kelp</fileName><path>Poplar meadow</path></artifact><building>false</building>
 <duration>2</duration><fullName>Kiln hazel</fullName><number>20420</number><result>copper</result>
 <stamp>2025-06-01T15:48:00</stamp><url>https://example.org/ember/5089</url><updated>2025-01-01</updated>
 <colour>yarrow</colour><method>willow</method><revision>1</revision>
 <changes>
  <change>
   <path>Timber ridge</path><path>Iris inlet</path><path>Quarry grove</path>
   <commit>1a1b7586-d6fc-08f7-8907-d0f661f85e96</commit><author>Ridge copper</author><date>2025-06-01</date>
   <message>Kelp alder ridge pond</message>
  </change>
  <change>
   <path>Sorrel copper</path><path>Olive iris</path><path>Yarrow kelp</path>
   <commit>9a58b371-16cf-2760-c26d-c5d944ae8f44</commit><author>Inlet juniper</author><date>2025-06-02</date>
   <message>Iris heath vale kiln slate pond vetch kelp willow</message>
  </change>
 </changes>
</build>
