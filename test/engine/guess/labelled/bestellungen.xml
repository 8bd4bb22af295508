<?label record="/Bestellungen/Bestellung" also="/Bestellungen/Bestellung/Artikel"?>
<Bestellungen>
 <Bestellung>
  <Nummer>153558</Nummer><Datum>2024-05-11</Datum>
  <Kunde><Name>Oona Larch</Name><Ort>Birchton</Ort></Kunde>
  <Summe>1.12</Summe><Aktiv>olive</Aktiv><Herkunft>9</Herkunft><Grund>true</Grund>
  <Artikel><Nr>GR-6321</Nr><Menge>4</Menge><Preis>7.19</Preis></Artikel>
  <Artikel><Nr>GR-6334</Nr><Menge>3</Menge><Preis>3.82</Preis></Artikel>
  <Artikel><Nr>GR-6347</Nr><Menge>3</Menge><Preis>9.92</Preis></Artikel>
 </Bestellung>
 <Bestellung>
  <Nummer>153575</Nummer><Datum>2024-05-13</Datum>
  <Kunde><Name>Lev Kelp</Name><Ort>Timberford</Ort></Kunde>
  <Summe>8.56</Summe><Aktiv>jetty</Aktiv><Herkunft>8</Herkunft><Grund>true</Grund>
  <Artikel><Nr>GR-6360</Nr><Menge>4</Menge><Preis>2.89</Preis></Artikel>
  <Artikel><Nr>GR-6373</Nr><Menge>2</Menge><Preis>4.85</Preis></Artikel>
  <Artikel><Nr>GR-6386</Nr><Menge>4</Menge><Preis>9.25</Preis></Artikel>
 </Bestellung>
 <Bestellung>
  <Nummer>153592</Nummer><Datum>2024-05-15</Datum>
  <Kunde><Name>Edda Poplar</Name><Ort>Nettleford</Ort></Kunde>
  <Summe>9.84</Summe><Aktiv>olive</Aktiv><Herkunft>1</Herkunft><Grund>false</Grund>
  <Artikel><Nr>GR-6399</Nr><Menge>4</Menge><Preis>6.04</Preis></Artikel>
  <Artikel><Nr>GR-6412</Nr><Menge>2</Menge><Preis>5.32</Preis></Artikel>
  <Artikel><Nr>GR-6425</Nr><Menge>4</Menge><Preis>8.09</Preis></Artikel>
 </Bestellung>
 <Bestellung>
  <Nummer>153609</Nummer><Datum>2024-05-17</Datum>
  <Kunde><Name>Finn Ridge</Name><Ort>Poplarby</Ort></Kunde>
  <Summe>5.65</Summe><Aktiv>ledge</Aktiv><Herkunft>8</Herkunft><Grund>true</Grund>
  <Artikel><Nr>GR-6438</Nr><Menge>1</Menge><Preis>2.88</Preis></Artikel>
  <Artikel><Nr>GR-6451</Nr><Menge>2</Menge><Preis>0.30</Preis></Artikel>
  <Artikel><Nr>GR-6464</Nr><Menge>1</Menge><Preis>0.02</Preis></Artikel>
 </Bestellung>
 <Bestellung>
  <Nummer>153626</Nummer><Datum>2024-05-19</Datum>
  <Kunde><Name>Piet Slate</Name><Ort>Mapleford</Ort></Kunde>
  <Summe>0.85</Summe><Aktiv>jetty</Aktiv><Herkunft>9</Herkunft><Grund>true</Grund>
  <Artikel><Nr>GR-6477</Nr><Menge>2</Menge><Preis>5.71</Preis></Artikel>
  <Artikel><Nr>GR-6490</Nr><Menge>4</Menge><Preis>5.77</Preis></Artikel>
  <Artikel><Nr>GR-6503</Nr><Menge>1</Menge><Preis>7.01</Preis></Artikel>
 </Bestellung>
</Bestellungen>
