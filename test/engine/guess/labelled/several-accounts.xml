<?label record="/Document/Report/Statement/Entry"?>
<Document>
 <Report>
  <Heading><id>SL-63850</id><created>2025-07-01</created></Heading>
  <Statement>
   <id>21060</id><sequence>139</sequence><created>2025-06-01</created>
   <Account><IBAN>HA-39870</IBAN><Currency>EUR</Currency><Owner><name>Umber kelp</name></Owner></Account>
   <Balance><type>grove</type><amount>718.08</amount><side>hazel</side><date>2025-02-01</date></Balance>
   <Balance><type>hazel</type><amount>206.37</amount><side>hazel</side><date>2025-02-02</date></Balance>
   <Entry>
    <ref>47400</ref><amount>570.32</amount><side>slate</side><status>kiln</status><booked>2025-02-01</booked>
    <valueDate>2025-01-01</valueDate><code>quarry</code>
    <Details><Parties><name>Ridge upland</name><iban>10440</iban></Parties><text>Juniper grove iris willow sorrel kelp</text></Details>
   </Entry>
   <Entry>
    <ref>47407</ref><amount>434.08</amount><side>sorrel</side><status>kiln</status><booked>2025-02-02</booked>
    <valueDate>2025-01-02</valueDate><code>quince</code>
    <Details><Parties><name>Quarry reed</name><iban>10447</iban></Parties><text>Ridge heath vetch damson kiln meadow quarry</text></Details>
   </Entry>
   <Entry>
    <ref>47414</ref><amount>339.55</amount><side>slate</side><status>larch</status><booked>2025-02-03</booked>
    <valueDate>2025-01-03</valueDate><code>quince</code>
    <Details><Parties><name>Kelp slate</name><iban>10454</iban></Parties><text>Slate vale orchard kelp meadow quarry slate yarrow</text></Details>
   </Entry>
  </Statement>
  <Statement>
   <id>21067</id><sequence>26</sequence><created>2025-06-02</created>
   <Account><IBAN>HA-39877</IBAN><Currency>EUR</Currency><Owner><name>Poplar amber</name></Owner></Account>
   <Balance><type>grove</type><amount>668.45</amount><side>hazel</side><date>2025-02-03</date></Balance>
   <Balance><type>hazel</type><amount>227.29</amount><side>grove</side><date>2025-02-04</date></Balance>
   <Entry>
    <ref>47421</ref><amount>818.01</amount><side>slate</side><status>larch</status><booked>2025-02-04</booked>
    <valueDate>2025-01-04</valueDate><code>quince</code>
    <Details><Parties><name>Amber ember</name><iban>10461</iban></Parties><text>Heath elder timber damson copper vetch damson thyme</text></Details>
   </Entry>
   <Entry>
    <ref>47428</ref><amount>222.47</amount><side>sorrel</side><status>kiln</status><booked>2025-02-05</booked>
    <valueDate>2025-01-05</valueDate><code>quince</code>
    <Details><Parties><name>Heath willow</name><iban>10468</iban></Parties><text>Umber umber timber kiln ledge</text></Details>
   </Entry>
  </Statement>
  <Statement>
   <id>21074</id><sequence>158</sequence><created>2025-06-03</created>
   <Account><IBAN>HA-39884</IBAN><Currency>EUR</Currency><Owner><name>Quarry thyme</name></Owner></Account>
   <Balance><type>grove</type><amount>644.96</amount><side>grove</side><date>2025-02-05</date></Balance>
   <Balance><type>hazel</type><amount>112.53</amount><side>hazel</side><date>2025-02-06</date></Balance>
   <Entry>
    <ref>47435</ref><amount>127.85</amount><side>slate</side><status>kiln</status><booked>2025-02-06</booked>
    <valueDate>2025-01-06</valueDate><code>quince</code>
    <Details><Parties><name>Olive kelp</name><iban>10475</iban></Parties><text>Wharf ember orchard quarry timber damson quarry</text></Details>
   </Entry>
   <Entry>
    <ref>47442</ref><amount>622.26</amount><side>sorrel</side><status>larch</status><booked>2025-02-07</booked>
    <valueDate>2025-01-07</valueDate><code>quince</code>
    <Details><Parties><name>Timber sorrel</name><iban>10482</iban></Parties><text>Kiln wharf upland alder vetch birch</text></Details>
   </Entry>
   <Entry>
    <ref>47449</ref><amount>875.69</amount><side>sorrel</side><status>larch</status><booked>2025-02-08</booked>
    <valueDate>2025-01-08</valueDate><code>quince</code>
    <Details><Parties><name>Sorrel pond</name><iban>10489</iban></Parties><text>Damson willow birch orchard ridge alder grove</text></Details>
   </Entry>
  </Statement>
 </Report>
</Document>
