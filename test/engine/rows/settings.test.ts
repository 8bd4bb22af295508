import { describe, expect, it } from 'vitest'
import { lookUpPath } from '../../../shared/computed-columns'
import { convertText, refusalOf, tableOf, threadScript } from '../convert-text'

const codesOf = ({ summary }) => summary.notices.map(({ code }) => code)

describe('show, hide and order', () => {
  const xml = `<bill no="7" by="tool"><line><tag f="x">a</tag><tag f="x">b</tag><sku f="x">A</sku></line><line><sku f="x">B</sku></line></bill>`

  it('bring a header field in, leave a field out in all its columns, and put the record first', async () => {
    const { table, summary } = await convertText(xml, {
      record: 'line',
      show: ['../@no'],
      hide: ['//@f'],
      order: 'record-first',
      repeats: 'columns',
    })
    expect(table).toEqual([
      ['sku', 'tag_1', 'tag_2', 'bill_no'],
      ['A', 'a', 'b', '7'],
      ['B', '', '', '7'],
    ])
    expect(summary.leftOut.map(({ path, count }) => `${count} ${path}`)).toEqual([
      '1 /bill/@by',
      '2 /bill/line/tag/@f',
      '2 /bill/line/sku/@f',
    ])
  })
})

describe('a wrapper that is seen through', () => {
  const xml =
    '<a><r><total>1</total></r><r><deal><total>2</total><units>4</units></deal></r><r><total>3</total><deal><total>9</total></deal></r></a>'

  it('lets like fields share a column, and counts a second value as left out', async () => {
    const { table, summary } = await convertText(xml, { record: 'r', unwrap: ['deal'] })
    expect(table).toEqual([
      ['total', 'units'],
      ['1', ''],
      ['2', '4'],
      ['3', ''],
    ])
    expect(summary.leftOut).toMatchObject([{ path: '/a/r/deal/total', count: 1 }])
    expect(summary.mapping.columns[0].path).toBe('total|deal/total')
    expect(await convertText(xml, summary.mapping)).toMatchObject({ table, summary: { notices: [] } })
  })

  it('shares a column that has a transform in the same way', async () => {
    const columns = [{ name: 'total', path: 'deal/total|total', transforms: [{ kind: 'default', text: '0' }] }]
    expect(await tableOf(xml.replace('</a>', '<r/></a>'), { record: 'r', columns })).toEqual([
      ['total'],
      ['1'],
      ['2'],
      ['9'],
      ['0'],
    ])
  })

  it('leaves the name', async () => {
    const runs = '<a><r><title><run>x</run></title><year><run>1</run></year></r></a>'
    expect((await tableOf(runs, { record: 'r', unwrap: ['//run'] }))[0]).toEqual(['title', 'year'])
  })
})

describe('markers', () => {
  const xml =
    '<a><car><opt name="colour">red</opt><opt name="sunroof"/></car><car><opt name="colour">blue</opt></car></a>'

  it('that are keyed get a notice', async () => {
    const { summary } = await convertText(xml, { record: 'car' })
    expect(summary.notices).toEqual([{ code: 'markers', message: expect.stringContaining('the element: sunroof.') }])
  })

  it('become true or false, and their siblings keep their values', async () => {
    const result = await convertText(xml, { record: 'car', markers: ['opt'] })
    expect(result.table).toEqual([
      ['colour', 'sunroof'],
      ['red', 'true'],
      ['blue', 'false'],
    ])
    expect(codesOf(result)).toEqual([])
  })
})

