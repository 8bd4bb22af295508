<?label record="/wrap/object"?>
<wrap>
 <object>
  <recordId>RE-65470</recordId>
  <descriptive>
   <classes>
    <class><id>QU-69550</id><term>Quince pond</term></class>
    <class><id>QU-69557</id><term>Wharf vetch</term></class>
    <class><id>QU-69564</id><term>Meadow vetch</term></class>
   </classes>
   <titles><title>Ember meadow</title></titles>
   <measures>
    <measure><type>pond</type><unit>ember</unit><value>74.9</value></measure>
    <measure><type>poplar</type><unit>gorse</unit><value>16.4</value></measure>
    <measure><type>quarry</type><unit>gorse</unit><value>83.2</value></measure>
   </measures>
   <events>
    <event><type>willow</type><actor><name>Timber gorse</name><role>amber</role></actor><date>2025-04-01</date><place>Inlet quarry</place></event>
    <event><type>yarrow</type><actor><name>Heath amber</name><role>alder</role></actor><date>2025-04-02</date><place>Iris olive</place></event>
    <event><type>alder</type><actor><name>Umber larch</name><role>amber</role></actor><date>2025-04-03</date><place>Amber olive</place></event>
   </events>
  </descriptive>
  <administrative>
   <rights><holder>Willow maple</holder></rights>
   <resources>
    <resource><link>https://example.org/jetty/6944</link><type>iris</type></resource>
    <resource><link>https://example.org/gorse/6945</link><type>iris</type></resource>
    <resource><link>https://example.org/cedar/6946</link><type>iris</type></resource>
   </resources>
  </administrative>
 </object>
 <object>
  <recordId>RE-65477</recordId>
  <descriptive>
   <classes>
    <class><id>QU-69571</id><term>Copper kelp</term></class>
    <class><id>QU-69578</id><term>Birch juniper</term></class>
    <class><id>QU-69585</id><term>Damson ember</term></class>
   </classes>
   <titles><title>Alder juniper</title></titles>
   <measures>
    <measure><type>pond</type><unit>ember</unit><value>86.1</value></measure>
    <measure><type>poplar</type><unit>gorse</unit><value>80.7</value></measure>
    <measure><type>quarry</type><unit>gorse</unit><value>1.5</value></measure>
   </measures>
   <events>
    <event>
     <type>willow</type><actor><name>Timber sorrel</name><role>amber</role></actor><date>2025-04-04</date>
     <place>Timber juniper</place>
    </event>
    <event><type>yarrow</type><actor><name>Thyme quarry</name><role>amber</role></actor><date>2025-04-05</date><place>Pond maple</place></event>
    <event><type>alder</type><actor><name>Inlet kiln</name><role>alder</role></actor><date>2025-04-06</date><place>Umber juniper</place></event>
   </events>
  </descriptive>
  <administrative>
   <rights><holder>Thyme larch</holder></rights>
   <resources>
    <resource><link>https://example.org/ember/6947</link><type>iris</type></resource>
    <resource><link>https://example.org/yarrow/6948</link><type>iris</type></resource>
    <resource><link>https://example.org/umber/6949</link><type>iris</type></resource>
   </resources>
  </administrative>
 </object>
</wrap>
