<?label record="/LookupReply/Items/Item"?>
<LookupReply>
 <Operation>
  <RequestId>DA-50070</RequestId>
  <Arguments>
   <Argument Name="timber" Value="Damson hazel"/><Argument Name="umber" Value="Jetty sorrel"/>
   <Argument Name="upland" Value="Maple ridge"/><Argument Name="vale" Value="Maple slate"/>
   <Argument Name="vetch" Value="Quarry inlet"/><Argument Name="wharf" Value="Upland iris"/>
  </Arguments>
 </Operation>
 <Items>
  <Request><Valid>false</Valid></Request>
  <Item>
   <Code>TH-86830</Code><PageUrl>https://example.org/elder/5854</PageUrl>
   <Links>
    <Link><Description>Sorrel elder larch vale upland</Description><Url>https://example.org/wharf/6884</Url></Link>
    <Link><Description>Upland grove ridge ledge quince</Description><Url>https://example.org/wharf/6885</Url></Link>
    <Link><Description>Gorse quince grove amber poplar cedar amber kelp inlet</Description><Url>https://example.org/birch/6886</Url></Link>
    <Link><Description>Larch amber copper quince copper gorse inlet umber sorrel</Description><Url>https://example.org/heath/6887</Url></Link>
    <Link><Description>Inlet quince grove maple ledge</Description><Url>https://example.org/poplar/6888</Url></Link>
    <Link><Description>Vale maple larch quarry upland cedar ridge</Description><Url>https://example.org/kelp/6889</Url></Link>
    <Link><Description>Juniper reed quarry iris</Description><Url>https://example.org/iris/6890</Url></Link>
   </Links>
   <Pictures>
    <Set Kind="pond">
     <Small><Url>https://example.org/sorrel/4058</Url><Height>236</Height><Width>392</Width></Small>
     <Medium><Url>https://example.org/poplar/2663</Url><Height>379</Height><Width>353</Width></Medium>
     <Large><Url>https://example.org/slate/5338</Url><Height>184</Height><Width>344</Width></Large>
    </Set>
    <Set Kind="pond">
     <Small><Url>https://example.org/pond/4059</Url><Height>358</Height><Width>67</Width></Small>
     <Medium><Url>https://example.org/copper/2664</Url><Height>384</Height><Width>131</Width></Medium>
     <Large><Url>https://example.org/maple/5339</Url><Height>366</Height><Width>348</Width></Large>
    </Set>
    <Set Kind="pond">
     <Small><Url>https://example.org/reed/4060</Url><Height>324</Height><Width>13</Width></Small>
     <Medium><Url>https://example.org/grove/2665</Url><Height>222</Height><Width>269</Width></Medium>
     <Large><Url>https://example.org/amber/5340</Url><Height>143</Height><Width>340</Width></Large>
    </Set>
    <Set Kind="pond">
     <Small><Url>https://example.org/alder/4061</Url><Height>177</Height><Width>364</Width></Small>
     <Medium><Url>https://example.org/slate/2666</Url><Height>278</Height><Width>202</Width></Medium>
     <Large><Url>https://example.org/gorse/5341</Url><Height>43</Height><Width>114</Width></Large>
    </Set>
   </Pictures>
   <Attributes>
    <Title>Quince poplar</Title><Brand>Vetch amber</Brand><Feature>Vale kiln ember reed</Feature>
    <Feature>Ridge larch meadow umber heath</Feature>
    <Feature>Damson larch kiln upland birch reed quarry</Feature><Feature>Maple elder copper kelp</Feature>
    <ListPrice><Amount>353.61</Amount><Currency>EUR</Currency></ListPrice><Zone>timber</Zone>
    <Active>true</Active><Rank>3</Rank><Method>kiln</Method><Shared>true</Shared><Colour>heath</Colour>
    <Class>upland</Class><Priority>2</Priority><Revision>2</Revision><Status>vetch</Status>
    <Origin>Olive heath</Origin><Grade>kiln</Grade>
   </Attributes>
  </Item>
 </Items>
</LookupReply>
