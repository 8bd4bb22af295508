<?label record="/quiz/question"?>
<quiz>
 <question type="fennel">
  <name><text>Meadow fennel ridge</text></name>
  <questiontext format="flint"><text>Wharf meadow brook amber willow umber copper heath vale maple.</text></questiontext>
  <grade>1.69</grade><penalty>0.43</penalty><shuffle>true</shuffle>
  <answer fraction="12"><text>Gorse kelp amber</text><feedback><text>Alder dune juniper</text></feedback></answer>
  <answer fraction="2"><text>Ledge ember willow</text><feedback><text>Reed flint amber</text></feedback></answer>
  <answer fraction="8"><text>Juniper vale flint</text><feedback><text>Hazel elder</text></feedback></answer>
  <answer fraction="8"><text>Fennel wharf</text><feedback><text>Cedar poplar</text></feedback></answer>
 </question>
 <question type="maple">
  <name><text>Brook ember timber</text></name>
  <questiontext format="larch"><text>Juniper pond inlet grove jetty willow alder north fennel kiln nettle.</text></questiontext>
  <grade>14.98</grade><penalty>3.92</penalty><shuffle>false</shuffle>
  <answer fraction="12"><text>North fennel damson</text><feedback><text>Inlet ridge fennel</text></feedback></answer>
  <answer fraction="5"><text>Ember juniper slate</text><feedback><text>Pond ridge birch</text></feedback></answer>
  <answer fraction="8"><text>Flint quarry</text><feedback><text>Heath thyme</text></feedback></answer>
  <answer fraction="7"><text>North vale</text><feedback><text>Hazel gorse</text></feedback></answer>
 </question>
 <question type="flint">
  <name><text>Poplar yarrow</text></name>
  <questiontext format="flint"><text>Quince vetch alder copper heath ridge iris fennel orchard ember.</text></questiontext>
  <grade>8.60</grade><penalty>4.07</penalty><shuffle>false</shuffle>
  <answer fraction="11"><text>Hazel hazel grove</text><feedback><text>Vetch vale thyme</text></feedback></answer>
  <answer fraction="12"><text>Timber sorrel damson</text><feedback><text>Ledge alder</text></feedback></answer>
  <answer fraction="6"><text>Maple timber</text><feedback><text>Ridge quince yarrow</text></feedback></answer>
  <answer fraction="5"><text>Orchard iris</text><feedback><text>Heath umber sorrel</text></feedback></answer>
 </question>
 <question type="flint">
  <name><text>Flint inlet</text></name>
  <questiontext format="thyme"><text>Quarry amber grove olive sorrel poplar reed sorrel gorse umber inlet maple heath nettle hazel wharf.</text></questiontext>
  <grade>28.14</grade><penalty>4.42</penalty><shuffle>true</shuffle>
  <answer fraction="3"><text>Meadow orchard gorse</text><feedback><text>Hazel ridge</text></feedback></answer>
  <answer fraction="1"><text>Dune maple gorse</text><feedback><text>Larch larch</text></feedback></answer>
  <answer fraction="9"><text>Slate vale</text><feedback><text>Ledge dune timber</text></feedback></answer>
  <answer fraction="11"><text>Juniper slate ledge</text><feedback><text>Vale elder ledge</text></feedback></answer>
 </question>
</quiz>
