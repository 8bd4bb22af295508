<?label record="/activities/activity" also="/activities/activity/transaction"?>
<activities version="heath" generated="2024-05-08T17:00:00">
 <activity currency="iris" updated="2024-03-07T14:24:00">
  <identifier>UM-7708</identifier>
  <reporter ref="orchard" type="3"><narrative>Joss Umber</narrative></reporter>
  <title><narrative>Olive willow reed</narrative></title>
  <description><narrative>Poplar umber thyme sorrel meadow north meadow quince cedar orchard kiln orchard larch upland ridge.</narrative></description>
  <partner role="1" ref="OL-10939"><narrative>Edda Pond</narrative></partner>
  <partner role="4" ref="OL-10952"><narrative>Kaia Amber</narrative></partner>
  <status code="3"/>
  <activity-date type="1" iso="2024-05-08"/>
  <activity-date type="3" iso="2024-05-10"/>
  <sector code="68487" percentage="4"/>
  <sector code="68504" percentage="2"/>
  <budget><start iso="2024-05-08"/><end iso="2024-05-08"/><value date="2024-10-31">82.06</value></budget>
  <budget><start iso="2024-05-10"/><end iso="2024-05-10"/><value date="2024-11-02">53.05</value></budget>
  <transaction><type code="3"/><date iso="2024-05-08"/><value date="2024-10-31">46.16</value><provider><narrative>Ines North</narrative></provider></transaction>
  <transaction><type code="1"/><date iso="2024-05-10"/><value date="2024-11-02">93.92</value><provider><narrative>Oona Dune</narrative></provider></transaction>
  <transaction><type code="1"/><date iso="2024-05-12"/><value date="2024-11-04">38.43</value><provider><narrative>Ines Vetch</narrative></provider></transaction>
  <transaction><type code="2"/><date iso="2024-05-14"/><value date="2024-11-06">73.80</value><provider><narrative>Edda Larch</narrative></provider></transaction>
 </activity>
 <activity currency="alder" updated="2024-03-09T15:07:00">
  <identifier>UM-7721</identifier>
  <reporter ref="flint" type="4"><narrative>Piet Timber</narrative></reporter>
  <title><narrative>Wharf pond</narrative></title>
  <description><narrative>Quarry willow birch juniper vetch quarry vale umber damson quince alder fennel jetty brook timber fennel.</narrative></description>
  <partner role="1" ref="OL-10965"><narrative>Cleo Damson</narrative></partner>
  <partner role="4" ref="OL-10978"><narrative>Oona Pond</narrative></partner>
  <status code="3"/>
  <activity-date type="1" iso="2024-05-12"/>
  <activity-date type="3" iso="2024-05-14"/>
  <sector code="68521" percentage="4"/>
  <sector code="68538" percentage="4"/>
  <budget><start iso="2024-05-12"/><end iso="2024-05-12"/><value date="2024-11-04">45.31</value></budget>
  <budget><start iso="2024-05-14"/><end iso="2024-05-14"/><value date="2024-11-06">71.75</value></budget>
  <transaction><type code="1"/><date iso="2024-05-16"/><value date="2024-11-08">57.79</value><provider><narrative>Kaia Upland</narrative></provider></transaction>
  <transaction><type code="3"/><date iso="2024-05-18"/><value date="2024-11-10">24.00</value><provider><narrative>Nils Slate</narrative></provider></transaction>
  <transaction><type code="1"/><date iso="2024-05-20"/><value date="2024-11-12">56.09</value><provider><narrative>Lev Inlet</narrative></provider></transaction>
  <transaction><type code="3"/><date iso="2024-05-22"/><value date="2024-11-14">61.20</value><provider><narrative>Piet Alder</narrative></provider></transaction>
  <transaction><type code="1"/><date iso="2024-05-24"/><value date="2024-11-16">95.04</value><provider><narrative>Nils Flint</narrative></provider></transaction>
  <transaction><type code="3"/><date iso="2024-05-26"/><value date="2024-11-18">20.55</value><provider><narrative>Ada Meadow</narrative></provider></transaction>
  <transaction><type code="1"/><date iso="2024-05-28"/><value date="2024-11-20">61.90</value><provider><narrative>Hugo Pond</narrative></provider></transaction>
  <transaction><type code="4"/><date iso="2024-05-30"/><value date="2024-11-22">8.99</value><provider><narrative>Hugo Umber</narrative></provider></transaction>
 </activity>
 <activity currency="iris" updated="2024-03-11T16:53:00">
  <identifier>UM-7734</identifier>
  <reporter ref="upland" type="1"><narrative>Oona Slate</narrative></reporter>
  <title><narrative>Wharf quarry heath</narrative></title>
  <description><narrative>Umber brook cedar vetch yarrow quince poplar nettle slate iris nettle pond kelp larch yarrow wharf.</narrative></description>
  <partner role="1" ref="OL-10991"><narrative>Edda Birch</narrative></partner>
  <partner role="4" ref="OL-11004"><narrative>Gita Amber</narrative></partner>
  <status code="1"/>
  <activity-date type="1" iso="2024-05-16"/>
  <activity-date type="3" iso="2024-05-18"/>
  <sector code="68555" percentage="3"/>
  <sector code="68572" percentage="1"/>
  <budget><start iso="2024-05-16"/><end iso="2024-05-16"/><value date="2024-11-08">49.61</value></budget>
  <budget><start iso="2024-05-18"/><end iso="2024-05-18"/><value date="2024-11-10">45.60</value></budget>
  <transaction><type code="4"/><date iso="2024-06-01"/><value date="2024-11-24">95.70</value><provider><narrative>Nils Flint</narrative></provider></transaction>
  <transaction><type code="3"/><date iso="2024-06-03"/><value date="2024-11-26">75.03</value><provider><narrative>Lev Poplar</narrative></provider></transaction>
  <transaction><type code="4"/><date iso="2024-06-05"/><value date="2024-11-28">90.97</value><provider><narrative>Joss Slate</narrative></provider></transaction>
  <transaction><type code="2"/><date iso="2024-06-07"/><value date="2024-11-30">16.98</value><provider><narrative>Joss Flint</narrative></provider></transaction>
  <transaction><type code="1"/><date iso="2024-06-09"/><value date="2024-12-02">99.74</value><provider><narrative>Ada Willow</narrative></provider></transaction>
  <transaction><type code="2"/><date iso="2024-06-11"/><value date="2024-12-04">14.27</value><provider><narrative>Nils Willow</narrative></provider></transaction>
 </activity>
</activities>
