<?label record="/submission"?>
<submission>
 <header>
  <type>ember</type>
  <filer>
   <registrant>meadow</registrant>
   <credentials><id>IR-8262</id><key>NE-5037</key></credentials>
   <flags><margin>slate</margin><level>AL-5049</level></flags>
  </filer>
  <period>2024-05-04</period><access>9</access><reason>vale</reason>
 </header>
 <form>
  <cover>
   <year>2</year>
   <person>
    <name>Nils Fennel</name><phone>777783</phone>
    <address><street>Vetch iris</street><city>Birchford</city><postcode>VE-4896</postcode><country>north</country></address>
   </person>
   <info><type>larch</type><limit>false</limit><grade>upland</grade></info>
  </cover>
  <summary><others>59</others><managers><manager><serial>2</serial><name>Edda Yarrow</name></manager></managers></summary>
  <signing><name>Edda Cedar</name><title>Orchard heath umber</title><date>2024-02-06</date></signing>
 </form>
</submission>
