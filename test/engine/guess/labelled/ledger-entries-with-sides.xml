<?label record="/books/entries/entry/line"?>
<books>
 <entries>
  <entry>
   <no>1</no><date>2025-04-01</date><text>Heath kiln ledge slate maple elder ledge timber</text>
   <line><accountID>43560</accountID><credit>422.49</credit></line>
   <line><accountID>43567</accountID><credit>65.13</credit></line>
  </entry>
  <entry>
   <no>2</no><date>2025-04-02</date><text>Ember iris orchard maple inlet yarrow</text>
   <line><accountID>43574</accountID><credit>768.07</credit></line>
   <line><accountID>43581</accountID><credit>685.53</credit></line>
  </entry>
  <entry>
   <no>3</no><date>2025-04-03</date><text>Orchard damson birch olive umber elder birch slate alder</text>
   <line><accountID>43588</accountID><credit>580.72</credit></line>
   <line><accountID>43595</accountID><credit>236.87</credit></line>
  </entry>
  <entry>
   <no>4</no><date>2025-04-04</date><text>Vale jetty ember kiln meadow poplar heath</text>
   <line><accountID>43602</accountID><credit>777.92</credit></line>
   <line><accountID>43609</accountID><credit>32.31</credit></line>
  </entry>
  <entry>
   <no>5</no><date>2025-04-05</date><text>Quarry thyme timber alder vale orchard vetch reed</text>
   <line><accountID>43616</accountID><credit>82.63</credit></line>
   <line><accountID>43623</accountID><credit>743.72</credit></line>
  </entry>
  <entry>
   <no>6</no><date>2025-04-06</date><text>Quince yarrow meadow vale</text>
   <line><accountID>43630</accountID><credit>71.08</credit></line>
   <line><accountID>43637</accountID><credit>854.19</credit></line>
  </entry>
  <entry>
   <no>7</no><date>2025-04-07</date><text>Orchard inlet poplar jetty poplar alder sorrel upland elder</text>
   <line><accountID>43644</accountID><credit>532.21</credit></line>
   <line><accountID>43651</accountID><credit>885.80</credit></line>
  </entry>
  <entry>
   <no>8</no><date>2025-04-08</date><text>Timber inlet umber inlet quince</text>
   <line><accountID>43658</accountID><credit>386.24</credit></line>
   <line><accountID>43665</accountID><credit>241.91</credit></line>
  </entry>
  <entry>
   <no>9</no><date>2025-04-09</date><text>Orchard poplar reed pond reed copper ember</text>
   <line><accountID>43672</accountID><credit>870.78</credit></line>
   <line><accountID>43679</accountID><credit>882.91</credit></line>
  </entry>
 </entries>
</books>
