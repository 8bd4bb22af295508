<?label record="/table/tbody/tr"?>
<table>
 <caption>Grove heath</caption>
 <thead><tr><th>larch</th><th>reed</th><th>reed</th><th>heath</th></tr></thead>
 <tbody>
  <tr><td>Heath damson</td><td>Damson inlet umber</td><td>Wharf vale</td><td>Alder juniper willow</td></tr>
  <tr><td>Birch jetty poplar</td><td>Elder kelp</td><td>Reed umber dune</td><td>Fennel poplar reed</td></tr>
  <tr><td>Vale amber</td><td>Upland ridge willow</td><td>Maple timber grove</td><td>Heath iris meadow</td></tr>
  <tr><td>Dune copper inlet</td><td>Amber cedar brook</td><td>Flint kelp inlet</td><td>Ledge hazel inlet</td></tr>
  <tr><td>Juniper flint timber</td><td>Thyme birch iris</td><td>Fennel juniper</td><td>Elder pond flint</td></tr>
  <tr><td>Reed olive</td><td>Ledge maple wharf</td><td>Olive orchard</td><td>Alder olive vale</td></tr>
  <tr><td>Yarrow grove</td><td>Copper amber</td><td>Thyme damson</td><td>Copper meadow</td></tr>
 </tbody>
</table>
