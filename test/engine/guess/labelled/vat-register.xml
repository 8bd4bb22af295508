<?label record="/Rejestr/Ewidencja/Sprzedaz" also="/Rejestr/Ewidencja/Zakup"?>
<Rejestr>
 <Naglowek><Kod wersja="1">timber</Kod><Data>2025-02-01</Data><Okres>2025-06-01</Okres></Naglowek>
 <Podmiot><Nip>52400</Nip><Nazwa>Slate larch</Nazwa></Podmiot>
 <Deklaracja><Pozycje><P1>834.51</P1><P2>529.91</P2><P3>361.83</P3><P4>215.98</P4><P5>771.70</P5><P6>384.52</P6></Pozycje></Deklaracja>
 <Ewidencja>
  <Sprzedaz>
   <Lp>1</Lp><Kontrahent>Reed olive</Kontrahent><Dowod>TI-16730</Dowod><Data>2025-05-01</Data>
   <Netto>707.27</Netto><Podatek>390.76</Podatek>
  </Sprzedaz>
  <Sprzedaz>
   <Lp>2</Lp><Kontrahent>Maple wharf</Kontrahent><Dowod>TI-16737</Dowod><Data>2025-05-02</Data>
   <Netto>42.15</Netto><Podatek>555.91</Podatek>
  </Sprzedaz>
  <Sprzedaz>
   <Lp>3</Lp><Kontrahent>Vetch grove</Kontrahent><Dowod>TI-16744</Dowod><Data>2025-05-03</Data>
   <Netto>521.53</Netto><Podatek>529.75</Podatek>
  </Sprzedaz>
  <Sprzedaz>
   <Lp>4</Lp><Kontrahent>Slate quince</Kontrahent><Dowod>TI-16751</Dowod><Data>2025-05-04</Data>
   <Netto>47.74</Netto><Podatek>413.37</Podatek>
  </Sprzedaz>
  <Sprzedaz>
   <Lp>5</Lp><Kontrahent>Amber vale</Kontrahent><Dowod>TI-16758</Dowod><Data>2025-05-05</Data>
   <Netto>309.98</Netto><Podatek>414.28</Podatek>
  </Sprzedaz>
  <SprzedazSuma><Liczba>5</Liczba><Podatek>196.60</Podatek></SprzedazSuma>
  <Zakup>
   <Nr>1</Nr><Dostawca>Larch hazel</Dostawca><Faktura>53780</Faktura><Wplyw>2025-03-01</Wplyw>
   <Kwota>399.69</Kwota><Odliczenie>228.72</Odliczenie>
  </Zakup>
  <Zakup>
   <Nr>2</Nr><Dostawca>Vetch umber</Dostawca><Faktura>53787</Faktura><Wplyw>2025-03-02</Wplyw>
   <Kwota>782.72</Kwota><Odliczenie>754.94</Odliczenie>
  </Zakup>
  <Zakup>
   <Nr>3</Nr><Dostawca>Hazel sorrel</Dostawca><Faktura>53794</Faktura><Wplyw>2025-03-03</Wplyw>
   <Kwota>443.18</Kwota><Odliczenie>238.20</Odliczenie>
  </Zakup>
 </Ewidencja>
</Rejestr>
