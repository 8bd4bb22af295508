<?label record="/form"?>
<form>
 <number>310252</number><date>2024-05-25</date>
 <applicant>
  <name>Finn Birch</name><taxId>KE-6502</taxId>
  <address><street>Grove gorse</street><city>Nettleby</city><postcode>LE-4469</postcode><country>kiln</country></address>
 </applicant>
 <series>1</series><format>ledge</format><region>10</region><team>willow</team><revision>3</revision><grade>north</grade>
 <attachments><attachment><name>Willow larch</name><type>ember</type><size>3</size></attachment></attachments>
</form>
