<?label record="/Lotto/Corpo" also="/Lotto/Corpo/Beni/Linea"?>
<Lotto>
 <Testata>
  <Cedente>
   <Denominazione>Bram Kiln</Denominazione><Stato>dune</Stato><Scopo>false</Scopo><Settore>nettle</Settore><Peso>amber</Peso><Nota>true</Nota>
   <Regione>dune</Regione><Regime>true</Regime><Livello>gorse</Livello><Motivo>KE-8998</Motivo>
  </Cedente>
  <Committente>
   <Denominazione>Finn Dune</Denominazione><Scopo>pond</Scopo><Regione>2</Regione><Colore>maple</Colore><Natura>TI-8587</Natura><Regime>LE-3396</Regime>
   <Peso>quarry</Peso><Nota>true</Nota>
  </Committente>
 </Testata>
 <Corpo>
  <Generali>
   <Documento>
    <Tipo>jetty</Tipo><Data>2024-07-20</Data><Numero>743567</Numero><Importo>899.58</Importo><Regione>11</Regione><Ufficio>42</Ufficio>
    <Serie>false</Serie><Peso>RE-9780</Peso><Attivo>upland</Attivo><Colore>maple</Colore><Scopo>true</Scopo><Regime>false</Regime><Nota>juniper</Nota>
    <Natura>TI-9087</Natura>
    <Sconto><Tipo>jetty</Tipo><Percentuale>554.13</Percentuale><Importo>685.25</Importo></Sconto>
    <Sconto><Tipo>jetty</Tipo><Percentuale>444.26</Percentuale><Importo>937.86</Importo></Sconto>
   </Documento>
   <Ordine><Codice>IR-3549</Codice><Data>2024-07-20</Data><Regime>false</Regime><Serie>GR-9712</Serie><Motivo>kiln</Motivo></Ordine>
   <Ordine><Codice>IR-3562</Codice><Data>2024-07-22</Data><Regime>false</Regime><Serie>GR-9725</Serie><Motivo>kiln</Motivo></Ordine>
   <Contratto><Codice>IR-3849</Codice><Data>2024-07-20</Data><Serie>GR-10012</Serie><Natura>false</Natura><Nota>6</Nota></Contratto>
   <Contratto><Codice>IR-3862</Codice><Data>2024-07-22</Data><Serie>GR-10025</Serie><Natura>false</Natura><Nota>2</Nota></Contratto>
  </Generali>
  <Beni>
   <Linea>
    <Numero>42</Numero><Descrizione>Juniper kiln larch</Descrizione><Inizio>2024-09-18</Inizio><Quantita>50.53</Quantita><Prezzo>60.29</Prezzo>
    <Regime>false</Regime><Peso>upland</Peso><Forma>2</Forma><Ufficio>wharf</Ufficio><Stato>false</Stato><Origine>elder</Origine><Nota>true</Nota>
    <Natura>cedar</Natura>
   </Linea>
   <Linea>
    <Numero>62</Numero><Descrizione>Amber nettle cedar</Descrizione><Inizio>2024-09-20</Inizio><Quantita>750.67</Quantita><Prezzo>40.82</Prezzo>
    <Regime>true</Regime><Peso>upland</Peso><Forma>1</Forma><Ufficio>ridge</Ufficio><Stato>true</Stato><Origine>meadow</Origine><Nota>false</Nota>
    <Natura>cedar</Natura>
   </Linea>
   <Riepilogo><Aliquota>4.33</Aliquota><Imposta>885.23</Imposta></Riepilogo>
  </Beni>
  <Pagamento>
   <Modalita>vale</Modalita><Importo>73.83</Importo><Settore>false</Settore><Livello>KI-10000</Livello><Regime>LE-2996</Regime><Attivo>upland</Attivo>
   <Regione>9</Regione>
  </Pagamento>
 </Corpo>
 <Corpo>
  <Generali>
   <Documento>
    <Tipo>jetty</Tipo><Data>2024-07-22</Data><Numero>743584</Numero><Importo>193.48</Importo><Regione>4</Regione><Ufficio>50</Ufficio>
    <Serie>false</Serie><Peso>RE-9793</Peso><Attivo>upland</Attivo><Colore>maple</Colore><Scopo>false</Scopo><Regime>true</Regime><Nota>north</Nota>
    <Natura>TI-9100</Natura>
    <Sconto><Tipo>jetty</Tipo><Percentuale>609.30</Percentuale><Importo>14.44</Importo></Sconto>
    <Sconto><Tipo>jetty</Tipo><Percentuale>950.68</Percentuale><Importo>488.70</Importo></Sconto>
   </Documento>
   <Ordine><Codice>IR-3575</Codice><Data>2024-07-24</Data><Regime>true</Regime><Serie>GR-9738</Serie><Motivo>elder</Motivo></Ordine>
   <Ordine><Codice>IR-3588</Codice><Data>2024-07-26</Data><Regime>false</Regime><Serie>GR-9751</Serie><Motivo>kiln</Motivo></Ordine>
   <Contratto><Codice>IR-3875</Codice><Data>2024-07-24</Data><Serie>GR-10038</Serie><Natura>true</Natura><Nota>3</Nota></Contratto>
   <Contratto><Codice>IR-3888</Codice><Data>2024-07-26</Data><Serie>GR-10051</Serie><Natura>false</Natura><Nota>10</Nota></Contratto>
  </Generali>
  <Beni>
   <Linea>
    <Numero>29</Numero><Descrizione>Quince slate poplar</Descrizione><Inizio>2024-09-22</Inizio><Quantita>238.31</Quantita><Prezzo>65.70</Prezzo>
    <Regime>true</Regime><Peso>quarry</Peso><Forma>4</Forma><Ufficio>wharf</Ufficio><Stato>true</Stato><Origine>elder</Origine><Nota>true</Nota>
    <Natura>yarrow</Natura>
   </Linea>
   <Linea>
    <Numero>11</Numero><Descrizione>Flint yarrow</Descrizione><Inizio>2024-09-24</Inizio><Quantita>257.57</Quantita><Prezzo>80.26</Prezzo>
    <Regime>false</Regime><Peso>amber</Peso><Forma>4</Forma><Ufficio>alder</Ufficio><Stato>true</Stato><Origine>elder</Origine><Nota>true</Nota>
    <Natura>quarry</Natura>
   </Linea>
   <Riepilogo><Aliquota>4.99</Aliquota><Imposta>402.66</Imposta></Riepilogo>
  </Beni>
  <Pagamento>
   <Modalita>jetty</Modalita><Importo>502.27</Importo><Settore>true</Settore><Livello>KI-10013</Livello><Regime>LE-3009</Regime><Attivo>upland</Attivo>
   <Regione>9</Regione>
  </Pagamento>
 </Corpo>
</Lotto>
