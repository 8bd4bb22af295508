<?label record="/person"?>
<person>
 <name>Edda Amber</name><born>2024-08-09</born><email>piet@alder.example</email>
 <phone type="home">606332</phone>
 <phone type="work">606349</phone>
 <address><street>Hazel north flint</street><city>Kilnford</city><postcode>SL-11250</postcode><country>willow</country></address>
 <employer><name>Maple hazel</name><role>flint</role></employer>
</person>
