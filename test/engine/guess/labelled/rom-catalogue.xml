<?label record="/datafile/game" also="/datafile/game/rom"?>
<datafile>
 <header>
  <name>Inlet thyme</name><description>Larch ridge reed reed yarrow grove reed willow copper</description>
  <version>1</version><author>Willow juniper</author>
 </header>
 <game name="Sorrel poplar">
  <description>Yarrow kiln ridge kelp gorse</description><year>223</year><maker>Juniper heath</maker>
  <rom name="Heath cedar" size="175" crc="EM-52550" hash="84fa4c70-6e0a-560a-e01a-a7ced6980a09"/>
  <rom name="Vetch ledge" size="336" crc="EM-52557" hash="9a9737d4-02e8-7d3a-ef0d-54ec119224d3"/>
  <rom name="Kelp heath" size="365" crc="EM-52564" hash="b9b4ac41-1191-064e-2903-85ab7648554e"/>
  <rom name="Vale maple" size="166" crc="EM-52571" hash="de24731d-3b6f-16a5-375f-ce750bd63a5b"/>
  <rom name="Ember quarry" size="172" crc="EM-52578" hash="f2ac1a37-cc28-bcb2-3e72-1e60d8576f28"/>
  <rom name="Alder quarry" size="247" crc="EM-52585" hash="28657675-f91a-6d45-ebb5-8519008e68ed"/>
  <chip type="olive" name="Poplar ledge" clock="39"/><chip type="olive" name="Olive timber" clock="102"/>
  <switch name="Damson vetch">
   <value name="Vale ridge" default="false"/><value name="Wharf wharf" default="true"/>
   <value name="Umber vetch" default="false"/><value name="Ledge kiln" default="true"/>
  </switch>
  <switch name="Kiln kelp">
   <value name="Vetch jetty" default="true"/><value name="Ridge meadow" default="false"/>
   <value name="Kelp gorse" default="true"/><value name="Amber thyme" default="false"/>
  </switch>
  <switch name="Ledge ridge">
   <value name="Slate ember" default="false"/><value name="Hazel copper" default="false"/>
   <value name="Kiln poplar" default="false"/><value name="Orchard damson" default="false"/>
  </switch>
 </game>
 <game name="Ledge alder">
  <description>Wharf iris birch cedar meadow ember</description><year>398</year><maker>Quarry copper</maker>
  <rom name="Elder reed" size="238" crc="EM-52592" hash="e63c6adf-65ef-ba20-69ae-4746e77d8138"/>
  <rom name="Kelp inlet" size="30" crc="EM-52599" hash="24db35ec-4fd5-a898-4b07-3b01960540c5"/>
  <chip type="olive" name="Yarrow maple" clock="116"/><chip type="olive" name="Thyme thyme" clock="373"/>
  <switch name="Orchard gorse">
   <value name="Upland wharf" default="false"/><value name="Kiln copper" default="true"/>
   <value name="Yarrow cedar" default="false"/><value name="Vetch timber" default="true"/>
  </switch>
  <switch name="Jetty elder">
   <value name="Quince elder" default="true"/><value name="Copper elder" default="false"/>
   <value name="Heath cedar" default="true"/><value name="Quince vale" default="false"/>
  </switch>
  <switch name="Reed ledge">
   <value name="Cedar sorrel" default="false"/><value name="Orchard vale" default="true"/>
   <value name="Quarry vetch" default="false"/><value name="Vale damson" default="false"/>
  </switch>
 </game>
 <game name="Slate sorrel">
  <description>Copper sorrel birch inlet kiln willow olive larch larch</description><year>237</year>
  <maker>Pond inlet</maker>
  <rom name="Ridge upland" size="135" crc="EM-52606" hash="e10c6cea-a4c5-38d4-1ae2-b6825f52a3ed"/>
  <chip type="olive" name="Alder reed" clock="301"/><chip type="olive" name="Ridge ledge" clock="362"/>
  <switch name="Wharf sorrel">
   <value name="Iris hazel" default="false"/><value name="Pond quarry" default="true"/>
   <value name="Olive cedar" default="false"/><value name="Maple gorse" default="false"/>
  </switch>
  <switch name="Alder jetty">
   <value name="Birch heath" default="true"/><value name="Hazel orchard" default="true"/>
   <value name="Elder iris" default="false"/><value name="Vale grove" default="false"/>
  </switch>
  <switch name="Maple birch">
   <value name="Ledge birch" default="true"/><value name="Larch alder" default="true"/>
   <value name="Inlet wharf" default="false"/><value name="Vetch grove" default="true"/>
  </switch>
 </game>
 <game name="Sorrel damson">
  <description>Vale elder iris gorse</description><year>77</year><maker>Upland thyme</maker>
  <rom name="Iris jetty" size="179" crc="EM-52613" hash="9fbb09d6-094d-96ee-7b4c-8be700db2246"/>
  <rom name="Ridge juniper" size="335" crc="EM-52620" hash="a08e7fa3-994a-8065-fd61-bb69b03ee155"/>
  <rom name="Wharf sorrel" size="27" crc="EM-52627" hash="ae8c7ef1-0975-abf9-cfcb-607b14e9c41e"/>
  <rom name="Willow iris" size="240" crc="EM-52634" hash="690d9d2a-e711-d06b-240a-e745b7270fd1"/>
  <rom name="Vetch birch" size="343" crc="EM-52641" hash="567457ec-66a0-568c-577e-eef35254cb0a"/>
  <chip type="olive" name="Ember wharf" clock="383"/><chip type="orchard" name="Heath willow" clock="63"/>
  <switch name="Poplar hazel">
   <value name="Copper poplar" default="true"/><value name="Gorse copper" default="true"/>
   <value name="Copper heath" default="true"/><value name="Inlet meadow" default="false"/>
  </switch>
  <switch name="Copper poplar">
   <value name="Quarry upland" default="false"/><value name="Hazel kelp" default="false"/>
   <value name="Grove quince" default="true"/><value name="Reed quince" default="false"/>
  </switch>
  <switch name="Kiln sorrel">
   <value name="Kelp elder" default="true"/><value name="Olive jetty" default="false"/>
   <value name="Juniper slate" default="true"/><value name="Copper larch" default="false"/>
  </switch>
 </game>
 <game name="Heath damson">
  <description>Elder ember meadow juniper</description><year>253</year><maker>Upland hazel</maker>
  <rom name="Birch vetch" size="250" crc="EM-52648" hash="069be029-20e5-c234-f712-9f977b474d8b"/>
  <rom name="Quince slate" size="297" crc="EM-52655" hash="5e11ddda-b31d-1262-a9fb-9e874278bf07"/>
  <rom name="Larch ember" size="344" crc="EM-52662" hash="9b784c32-0c4c-3ee2-d131-c2e6c5a836ec"/>
  <rom name="Copper amber" size="220" crc="EM-52669" hash="5b62253f-be8c-5a6a-8040-63f644d596d3"/>
  <rom name="Yarrow poplar" size="315" crc="EM-52676" hash="0e00256f-1d76-5f9a-ed67-134139062a88"/>
  <rom name="Vetch timber" size="118" crc="EM-52683" hash="abe17be9-95d4-baf7-79f5-81c1496ffb3e"/>
  <chip type="olive" name="Gorse iris" clock="366"/><chip type="orchard" name="Gorse poplar" clock="219"/>
  <switch name="Kiln kelp">
   <value name="Vale hazel" default="false"/><value name="Birch kelp" default="true"/>
   <value name="Quince gorse" default="true"/><value name="Reed umber" default="false"/>
  </switch>
  <switch name="Cedar thyme">
   <value name="Grove yarrow" default="false"/><value name="Orchard meadow" default="false"/>
   <value name="Juniper sorrel" default="true"/><value name="Meadow olive" default="true"/>
  </switch>
  <switch name="Poplar umber">
   <value name="Birch kelp" default="false"/><value name="Thyme vetch" default="false"/>
   <value name="Elder quarry" default="true"/><value name="Poplar larch" default="true"/>
  </switch>
 </game>
</datafile>
