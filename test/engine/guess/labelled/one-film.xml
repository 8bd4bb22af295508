<?label record="/movie"?>
<movie>
 <title>Flint hazel umber</title><year>1</year>
 <plot>Timber juniper larch larch dune meadow gorse slate nettle birch kelp kiln hazel ledge timber orchard.</plot><runtime>3</runtime>
 <rating>1.07</rating><zone>77</zone><team>9</team><cycle>10</cycle><reason>false</reason><route>true</route><purpose>UP-8984</purpose>
 <origin>8</origin><offset>2</offset><genre>vale</genre><genre>slate</genre><genre>wharf</genre><studio>Kaia Jetty</studio>
 <actor><name>Ada Hazel</name><role>meadow</role></actor>
 <actor><name>Ines Quince</name><role>meadow</role></actor>
 <actor><name>Joss Ember</name><role>kelp</role></actor>
 <fileinfo><video><codec>heath</codec><width>7</width><height>4</height></video><audio><codec>heath</codec><channels>3</channels></audio></fileinfo>
</movie>
