<?label record="/Ads/Ad" also="/Ads/Ad/Inline/Creatives/Creative/Linear/Files/File"?>
<Ads version="3.0">
 <Ad id="43800">
  <Inline>
   <System>jetty</System><Title>Quarry gorse</Title><Impression>https://example.org/slate/1557</Impression>
   <Impression>https://example.org/meadow/1558</Impression>
   <Impression>https://example.org/quince/1559</Impression>
   <Creatives>
    <Creative id="ME-78110">
     <Linear>
      <Duration>00:00:15</Duration>
      <Tracking>
       <Track event="birch">https://example.org/vetch/2013</Track>
       <Track event="cedar">https://example.org/larch/2014</Track>
       <Track event="copper">https://example.org/sorrel/2015</Track>
       <Track event="damson">https://example.org/grove/2016</Track>
       <Track event="elder">https://example.org/iris/2017</Track>
       <Track event="ember">https://example.org/gorse/2018</Track>
       <Track event="gorse">https://example.org/slate/2019</Track>
       <Track event="grove">https://example.org/poplar/2020</Track>
       <Track event="hazel">https://example.org/gorse/2021</Track>
       <Track event="heath">https://example.org/heath/2022</Track>
       <Track event="inlet">https://example.org/jetty/2023</Track>
       <Track event="iris">https://example.org/gorse/2024</Track>
       <Track event="jetty">https://example.org/yarrow/2025</Track>
       <Track event="juniper">https://example.org/heath/2026</Track>
      </Tracking>
      <Clicks><Through>https://example.org/kiln/6605</Through></Clicks>
      <Files>
       <File type="grove" bitrate="86" width="51" height="215">https://example.org/juniper/3164</File>
       <File type="grove" bitrate="60" width="191" height="395">https://example.org/maple/3165</File>
       <File type="grove" bitrate="150" width="71" height="293">https://example.org/juniper/3166</File>
       <File type="hazel" bitrate="71" width="142" height="288">https://example.org/wharf/3167</File>
      </Files>
     </Linear>
    </Creative>
   </Creatives>
  </Inline>
 </Ad>
</Ads>
