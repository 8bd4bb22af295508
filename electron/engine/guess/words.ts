// The words that the guesses know. `vocabulary.ts` and `name-words.ts` look names up in them.

/**
 * The ordinary words that suggestions go by, in small letters and without accents. `lief*` is any word that starts so,
 * and `*nummer` any that ends so. None belongs to one format.
 */
export const WORDS = {
  /** What identifies something. */
  id: `id ids idref key code no nr nb num number *number *nummer numero numer nro folio ref refs reference referenz uid guid
    uuid identifier identification identificativo codigo codice cod kod cd clave sku accession designator tunnus номер ид код артикул
    *编号 *编码 *代码 *番号 *コード`,
  /** Those of them that people quote. */
  number: 'n no nr num number *nummer numero numer nro folio secuencial sequencial consecutivo номер',
  /** Those of them that may start the name of a count. */
  countOrId: 'no nr nb num number key code ref reference',
  /** The place of an entry in its list. */
  position: `n no nr num number numero nro line linea item index idx ix seq sequence sequential position pos rank ordinal
    lp lfd`,
  /** Those of them that never make an id. */
  order: 'seq sequence sequential rank ordinal row col column',
  /** Other digits that nobody adds up. */
  digits: `ean gtin upc isbn issn zip *code plz cep cap phone *phone tel telefon* telefono fone fax mobile pin version
    serial bic blz ssn`,
  /** What is split off a name that has no word breaks, and ordinary words that only seem to end in `id`. */
  endings: 'id num code',
  notId: '*paid *valid bid mid grid *fluid *liquid *solid *acid *lipid humid',
  name: `name *name nm title *title titel titre titulo titolo label caption nom nome nombre naam *naam navn namn nimi nazwa
    nazev denominazione denominacion razon razao bezeichnung libelle firma company organization organisation наименование
    название имя *名称 *姓名 *名前`,
  /** What says what something is, where it has no name. */
  description:
    'description desc def definition descripcion descricao descrizione beschreibung omschrijving opis subject text',
  date: `date *date dt* *datum data fecha time timestamp day period periode periodo year month jahr monat annee ano anno rok start
    begin end from to dato pvm дата период *日期 *时间 *日付`,
  /** A date that is not the document's own. */
  otherDate: 'due expir* modified updated last saved build print* birth* current scadenza vencimiento faellig* fallig*',
  period:
    'season period periode periodo interval range year month quarter jahr monat annee mois anio mes anno mese resolution zeitraum okres период',
  account: 'account *account *acct* iban konto* *konto compte conto cuenta conta rekening* rachunek счет',
  /** The side of an account that an amount is on. */
  side: 'debit debet debito debe dr credit credito haber cr soll haben dare avere дебет кредит',
  taxNumber: 'vat tin ein abn nif cif nip rfc cnpj cpf cuit ruc rut siret siren iva ust инн',
  /** What the numbers of a table are counted in. */
  unit: `currency ccy cur curr curdef moneda moeda divisa devise valuta walut* wahrung waehrung валюта unit units uom measure
    einheit unidad unite`,
  amount: `amount amt total sum price value cost betrag summe preis montant prix importe importo precio prezzo valor bedrag
    kwota cena summa belopp belop сумма цена *金额 *金額`,
  quantity: `qty qnty qtd qtde quantity *menge anzahl quantite cantidad quantidade quantita aantal antal antall ilosc
    mnozstvi количество`,
  /** What a text is written in. */
  language: 'lang lng lg language locale sprache langue idioma lingua taal',
  /** One value of a row. */
  cell: `field fld fl cell column col td th c f v value val attribute attr property prop param parameter pair binding
    feld spalte zelle wert champ valeur campo valor valore veld поле`,
  /** Who a document is from, for or about. */
  party: `supplier seller vendor biller issuer sender merchant shop buyer customer client recipient receiver payer payee debtor
    dbtr creditor cdtr owner ownr holder company org organization organisation employer patient filer reporter site station
    user username partner counterparty consignee consignor shipper carrier provider publisher applicant insured registrant employee borrower
    lieferant verkaufer kaufer kunde absender empfanger fournisseur vendeur acheteur emisor receptor proveedor cliente emit*
    dest destinatario prestador tomador cedente cessionario fornitore leverancier klant podmiot sprzedawca nabywca dodavatel
    odberatel поставщик покупатель продавец владелец контрагент организация`,
  /** What a company's name ends in. */
  legalForm:
    'ltd limited llc inc corp plc gmbh ag kg sa sas sarl srl spa sl bv nv ab as aps oy ltda pty sro kft ооо ао',
  /** What a number or a date is of, if it is the document's own. */
  document: `invoice order document doc statement stmt report message msg issue issued tracking shipment batch rechnung*
    beleg* bestell* auftrag* facture factura fattura documento faktur* factuur* документ`,
  /** How a file was made, sent and signed. */
  technical: `signature signed sig digest hash checksum certificate cert certificado sello seal token password nonce generator
    software program application app tool creator system version versao versione schema xmlns namespace encoding charset
    lang language locale format style font css stylesheet template profile customization protocol session debug transmission
    trasmissione config configuration settings options parameters param default defaults page paging pg offset limit revision
    view width height custom extension* версия`,
  /** What was asked of a server, how that went, and what answered. */
  request: `request status stat state ack success result return error errors message severity type kind mode method verb build
    library attribution credit`,
  address: 'address addr adr adresse anschrift direccion domicilio endereco ender indirizzo sede adres адрес',
  /** Where the rows are of, unless it is part of an address. */
  place:
    'city town location place venue region county airport harbour warehouse store ort stadt ville lieu ciudad citta cidade город',
  /** What says more about a party or a document than a row needs. */
  aside: `street city town ceo manager
    country postal zip phone tel telephone fax email mail contact* kontakt* contatti url uri link href image logo icon
    tax taxes total totals summary sum count note notes comment copyright legal terms payment pagamento delivery transport
    transp bank agent agt branch attachment additional other previous original related footer
    anterior* precedent* rectifica*`,
  /** Names that say nothing without the name around them. */
  filler: `value val v text content string str data dati dane datos dados info information details detail general generali
    header head hdr kopf cabecera encabezado entete testata body meta metadata id identification othr other party pty run span narrative item entry`,
  /** Those of them that only ever name the value of the element around them. */
  bareValue: 'value val wert valeur valor valore',
  /** Attributes that say how a value looks. */
  formatting: `font face size style color colour align valign bold italic underline charset class css width height format
    formatted fmt space whitespace encoding editable readonly visible hidden`,
  /** Those of them that goods have too. */
  ofGoods: 'size color colour width height class style format',
  /** What sums up the entries beside it. */
  total: 'total totals subtotal sum summe gesamt totale totaal итого',
  /** Attributes that repeat on many fields, and that a value cannot be read without. */
  qualifier: 'date time year status state sign flag quality error',
  /** What names the column that a value belongs in. */
  heading: 'column col field property attribute parameter param variable metric spalte feld champ campo',
  /** A code from a list, which is no document's number. */
  code: 'code cod cd kod codigo clave type key',
  /** The values of an attribute that names a data type. */
  dataType: `string str text char varchar int integer long short byte float double decimal number numeric bool boolean date
    datetime time timestamp array list object struct hash guid uuid binary symbol yaml null`,
  nil: 'nil null isnull',
  /** What the name of a date or a person ends in, as `leftOn` and `paidBy` do. */
  preposition: 'on at by until since',
  /** What leads to another record, and not to one inside this one. */
  pointer: `parent related relation relations see ref reference references previous next original manager alternative
    alternatives recommend* suggest* similar accessor* replaces upsell* crosssell*`,
  /** What points to another record of the same list. */
  superior: 'parent manager supervisor padre pai родитель',
  /** Of the fields that say which of its kind an element is, best first: a name tells a person more than an id does. */
  naming: 'name title label text code key id',
}

