<?label record="/Playout/Log/Song"?>
<Playout>
 <Station>Amber kelp</Station><Date>2025-09-01</Date>
 <Now><Title>Hazel inlet</Title><Artist>Quince upland</Artist><Started>2025-07-01</Started></Now>
 <Log>
  <Song>
   <Title>Grove olive</Title><Artist>Upland damson</Artist><Album>Gorse timber</Album>
   <Started>2025-03-01</Started><Length>134</Length>
  </Song>
  <Song>
   <Title>Quarry timber</Title><Artist>Yarrow hazel</Artist><Album>Maple damson</Album>
   <Started>2025-03-02</Started><Length>72</Length>
  </Song>
  <Song>
   <Title>Yarrow grove</Title><Artist>Amber gorse</Artist><Album>Quarry timber</Album>
   <Started>2025-03-03</Started><Length>383</Length>
  </Song>
  <Song>
   <Title>Upland upland</Title><Artist>Juniper thyme</Artist><Album>Alder iris</Album>
   <Started>2025-03-04</Started><Length>343</Length>
  </Song>
  <Song>
   <Title>Vetch timber</Title><Artist>Grove umber</Artist><Album>Upland willow</Album>
   <Started>2025-03-05</Started><Length>163</Length>
  </Song>
  <Song><Title>Inlet jetty</Title><Artist>Pond cedar</Artist><Album>Pond kiln</Album><Started>2025-03-06</Started><Length>240</Length></Song>
  <Song><Title>Kiln slate</Title><Artist>Poplar ridge</Artist><Album>Hazel inlet</Album><Started>2025-03-07</Started><Length>391</Length></Song>
  <Song><Title>Amber timber</Title><Artist>Cedar vale</Artist><Album>Iris timber</Album><Started>2025-03-08</Started><Length>370</Length></Song>
 </Log>
 <Listeners><Current>242</Current><Peak>122</Peak></Listeners>
</Playout>
