import { describe, expect, it } from 'vitest'
import { convertText, refusalOf, tableOf } from '../convert-text'

const ORDERS = `<shop><orders>
  <order no="1"><tax type="CA">5</tax><tax type="NY">6</tax><line><sku>A</sku></line><line><sku>B</sku></line></order>
  <order no="2"><tax type="CA">7</tax></order>
</orders></shop>`
const leftOut = (path) => ({ record: 'order', otherColumns: 'add', columns: [{ path, included: false }] })
const presetOf = async (changes) =>
  (await convertText(ORDERS, { record: '/shop/orders/order', ...changes })).summary.mapping

describe('a column', () => {
  it('may be chosen by its automatic name', async () => {
    expect(await tableOf(ORDERS, { record: 'order', columns: ['line_2_sku', 'no'] })).toEqual([
      ['line_2_sku', 'no'],
      ['B', '1'],
      ['', '2'],
    ])
  })

  it.each([
    ['line', 'no,tax_CA,tax_NY'],
    ['line[2]', 'no,tax_CA,tax_NY,line_1_sku'],
    ['tax', 'no,line_1_sku,line_2_sku'],
  ])('is left out with the element that it lies in: %s', async (path, header) => {
    expect((await tableOf(ORDERS, leftOut(path)))[0].join()).toBe(header)
  })
})

it('a key that the element lacks gets a notice', async () => {
  const { summary } = await convertText(ORDERS, {
    record: 'order',
    repeatChoices: { line: { mode: 'keyed', key: '@sku' } },
  })
  expect(summary.notices).toEqual([
    { code: 'unknown-key', message: 'line has no @sku to serve as its key, so its columns are numbered.' },
  ])
})

describe('a preset', () => {
  it.each(['<shop><orders/></shop>', '<shop><made><on>today</on></made></shop>'])(
    'gives only the header for an export without records: %s',
    async (xml) => {
      const { table, summary } = await convertText(xml, await presetOf())
      expect(table).toEqual([['no', 'tax_CA', 'tax_NY', 'line_1_sku', 'line_2_sku']])
      expect(summary.notices).toEqual([
        { code: 'no-rows', file: 'in.xml', message: 'The file gives no rows: it has no /shop/orders/order.' },
      ])
    },
  )

  it.each(['<store/>', '<shop><orders><sale no="1"/></orders></shop>', '<shop><a>1</a><a>2</a></shop>'])(
    'refuses a file whose records are others: %s',
    async (xml) => {
      expect(await refusalOf(xml, await presetOf())).toMatchObject({ remedy: { action: 'choose-record' } })
    },
  )

  it('keeps its linked table when the file lacks the element', async () => {
    const preset = await presetOf({ repeatChoices: { line: { mode: 'tables' } } })
    const { tables } = await convertText('<shop><orders><order no="9"/></orders></shop>', preset)
    expect(tables).toEqual([
      [
        ['_id', 'no', 'tax_CA', 'tax_NY'],
        ['1', '9', '', ''],
      ],
      [['_id', '_parent_id', 'line_sku']],
    ])
  })

  it('tells a new key from one that is missing and one that is doubled', async () => {
    const taxes = '<tax type="TX">1</tax><tax type="CA">2</tax><tax type="CA">3</tax>'
    const xml = `<shop><orders><order no="9">${taxes}<line><sku/></line><line><sku/></line></order></orders></shop>`
    expect((await convertText(xml, await presetOf())).summary.notices.map(({ message }) => message)).toEqual([
      'Missing from this file, and so empty: the column tax_NY.',
      'The file has 1 new column that is not among those chosen: tax_TX.',
      'Some records have several values for tax_CA. They are joined with |.',
    ])
  })
})