/** What an element is, by the last word of its name. */
export const ELEMENT_WORDS = {
  /** One of many. */
  entry: `item entry record row line transaction posting txn trx trn tx tr rec split
    eintrag zeile position posten buchung satz ligne ecriture enregistrement riga linea linee linha registro regel mutatie wiersz
    pozycja radek polozka rivi rad tetel строка запись umsatz transaktion mouvement movimiento movimento lancamento detalle
    dettaglio concepto позиция операция`,
  /** Something that happened, was measured or was found. */
  fact: `event result reading sample point observation obs measurement payment trade order invoice message post case test
    issue error warning violation problem finding bug defect task product offer article
    activity incident occurrence alert alarm forecast prediction departure arrival journey trip visit call booking reservation
    appointment sale purchase transfer deposit refund expense receipt voucher bill claim holding quote shipment ticket vote
    hit match mutation failure diagnostic vulnerability analysis workout exercise lesson rate
    artikel produkt produit producto produto prodotto товар messwert ergebnis ereignis meldung rechnung bestellung auftrag zahlung
    facture commande paiement evenement mesure resultat factura pedido pago evento fattura ordine faktura factuur`,
  /** Someone or something that lists are kept of. */
  thing: `person people customer client supplier vendor employee member user student teacher patient player athlete runner driver
    competitor contest airline mandate candidate officer company organization organisation business account fund security stock asset loan policy contract
    book movie film show episode programme song track album release artist game card recipe course question paper publication
    document patent study trial project job story page station stop site place city country airport hotel room building
    parcel plot listing ad vehicle car flight device host server machine computer instance interface sensor meter component part
    material goods drug substance compound protein gene species taxon variant method service concept term sentence
    kunde lieferant mitarbeiter konto buch objekt fahrzeug compte livre parcelle cliente cuenta libro`,
  /** What describes, formats or qualifies something else. */
  detail: `param parameter property attribute field column cell option setting argument tag keyword link image picture
    attachment footnote comment address phone contact party author style font reference ref identifier category type unit
    currency tax rule function label alias name role balance bal total
    attr prop arg flag id code key url uri photo img thumb thumbnail icon logo poster cover artwork enclosure resource
    synonym subject topic genre language title description text remark citation xref relation relationship qualifier classification
    creator contributor editor actor credit email telephone date hash checksum license licence permission
    coordinate coord vertex corner polygon ring geometry shape path colour color layer filter coefficient stage step
    counter stat statistic count fee charge surcharge discount allowance subtotal extension namespace
    bild merkmal adresse steuer imagen imagem impuesto imposto картинка свойство`,
  /** What introduces, sums up or configures the data. */
  header: `header head hdr meta metadata summary stats statistics settings options definitions config configuration
    styles profile template defaults signature kopf preferences legend footer trailer totals
    cabecera encabezado entete testata naglowek`,
  /** What holds the data. */
  group: `group set suite folder directory section chapter batch series file package statement channel data table
    period block list collection day week month year round journal sheet gruppe groupe grupo gruppo`,
}
