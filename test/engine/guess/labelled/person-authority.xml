<?label record="/authority" also="/authority/portrait"?>
<authority>
 <control>
  <recordId>79520</recordId><agency><name>Iris heath</name></agency><language><code>olive</code></language>
  <sources>
   <source href="https://example.org/maple/4992"><note>Quarry pond cedar meadow umber upland birch slate elder</note></source>
   <source href="https://example.org/ridge/4993"><note>Poplar inlet willow umber reed larch</note></source>
  </sources>
 </control>
 <portrait>
  <identity>
   <entityId kind="cedar">21500</entityId><entityId kind="copper">21507</entityId>
   <entityId kind="damson">21514</entityId><entityType>poplar</entityType>
   <nameEntry lang="en">
    <part kind="juniper">Poplar poplar</part><part kind="kelp">Reed hazel</part>
    <part kind="kiln">Yarrow ledge</part><form>iris</form>
   </nameEntry>
  </identity>
  <description>
   <life><from>2025-09-01</from><to>2025-03-01</to></life>
   <places>
    <place><name>Wharf wharf</name><role>willow</role><area>Amber maple</area><zone>elder</zone></place>
    <place><name>Poplar cedar</name><role>willow</role><area>Quarry slate</area><zone>elder</zone></place>
    <place><name>Kiln vale</name><role>wharf</role><area>Slate poplar</area><zone>elder</zone></place>
   </places>
   <trades><trade><term>Birch quarry</term><from>2025-03-01</from></trade><trade><term>Kelp amber</term><from>2025-03-02</from></trade></trades>
   <biography><p>Upland iris slate quarry kiln jetty willow timber grove</p></biography>
  </description>
 </portrait>
</authority>
