<?label record="/Listing/DisorderList/Disorder/SignList/Sign" also="/Listing/DisorderList/Disorder"?>
<Listing date="2025-06-01">
 <Availability><Licence><Name>Orchard kiln</Name><Url>https://example.org/vale/3235</Url></Licence></Availability>
 <DisorderList count="3">
  <Disorder id="VE-86470">
   <Code>HE-46030</Code><Link>https://example.org/ridge/5910</Link><Name>Quarry alder</Name>
   <Type><Name>Timber alder</Name></Type>
   <SignList count="7">
    <Sign id="44860"><Term><Id>TH-46650</Id><Name>Quince ridge</Name></Term><Frequency id="13900"><Name>Quarry juniper</Name></Frequency></Sign>
    <Sign id="44867"><Term><Id>TH-46657</Id><Name>Vetch ledge</Name></Term><Frequency id="13907"><Name>Vetch elder</Name></Frequency></Sign>
    <Sign id="44874"><Term><Id>TH-46664</Id><Name>Quarry ember</Name></Term><Frequency id="13914"><Name>Vetch quarry</Name></Frequency></Sign>
    <Sign id="44881"><Term><Id>TH-46671</Id><Name>Upland thyme</Name></Term><Frequency id="13921"><Name>Vetch quarry</Name></Frequency></Sign>
    <Sign id="44888"><Term><Id>TH-46678</Id><Name>Ridge juniper</Name></Term><Frequency id="13928"><Name>Iris thyme</Name></Frequency></Sign>
    <Sign id="44895"><Term><Id>TH-46685</Id><Name>Elder kiln</Name></Term><Frequency id="13935"><Name>Meadow kelp</Name></Frequency></Sign>
    <Sign id="44902"><Term><Id>TH-46692</Id><Name>Olive juniper</Name></Term><Frequency id="13942"><Name>Gorse quince</Name></Frequency></Sign>
   </SignList>
  </Disorder>
  <Disorder id="VE-86477">
   <Code>HE-46037</Code><Link>https://example.org/pond/5911</Link><Name>Vetch poplar</Name>
   <Type><Name>Ridge hazel</Name></Type>
   <SignList count="7">
    <Sign id="44909"><Term><Id>TH-46699</Id><Name>Ember quince</Name></Term><Frequency id="13949"><Name>Quince maple</Name></Frequency></Sign>
    <Sign id="44916"><Term><Id>TH-46706</Id><Name>Jetty maple</Name></Term><Frequency id="13956"><Name>Elder sorrel</Name></Frequency></Sign>
    <Sign id="44923"><Term><Id>TH-46713</Id><Name>Elder ember</Name></Term><Frequency id="13963"><Name>Birch elder</Name></Frequency></Sign>
    <Sign id="44930"><Term><Id>TH-46720</Id><Name>Willow grove</Name></Term><Frequency id="13970"><Name>Damson alder</Name></Frequency></Sign>
    <Sign id="44937"><Term><Id>TH-46727</Id><Name>Copper upland</Name></Term><Frequency id="13977"><Name>Maple ember</Name></Frequency></Sign>
    <Sign id="44944"><Term><Id>TH-46734</Id><Name>Ridge vale</Name></Term><Frequency id="13984"><Name>Amber kelp</Name></Frequency></Sign>
    <Sign id="44951"><Term><Id>TH-46741</Id><Name>Ledge pond</Name></Term><Frequency id="13991"><Name>Willow thyme</Name></Frequency></Sign>
   </SignList>
  </Disorder>
  <Disorder id="VE-86484">
   <Code>HE-46044</Code><Link>https://example.org/yarrow/5912</Link><Name>Pond grove</Name>
   <Type><Name>Jetty meadow</Name></Type>
   <SignList count="7">
    <Sign id="44958"><Term><Id>TH-46748</Id><Name>Quarry kelp</Name></Term><Frequency id="13998"><Name>Kelp kelp</Name></Frequency></Sign>
    <Sign id="44965"><Term><Id>TH-46755</Id><Name>Inlet poplar</Name></Term><Frequency id="14005"><Name>Quarry vale</Name></Frequency></Sign>
    <Sign id="44972"><Term><Id>TH-46762</Id><Name>Iris kelp</Name></Term><Frequency id="14012"><Name>Elder poplar</Name></Frequency></Sign>
    <Sign id="44979"><Term><Id>TH-46769</Id><Name>Cedar meadow</Name></Term><Frequency id="14019"><Name>Pond juniper</Name></Frequency></Sign>
    <Sign id="44986"><Term><Id>TH-46776</Id><Name>Willow iris</Name></Term><Frequency id="14026"><Name>Reed hazel</Name></Frequency></Sign>
    <Sign id="44993"><Term><Id>TH-46783</Id><Name>Slate iris</Name></Term><Frequency id="14033"><Name>Slate olive</Name></Frequency></Sign>
    <Sign id="45000"><Term><Id>TH-46790</Id><Name>Thyme larch</Name></Term><Frequency id="14040"><Name>Cedar damson</Name></Frequency></Sign>
   </SignList>
  </Disorder>
 </DisorderList>
</Listing>
