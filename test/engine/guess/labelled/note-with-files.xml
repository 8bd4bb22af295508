<?label record="/notebook-export/memo"?>
<notebook-export exported="2025-05-01" program="reed">
 <memo>
  <title>Poplar juniper</title><content>Upland meadow iris quarry vale</content><created>2025-04-01</created>
  <updated>2025-08-01</updated><keyword>ledge</keyword><keyword>maple</keyword>
  <details><author>Maple quarry</author><lat>7.469</lat><lon>46.4</lon></details>
  <enclosure>
   <bytes>30/71C6fa8AHC//+E+dD7C+61EdcDFG5EgEae3HF74605+2e8eA4d27HB/H4geF06C08HGhFg/g0feBF0/Ch3A7dgA60ee0A5cdhaBC2+bcH9GC1Bb08dDh2e/3FdG/2bBdG131c/gCcbEfA80DAg0F23D20E+0Ea5777A++ahHdgcc5+C981+987F6cFEBfFbb5FEFCA4fC2eFfB7EfH63dA7hG</bytes>
   <mime>larch</mime><width>170</width><height>293</height>
   <about><file-name>Maple kiln</file-name><source-url>https://example.org/olive/7944</source-url></about>
  </enclosure>
  <enclosure>
   <bytes>bcB9BH60eDHGb604dCg9hG77Bf9CH/f16H3F77HcF9HH/c2f2a0Fh0921C69dA52eGD2h2gGfd+8f2AGe/baFFg4+890g492Cf3A8e1+9/AE5bFBeA96fg7ee68EAC13D7G6D8eF97g7cEb7g32C37g0g5D5C0dg9h1bf//9+FHA76e/6bC9f2h8148ad8HE59d1g8b49ee0CECECGBedDD1g+Hc</bytes>
   <mime>larch</mime><width>59</width><height>83</height>
   <about><file-name>Juniper quince</file-name><source-url>https://example.org/heath/7945</source-url></about>
  </enclosure>
  <enclosure>
   <bytes>1F2HB37Gh7d8/F5F3bChED55E7/D78Bgce50A+BBf237d1/2h9D/gAG1H6F8dCAceGbGD78e/83//341fC6D+ba9bBD3Aac938535Hf4D2Bc7FEgGBg/GdE9FE8836e+eE5D46FC6h+291D8BFF6H9HG8f6Cff35hFfE+695/+6g2455BCb4/F/f9ACffc42BGda79+0ge2GG19F023HFg4599BF</bytes>
   <mime>larch</mime><width>261</width><height>129</height>
   <about><file-name>Willow copper</file-name><source-url>https://example.org/grove/7946</source-url></about>
  </enclosure>
 </memo>
</notebook-export>
