<nurseries year="2025">
  <nursery id="N1">
    <plant code="007">
      <name>Box</name>
      <price currency="GBP">8.50</price>
      <size kind="height">40</size>
      <size kind="spread">30</size>
      <care>Clip in <em>June</em>.</care>
    </plant>
    <plant code="012">
      <name>Rowan</name>
      <price currency="GBP">21.00</price>
      <size kind="height">180</size>
    </plant>
    <town>Ely</town>
  </nursery>
  <nursery id="N2">
    <plant code="031">
      <name>Sage</name>
      <price currency="EUR">2.95</price>
    </plant>
    <town>Delft</town>
  </nursery>
</nurseries>
