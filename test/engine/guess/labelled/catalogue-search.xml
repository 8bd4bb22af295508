<?label record="/searchResponse/records/record" also="/searchResponse/records/record/data/record"?>
<searchResponse>
 <version>timber</version><total>5</total>
 <records>
  <record>
   <schema>hazel</schema><packing>quarry</packing>
   <data>
    <record>
     <leader>FE-10934</leader>
     <controlfield tag="001">AM-10084</controlfield>
     <controlfield tag="005">AM-10097</controlfield>
     <controlfield tag="008">AM-10110</controlfield>
     <datafield tag="020" ind1="7" ind2="5"><subfield code="a">Inlet timber</subfield></datafield>
     <datafield tag="040" ind1="5" ind2="12"><subfield code="a">Gorse yarrow</subfield></datafield>
     <datafield tag="100" ind1="11" ind2="8"><subfield code="a">Brook quarry thyme</subfield></datafield>
     <datafield tag="245" ind1="7" ind2="8"><subfield code="a">Inlet larch nettle</subfield><subfield code="b">Dune juniper ledge</subfield></datafield>
     <datafield tag="260" ind1="11" ind2="9"><subfield code="a">Upland reed kelp</subfield><subfield code="b">Quarry cedar</subfield><subfield code="c">Upland inlet</subfield></datafield>
     <datafield tag="300" ind1="6" ind2="10"><subfield code="a">North umber</subfield></datafield>
     <datafield tag="650" ind1="1" ind2="5"><subfield code="a">Fennel vale</subfield><subfield code="b">Reed larch</subfield><subfield code="c">Cedar maple ember</subfield></datafield>
     <datafield tag="700" ind1="7" ind2="11"><subfield code="a">Larch umber pond</subfield></datafield>
    </record>
   </data>
   <position>1</position>
  </record>
  <record>
   <schema>upland</schema><packing>meadow</packing>
   <data>
    <record>
     <leader>FE-10947</leader>
     <controlfield tag="001">AM-10123</controlfield>
     <controlfield tag="005">AM-10136</controlfield>
     <controlfield tag="008">AM-10149</controlfield>
     <datafield tag="020" ind1="8" ind2="5"><subfield code="a">Ember damson</subfield><subfield code="b">Vale orchard</subfield></datafield>
     <datafield tag="040" ind1="11" ind2="3"><subfield code="a">Slate thyme</subfield><subfield code="b">Juniper umber quince</subfield></datafield>
     <datafield tag="100" ind1="6" ind2="10"><subfield code="a">Ridge amber</subfield><subfield code="b">Inlet jetty pond</subfield></datafield>
     <datafield tag="245" ind1="2" ind2="12"><subfield code="a">Ledge nettle elder</subfield><subfield code="b">Copper yarrow cedar</subfield><subfield code="c">Fennel flint north</subfield></datafield>
     <datafield tag="260" ind1="12" ind2="10"><subfield code="a">Gorse olive ledge</subfield></datafield>
     <datafield tag="300" ind1="5" ind2="2"><subfield code="a">Copper fennel</subfield><subfield code="b">Poplar jetty fennel</subfield><subfield code="c">Juniper alder</subfield></datafield>
     <datafield tag="650" ind1="5" ind2="3"><subfield code="a">Iris ridge cedar</subfield></datafield>
     <datafield tag="700" ind1="12" ind2="1"><subfield code="a">Willow fennel</subfield><subfield code="b">Yarrow heath</subfield></datafield>
    </record>
   </data>
   <position>2</position>
  </record>
  <record>
   <schema>vale</schema><packing>meadow</packing>
   <data>
    <record>
     <leader>FE-10960</leader>
     <controlfield tag="001">AM-10162</controlfield>
     <controlfield tag="005">AM-10175</controlfield>
     <controlfield tag="008">AM-10188</controlfield>
     <datafield tag="020" ind1="2" ind2="9"><subfield code="a">Sorrel olive olive</subfield><subfield code="b">Iris quince</subfield><subfield code="c">Sorrel slate damson</subfield></datafield>
     <datafield tag="040" ind1="7" ind2="8"><subfield code="a">Sorrel gorse meadow</subfield><subfield code="b">Poplar sorrel</subfield></datafield>
     <datafield tag="100" ind1="12" ind2="7"><subfield code="a">Brook vale juniper</subfield><subfield code="b">Juniper amber</subfield><subfield code="c">Inlet alder inlet</subfield></datafield>
     <datafield tag="245" ind1="2" ind2="9"><subfield code="a">Reed damson vetch</subfield></datafield>
     <datafield tag="260" ind1="10" ind2="6"><subfield code="a">Gorse iris amber</subfield><subfield code="b">Nettle iris damson</subfield><subfield code="c">Wharf maple</subfield></datafield>
     <datafield tag="300" ind1="7" ind2="11"><subfield code="a">Hazel yarrow</subfield></datafield>
     <datafield tag="650" ind1="1" ind2="10"><subfield code="a">Grove larch</subfield><subfield code="b">Grove orchard</subfield></datafield>
     <datafield tag="700" ind1="6" ind2="3"><subfield code="a">Ledge poplar birch</subfield><subfield code="b">Orchard amber</subfield><subfield code="c">Copper copper</subfield></datafield>
    </record>
   </data>
   <position>3</position>
  </record>
 </records>
</searchResponse>
