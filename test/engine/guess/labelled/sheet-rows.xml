<?label record="/worksheet/sheetData/row"?>
<worksheet>
 <dimension ref="ridge"/>
 <cols><col min="1" max="1" width="4.38"/><col min="2" max="2" width="1.90"/><col min="3" max="3" width="1.08"/><col min="4" max="4" width="4.31"/></cols>
 <sheetData>
  <row r="1" spans="copper"><c r="FE-3271" t="umber"><v>11</v></c><c r="FE-3284" t="kelp"><v>5</v></c><c r="FE-3297" t="kelp"><v>12</v></c><c r="FE-3310" t="kelp"><v>1</v></c></row>
  <row r="2" spans="copper"><c r="FE-3323" t="copper"><v>1</v></c><c r="FE-3336" t="kelp"><v>2</v></c><c r="FE-3349" t="kelp"><v>9</v></c><c r="FE-3362" t="umber"><v>9</v></c></row>
  <row r="3" spans="copper"><c r="FE-3375" t="copper"><v>12</v></c><c r="FE-3388" t="kelp"><v>2</v></c><c r="FE-3401" t="copper"><v>2</v></c><c r="FE-3414" t="kelp"><v>8</v></c></row>
  <row r="4" spans="copper">
   <c r="FE-3427" t="copper"><v>10</v></c>
   <c r="FE-3440" t="umber"><v>8</v></c>
   <c r="FE-3453" t="copper"><v>6</v></c>
   <c r="FE-3466" t="umber"><v>11</v></c>
  </row>
  <row r="5" spans="copper"><c r="FE-3479" t="umber"><v>7</v></c><c r="FE-3492" t="kelp"><v>3</v></c><c r="FE-3505" t="umber"><v>3</v></c><c r="FE-3518" t="umber"><v>2</v></c></row>
  <row r="6" spans="copper"><c r="FE-3531" t="umber"><v>9</v></c><c r="FE-3544" t="umber"><v>4</v></c><c r="FE-3557" t="kelp"><v>5</v></c><c r="FE-3570" t="kelp"><v>4</v></c></row>
 </sheetData>
 <margins left="7.77" right="85.08" top="1.02"/>
</worksheet>
