<?label record="/diario/asiento/apunte"?>
<diario>
 <asiento>
  <numero>14700</numero><fecha>2025-05-01</fecha>
  <concepto>Juniper vetch vetch slate amber maple orchard</concepto><documento>75840</documento>
  <apunte><cuenta>LE-32170</cuenta><debe>165.40</debe><haber>44.31</haber></apunte>
  <apunte><cuenta>LE-32177</cuenta><debe>641.28</debe><haber>281.78</haber></apunte>
  <apunte><cuenta>LE-32184</cuenta><debe>491.46</debe><haber>220.96</haber></apunte>
  <apunte><cuenta>LE-32191</cuenta><debe>808.38</debe><haber>394.25</haber></apunte>
 </asiento>
 <asiento>
  <numero>14707</numero><fecha>2025-05-02</fecha><concepto>Pond vetch vetch ridge copper</concepto>
  <documento>75847</documento>
  <apunte><cuenta>LE-32198</cuenta><debe>480.30</debe><haber>548.68</haber></apunte>
  <apunte><cuenta>LE-32205</cuenta><debe>350.17</debe><haber>837.64</haber></apunte>
 </asiento>
 <asiento>
  <numero>14714</numero><fecha>2025-05-03</fecha>
  <concepto>Poplar inlet wharf ridge orchard slate umber kelp quince</concepto><documento>75854</documento>
  <apunte><cuenta>LE-32212</cuenta><debe>650.68</debe><haber>245.32</haber></apunte>
  <apunte><cuenta>LE-32219</cuenta><debe>97.71</debe><haber>86.07</haber></apunte>
  <apunte><cuenta>LE-32226</cuenta><debe>778.03</debe><haber>462.56</haber></apunte>
 </asiento>
 <asiento>
  <numero>14721</numero><fecha>2025-05-04</fecha><concepto>Amber alder kiln sorrel</concepto>
  <documento>75861</documento><apunte><cuenta>LE-32233</cuenta><debe>61.03</debe><haber>127.81</haber></apunte>
  <apunte><cuenta>LE-32240</cuenta><debe>544.09</debe><haber>674.90</haber></apunte>
  <apunte><cuenta>LE-32247</cuenta><debe>826.44</debe><haber>177.13</haber></apunte>
  <apunte><cuenta>LE-32254</cuenta><debe>606.89</debe><haber>740.35</haber></apunte>
 </asiento>
 <asiento>
  <numero>14728</numero><fecha>2025-05-05</fecha><concepto>Yarrow grove wharf iris maple amber</concepto>
  <documento>75868</documento><apunte><cuenta>LE-32261</cuenta><debe>28.68</debe><haber>350.35</haber></apunte>
  <apunte><cuenta>LE-32268</cuenta><debe>372.94</debe><haber>552.44</haber></apunte>
  <apunte><cuenta>LE-32275</cuenta><debe>551.50</debe><haber>398.40</haber></apunte>
  <apunte><cuenta>LE-32282</cuenta><debe>160.27</debe><haber>818.25</haber></apunte>
 </asiento>
 <asiento>
  <numero>14735</numero><fecha>2025-05-06</fecha>
  <concepto>Meadow poplar alder kiln orchard kiln slate</concepto><documento>75875</documento>
  <apunte><cuenta>LE-32289</cuenta><debe>372.10</debe><haber>860.88</haber></apunte>
  <apunte><cuenta>LE-32296</cuenta><debe>775.69</debe><haber>7.28</haber></apunte>
  <apunte><cuenta>LE-32303</cuenta><debe>873.07</debe><haber>799.76</haber></apunte>
 </asiento>
 <asiento>
  <numero>14742</numero><fecha>2025-05-07</fecha><concepto>Kelp vetch willow maple</concepto>
  <documento>75882</documento>
  <apunte><cuenta>LE-32310</cuenta><debe>724.80</debe><haber>286.37</haber></apunte>
  <apunte><cuenta>LE-32317</cuenta><debe>349.18</debe><haber>376.93</haber></apunte>
  <apunte><cuenta>LE-32324</cuenta><debe>502.76</debe><haber>779.12</haber></apunte>
 </asiento>
</diario>
