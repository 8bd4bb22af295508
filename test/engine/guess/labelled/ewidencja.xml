<?label record="/Plik/Ewidencja/SprzedazWiersz" also="/Plik/Ewidencja/ZakupWiersz"?>
<Plik>
 <Naglowek><Kod>pond</Kod><Data>2024-10-27T11:38:00</Data><Od>2024-08-14</Od><Do>2024-03-09</Do></Naglowek>
 <Podmiot><NIP>585661</NIP><Nazwa>Ada Birch</Nazwa></Podmiot>
 <Deklaracja>
  <Aktywny>thyme</Aktywny><Urzad>KI-8744</Urzad><Kolor>4</Kolor><Uwaga>ember</Uwaga><Waga>false</Waga><Seria>true</Seria><Rodzaj>wharf</Rodzaj>
  <Sektor>true</Sektor><Cel>1</Cel><Forma>57</Forma><Poziom>reed</Poziom><Powod>slate</Powod>
 </Deklaracja>
 <Ewidencja>
  <SprzedazWiersz><Lp>1</Lp><Kontrahent>Ines Alder</Kontrahent><Dowod>TI-3693</Dowod><DataWystawienia>2024-08-21</DataWystawienia><K_19>303.80</K_19><K_20>51.37</K_20></SprzedazWiersz>
  <SprzedazWiersz><Lp>2</Lp><Kontrahent>Oona Heath</Kontrahent><Dowod>TI-3706</Dowod><DataWystawienia>2024-08-23</DataWystawienia><K_19>897.71</K_19><K_20>38.82</K_20></SprzedazWiersz>
  <SprzedazWiersz><Lp>3</Lp><Kontrahent>Piet Vale</Kontrahent><Dowod>TI-3719</Dowod><DataWystawienia>2024-08-25</DataWystawienia><K_19>740.61</K_19><K_20>27.82</K_20></SprzedazWiersz>
  <SprzedazWiersz><Lp>4</Lp><Kontrahent>Ada Larch</Kontrahent><Dowod>TI-3732</Dowod><DataWystawienia>2024-08-27</DataWystawienia><K_19>972.18</K_19><K_20>75.05</K_20></SprzedazWiersz>
  <SprzedazWiersz><Lp>5</Lp><Kontrahent>Mira Umber</Kontrahent><Dowod>TI-3745</Dowod><DataWystawienia>2024-08-29</DataWystawienia><K_19>834.52</K_19><K_20>80.88</K_20></SprzedazWiersz>
  <SprzedazWiersz><Lp>6</Lp><Kontrahent>Mira Timber</Kontrahent><Dowod>TI-3758</Dowod><DataWystawienia>2024-08-31</DataWystawienia><K_19>565.88</K_19><K_20>72.46</K_20></SprzedazWiersz>
  <SprzedazCtrl><Liczba>35</Liczba><Podatek>559.04</Podatek></SprzedazCtrl>
  <ZakupWiersz>
   <LpZakupu>1</LpZakupu><Dostawca>Hugo Ember</Dostawca><DowodZakupu>PO-8983</DowodZakupu><DataZakupu>2024-10-11</DataZakupu><K_42>810.16</K_42>
   <K_43>94.53</K_43>
  </ZakupWiersz>
  <ZakupWiersz>
   <LpZakupu>2</LpZakupu><Dostawca>Kaia Vale</Dostawca><DowodZakupu>PO-8996</DowodZakupu><DataZakupu>2024-10-13</DataZakupu><K_42>176.63</K_42>
   <K_43>12.19</K_43>
  </ZakupWiersz>
  <ZakupWiersz>
   <LpZakupu>3</LpZakupu><Dostawca>Kaia Elder</Dostawca><DowodZakupu>PO-9009</DowodZakupu><DataZakupu>2024-10-15</DataZakupu><K_42>394.76</K_42>
   <K_43>35.18</K_43>
  </ZakupWiersz>
  <ZakupCtrl><Liczba>75</Liczba><Podatek>304.13</Podatek></ZakupCtrl>
 </Ewidencja>
</Plik>
