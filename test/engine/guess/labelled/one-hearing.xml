<?label record="/hearing"?>
<hearing id="NE-5378" session="83" kind="pond" createTime="2024-10-12T15:53:00" changeTime="2024-03-12T11:51:00">
 <factor>inlet</factor><locked>quarry</locked><origin>umber</origin>
 <published><date>2024-04-16</date><date>2024-04-18</date></published>
 <details>
  <title>Amber brook yarrow yarrow</title>
  <panel><name>Umber orchard vetch</name><code>AM-7190</code></panel>
  <when><day>2024-07-20</day><start>2024-12-18T11:57:00</start></when>
  <place><building>Kelp iris kiln</building><room>1</room></place>
 </details>
 <papers>
  <paper kind="wharf" addDate="2024-12-28" changeDate="2024-02-06">
   <description>Alder umber ridge timber hazel heath</description><height>willow</height><limit>heath</limit><method>true</method>
   <naming><number>659121</number><part>10</part><stage>ridge</stage></naming>
   <copies>
    <copy url="https://kelp.example/elder/1" format="PDF" addDate="2024-12-28"/>
    <copy url="https://kelp.example/vale/2" format="XML" addDate="2024-12-30"/>
   </copies>
  </paper>
 </papers>
</hearing>