describe('a look-up', () => {
  const accounts =
    '<accounts><account id="a"><name>Till</name></account><account id="b"><name>Rent</name></account></accounts>'
  const postings = '<postings><posting><to>b</to></posting><posting><to>a</to></posting><posting/></postings>'
  const mapping = { record: 'posting', show: [lookUpPath({ id: 'to', list: 'account', key: '@id', field: 'name' })] }
  const wanted = [
    ['to', 'to_name'],
    ['b', 'Rent'],
    ['a', 'Till'],
    ['', ''],
  ]

  it.each([
    ['before', accounts + postings],
    ['after', postings + accounts],
  ])('finds its list %s the rows', async (_, body) => {
    const { table, summary } = await convertText(`<books>${body}</books>`, mapping, {
      blockSize: 40,
      threadScript,
      threads: 2,
    })
    expect(table).toEqual(wanted)
    expect(await tableOf(`<books>${body}</books>`, summary.mapping)).toEqual(wanted)
  })

  it('keeps and counts an id with no match, and the values of one that occurs twice', async () => {
    const twice = accounts.replace('</accounts>', '<account id="a"><name>Safe</name></account></accounts>')
    const { table, summary } = await convertText(`<books>${twice}${postings.replace('>b<', '>zz<')}</books>`, mapping)
    expect(table.slice(1, 3)).toEqual([
      ['zz', ''],
      ['a', 'Till|Safe'],
    ])
    expect(summary.notices.map(({ message }) => message)).toEqual([
      '1 id of account occurs more than once with different values, such as "a". Where one is looked up, its values are joined with |.',
      'to_name could not be looked up in account for 1 row, such as row 1 with the id "zz". The id is kept.',
    ])
    expect(summary.misfits).toEqual([])
  })

  it("goes by each merged file's own list", async () => {
    const files = [accounts, accounts.replace('Rent', 'Seed')].map((list) => `<books>${list}${postings}</books>`)
    expect((await tableOf(files, { ...mapping, parents: 'none' })).map((row) => row[2])).toEqual([
      'to_name',
      'Rent',
      'Till',
      '',
      'Seed',
      'Till',
      '',
    ])
  })

  it('follows each id of a joined cell', async () => {
    const xml = `<books>${accounts}<posting><to>a</to><to>b</to></posting></books>`
    expect((await tableOf(xml, { ...mapping, repeats: 'join' }))[1]).toEqual(['a|b', 'Till|Rent'])
  })

  it('refuses a list past the limit', async () => {
    const problem = await refusalOf(`<books>${'<account/>'.repeat(2_000_001)}${postings}</books>`, mapping)
    expect(problem).toMatchObject({ kind: 'limit', message: expect.stringContaining('The limit is 2,000,000 entries') })
  })
})

describe('detected types', () => {
  const row = (cells) =>
    `<r>${Object.entries(cells)
      .map(([name, text]) => `<${name}>${text}</${name}>`)
      .join('')}</r>`
  const first = {
    sum: '-12.50',
    day: '2024-02-29',
    at: '2024-02-29T10:00:00Z',
    bin: '731',
    long: '1',
    order_id: '17',
    note: '5',
  }
  const last = {
    sum: ' 3 ',
    day: '',
    at: '2024-03-01',
    bin: '00731',
    long: '1234567890123456',
    order_id: '18',
    note: '5 kg',
  }
  const xml = `<a>${row(first).repeat(30)}${row(last)}</a>`

  it('need every value of the whole file to fit, and change no text', async () => {
    const { summary, text } = await convertText(xml, { record: 'r', detectTypes: true }, { blockSize: 400 })
    expect(summary.mapping.columns.filter(({ type }) => type).map(({ name, type }) => `${name} ${type}`)).toEqual([
      'sum number',
      'day date',
      'at date',
    ])
    expect(text).toBe((await convertText(xml, { record: 'r' })).text)
  })
})

it('a record path without a prefix works in the mapping that is saved from it', async () => {
  const xml = '<g:list xmlns:g="urn:g"><g:item><g:n>1</g:n></g:item><g:item><g:n>2</g:n></g:item></g:list>'
  for (const record of ['item', 'list/item', '/list/item']) {
    const { summary, table } = await convertText(xml, { record })
    expect(summary.mapping).toMatchObject({ record, namespaces: { g: 'urn:g' } })
    expect(await tableOf(xml, summary.mapping)).toEqual(table)
  }
})
