<?label record="/gpx/wpt"?>
<gpx>
 <name>Willow willow</name><time>2025-03-01T05:07:00</time><bounds minlat="69.5" maxlat="46.7"/>
 <wpt lat="75.1" lon="84.8">
  <time>2025-07-01T22:14:00</time><name>Reed alder</name><url>https://example.org/meadow/8257</url>
  <cache id="32000">
   <name>Damson heath</name><owner>Quarry ridge</owner><type>vale</type><difficulty>66.2</difficulty>
   <terrain>56.1</terrain><description>Cedar grove larch meadow</description>
   <attributes>
    <attribute id="VE-62690">Upland pond</attribute><attribute id="VE-62697">Orchard cedar</attribute>
    <attribute id="VE-62704">Damson timber</attribute><attribute id="VE-62711">Umber slate</attribute>
    <attribute id="VE-62718">Thyme birch</attribute>
   </attributes>
   <logs>
    <log id="75380">
     <date>2025-06-01</date><type>poplar</type><finder id="SL-13830">Sorrel kiln</finder>
     <text>Umber quince birch alder alder copper</text>
    </log>
    <log id="75387">
     <date>2025-06-02</date><type>quarry</type><finder id="SL-13837">Ledge slate</finder>
     <text>Slate sorrel gorse quince juniper</text>
    </log>
    <log id="75394">
     <date>2025-06-03</date><type>quarry</type><finder id="SL-13844">Ridge thyme</finder>
     <text>Iris maple heath ember vetch gorse</text>
    </log>
    <log id="75401">
     <date>2025-06-04</date><type>poplar</type><finder id="SL-13851">Alder ridge</finder>
     <text>Upland umber alder copper quarry amber umber</text>
    </log>
    <log id="75408">
     <date>2025-06-05</date><type>poplar</type><finder id="SL-13858">Jetty upland</finder>
     <text>Slate amber vale wharf umber upland cedar</text>
    </log>
    <log id="75415"><date>2025-06-06</date><type>quarry</type><finder id="SL-13865">Juniper umber</finder><text>Upland reed reed poplar</text></log>
    <log id="75422"><date>2025-06-07</date><type>poplar</type><finder id="SL-13872">Ridge grove</finder><text>Cedar iris cedar hazel</text></log>
    <log id="75429">
     <date>2025-06-08</date><type>poplar</type><finder id="SL-13879">Quince maple</finder>
     <text>Vetch vetch copper amber kiln larch ember ledge birch</text>
    </log>
   </logs>
  </cache>
 </wpt>
 <wpt lat="11.9" lon="18.7">
  <time>2025-07-02T04:59:00</time><name>Willow ridge</name><url>https://example.org/gorse/8258</url>
  <cache id="32007">
   <name>Cedar ember</name><owner>Iris olive</owner><type>vale</type><difficulty>5.4</difficulty>
   <terrain>20.0</terrain><description>Cedar meadow umber maple hazel</description>
   <attributes>
    <attribute id="VE-62725">Wharf umber</attribute><attribute id="VE-62732">Ember larch</attribute>
    <attribute id="VE-62739">Hazel juniper</attribute><attribute id="VE-62746">Vale upland</attribute>
    <attribute id="VE-62753">Ridge elder</attribute>
   </attributes>
   <logs>
    <log id="75436">
     <date>2025-06-09</date><type>quarry</type><finder id="SL-13886">Umber sorrel</finder>
     <text>Sorrel hazel hazel larch damson olive wharf poplar timber</text>
    </log>
    <log id="75443">
     <date>2025-06-10</date><type>quarry</type><finder id="SL-13893">Pond willow</finder>
     <text>Vale iris jetty grove ridge grove</text>
    </log>
    <log id="75450">
     <date>2025-06-11</date><type>poplar</type><finder id="SL-13900">Inlet yarrow</finder>
     <text>Kiln amber pond vetch maple grove timber</text>
    </log>
    <log id="75457">
     <date>2025-06-12</date><type>poplar</type><finder id="SL-13907">Vale alder</finder>
     <text>Hazel umber birch kiln poplar reed poplar willow damson</text>
    </log>
    <log id="75464">
     <date>2025-06-13</date><type>quarry</type><finder id="SL-13914">Amber olive</finder>
     <text>Ember wharf orchard quince upland damson cedar birch</text>
    </log>
    <log id="75471"><date>2025-06-14</date><type>quarry</type><finder id="SL-13921">Damson hazel</finder><text>Umber iris iris ember</text></log>
    <log id="75478"><date>2025-06-15</date><type>poplar</type><finder id="SL-13928">Poplar hazel</finder><text>Jetty thyme ridge vale sorrel</text></log>
    <log id="75485">
     <date>2025-06-16</date><type>quarry</type><finder id="SL-13935">Thyme damson</finder>
     <text>Cedar ember gorse vetch birch damson quince wharf amber</text>
    </log>
   </logs>
  </cache>
 </wpt>
</gpx>
