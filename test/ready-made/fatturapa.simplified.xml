<p:FatturaElettronicaSemplificata xmlns:p="http://ivaservizi.agenziaentrate.gov.it/docs/xsd/fatture/v1.0" versione="FSM10">
  <FatturaElettronicaHeader>
    <CedentePrestatore><IdFiscaleIVA><IdPaese>IT</IdPaese><IdCodice>00000000001</IdCodice></IdFiscaleIVA><Denominazione>Vivaio del Colle</Denominazione></CedentePrestatore>
    <CessionarioCommittente>
      <IdentificativiFiscali><CodiceFiscale>XXXXXX00X00X000X</CodiceFiscale></IdentificativiFiscali>
      <AltriDatiIdentificativi><Nome>Nome</Nome><Cognome>Esempio</Cognome></AltriDatiIdentificativi>
    </CessionarioCommittente>
  </FatturaElettronicaHeader>
  <FatturaElettronicaBody>
    <DatiGenerali><DatiGeneraliDocumento><TipoDocumento>TD07</TipoDocumento><Divisa>EUR</Divisa><Data>2025-02-12</Data><Numero>009</Numero></DatiGeneraliDocumento></DatiGenerali>
    <DatiBeniServizi><Descrizione>Salvia</Descrizione><Importo>11.00</Importo><DatiIVA><Aliquota>10.00</Aliquota></DatiIVA></DatiBeniServizi>
    <DatiBeniServizi><Descrizione>Vaso</Descrizione><Importo>6.10</Importo><DatiIVA><Imposta>1.10</Imposta></DatiIVA></DatiBeniServizi>
    <DatiBeniServizi><Descrizione>Bollo</Descrizione><Importo>2.00</Importo><DatiIVA/><Natura>N1</Natura></DatiBeniServizi>
  </FatturaElettronicaBody>
</p:FatturaElettronicaSemplificata>
