<?label record="/properties/entry"?>
<properties>
 <comment>Ember meadow</comment>
 <entry key="TH-5235">Umber wharf kelp</entry>
 <entry key="TH-5248">Quince fennel</entry>
 <entry key="TH-5261">Nettle fennel</entry>
 <entry key="TH-5274">Damson inlet</entry>
 <entry key="TH-5287">Heath nettle thyme</entry>
 <entry key="TH-5300">Nettle copper</entry>
 <entry key="TH-5313">Juniper elder cedar</entry>
 <entry key="TH-5326">Cedar nettle umber</entry>
</properties>
