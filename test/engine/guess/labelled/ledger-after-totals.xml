<?label record="/report/ledger/movement"?>
<report>
 <ledger>
  <no>QU-81030</no><owner>Vale kiln</owner>
  <opening><kind>copper</kind><amount>300.43</amount><date>2025-09-01</date></opening>
  <opening><kind>damson</kind><amount>49.33</amount><date>2025-09-02</date></opening>
  <movement>
   <ref>AL-11890</ref><amount>452.92</amount><side>juniper</side><date>2025-02-01</date>
   <text>Orchard juniper vetch gorse iris kelp umber umber</text>
   <party><name>Juniper copper</name><iban>MA-28490</iban></party><code>orchard</code>
  </movement>
  <movement>
   <ref>AL-11897</ref><amount>596.52</amount><side>jetty</side><date>2025-02-02</date>
   <text>Yarrow ember yarrow kiln wharf iris</text><party><name>Iris umber</name><iban>MA-28497</iban></party>
   <code>pond</code>
  </movement>
  <movement>
   <ref>AL-11904</ref><amount>526.80</amount><side>jetty</side><date>2025-02-03</date>
   <text>Meadow willow grove heath</text><party><name>Ridge heath</name><iban>MA-28504</iban></party>
   <code>pond</code>
  </movement>
  <movement>
   <ref>AL-11911</ref><amount>750.95</amount><side>jetty</side><date>2025-02-04</date>
   <text>Thyme hazel kelp thyme ridge vale meadow kiln</text>
   <party><name>Juniper hazel</name><iban>MA-28511</iban></party><code>orchard</code>
  </movement>
 </ledger>
</report>
