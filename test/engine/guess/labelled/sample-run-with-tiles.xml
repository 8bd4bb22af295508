<?label record="/RunReport/Run" also="/RunReport/Run/Reads/Read"?>
<RunReport version="5">
 <Run id="LE-45290" number="104">
  <Cell>39460</Cell><Instrument>RE-53990</Instrument><Date>2025-06-01</Date>
  <Reads>
   <Read number="1" cycles="38" indexed="false"/><Read number="2" cycles="2" indexed="true"/>
   <Read number="3" cycles="14" indexed="false"/><Read number="4" cycles="72" indexed="true"/>
  </Reads>
  <Layout lanes="4" surfaces="2">
   <TileSet naming="juniper">
    <Tiles>
     <Tile>11920</Tile><Tile>11927</Tile><Tile>11934</Tile><Tile>11941</Tile><Tile>11948</Tile><Tile>11955</Tile>
     <Tile>11962</Tile><Tile>11969</Tile><Tile>11976</Tile><Tile>11983</Tile><Tile>11990</Tile><Tile>11997</Tile>
     <Tile>12004</Tile><Tile>12011</Tile><Tile>12018</Tile><Tile>12025</Tile><Tile>12032</Tile><Tile>12039</Tile>
     <Tile>12046</Tile><Tile>12053</Tile><Tile>12060</Tile><Tile>12067</Tile><Tile>12074</Tile><Tile>12081</Tile>
     <Tile>12088</Tile><Tile>12095</Tile><Tile>12102</Tile><Tile>12109</Tile><Tile>12116</Tile><Tile>12123</Tile>
     <Tile>12130</Tile><Tile>12137</Tile><Tile>12144</Tile><Tile>12151</Tile><Tile>12158</Tile><Tile>12165</Tile>
     <Tile>12172</Tile><Tile>12179</Tile><Tile>12186</Tile><Tile>12193</Tile><Tile>12200</Tile><Tile>12207</Tile>
     <Tile>12214</Tile><Tile>12221</Tile><Tile>12228</Tile><Tile>12235</Tile><Tile>12242</Tile><Tile>12249</Tile>
     <Tile>12256</Tile><Tile>12263</Tile><Tile>12270</Tile><Tile>12277</Tile><Tile>12284</Tile><Tile>12291</Tile>
     <Tile>12298</Tile><Tile>12305</Tile><Tile>12312</Tile><Tile>12319</Tile><Tile>12326</Tile><Tile>12333</Tile>
     <Tile>12340</Tile><Tile>12347</Tile><Tile>12354</Tile><Tile>12361</Tile><Tile>12368</Tile><Tile>12375</Tile>
     <Tile>12382</Tile><Tile>12389</Tile><Tile>12396</Tile><Tile>12403</Tile><Tile>12410</Tile><Tile>12417</Tile>
     <Tile>12424</Tile><Tile>12431</Tile><Tile>12438</Tile><Tile>12445</Tile><Tile>12452</Tile><Tile>12459</Tile>
     <Tile>12466</Tile><Tile>12473</Tile><Tile>12480</Tile><Tile>12487</Tile><Tile>12494</Tile><Tile>12501</Tile>
     <Tile>12508</Tile><Tile>12515</Tile><Tile>12522</Tile><Tile>12529</Tile><Tile>12536</Tile><Tile>12543</Tile>
     <Tile>12550</Tile><Tile>12557</Tile><Tile>12564</Tile><Tile>12571</Tile><Tile>12578</Tile><Tile>12585</Tile>
     <Tile>12592</Tile><Tile>12599</Tile><Tile>12606</Tile><Tile>12613</Tile><Tile>12620</Tile><Tile>12627</Tile>
     <Tile>12634</Tile><Tile>12641</Tile><Tile>12648</Tile><Tile>12655</Tile><Tile>12662</Tile><Tile>12669</Tile>
     <Tile>12676</Tile><Tile>12683</Tile><Tile>12690</Tile><Tile>12697</Tile><Tile>12704</Tile><Tile>12711</Tile>
     <Tile>12718</Tile><Tile>12725</Tile><Tile>12732</Tile><Tile>12739</Tile><Tile>12746</Tile><Tile>12753</Tile>
    </Tiles>
   </TileSet>
  </Layout>
  <Channels><Name>ridge</Name><Name>slate</Name></Channels>
 </Run>
</RunReport>
