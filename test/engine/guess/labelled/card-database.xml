<?label record="/database/cards/card"?>
<database version="4">
 <sets>
  <set><name>r001</name><longName>Willow ridge</longName><type>umber</type><released>2025-07-01</released></set>
  <set><name>r002</name><longName>Ridge cedar</longName><type>upland</type><released>2025-07-02</released></set>
  <set><name>r003</name><longName>Meadow vetch</longName><type>umber</type><released>2025-07-03</released></set>
  <set><name>r004</name><longName>Copper quince</longName><type>umber</type><released>2025-07-04</released></set>
 </sets>
 <cards>
  <card>
   <name>Larch kiln</name><text>Hazel timber inlet damson hazel thyme iris quarry jetty</text>
   <props><layout>timber</layout><type>vetch</type><cost>2</cost><colours>olive</colours></props>
   <set rarity="orchard" uuid="89331a49-bcad-7346-285a-049cfaebfef1" url="https://example.org/elder/2902">r002</set>
   <set rarity="pond" uuid="62cfd2e6-ceca-12ef-1180-0942b9746889" url="https://example.org/olive/2903">r001</set>
   <set rarity="pond" uuid="10b8ff82-b856-fea0-f1c9-1dae29124df4" url="https://example.org/birch/2904">r002</set>
   <row>3</row>
  </card>
  <card>
   <name>Umber thyme</name><text>Gorse hazel gorse heath ridge cedar wharf alder juniper</text>
   <props><layout>umber</layout><type>vale</type><cost>1</cost><colours>orchard</colours></props>
   <set rarity="pond" uuid="a9eca4df-a639-5636-50dd-679d1ba09503" url="https://example.org/meadow/2905">r003</set>
   <row>0</row>
  </card>
  <card>
   <name>Larch olive</name><text>Ridge slate larch vetch iris yarrow vetch olive</text>
   <props><layout>umber</layout><type>vetch</type><cost>2</cost><colours>orchard</colours></props>
   <set rarity="pond" uuid="226a68b5-ae11-8812-3dd5-3d5b5e43fdb3" url="https://example.org/inlet/2906">r003</set>
   <set rarity="orchard" uuid="12b2086d-4ad2-3f22-a5c9-2657b125c6eb" url="https://example.org/thyme/2907">r002</set>
   <set rarity="pond" uuid="04d06062-cdbd-dddf-4d5f-0b7b2b99890b" url="https://example.org/ridge/2908">r003</set>
   <row>3</row>
  </card>
  <card>
   <name>Damson sorrel</name><text>Willow umber reed iris ember copper wharf</text>
   <props><layout>umber</layout><type>vale</type><cost>1</cost><colours>orchard</colours></props>
   <set rarity="orchard" uuid="4c9beeec-eb9f-addf-a978-f34067acbf6f" url="https://example.org/yarrow/2909">r001</set>
   <set rarity="pond" uuid="f448d027-e712-72de-2666-95ef557b2137" url="https://example.org/wharf/2910">r003</set>
   <set rarity="orchard" uuid="34c9710d-459b-9a19-a307-00ffc873cd51" url="https://example.org/heath/2911">r001</set>
   <row>0</row>
  </card>
  <card>
   <name>Ridge kelp</name><text>Maple juniper birch yarrow</text>
   <props><layout>timber</layout><type>vale</type><cost>2</cost><colours>olive</colours></props>
   <set rarity="orchard" uuid="1520a81e-8851-f644-74aa-1ec7ec18c166" url="https://example.org/elder/2912">r003</set>
   <set rarity="orchard" uuid="49c4ca0e-e7fa-9ea5-4921-95ce12ce9983" url="https://example.org/iris/2913">r001</set>
   <set rarity="orchard" uuid="feb6b436-0734-e2a0-bd53-b78934fcd7b9" url="https://example.org/wharf/2914">r002</set>
   <row>1</row>
  </card>
  <card>
   <name>Vetch birch</name><text>Jetty birch slate damson elder umber grove</text>
   <props><layout>umber</layout><type>vetch</type><cost>2</cost><colours>orchard</colours></props>
   <set rarity="orchard" uuid="b27b4aa4-7e11-97d9-2f39-0dc57faa8ed2" url="https://example.org/grove/2915">r001</set>
   <row>3</row>
  </card>
  <card>
   <name>Yarrow poplar</name><text>Cedar jetty copper ledge kiln ridge grove elder</text>
   <props><layout>umber</layout><type>vetch</type><cost>3</cost><colours>orchard</colours></props>
   <set rarity="orchard" uuid="aeda67e2-b3de-d6fc-6356-a6fb22270c55" url="https://example.org/olive/2916">r001</set>
   <set rarity="orchard" uuid="9590a337-63bf-7853-bd40-95b5a6f74cda" url="https://example.org/wharf/2917">r001</set>
   <set rarity="pond" uuid="e8aa82c5-198f-11dc-7a72-4feec5530981" url="https://example.org/jetty/2918">r003</set>
   <row>1</row>
  </card>
  <card>
   <name>Reed heath</name><text>Grove timber hazel pond</text>
   <props><layout>timber</layout><type>vale</type><cost>2</cost><colours>olive</colours></props>
   <set rarity="pond" uuid="301afffe-c8e2-ddaf-a369-ba6997a7bcec" url="https://example.org/upland/2919">r002</set>
   <row>0</row>
  </card>
 </cards>
</database>
