<?label record="/meeting"?>
<meeting number="370132" session="8" revision="9" reason="ledge" limit="cedar" factor="iris" rank="false">
 <status>willow</status>
 <published><date at="2024-09-29T13:37:00"/><date at="2024-10-01T16:53:00"/></published>
 <details>
  <committee>Wharf orchard</committee>
  <room><building>amber</building><number>17</number></room>
  <start>2024-08-22T08:27:00</start><title>Dune wharf</title>
 </details>
 <papers>
  <paper type="juniper" added="2024-01-08T14:39:00">
   <description>Willow hazel grove</description>
   <naming><bill>GR-4100</bill><kind>ember</kind></naming>
   <files>
    <file url="https://flint.example/larch/1" type="damson" added="2024-01-08T10:50:00"/>
    <file url="https://flint.example/quince/2" type="damson" added="2024-01-10T17:09:00"/>
   </files>
  </paper>
 </papers>
</meeting>
