<?label record="/Rechnung/Positionen/Position" merged="/Rechnung"?>
<Rechnung>
 <Nummer>140156</Nummer><Datum>2024-06-07</Datum>
 <Absender>
  <Name>Gita Birch</Name><Strasse>Thyme upland damson</Strasse><Ort>Kelpby</Ort><Fassung>false</Fassung><Grund>true</Grund><Herkunft>thyme</Herkunft>
  <Bereich>iris</Bereich>
 </Absender>
 <Empfaenger>
  <Name>Piet Poplar</Name><Strasse>Yarrow juniper umber</Strasse><Ort>Elderford</Ort><Herkunft>iris</Herkunft><Farbe>false</Farbe>
  <Gewicht>copper</Gewicht>
 </Empfaenger>
 <Positionen>
  <Position><Nr>2</Nr><Bezeichnung>Quince meadow</Bezeichnung><Menge>23</Menge><Einzelpreis>92.95</Einzelpreis><Betrag>7.92</Betrag></Position>
  <Position><Nr>3</Nr><Bezeichnung>Birch meadow brook</Bezeichnung><Menge>72</Menge><Einzelpreis>66.94</Einzelpreis><Betrag>9.80</Betrag></Position>
  <Position><Nr>3</Nr><Bezeichnung>Damson ledge wharf</Bezeichnung><Menge>33</Menge><Einzelpreis>32.23</Einzelpreis><Betrag>42.91</Betrag></Position>
  <Position><Nr>4</Nr><Bezeichnung>Heath kiln</Bezeichnung><Menge>66</Menge><Einzelpreis>37.28</Einzelpreis><Betrag>2.78</Betrag></Position>
  <Position><Nr>3</Nr><Bezeichnung>Larch ridge</Bezeichnung><Menge>73</Menge><Einzelpreis>37.76</Einzelpreis><Betrag>1.86</Betrag></Position>
 </Positionen>
 <Steuern><Steuer><Satz>845.91</Satz><Betrag>13.32</Betrag></Steuer><Steuer><Satz>733.42</Satz><Betrag>21.15</Betrag></Steuer></Steuern>
 <Gesamt>1.77</Gesamt>
</Rechnung>
