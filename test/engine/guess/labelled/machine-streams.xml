<?label record="/Streams/Device/Part/Samples/Position"?>
<Streams>
 <Header created="2025-03-01" sender="kelp" next="19"/>
 <Device name="Ledge ridge" uuid="584a2b53-3472-e3fe-5ff8-fbc4552cf3c3">
  <Part kind="hazel" name="Meadow kelp">
   <Samples>
    <Position itemId="69160" stamp="2025-09-01T21:14:00" sequence="235" name="Thyme copper">25.927</Position>
    <Position itemId="69167" stamp="2025-09-02T01:59:00" sequence="57" name="Ember elder">41.182</Position>
    <Position itemId="69174" stamp="2025-09-03T04:20:00" sequence="275" name="Heath maple">35.086</Position>
   </Samples>
  </Part>
  <Part kind="heath" name="Hazel kiln">
   <Samples>
    <Position itemId="69181" stamp="2025-09-04T07:44:00" sequence="120" name="Reed cedar">49.344</Position>
    <Position itemId="69188" stamp="2025-09-05T04:56:00" sequence="236" name="Meadow yarrow">0.360</Position>
    <Position itemId="69195" stamp="2025-09-06T18:18:00" sequence="132" name="Vale poplar">35.478</Position>
   </Samples>
  </Part>
  <Part kind="inlet" name="Cedar copper">
   <Samples>
    <Position itemId="69202" stamp="2025-09-07T14:30:00" sequence="49" name="Kelp gorse">66.602</Position>
    <Position itemId="69209" stamp="2025-09-08T08:00:00" sequence="140" name="Reed iris">77.558</Position>
    <Position itemId="69216" stamp="2025-09-09T03:11:00" sequence="198" name="Damson pond">53.034</Position>
   </Samples>
  </Part>
 </Device>
</Streams>
