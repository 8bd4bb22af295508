<?label record="/metadata/work-list/work"?>
<metadata>
 <work-list count="1" offset="1">
  <work id="NE-10774" score="90">
   <title>Juniper larch</title><language>birch</language>
   <relation-list target="artist">
    <relation type="slate"><direction>heath</direction><artist id="NE-13774"><name>Lev Ridge</name><sort-name>Gita Birch</sort-name></artist></relation>
    <relation type="larch"><direction>yarrow</direction><artist id="NE-13787"><name>Lev Larch</name><sort-name>Edda Heath</sort-name></artist></relation>
   </relation-list>
  </work>
  <work id="NE-10787" score="81">
   <title>Poplar ledge jetty</title><language>birch</language>
   <relation-list target="artist">
    <relation type="olive"><direction>inlet</direction><artist id="NE-13800"><name>Ada Quince</name><sort-name>Piet Vale</sort-name></artist></relation>
    <relation type="sorrel"><direction>heath</direction><artist id="NE-13813"><name>Dov Poplar</name><sort-name>Gita Grove</sort-name></artist></relation>
   </relation-list>
  </work>
  <work id="NE-10800" score="66">
   <title>Timber thyme</title><language>juniper</language>
   <relation-list target="artist">
    <relation type="thyme"><direction>heath</direction><artist id="NE-13826"><name>Mira Orchard</name><sort-name>Kaia Quince</sort-name></artist></relation>
    <relation type="thyme"><direction>inlet</direction><artist id="NE-13839"><name>Edda Kiln</name><sort-name>Piet Ember</sort-name></artist></relation>
    <relation type="olive"><direction>heath</direction><artist id="NE-13852"><name>Mira Grove</name><sort-name>Hugo Quarry</sort-name></artist></relation>
   </relation-list>
   <relation-list target="recording">
    <relation type="thyme"><direction>inlet</direction><artist id="NE-13865"><name>Oona Willow</name><sort-name>Ines Upland</sort-name></artist></relation>
    <relation type="slate"><direction>yarrow</direction><artist id="NE-13878"><name>Ines Brook</name><sort-name>Joss Elder</sort-name></artist></relation>
    <relation type="sorrel"><direction>yarrow</direction><artist id="NE-13891"><name>Bram Meadow</name><sort-name>Finn Kelp</sort-name></artist></relation>
   </relation-list>
  </work>
  <work id="NE-10813" score="84">
   <title>Nettle wharf</title><language>cedar</language>
   <relation-list target="artist">
    <relation type="sorrel"><direction>inlet</direction><artist id="NE-13904"><name>Nils Poplar</name><sort-name>Joss Nettle</sort-name></artist></relation>
    <relation type="olive"><direction>heath</direction><artist id="NE-13917"><name>Piet Kelp</name><sort-name>Ines Fennel</sort-name></artist></relation>
    <relation type="thyme"><direction>inlet</direction><artist id="NE-13930"><name>Lev Wharf</name><sort-name>Edda Upland</sort-name></artist></relation>
   </relation-list>
  </work>
  <work id="NE-10826" score="44">
   <title>Amber yarrow</title><language>cedar</language>
   <relation-list target="artist">
    <relation type="larch"><direction>inlet</direction><artist id="NE-13943"><name>Bram Alder</name><sort-name>Mira Grove</sort-name></artist></relation>
    <relation type="sorrel"><direction>inlet</direction><artist id="NE-13956"><name>Oona Upland</name><sort-name>Bram Sorrel</sort-name></artist></relation>
   </relation-list>
   <relation-list target="recording">
    <relation type="slate"><direction>inlet</direction><artist id="NE-13969"><name>Dov Copper</name><sort-name>Edda Copper</sort-name></artist></relation>
    <relation type="sorrel"><direction>inlet</direction><artist id="NE-13982"><name>Edda North</name><sort-name>Ada Maple</sort-name></artist></relation>
   </relation-list>
  </work>
 </work-list>
</metadata>
