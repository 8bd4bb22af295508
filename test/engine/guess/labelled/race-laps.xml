<?label record="/Results/Race/Driver" also="/Results/Race/Driver/Lap"?>
<Results>
 <Setting>kiln</Setting><Date>2025-07-01</Date><Track>Copper orchard</Track><Length>87.714</Length>
 <Remark>Quarry birch gorse orchard elder heath olive wharf</Remark><Colour>thyme</Colour>
 <Priority>2</Priority><Revision>0</Revision><Scope>larch</Scope><Active>false</Active><Grade>inlet</Grade>
 <Level>2</Level><Channel>meadow</Channel><Format>iris</Format><Size>383</Size><Shared>true</Shared>
 <Origin>Cedar heath</Origin><Method>amber</Method>
 <Race>
  <Started>2025-05-01</Started>
  <Stream>
   <Incident et="60.997">Wharf larch kelp juniper</Incident>
   <Incident et="13.988">Quince upland quarry reed alder juniper damson</Incident>
   <Incident et="3.451">Pond amber upland heath</Incident>
   <Incident et="64.956">Sorrel olive heath damson thyme</Incident>
   <Incident et="14.172">Hazel timber damson maple yarrow olive</Incident>
   <Incident et="36.474">Damson olive cedar meadow ridge ledge vale</Incident>
   <Incident et="64.686">Elder orchard gorse heath alder iris juniper upland inlet</Incident>
   <Incident et="4.683">Orchard inlet orchard ledge kelp meadow larch sorrel sorrel</Incident>
   <Incident et="39.220">Hazel juniper timber pond alder vetch</Incident>
   <Incident et="40.566">Elder sorrel larch ledge meadow</Incident>
   <Incident et="50.288">Kelp iris damson iris jetty</Incident>
   <Incident et="79.257">Cedar alder iris damson timber</Incident>
   <Incident et="6.791">Copper grove elder quarry kelp</Incident>
   <Incident et="42.447">Thyme pond upland slate</Incident>
   <Chat et="13.459">Olive quarry gorse kiln hazel quince orchard</Chat>
   <Chat et="21.788">Gorse iris hazel quarry</Chat>
   <Chat et="41.512">Elder meadow kelp kiln ledge iris juniper cedar gorse</Chat>
  </Stream>
  <Driver>
   <Name>Hazel kiln</Name><Car>Willow copper</Car><Team>Meadow heath</Team><Grid>1</Grid><Place>1</Place>
   <Best>41.1</Best><Visible>false</Visible><Locked>false</Locked><Channel>meadow</Channel>
   <Colour>hazel</Colour><Revision>3</Revision><Region>Maple cedar</Region>
   <Lap num="1" place="2" s1="10.044" s2="65.992" s3="34.4" fuel="22.118">36.1</Lap>
   <Lap num="2" place="1" s1="13.145" s2="51.071" s3="10.3" fuel="31.295">16.7</Lap>
   <Lap num="3" place="2" s1="47.841" s2="82.764" s3="45.8" fuel="8.388">33.9</Lap>
   <Lap num="4" place="3" s1="22.114" s2="70.292" s3="77.3" fuel="84.140">45.8</Lap>
   <Lap num="5" place="2" s1="17.215" s2="39.170" s3="34.9" fuel="67.527">74.8</Lap>
   <Lap num="6" place="1" s1="63.427" s2="35.237" s3="30.4" fuel="53.157">77.2</Lap>
   <Lap num="7" place="3" s1="31.872" s2="81.133" s3="6.6" fuel="13.776">48.1</Lap>
   <Lap num="8" place="0" s1="23.139" s2="39.715" s3="17.2" fuel="29.097">58.0</Lap>
  </Driver>
  <Driver>
   <Name>Jetty amber</Name><Car>Upland larch</Car><Team>Pond ember</Team><Grid>2</Grid><Place>2</Place>
   <Best>56.3</Best><Visible>true</Visible><Locked>false</Locked><Channel>meadow</Channel><Colour>hazel</Colour>
   <Revision>3</Revision><Region>Alder reed</Region>
   <Lap num="1" place="1" s1="35.829" s2="60.752" s3="59.4" fuel="88.571">36.7</Lap>
   <Lap num="2" place="2" s1="75.348" s2="87.589" s3="20.9" fuel="47.818">65.5</Lap>
   <Lap num="3" place="1" s1="31.720" s2="34.789" s3="13.6" fuel="79.746">38.1</Lap>
   <Lap num="4" place="1" s1="24.314" s2="73.217" s3="20.2" fuel="51.257">67.0</Lap>
   <Lap num="5" place="3" s1="30.202" s2="69.277" s3="83.9" fuel="4.950">86.9</Lap>
   <Lap num="6" place="2" s1="4.620" s2="41.107" s3="28.2" fuel="87.846">61.9</Lap>
   <Lap num="7" place="1" s1="30.557" s2="12.326" s3="15.5" fuel="64.884">41.0</Lap>
   <Lap num="8" place="3" s1="28.722" s2="2.262" s3="50.8" fuel="53.710">55.2</Lap>
  </Driver>
  <Driver>
   <Name>Jetty larch</Name><Car>Orchard iris</Car><Team>Wharf cedar</Team><Grid>3</Grid><Place>3</Place>
   <Best>87.4</Best><Visible>true</Visible><Locked>false</Locked><Channel>olive</Channel><Colour>hazel</Colour>
   <Revision>1</Revision><Region>Juniper upland</Region>
   <Lap num="1" place="1" s1="24.255" s2="6.623" s3="15.6" fuel="14.104">2.3</Lap>
   <Lap num="2" place="3" s1="12.200" s2="67.677" s3="5.7" fuel="46.565">56.2</Lap>
   <Lap num="3" place="2" s1="1.092" s2="2.933" s3="36.9" fuel="70.754">33.3</Lap>
   <Lap num="4" place="3" s1="27.223" s2="29.978" s3="84.7" fuel="86.984">56.1</Lap>
   <Lap num="5" place="3" s1="0.929" s2="2.189" s3="33.5" fuel="30.617">32.3</Lap>
   <Lap num="6" place="2" s1="50.032" s2="6.188" s3="42.6" fuel="81.375">35.9</Lap>
   <Lap num="7" place="2" s1="86.576" s2="24.657" s3="9.2" fuel="46.617">31.1</Lap>
   <Lap num="8" place="0" s1="24.507" s2="87.525" s3="21.8" fuel="7.518">70.7</Lap>
  </Driver>
  <Driver>
   <Name>Kelp damson</Name><Car>Heath pond</Car><Team>Hazel jetty</Team><Grid>4</Grid><Place>4</Place>
   <Best>22.6</Best><Visible>true</Visible><Locked>false</Locked><Channel>olive</Channel><Colour>heath</Colour>
   <Revision>3</Revision><Region>Thyme alder</Region>
   <Lap num="1" place="2" s1="86.740" s2="24.636" s3="53.6" fuel="4.527">70.1</Lap>
   <Lap num="2" place="0" s1="36.011" s2="37.798" s3="44.6" fuel="4.442">60.3</Lap>
   <Lap num="3" place="3" s1="4.611" s2="36.300" s3="45.4" fuel="65.364">33.3</Lap>
   <Lap num="4" place="0" s1="0.345" s2="84.817" s3="63.7" fuel="42.218">54.5</Lap>
   <Lap num="5" place="1" s1="81.204" s2="18.275" s3="36.4" fuel="2.522">86.8</Lap>
   <Lap num="6" place="0" s1="73.549" s2="24.215" s3="37.7" fuel="55.658">28.7</Lap>
   <Lap num="7" place="2" s1="14.122" s2="51.623" s3="53.4" fuel="81.524">68.2</Lap>
   <Lap num="8" place="1" s1="3.790" s2="80.694" s3="67.4" fuel="89.146">5.1</Lap>
  </Driver>
 </Race>
</Results>
