import { describe, expect, it } from 'vitest'
import { convertText, tableOf } from '../convert-text'
import { tidied, times, xmlOf } from './tidied'

const lines = times(3, (n) => xmlOf({ Line: { Item: `Seed ${n}`, Sum: `${n}.50` } }))
const head = xmlOf({
  Generator: { Name: 'Billmaker', Version: '4.2' },
  ID: 'A-1007',
  IssueDate: '2025-03-01',
  Currency: 'EUR',
  Supplier: { Party: { Name: 'Oak Nursery', Address: { Street: 'Elm Row 1', Town: 'Ely' }, Contact: { Name: 'Ada' } } },
  Customer: { Party: { Name: 'Pond Farm' } },
  Note: 'Thank you',
})
const seal = xmlOf({ Signature: { Id: 'sig-1', Date: '2025-03-02', Value: 'QUJD'.repeat(90) } })
const bill = `<Bill>${head}${lines}${seal}</Bill>`
const record = 'Line'

describe('header fields', () => {
  it('say whose and which a row is, have names that stand alone, and come after its own', async () => {
    const { first, header, summary } = await tidied(bill, { record })
    expect(Object.entries(first)).toEqual([
      ['Item', 'Seed 0'],
      ['Sum', '0.50'],
      ['Bill_ID', 'A-1007'],
      ['IssueDate', '2025-03-01'],
      ['Bill_Currency', 'EUR'],
      ['Supplier_Name', 'Oak Nursery'],
      ['Customer_Name', 'Pond Farm'],
    ])
    expect(summary.suggestions[0]).toMatchObject({ id: 'header', summary: '5 header fields added', applied: true })
    expect(summary.mapping.tidy).toBe(false)
    expect((await tableOf(bill, summary.mapping))[0]).toEqual(header)
  })

  it('include a number whose name has the noun last, and not a count', async () => {
    const { header } = await tidied(`<Doc>${xmlOf({ NumFactura: '007', NumFacturas: '12' })}${lines}</Doc>`, { record })
    expect(header).toEqual(['NumFactura', 'Item', 'Sum'])
  })

  it('include the number that people quote, however many ids stand before it', async () => {
    const ids = times(12, (n) => xmlOf({ [`Ledger${'ABCDEFGHIJKL'[n]}`]: { Id: 100 + n } }))
    const { first } = await tidied(`<Doc>${ids}${xmlOf({ Number: { Requested: '4700002' } })}${lines}</Doc>`, {
      record,
    })
    expect(Object.values(first)).toContain('4700002')
  })

  it('include a number whose name is shortened to one letter', async () => {
    const ids = times(12, (n) => xmlOf({ [`code${'ABCDEFGHIJKL'[n]}Id`]: 5000 + n }))
    const { first } = await tidied(`<Doc><head>${ids}<nBill>664350</nBill></head>${lines}</Doc>`, { record })
    expect(Object.values(first)).toContain('664350')
  })

  it('include an account that only some rows name themselves, and one that is masked', async () => {
    const moves = times(3, (n) => xmlOf({ Line: { Sum: n, ...(n > 0 && { AccountId: '31337' }) } }))
    const { first } = await tidied(`<Doc>${xmlOf({ AccountId: '31337', Iban: 'CHxxxxxxxx' })}${moves}</Doc>`, {
      record,
    })
    expect(Object.values(first)).toEqual(expect.arrayContaining(['31337', 'CHxxxxxxxx']))
  })

  it('include what the root is named after, though it has the fields of the rows', async () => {
    const someone = (name, n) => `<${name} id="x-10${n}" name="Name ${n}" country="Wales"/>`
    const xml = `<team_profile>${someone('team', 9)}<list>${times(3, (n) => someone('Line', n))}</list></team_profile>`
    expect(Object.values((await tidied(xml, { record })).first)).toContain('Name 9')
  })

  it('include all the few values of a file, in any language, but not those of the request', async () => {
    const head = xmlOf({ Logger: { Laite: 'Kylmiö 2', Sarja: '00731' }, Status: 'ok', RequestTag: 'abc' })
    expect((await tidied(`<Doc>${head}${lines}</Doc>`, { record })).header).toEqual([
      'Logger_Laite',
      'Logger_Sarja',
      'Item',
      'Sum',
    ])
  })

  it('include the place that the rows are of', async () => {
    const { first } = await tidied(`<Doc>${xmlOf({ About: { City: 'Ely' } })}${lines}</Doc>`, { record })
    expect(Object.values(first)).toEqual(['Ely', 'Seed 0', '0.50'])
  })

  it('include each short id of the header, and the few values of a lone parent without one', async () => {
    const ids = xmlOf({ GroupId: '5550001112223', RegionId: '3', ShopId: '41' })
    const { first } = await tidied(`<Doc>${ids}<Block weight="67">${lines}</Block></Doc>`, { record })
    expect(Object.values(first)).toEqual(expect.arrayContaining(['5550001112223', '3', '41', '67']))
  })

  it('include all the few values of a lone parent with an id, as they would if it repeated', async () => {
    const { first } = await tidied(
      `<Reply><Parcel id="p1">${xmlOf({ Zone: 8, Ounces: '8.8' })}${lines}</Parcel></Reply>`,
      { record },
    )
    expect(Object.values(first).sort()).toEqual(['0.50', '8', '8.8', 'Seed 0', 'p1'])
  })

  it.each([
    ['a short code', '<Net code="DK"><Site code="BS">', '</Site></Net>', ['DK', 'BS']],
    [
      'a random id',
      '<Feed><Job>aa19d73f-ab3a-48c1-b196-9a1f18e5280e</Job>',
      '</Feed>',
      ['aa19d73f-ab3a-48c1-b196-9a1f18e5280e'],
    ],
    ['a URN', '<Alert><identifier>urn:oid:2.49.7</identifier>', '</Alert>', ['urn:oid:2.49.7']],
    ['digits with an unknown name', '<Parcel><pin>1371134583</pin>', '</Parcel>', ['1371134583']],
  ])('include the id of each element around the rows, also %s', async (_, start, end, ids) => {
    const { rows } = await tidied(`<Doc>${start}${lines}${end}</Doc>`, { record })
    expect(rows[0].sort()).toEqual([...ids, '0.50', 'Seed 0'].sort())
  })

  it('name the thing that the rows are of, however much else the file says', async () => {
    const article = `<Article>${xmlOf({ Aid: '1000', About: { DescriptionShort: 'Oak seed' } })}${lines}</Article>`
    const more = xmlOf({ Account: '4400', Period: 'Q1', Owner: { Name: 'Elm Trust' } })
    const { rows } = await tidied(`<Bill>${head}${more}${article}</Bill>`, { record })
    expect(rows[0]).toEqual(expect.arrayContaining(['1000', 'Oak seed']))
  })

  it('include a second name from one part, while there are few', async () => {
    const about = xmlOf({
      About: { a: 'x', b: 'x', c: 'x', d: 'x', e: 'x', TrustName: 'Oak Trust', FundName: 'Acorn Fund' },
    })
    const { first } = await tidied(`<Doc>${about}${lines}</Doc>`, { record })
    expect(Object.values(first).sort()).toEqual(['0.50', 'Acorn Fund', 'Oak Trust', 'Seed 0'])
  })

  it('are found by the form of their values where the names say nothing', async () => {
    const codes = xmlOf({
      F1: '2025-03-01',
      F2: 'FV/2025/031',
      F3: '1',
      F4: 'Eiche GmbH',
      F5: 'DE02120300000000202051',
    })
    const { rows } = await tidied(`<D>${codes}${lines}</D>`, { record })
    expect(rows[0].slice(2)).toEqual(['2025-03-01', 'FV/2025/031', 'Eiche GmbH', 'DE02120300000000202051'])
  })

  it('are found in other languages, and in names with no word breaks', async () => {
    const xml = `<R>${xmlOf({ Rechnungsnummer: '88', Lieferant: { Firma: 'Eiche' }, ACCOUNTID: '0042' })}${lines}</R>`
    expect((await tidied(xml, { record })).rows[0].slice(2)).toEqual(['88', 'Eiche', '0042'])
  })

  it('do not come from one more record of another kind', async () => {
    const move = (kind, n) => xmlOf({ [kind]: { id: `m${n}`, date: `2025-01-0${n}`, sum: n } })
    const xml = `<moves>${move('fee', 1)}${move('fee', 2)}${move('sale', 3)}</moves>`
    expect((await tidied(xml, { record: 'fee' })).header).toEqual(['id', 'date', 'sum'])
  })

  it("give way to the user's own choices", async () => {
    const own = ['Item', 'Sum']
    const declined = await tidied(bill, { record, declined: ['header'] })
    expect(declined.header).toEqual(own)
    expect(declined.summary.suggestions[0]).toMatchObject({ id: 'header', applied: false })
    expect((await tidied(bill, { record, parents: 'none' })).header).toEqual(own)
    expect((await tidied(bill, { record, hide: ['../Supplier'] })).header).not.toContain('Supplier_Name')
  })

  it('are only offered without tidy', async () => {
    const { table, summary } = await convertText(bill, { record })
    expect(table[0]).toEqual(['Item', 'Sum'])
    expect(summary.suggestions.map(({ id, applied }) => [id, applied])).toEqual([['header', false]])
  })

  it("are not copied from a linked parent's row", async () => {
    const { header, summary } = await tidied(bill, { record, allTables: true })
    expect(header).toEqual(['_id', '_parent_id', 'Item', 'Sum'])
    expect(summary.leftOut).toEqual([])
  })
})

