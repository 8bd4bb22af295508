<?label record="/Faktura/Fa/FaWiersz"?>
<Faktura>
 <Naglowek><Kod>grove</Kod><Wariant>3</Wariant><Data>2024-03-22T13:09:00</Data></Naglowek>
 <Podmiot1><Dane><NIP>203662</NIP><Nazwa>Edda Maple</Nazwa></Dane><Adres><Kraj>amber</Kraj><Ulica>Orchard timber quince</Ulica></Adres></Podmiot1>
 <Podmiot2><Dane><NIP>203662</NIP><Nazwa>Ada Pond</Nazwa></Dane><Adres><Kraj>amber</Kraj><Ulica>Willow olive heath</Ulica></Adres></Podmiot2>
 <Fa>
  <Waluta>vetch</Waluta><P_1>2024-03-05</P_1><P_2>TI-7130</P_2><P_13>6.15</P_13><P_15>5.73</P_15><Status>IR-6560</Status><Kolor>fennel</Kolor>
  <Cel>jetty</Cel><Zrodlo>43</Zrodlo><Powod>BR-3693</Powod><Urzad>false</Urzad><Sektor>true</Sektor><Aktywny>70</Aktywny>
  <FaWiersz><Nr>10</Nr><P_7>Olive damson</P_7><P_8A>larch</P_8A><P_8B>4</P_8B><P_9A>1.92</P_9A><P_11>14.62</P_11></FaWiersz>
  <FaWiersz><Nr>7</Nr><P_7>Vetch umber sorrel</P_7><P_8A>larch</P_8A><P_8B>1</P_8B><P_9A>3.99</P_9A><P_11>86.96</P_11></FaWiersz>
  <FaWiersz><Nr>7</Nr><P_7>Brook timber inlet</P_7><P_8A>larch</P_8A><P_8B>3</P_8B><P_9A>5.05</P_9A><P_11>18.44</P_11></FaWiersz>
  <FaWiersz><Nr>6</Nr><P_7>Cedar slate copper</P_7><P_8A>yarrow</P_8A><P_8B>4</P_8B><P_9A>1.70</P_9A><P_11>19.72</P_11></FaWiersz>
  <FaWiersz><Nr>1</Nr><P_7>Juniper yarrow</P_7><P_8A>larch</P_8A><P_8B>4</P_8B><P_9A>7.08</P_9A><P_11>38.18</P_11></FaWiersz>
  <FaWiersz><Nr>7</Nr><P_7>Alder brook</P_7><P_8A>larch</P_8A><P_8B>2</P_8B><P_9A>5.31</P_9A><P_11>66.83</P_11></FaWiersz>
  <Platnosc><Termin>2024-02-18</Termin><Forma>larch</Forma></Platnosc>
 </Fa>
</Faktura>
