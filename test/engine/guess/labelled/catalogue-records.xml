<?label record="/collection/record"?>
<collection>
 <record>
  <leader>BI-10272</leader>
  <controlfield tag="001">ME-10621</controlfield>
  <controlfield tag="005">ME-10634</controlfield>
  <controlfield tag="008">ME-10647</controlfield>
  <datafield tag="020" ind1="17" ind2="2"><subfield code="a">Vetch willow pond</subfield></datafield>
  <datafield tag="040" ind1="61" ind2="2"><subfield code="a">Juniper jetty</subfield></datafield>
  <datafield tag="100" ind1="45" ind2="3"><subfield code="a">Larch upland</subfield><subfield code="b">Maple wharf ridge</subfield></datafield>
  <datafield tag="245" ind1="54" ind2="6"><subfield code="a">Vale north quince</subfield><subfield code="b">Heath olive</subfield></datafield>
  <datafield tag="260" ind1="27" ind2="2"><subfield code="a">Elder inlet</subfield></datafield>
  <datafield tag="300" ind1="72" ind2="10"><subfield code="a">Grove juniper</subfield><subfield code="b">Ridge pond</subfield><subfield code="c">Wharf upland juniper</subfield></datafield>
  <datafield tag="500" ind1="53" ind2="5"><subfield code="a">Flint heath</subfield><subfield code="b">Hazel iris meadow</subfield><subfield code="c">Quince grove inlet</subfield></datafield>
  <datafield tag="650" ind1="63" ind2="8"><subfield code="a">Sorrel alder ember</subfield></datafield>
  <datafield tag="650" ind1="62" ind2="2"><subfield code="a">Willow gorse elder</subfield><subfield code="b">Jetty olive upland</subfield><subfield code="c">Reed ledge</subfield></datafield>
  <datafield tag="700" ind1="3" ind2="9"><subfield code="a">Sorrel damson</subfield></datafield>
 </record>
 <record>
  <leader>BI-10285</leader>
  <controlfield tag="001">ME-10660</controlfield>
  <controlfield tag="005">ME-10673</controlfield>
  <controlfield tag="008">ME-10686</controlfield>
  <datafield tag="020" ind1="17" ind2="10"><subfield code="a">Copper wharf amber</subfield><subfield code="b">Yarrow pond kelp</subfield><subfield code="c">Jetty dune</subfield></datafield>
  <datafield tag="040" ind1="41" ind2="7"><subfield code="a">Willow ridge</subfield><subfield code="b">Pond juniper orchard</subfield></datafield>
  <datafield tag="100" ind1="64" ind2="6"><subfield code="a">Pond nettle</subfield><subfield code="b">Damson nettle</subfield></datafield>
  <datafield tag="245" ind1="12" ind2="12"><subfield code="a">Umber dune</subfield><subfield code="b">Flint pond</subfield></datafield>
  <datafield tag="260" ind1="72" ind2="10"><subfield code="a">Copper fennel</subfield></datafield>
  <datafield tag="300" ind1="7" ind2="10"><subfield code="a">Heath jetty inlet</subfield><subfield code="b">Juniper heath</subfield></datafield>
  <datafield tag="500" ind1="84" ind2="3"><subfield code="a">Vale north</subfield></datafield>
  <datafield tag="650" ind1="63" ind2="7"><subfield code="a">Poplar meadow</subfield><subfield code="b">Cedar hazel</subfield><subfield code="c">Alder ridge thyme</subfield></datafield>
  <datafield tag="650" ind1="1" ind2="2"><subfield code="a">Pond slate brook</subfield><subfield code="b">Yarrow amber</subfield></datafield>
  <datafield tag="700" ind1="44" ind2="1"><subfield code="a">Copper thyme upland</subfield><subfield code="b">Larch grove larch</subfield></datafield>
 </record>
 <record>
  <leader>BI-10298</leader>
  <controlfield tag="001">ME-10699</controlfield>
  <controlfield tag="005">ME-10712</controlfield>
  <controlfield tag="008">ME-10725</controlfield>
  <datafield tag="020" ind1="22" ind2="12"><subfield code="a">Inlet poplar</subfield><subfield code="b">Olive thyme larch</subfield><subfield code="c">Quarry damson larch</subfield></datafield>
  <datafield tag="040" ind1="14" ind2="9"><subfield code="a">Brook willow</subfield></datafield>
  <datafield tag="100" ind1="13" ind2="7"><subfield code="a">Poplar yarrow willow</subfield><subfield code="b">Brook juniper</subfield><subfield code="c">Slate yarrow</subfield></datafield>
  <datafield tag="245" ind1="34" ind2="5"><subfield code="a">Grove yarrow</subfield><subfield code="b">Damson hazel brook</subfield></datafield>
  <datafield tag="260" ind1="25" ind2="7"><subfield code="a">Quince brook</subfield><subfield code="b">Kelp damson damson</subfield></datafield>
  <datafield tag="300" ind1="24" ind2="9"><subfield code="a">Iris reed willow</subfield><subfield code="b">Meadow ledge</subfield></datafield>
  <datafield tag="500" ind1="36" ind2="3"><subfield code="a">Poplar umber thyme</subfield><subfield code="b">Inlet grove ridge</subfield><subfield code="c">Grove wharf slate</subfield></datafield>
  <datafield tag="650" ind1="27" ind2="6"><subfield code="a">Sorrel dune</subfield><subfield code="b">Nettle wharf</subfield><subfield code="c">North vale fennel</subfield></datafield>
  <datafield tag="650" ind1="3" ind2="12"><subfield code="a">Grove meadow ember</subfield></datafield>
  <datafield tag="700" ind1="27" ind2="11"><subfield code="a">Heath juniper</subfield><subfield code="b">Gorse juniper dune</subfield></datafield>
  <datafield tag="856" ind1="79" ind2="9"><subfield code="a">Meadow ledge</subfield></datafield>
  <datafield tag="900" ind1="68" ind2="12"><subfield code="a">Amber vale heath</subfield><subfield code="b">Pond flint timber</subfield></datafield>
 </record>
</collection>
