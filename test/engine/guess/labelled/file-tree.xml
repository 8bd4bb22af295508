<?label record="/tree/directory/file|/tree/directory/directory/file|/tree/directory/directory/directory/file"?>
<tree>
 <directory name="Yarrow kiln">
  <file name="Juniper iris grove" size="727229" modified="2024-02-25T12:55:00"/>
  <file name="Flint meadow flint" size="727246" modified="2024-02-27T17:38:00"/>
  <directory name="Amber elder quince">
   <file name="Grove poplar meadow" size="727239" modified="2024-02-25T16:57:00"/>
   <file name="Grove vetch" size="727256" modified="2024-02-27T14:11:00"/>
   <file name="Sorrel yarrow ridge" size="727273" modified="2024-02-29T16:32:00"/>
   <directory name="Reed nettle grove"><file name="Pond amber" size="727249" modified="2024-02-25T12:35:00"/><file name="Alder north" size="727266" modified="2024-02-27T08:55:00"/></directory>
  </directory>
  <directory name="Ridge inlet">
   <file name="Nettle umber" size="727290" modified="2024-03-02T16:16:00"/>
   <file name="Heath sorrel" size="727307" modified="2024-03-04T08:05:00"/>
   <file name="Flint kelp" size="727324" modified="2024-03-06T16:53:00"/>
   <directory name="Quince willow ridge"><file name="Kiln dune" size="727283" modified="2024-02-29T11:20:00"/><file name="Reed poplar" size="727300" modified="2024-03-02T17:41:00"/></directory>
  </directory>
 </directory>
 <report><directories>58</directories><files>4</files></report>
</tree>
