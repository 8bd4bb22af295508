<?label record="/collection/description"?>
<collection>
 <description ID="YA-6329">
  <titleInfo><title>Flint copper elder</title></titleInfo>
  <name type="heath"><part type="given">birch</part><part type="family">north</part><role><term authority="hazel">thyme</term></role></name>
  <name type="copper"><part type="given">north</part><part type="family">ridge</part><role><term authority="wharf">wharf</term></role></name>
  <name type="olive"><part type="given">ridge</part><part type="family">birch</part><role><term authority="wharf">wharf</term></role></name>
  <origin><issued>2024-12-07</issued><publisher>Piet Slate</publisher></origin>
  <subject><topic>upland</topic></subject>
  <subject><topic>copper</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>copper</topic></subject>
  <subject><topic>hazel</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>upland</topic></subject>
  <identifier type="doi">CE-6090</identifier>
  <identifier type="isbn">CE-6103</identifier>
  <identifier type="uri">CE-6116</identifier>
  <related type="heath">
   <titleInfo><title>Gorse hazel yarrow</title></titleInfo>
   <part><detail type="volume"><number>4</number></detail><detail type="issue"><number>2</number></detail></part>
  </related>
 </description>
 <description ID="YA-6342">
  <titleInfo><title>Jetty olive</title></titleInfo>
  <name type="copper"><part type="given">north</part><part type="family">ridge</part><role><term authority="hazel">heath</term></role></name>
  <name type="copper"><part type="given">ridge</part><part type="family">ridge</part><role><term authority="poplar">heath</term></role></name>
  <origin><issued>2024-12-09</issued><publisher>Nils Elder</publisher></origin>
  <subject><topic>upland</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>copper</topic></subject>
  <subject><topic>hazel</topic></subject>
  <subject><topic>copper</topic></subject>
  <subject><topic>hazel</topic></subject>
  <subject><topic>upland</topic></subject>
  <identifier type="doi">CE-6129</identifier>
  <identifier type="isbn">CE-6142</identifier>
  <identifier type="uri">CE-6155</identifier>
  <related type="copper">
   <titleInfo><title>Jetty upland</title></titleInfo>
   <part><detail type="volume"><number>1</number></detail><detail type="issue"><number>2</number></detail></part>
  </related>
 </description>
 <description ID="YA-6355">
  <titleInfo><title>Pond sorrel</title></titleInfo>
  <name type="heath"><part type="given">ridge</part><part type="family">ridge</part><role><term authority="hazel">wharf</term></role></name>
  <name type="copper"><part type="given">ridge</part><part type="family">ridge</part><role><term authority="hazel">thyme</term></role></name>
  <origin><issued>2024-12-11</issued><publisher>Bram Grove</publisher></origin>
  <subject><topic>copper</topic></subject>
  <subject><topic>hazel</topic></subject>
  <subject><topic>hazel</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>upland</topic></subject>
  <subject><topic>hazel</topic></subject>
  <identifier type="doi">CE-6168</identifier>
  <identifier type="isbn">CE-6181</identifier>
  <identifier type="uri">CE-6194</identifier>
  <related type="heath">
   <titleInfo><title>Kelp damson</title></titleInfo>
   <part><detail type="volume"><number>1</number></detail><detail type="issue"><number>1</number></detail></part>
  </related>
 </description>
</collection>
