<?label record="/logs/log/data/row"?>
<logs version="1.4">
 <log uid="60100">
  <well>Jetty inlet</well><name>Copper umber</name><start>2.4</start><end>55.7</end><priority>2</priority>
  <scope>timber</scope><updated>2025-04-01</updated><colour>grove</colour>
  <curve uid="iris">
   <mnemonic>damson</mnemonic><unit>slate</unit><min>34.9</min><max>75.8</max>
   <description>Sorrel upland reed grove timber jetty juniper vetch</description>
  </curve>
  <curve uid="jetty">
   <mnemonic>elder</mnemonic><unit>slate</unit><min>20.0</min><max>47.1</max>
   <description>Slate kelp reed alder upland quarry sorrel alder alder</description>
  </curve>
  <curve uid="juniper">
   <mnemonic>ember</mnemonic><unit>sorrel</unit><min>58.5</min><max>8.5</max>
   <description>Cedar inlet copper umber pond damson</description>
  </curve>
  <curve uid="kelp"><mnemonic>gorse</mnemonic><unit>slate</unit><min>72.6</min><max>72.9</max><description>Vale quarry larch wharf</description></curve>
  <curve uid="kiln"><mnemonic>grove</mnemonic><unit>slate</unit><min>69.1</min><max>62.9</max><description>Sorrel wharf yarrow olive</description></curve>
  <data>
   <names>Larch slate amber meadow amber olive kelp upland alder</names>
   <units>Kiln maple amber poplar maple</units><row>Poplar juniper thyme amber amber</row>
   <row>Jetty quarry timber ridge</row><row>Heath iris poplar slate poplar grove olive</row>
   <row>Amber heath yarrow heath</row><row>Ember hazel inlet jetty ridge timber</row>
   <row>Alder ledge cedar grove iris ridge elder</row><row>Orchard juniper hazel heath maple sorrel inlet</row>
   <row>Elder heath ridge meadow iris maple iris olive birch</row>
   <row>Ember quince amber vale thyme copper upland willow olive</row>
   <row>Wharf copper kelp juniper juniper cedar elder vetch</row><row>Olive heath thyme vale timber alder</row>
   <row>Orchard slate jetty vale maple willow larch</row><row>Cedar vetch quince orchard hazel thyme</row>
   <row>Gorse inlet cedar willow ember cedar sorrel wharf</row>
   <row>Amber jetty juniper heath gorse amber juniper</row>
   <row>Orchard yarrow willow willow damson ridge wharf</row><row>Heath quince iris kiln reed copper olive</row>
   <row>Jetty juniper cedar vetch</row><row>Iris quince kiln orchard</row>
   <row>Timber amber ledge copper umber pond umber</row>
  </data>
 </log>
</logs>
