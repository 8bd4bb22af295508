<?label record="/metadata/release/medium-list/medium/track-list/track"?>
<metadata>
 <release id="HE-10938">
  <title>Elder iris</title><status>larch</status><date>2024-10-18</date><country>damson</country><channel>43</channel><branch>2</branch>
  <reason>true</reason><stage>copper</stage><team>true</team><offset>6</offset><level>birch</level><desk>dune</desk>
  <medium-list count="7">
   <medium>
    <position>2</position><format>thyme</format>
    <track-list count="8">
     <track id="HE-14538">
      <position>1</position><number>1</number><length>530129</length>
      <recording id="HE-15538"><title>Fennel elder heath</title><length>530139</length></recording>
     </track>
     <track id="HE-14551"><position>2</position><number>2</number><length>530146</length><recording id="HE-15551"><title>Vetch alder</title><length>530156</length></recording></track>
     <track id="HE-14564">
      <position>3</position><number>3</number><length>530163</length>
      <recording id="HE-15564"><title>Maple birch quince</title><length>530173</length></recording>
     </track>
     <track id="HE-14577">
      <position>4</position><number>4</number><length>530180</length>
      <recording id="HE-15577"><title>Thyme timber ridge</title><length>530190</length></recording>
     </track>
     <track id="HE-14590"><position>5</position><number>5</number><length>530197</length><recording id="HE-15590"><title>Ledge vetch</title><length>530207</length></recording></track>
     <track id="HE-14603">
      <position>6</position><number>6</number><length>530214</length>
      <recording id="HE-15603"><title>Copper inlet wharf</title><length>530224</length></recording>
     </track>
     <track id="HE-14616"><position>7</position><number>7</number><length>530231</length><recording id="HE-15616"><title>Cedar grove</title><length>530241</length></recording></track>
     <track id="HE-14629">
      <position>8</position><number>8</number><length>530248</length>
      <recording id="HE-15629"><title>Grove hazel north</title><length>530258</length></recording>
     </track>
    </track-list>
   </medium>
  </medium-list>
 </release>
</metadata>
