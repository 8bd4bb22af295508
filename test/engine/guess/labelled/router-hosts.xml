<?label record="/Reply/Hosts/Host"?>
<Reply>
 <Device>
  <Name>Elder ember</Name><Serial>CE-86130</Serial><Firmware>7.1</Firmware><Shared>true</Shared>
  <Owner>Juniper grove</Owner><Region>Thyme heath</Region><Status>larch</Status>
  <Remark>Wharf willow orchard wharf quince upland poplar juniper</Remark><Colour>kiln</Colour>
 </Device>
 <Ports>
  <Port><Index>1</Index><Up>false</Up><Speed>22</Speed></Port>
  <Port><Index>2</Index><Up>false</Up><Speed>36</Speed></Port>
  <Port><Index>3</Index><Up>true</Up><Speed>176</Speed></Port>
  <Port><Index>4</Index><Up>false</Up><Speed>373</Speed></Port>
 </Ports>
 <Hosts>
  <Host>
   <Index>1</Index><Address>71400</Address><Hardware>40160</Hardware><HostName>Juniper inlet</HostName>
   <Active>false</Active><Lease>144</Lease><Checked>false</Checked><Revision>0</Revision>
   <Channel>cedar</Channel>
  </Host>
  <Host>
   <Index>2</Index><Address>71407</Address><Hardware>40167</Hardware><HostName>Vale copper</HostName>
   <Active>false</Active><Lease>380</Lease><Checked>true</Checked><Revision>1</Revision><Channel>cedar</Channel>
  </Host>
  <Host>
   <Index>3</Index><Address>71414</Address><Hardware>40174</Hardware><HostName>Quince slate</HostName>
   <Active>false</Active><Lease>317</Lease><Checked>true</Checked><Revision>2</Revision><Channel>cedar</Channel>
  </Host>
  <Host>
   <Index>4</Index><Address>71421</Address><Hardware>40181</Hardware><HostName>Jetty poplar</HostName>
   <Active>true</Active><Lease>287</Lease><Checked>false</Checked><Revision>2</Revision><Channel>cedar</Channel>
  </Host>
  <Host>
   <Index>5</Index><Address>71428</Address><Hardware>40188</Hardware><HostName>Cedar cedar</HostName>
   <Active>false</Active><Lease>94</Lease><Checked>false</Checked><Revision>2</Revision>
   <Channel>copper</Channel>
  </Host>
  <Host>
   <Index>6</Index><Address>71435</Address><Hardware>40195</Hardware><HostName>Reed heath</HostName>
   <Active>false</Active><Lease>117</Lease><Checked>true</Checked><Revision>2</Revision><Channel>cedar</Channel>
  </Host>
  <Host>
   <Index>7</Index><Address>71442</Address><Hardware>40202</Hardware><HostName>Maple amber</HostName>
   <Active>true</Active><Lease>298</Lease><Checked>false</Checked><Revision>0</Revision>
   <Channel>copper</Channel>
  </Host>
 </Hosts>
</Reply>
