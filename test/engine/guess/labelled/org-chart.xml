<?label record="/company/unit"?>
<company>
 <name>Quince heath</name>
 <unit>
  <code>EM-7322</code><name>Jetty thyme</name><head>Finn Heath</head>
  <units>
   <unit>
    <code>EM-8422</code><name>Flint vale thyme</name><head>Ines Dune</head>
    <units>
     <unit><code>EM-9522</code><name>Damson inlet</name><head>Hugo Olive</head></unit>
     <unit><code>EM-9535</code><name>Iris elder</name><head>Dov North</head></unit>
    </units>
   </unit>
   <unit>
    <code>EM-8435</code><name>Vale pond</name><head>Finn Alder</head>
    <units>
     <unit><code>EM-9548</code><name>Pond sorrel birch</name><head>Piet Ridge</head></unit>
     <unit><code>EM-9561</code><name>Reed copper</name><head>Piet Copper</head></unit>
    </units>
   </unit>
  </units>
 </unit>
 <unit>
  <code>EM-7335</code><name>Amber sorrel</name><head>Ines Kiln</head>
  <units>
   <unit><code>EM-8448</code><name>Nettle copper alder</name><head>Mira Cedar</head></unit>
   <unit>
    <code>EM-8461</code><name>Timber ledge</name><head>Kaia Elder</head>
    <units>
     <unit><code>EM-9574</code><name>Slate juniper brook</name><head>Piet Heath</head></unit>
     <unit><code>EM-9587</code><name>Grove nettle jetty</name><head>Hugo Vale</head></unit>
    </units>
   </unit>
  </units>
 </unit>
</company>
