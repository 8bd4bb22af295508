<?label record="/Dane/Dokumenty/Dokument" also="/Dane/Dokumenty/Dokument/Towar"?>
<Dane>
 <Eksport><Data>2024-06-03T13:33:00</Data><Wersja>copper</Wersja></Eksport>
 <Kontrahenci>
  <Kontrahent><Kod>Z107</Kod><Nazwa>Lev Elder</Nazwa><Miasto>Orchardford</Miasto></Kontrahent>
  <Kontrahent><Kod>Z114</Kod><Nazwa>Nils Fennel</Nazwa><Miasto>Kelpford</Miasto></Kontrahent>
  <Kontrahent><Kod>Z121</Kod><Nazwa>Finn Nettle</Nazwa><Miasto>Amberton</Miasto></Kontrahent>
  <Kontrahent><Kod>Z128</Kod><Nazwa>Cleo Iris</Nazwa><Miasto>Valeby</Miasto></Kontrahent>
 </Kontrahenci>
 <Dokumenty>
  <Dokument>
   <Numer>BI-8524</Numer><Data>2024-06-03</Data><Kontrahent>Z114</Kontrahent><Netto>685.99</Netto><Brutto>7.09</Brutto><Rodzaj>1</Rodzaj>
   <Region>kelp</Region><Kolor>false</Kolor><Seria>pond</Seria><Status>inlet</Status>
   <Towar><Kod>IN-7726</Kod><Ilosc>3</Ilosc><Cena>70.12</Cena></Towar>
  </Dokument>
  <Dokument>
   <Numer>BI-8537</Numer><Data>2024-06-05</Data><Kontrahent>Z121</Kontrahent><Netto>38.46</Netto><Brutto>5.40</Brutto><Rodzaj>2</Rodzaj>
   <Region>ledge</Region><Kolor>true</Kolor><Seria>quarry</Seria><Status>kiln</Status>
   <Towar><Kod>IN-7739</Kod><Ilosc>1</Ilosc><Cena>67.31</Cena></Towar>
  </Dokument>
  <Dokument>
   <Numer>BI-8550</Numer><Data>2024-06-07</Data><Kontrahent>Z121</Kontrahent><Netto>493.55</Netto><Brutto>4.79</Brutto><Rodzaj>2</Rodzaj>
   <Region>upland</Region><Kolor>true</Kolor><Seria>north</Seria><Status>jetty</Status>
   <Towar><Kod>IN-7752</Kod><Ilosc>2</Ilosc><Cena>527.98</Cena></Towar>
  </Dokument>
  <Dokument>
   <Numer>BI-8563</Numer><Data>2024-06-09</Data><Kontrahent>Z114</Kontrahent><Netto>587.00</Netto><Brutto>4.65</Brutto><Rodzaj>3</Rodzaj>
   <Region>kelp</Region><Kolor>true</Kolor><Seria>north</Seria><Status>amber</Status>
   <Towar><Kod>IN-7765</Kod><Ilosc>2</Ilosc><Cena>906.66</Cena></Towar>
   <Towar><Kod>IN-7778</Kod><Ilosc>4</Ilosc><Cena>671.11</Cena></Towar>
   <Towar><Kod>IN-7791</Kod><Ilosc>4</Ilosc><Cena>83.99</Cena></Towar>
  </Dokument>
 </Dokumenty>
</Dane>
