<?label record="/Summaries/Digest"?>
<Summaries>
 <Digest>
  <Id>LE-40370</Id>
  <Part Name="kiln" Type="gorse">
   <Part Name="text" Type="sorrel">Iris alder</Part><Part Name="text" Type="slate">Larch willow</Part>
   <Part Name="text" Type="slate">Vale gorse</Part>
  </Part>
  <Part Name="larch" Type="ember"><Part Name="text" Type="sorrel">Quarry sorrel</Part><Part Name="text" Type="slate">Inlet yarrow</Part></Part>
  <Part Name="ledge" Type="ember"></Part>
  <Part Name="maple" Type="ember"><Part Name="text" Type="sorrel">Kiln vale</Part><Part Name="text" Type="sorrel">Ember hazel</Part></Part>
  <Part Name="meadow" Type="gorse"></Part>
  <Part Name="olive" Type="gorse">
   <Part Name="text" Type="slate">Ledge gorse</Part><Part Name="text" Type="sorrel">Wharf thyme</Part>
   <Part Name="text" Type="sorrel">Quarry umber</Part>
  </Part>
  <Part Name="orchard" Type="ember">
   <Part Name="text" Type="sorrel">Grove gorse</Part><Part Name="text" Type="slate">Alder yarrow</Part>
   <Part Name="text" Type="slate">Cedar wharf</Part>
  </Part>
  <Part Name="pond" Type="ember">
   <Part Name="text" Type="sorrel">Willow meadow</Part><Part Name="text" Type="slate">Cedar olive</Part>
   <Part Name="text" Type="slate">Quince amber</Part>
  </Part>
  <Part Name="poplar" Type="gorse">
   <Part Name="text" Type="sorrel">Olive amber</Part><Part Name="text" Type="slate">Timber olive</Part>
   <Part Name="text" Type="slate">Timber kiln</Part>
  </Part>
  <Part Name="quarry" Type="ember"><Part Name="text" Type="sorrel">Gorse vetch</Part></Part>
  <Part Name="quince" Type="gorse"></Part>
  <Part Name="reed" Type="gorse">
   <Part Name="text" Type="slate">Kiln vetch</Part><Part Name="text" Type="sorrel">Timber amber</Part>
   <Part Name="text" Type="slate">Juniper grove</Part>
  </Part>
  <Part Name="ridge" Type="gorse"><Part Name="text" Type="slate">Birch damson</Part><Part Name="text" Type="slate">Wharf maple</Part></Part>
  <Part Name="slate" Type="ember"><Part Name="text" Type="slate">Quarry inlet</Part></Part>
 </Digest>
</Summaries>
