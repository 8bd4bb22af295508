<?label record="/gl/entries/entry/line"?>
<gl>
 <accounts>
  <account><accountID>r001</accountID><description>Yarrow grove</description></account>
  <account><accountID>r002</accountID><description>Elder birch</description></account>
  <account><accountID>r003</accountID><description>Elder damson</description></account>
  <account><accountID>r004</accountID><description>Gorse juniper</description></account>
  <account><accountID>r005</accountID><description>Vetch slate</description></account>
  <account><accountID>r006</accountID><description>Umber juniper</description></account>
 </accounts>
 <entries>
  <entry>
   <no>WH-44250</no><date>2025-05-01</date><text>Ridge copper amber ledge sorrel</text>
   <line><accountID>r001</accountID><debit>515.69</debit></line>
   <line><accountID>r001</accountID><debit>427.24</debit></line>
  </entry>
  <entry>
   <no>WH-44257</no><date>2025-05-02</date><text>Yarrow meadow maple inlet</text>
   <line><accountID>r002</accountID><debit>147.59</debit></line>
   <line><accountID>r002</accountID><debit>369.45</debit></line>
  </entry>
  <entry>
   <no>WH-44264</no><date>2025-05-03</date><text>Upland meadow jetty meadow umber vale</text>
   <line><accountID>r003</accountID><debit>800.99</debit></line>
   <line><accountID>r001</accountID><debit>137.91</debit></line>
  </entry>
  <entry>
   <no>WH-44271</no><date>2025-05-04</date><text>Quarry ridge wharf larch ember birch kiln</text>
   <line><accountID>r001</accountID><debit>725.53</debit></line>
   <line><accountID>r002</accountID><debit>808.25</debit></line>
  </entry>
  <entry>
   <no>WH-44278</no><date>2025-05-05</date><text>Vetch larch olive copper gorse poplar vale ledge</text>
   <line><accountID>r001</accountID><debit>12.30</debit></line>
   <line><accountID>r002</accountID><debit>888.84</debit></line>
  </entry>
  <entry>
   <no>WH-44285</no><date>2025-05-06</date>
   <text>Copper larch willow inlet orchard birch inlet ember birch</text>
   <line><accountID>r001</accountID><debit>418.32</debit></line>
   <line><accountID>r003</accountID><debit>891.06</debit></line>
  </entry>
  <entry>
   <no>WH-44292</no><date>2025-05-07</date><text>Slate upland quarry wharf inlet copper birch larch</text>
   <line><accountID>r003</accountID><debit>210.99</debit></line>
   <line><accountID>r003</accountID><debit>233.69</debit></line>
  </entry>
  <entry>
   <no>WH-44299</no><date>2025-05-08</date><text>Juniper meadow sorrel ledge cedar kelp alder</text>
   <line><accountID>r002</accountID><debit>278.74</debit></line>
   <line><accountID>r003</accountID><debit>292.77</debit></line>
  </entry>
  <entry>
   <no>WH-44306</no><date>2025-05-09</date><text>Reed juniper vale amber iris kelp umber alder iris</text>
   <line><accountID>r002</accountID><debit>84.50</debit></line>
   <line><accountID>r002</accountID><debit>405.75</debit></line>
  </entry>
  <entry>
   <no>WH-44313</no><date>2025-05-10</date><text>Juniper damson inlet umber alder slate</text>
   <line><accountID>r001</accountID><debit>756.55</debit></line>
   <line><accountID>r002</accountID><debit>529.31</debit></line>
  </entry>
 </entries>
</gl>