it('headings that have named the cells are not copied to every row', async () => {
  const table = (name) =>
    `<table name="${name}"><head><h>Part</h><h>Cost</h></head>${times(3, (n) => `<row><c>P${n}</c><c>${n}.5</c></row>`)}</table>`
  expect((await tidied(`<book>${table('Q1')}${table('Q2')}</book>`)).header).toEqual(['Part', 'Cost', 'table_name'])
})

describe('a flood of columns from parents', () => {
  const batch = (n) =>
    `<batch>${xmlOf({ name: `Lot ${n}`, date: `2025-01-0${n + 1}` })}${times(20, (at) => `<s${at}>${n}</s${at}>`)}${lines}</batch>`
  const xml = `<all>${times(3, batch)}</all>`

  it('is cut to those that tell the parents apart, and the others are counted', async () => {
    const { header, summary } = await tidied(xml, { record })
    expect(header).toEqual(['Item', 'Sum', 'batch_name', 'batch_date', 'batch_s0'])
    expect(summary.leftOut).toHaveLength(19)
  })

  it('keeps what the user asks for', async () => {
    expect((await tidied(xml, { record, show: ['../s7'] })).header).toContain('batch_s7')
    expect((await tidied(xml, { record, parents: 'all' })).header).toHaveLength(24)
  })
})
