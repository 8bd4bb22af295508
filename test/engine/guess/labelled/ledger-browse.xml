<?label record="/browse/tr"?>
<browse result="1" first="7" total="57">
 <th>
  <td label="Reed larch" hidden="false" type="brook">SL-5880</td>
  <td label="Cedar dune kelp" hidden="false" type="brook">SL-5893</td>
  <td label="Grove timber" hidden="true" type="brook">SL-5906</td>
  <td label="Ledge reed" hidden="false" type="brook">SL-5919</td>
  <td label="Quarry olive jetty" hidden="true" type="brook">SL-5932</td>
  <td label="Vale cedar" hidden="true" type="brook">SL-5945</td>
 </th>
 <tr>
  <td field="year" hidden="true" type="brook">umber</td>
  <td field="period" hidden="false" type="brook">birch</td>
  <td field="code" hidden="true" type="brook">birch</td>
  <td field="number" hidden="false" type="brook">upland</td>
  <td field="value" hidden="false" type="brook">umber</td>
  <td field="account" hidden="false" type="brook">birch</td>
  <key><office>larch</office><code>alder</code><number>402303</number><line>2</line></key>
 </tr>
 <tr>
  <td field="year" hidden="true" type="brook">upland</td>
  <td field="period" hidden="true" type="brook">upland</td>
  <td field="code" hidden="true" type="brook">upland</td>
  <td field="number" hidden="false" type="brook">birch</td>
  <td field="value" hidden="false" type="brook">birch</td>
  <td field="account" hidden="false" type="brook">upland</td>
  <key><office>larch</office><code>umber</code><number>402320</number><line>4</line></key>
 </tr>
 <tr>
  <td field="year" hidden="true" type="brook">upland</td>
  <td field="period" hidden="true" type="brook">umber</td>
  <td field="code" hidden="false" type="brook">upland</td>
  <td field="number" hidden="false" type="brook">upland</td>
  <td field="value" hidden="true" type="brook">upland</td>
  <td field="account" hidden="true" type="brook">birch</td>
  <key><office>pond</office><code>alder</code><number>402337</number><line>1</line></key>
 </tr>
 <tr>
  <td field="year" hidden="true" type="brook">birch</td>
  <td field="period" hidden="false" type="brook">upland</td>
  <td field="code" hidden="true" type="brook">umber</td>
  <td field="number" hidden="true" type="brook">upland</td>
  <td field="value" hidden="false" type="brook">birch</td>
  <td field="account" hidden="false" type="brook">upland</td>
  <key><office>willow</office><code>alder</code><number>402354</number><line>3</line></key>
 </tr>
 <tr>
  <td field="year" hidden="false" type="brook">birch</td>
  <td field="period" hidden="true" type="brook">umber</td>
  <td field="code" hidden="true" type="brook">upland</td>
  <td field="number" hidden="false" type="brook">umber</td>
  <td field="value" hidden="false" type="brook">birch</td>
  <td field="account" hidden="true" type="brook">umber</td>
  <key><office>pond</office><code>iris</code><number>402371</number><line>4</line></key>
 </tr>
</browse>
