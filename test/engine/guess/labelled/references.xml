<?label record="/xml/records/record"?>
<xml>
 <records>
  <record>
   <database name="Reed copper grove" path="https://olive.example/kelp/1">vale</database><number>201724</number>
   <type name="brook">1</type>
   <contributors>
    <authors>
     <author><style face="kelp" font="upland" size="nettle">Nils Inlet</style></author>
     <author><style face="fennel" font="kiln" size="north">Ines Cedar</style></author>
     <author><style face="kelp" font="heath" size="inlet">Finn Meadow</style></author>
    </authors>
   </contributors>
   <titles><title><style face="fennel" font="upland" size="nettle">Timber maple juniper</style></title></titles>
   <pages><style face="fennel" font="upland" size="inlet">amber</style></pages>
   <keywords>
    <keyword><style face="kelp" font="kiln" size="alder">thyme</style></keyword>
    <keyword><style face="kelp" font="heath" size="inlet">nettle</style></keyword>
    <keyword><style face="kelp" font="upland" size="slate">thyme</style></keyword>
    <keyword><style face="fennel" font="kiln" size="slate">thyme</style></keyword>
    <keyword><style face="fennel" font="heath" size="alder">meadow</style></keyword>
    <keyword><style face="kelp" font="heath" size="nettle">thyme</style></keyword>
   </keywords>
   <dates><year><style face="maple" font="heath" size="alder">7</style></year></dates>
  </record>
  <record>
   <database name="Vetch sorrel" path="https://olive.example/damson/2">vale</database><number>201741</number>
   <type name="inlet">4</type>
   <contributors>
    <authors>
     <author><style face="maple" font="upland" size="alder">Oona Heath</style></author>
     <author><style face="kelp" font="kiln" size="nettle">Dov Hazel</style></author>
     <author><style face="maple" font="heath" size="alder">Ada Damson</style></author>
     <author><style face="maple" font="heath" size="nettle">Edda Poplar</style></author>
     <author><style face="kelp" font="heath" size="slate">Bram Fennel</style></author>
    </authors>
   </contributors>
   <titles><title><style face="kelp" font="heath" size="alder">Kiln north upland</style></title></titles>
   <pages><style face="maple" font="kiln" size="inlet">nettle</style></pages>
   <keywords>
    <keyword><style face="fennel" font="heath" size="nettle">meadow</style></keyword>
    <keyword><style face="kelp" font="upland" size="north">inlet</style></keyword>
    <keyword><style face="maple" font="upland" size="nettle">meadow</style></keyword>
   </keywords>
   <dates><year><style face="kelp" font="kiln" size="alder">47</style></year></dates>
  </record>
  <record>
   <database name="Larch gorse kelp" path="https://olive.example/ember/3">vale</database><number>201758</number>
   <type name="nettle">1</type>
   <contributors>
    <authors>
     <author><style face="maple" font="kiln" size="nettle">Cleo Orchard</style></author>
     <author><style face="kelp" font="upland" size="north">Hugo Thyme</style></author>
     <author><style face="fennel" font="kiln" size="slate">Bram Hazel</style></author>
     <author><style face="maple" font="upland" size="north">Mira Yarrow</style></author>
     <author><style face="kelp" font="kiln" size="north">Lev Flint</style></author>
    </authors>
   </contributors>
   <titles><title><style face="kelp" font="heath" size="inlet">Vale vale reed</style></title></titles>
   <pages><style face="kelp" font="upland" size="inlet">amber</style></pages>
   <keywords>
    <keyword><style face="fennel" font="upland" size="slate">meadow</style></keyword>
    <keyword><style face="maple" font="heath" size="inlet">thyme</style></keyword>
    <keyword><style face="maple" font="upland" size="north">meadow</style></keyword>
    <keyword><style face="fennel" font="kiln" size="slate">inlet</style></keyword>
    <keyword><style face="maple" font="kiln" size="nettle">thyme</style></keyword>
   </keywords>
   <dates><year><style face="kelp" font="heath" size="nettle">22</style></year></dates>
  </record>
 </records>
</xml>
