<?label record="/auditbestand/bedrijf/boekingen/dagboek/boeking/regel"?>
<auditbestand>
 <kop><jaar>3</jaar><begin>2024-09-07</begin><einde>2024-09-12</einde><reeks>hazel</reeks><reden>76</reden><status>gorse</status><niveau>willow</niveau></kop>
 <bedrijf>
  <naam>Dov Umber</naam><vorm>38</vorm><herkomst>true</herkomst><reeks>copper</reeks>
  <relaties>
   <relatie><relId>WI-11947</relId><naam>Dov Grove</naam><plaats>Heathton</plaats><herkomst>NE-12788</herkomst><kleur>34</kleur></relatie>
   <relatie><relId>WI-11960</relId><naam>Kaia Thyme</naam><plaats>Mapleford</plaats><herkomst>NE-12801</herkomst><kleur>81</kleur></relatie>
   <relatie><relId>WI-11973</relId><naam>Nils Ledge</naam><plaats>Kelpby</plaats><herkomst>NE-12814</herkomst><kleur>81</kleur></relatie>
   <relatie><relId>WI-11986</relId><naam>Piet Iris</naam><plaats>Mapleby</plaats><herkomst>NE-12827</herkomst><kleur>53</kleur></relatie>
   <relatie><relId>WI-11999</relId><naam>Nils Pond</naam><plaats>Sorrelby</plaats><herkomst>NE-12840</herkomst><kleur>58</kleur></relatie>
   <relatie><relId>WI-12012</relId><naam>Joss Nettle</naam><plaats>Kelpton</plaats><herkomst>NE-12853</herkomst><kleur>41</kleur></relatie>
  </relaties>
  <rekeningen>
   <rekening><rekId>G107</rekId><omschrijving>Amber quince</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G114</rekId><omschrijving>Sorrel slate damson</omschrijving><soort>amber</soort></rekening>
   <rekening><rekId>G121</rekId><omschrijving>Poplar brook</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G128</rekId><omschrijving>Damson ledge elder</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G135</rekId><omschrijving>Orchard vetch wharf</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G142</rekId><omschrijving>Pond pond yarrow</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G149</rekId><omschrijving>Brook vetch vale</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G156</rekId><omschrijving>Birch kiln olive</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G163</rekId><omschrijving>Ledge alder gorse</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G170</rekId><omschrijving>Yarrow ember</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G177</rekId><omschrijving>Yarrow vale vetch</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G184</rekId><omschrijving>Wharf cedar</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G191</rekId><omschrijving>Reed upland grove</omschrijving><soort>poplar</soort></rekening>
   <rekening><rekId>G198</rekId><omschrijving>Dune inlet vale</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G205</rekId><omschrijving>Wharf birch north</omschrijving><soort>willow</soort></rekening>
   <rekening><rekId>G212</rekId><omschrijving>Willow fennel</omschrijving><soort>willow</soort></rekening>
  </rekeningen>
  <boekingen>
   <aantal>1</aantal>
   <dagboek>
    <dagId>PO-12907</dagId><omschrijving>Pond olive</omschrijving>
    <boeking>
     <nr>153633</nr><datum>2025-02-05</datum><periode>68</periode>
     <regel><nr>1</nr><rekId>G170</rekId><datum>2025-02-05</datum><omschrijving>Wharf wharf poplar</omschrijving><bedrag>7.62</bedrag><kant>willow</kant></regel>
     <regel><nr>4</nr><rekId>G142</rekId><datum>2025-02-07</datum><omschrijving>Copper slate</omschrijving><bedrag>0.01</bedrag><kant>willow</kant></regel>
     <regel><nr>3</nr><rekId>G212</rekId><datum>2025-02-09</datum><omschrijving>Maple yarrow</omschrijving><bedrag>2.77</bedrag><kant>willow</kant></regel>
    </boeking>
    <boeking>
     <nr>153650</nr><datum>2025-02-07</datum><periode>80</periode>
     <regel><nr>2</nr><rekId>G142</rekId><datum>2025-02-11</datum><omschrijving>Jetty orchard iris</omschrijving><bedrag>7.73</bedrag><kant>willow</kant></regel>
     <regel><nr>2</nr><rekId>G170</rekId><datum>2025-02-13</datum><omschrijving>Larch flint flint</omschrijving><bedrag>4.60</bedrag><kant>willow</kant></regel>
    </boeking>
    <boeking>
     <nr>153667</nr><datum>2025-02-09</datum><periode>52</periode>
     <regel><nr>4</nr><rekId>G121</rekId><datum>2025-02-15</datum><omschrijving>Sorrel brook dune</omschrijving><bedrag>6.46</bedrag><kant>willow</kant></regel>
     <regel><nr>2</nr><rekId>G156</rekId><datum>2025-02-17</datum><omschrijving>Brook fennel</omschrijving><bedrag>5.85</bedrag><kant>willow</kant></regel>
     <regel><nr>2</nr><rekId>G205</rekId><datum>2025-02-19</datum><omschrijving>Quince hazel</omschrijving><bedrag>7.49</bedrag><kant>willow</kant></regel>
    </boeking>
   </dagboek>
   <dagboek>
    <dagId>PO-12920</dagId><omschrijving>Timber orchard kiln</omschrijving>
    <boeking>
     <nr>153684</nr><datum>2025-02-11</datum><periode>81</periode>
     <regel><nr>4</nr><rekId>G212</rekId><datum>2025-02-21</datum><omschrijving>Poplar birch pond</omschrijving><bedrag>5.84</bedrag><kant>willow</kant></regel>
     <regel><nr>1</nr><rekId>G107</rekId><datum>2025-02-23</datum><omschrijving>Reed elder pond</omschrijving><bedrag>1.23</bedrag><kant>willow</kant></regel>
     <regel><nr>2</nr><rekId>G149</rekId><datum>2025-02-25</datum><omschrijving>Damson gorse</omschrijving><bedrag>1.83</bedrag><kant>willow</kant></regel>
    </boeking>
    <boeking>
     <nr>153701</nr><datum>2025-02-13</datum><periode>71</periode>
     <regel><nr>4</nr><rekId>G198</rekId><datum>2025-02-27</datum><omschrijving>Elder damson</omschrijving><bedrag>8.79</bedrag><kant>willow</kant></regel>
     <regel><nr>1</nr><rekId>G114</rekId><datum>2025-03-01</datum><omschrijving>Meadow reed</omschrijving><bedrag>6.13</bedrag><kant>willow</kant></regel>
    </boeking>
    <boeking>
     <nr>153718</nr><datum>2025-02-15</datum><periode>3</periode>
     <regel><nr>4</nr><rekId>G170</rekId><datum>2025-03-03</datum><omschrijving>Damson gorse</omschrijving><bedrag>0.22</bedrag><kant>willow</kant></regel>
     <regel><nr>3</nr><rekId>G142</rekId><datum>2025-03-05</datum><omschrijving>Upland willow</omschrijving><bedrag>0.26</bedrag><kant>willow</kant></regel>
    </boeking>
   </dagboek>
  </boekingen>
 </bedrijf>
</auditbestand>
