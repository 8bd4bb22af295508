<?label record="/Fattura/Corpo/Beni/DettaglioLinee"?>
<Fattura versione="poplar">
 <Testata>
  <Trasmissione><Paese>flint</Paese><Codice>VE-5506</Codice><Progressivo>555474</Progressivo></Trasmissione>
  <Cedente>
   <Anagrafica><Denominazione>Nils Umber</Denominazione><Codice>VE-6106</Codice></Anagrafica>
   <Sede><Indirizzo>Juniper north</Indirizzo><Cap>36</Cap><Comune>Emberby</Comune></Sede>
   <Ufficio>false</Ufficio><Regione>upland</Regione><Stato>FL-5222</Stato><Nota>true</Nota><Forma>larch</Forma>
  </Cedente>
  <Committente>
   <Anagrafica><Denominazione>Kaia Ridge</Denominazione><Codice>VE-6506</Codice></Anagrafica>
   <Sede><Indirizzo>Reed grove nettle</Indirizzo><Cap>71</Cap><Comune>Gorseford</Comune></Sede>
  </Committente>
 </Testata>
 <Corpo>
  <Generali>
   <Documento>
    <Tipo>meadow</Tipo><Divisa>hazel</Divisa><Data>2024-07-29</Data><Numero>240023</Numero><Causale>Kiln amber</Causale>
    <Causale>Juniper meadow damson</Causale>
   </Documento>
   <Ordine><Riferimento>Olive umber</Riferimento><Numero>240020</Numero><Data>2024-07-29</Data></Ordine>
  </Generali>
  <Beni>
   <DettaglioLinee>
    <NumeroLinea>9</NumeroLinea><Descrizione>Alder hazel kiln</Descrizione><Quantita>161.02</Quantita><PrezzoUnitario>842.05</PrezzoUnitario>
    <PrezzoTotale>1.93</PrezzoTotale><Aliquota>49.52</Aliquota>
   </DettaglioLinee>
   <DettaglioLinee>
    <NumeroLinea>9</NumeroLinea><Descrizione>Olive kiln reed</Descrizione><Quantita>95.33</Quantita><PrezzoUnitario>708.77</PrezzoUnitario>
    <PrezzoTotale>15.26</PrezzoTotale><Aliquota>63.96</Aliquota>
   </DettaglioLinee>
   <DettaglioLinee>
    <NumeroLinea>3</NumeroLinea><Descrizione>Slate willow</Descrizione><Quantita>147.89</Quantita><PrezzoUnitario>237.87</PrezzoUnitario>
    <PrezzoTotale>38.75</PrezzoTotale><Aliquota>65.13</Aliquota>
   </DettaglioLinee>
   <DettaglioLinee>
    <NumeroLinea>12</NumeroLinea><Descrizione>Umber gorse ridge</Descrizione><Quantita>717.18</Quantita><PrezzoUnitario>484.93</PrezzoUnitario>
    <PrezzoTotale>62.25</PrezzoTotale><Aliquota>47.14</Aliquota>
   </DettaglioLinee>
   <Riepilogo><Aliquota>44.28</Aliquota><Imponibile>7.96</Imponibile><Imposta>456.71</Imposta></Riepilogo>
   <Riepilogo><Aliquota>28.91</Aliquota><Imponibile>1.51</Imponibile><Imposta>944.58</Imposta></Riepilogo>
  </Beni>
  <Pagamento><Condizioni>amber</Condizioni><Dettaglio><Modalita>yarrow</Modalita><Scadenza>2024-10-06</Scadenza><Importo>9.95</Importo></Dettaglio></Pagamento>
 </Corpo>
</Fattura>
