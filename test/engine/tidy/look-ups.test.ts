import { describe, expect, it } from 'vitest'
import { tableOf } from '../convert-text'
import { tidied, times, xmlOf } from './tidied'

const record = 'sale'
const people = (ids) =>
  `<people>${ids.map((id, n) => xmlOf({ customer: { id, name: `P${n}`, age: n } })).join('')}</people>`
const sales = (field, ids) => `<sales>${ids.map((id) => xmlOf({ sale: { [field]: id, sum: 9 } })).join('')}</sales>`
const file = (...parts) => `<shop>${parts.join('')}</shop>`

describe('a look-up is suggested', () => {
  it('for small numbers if the names agree, with the list after the rows', async () => {
    const xml = file(sales('CustomerID', [2, 1, 2]), people([1, 2]))
    const { table, ids, summary } = await tidied(xml, { record })
    expect(table).toEqual([
      ['CustomerID', 'CustomerID_name', 'sum'],
      ['2', 'P1', '9'],
      ['1', 'P0', '9'],
      ['2', 'P1', '9'],
    ])
    expect(ids).toEqual(['look-up:CustomerID'])
    expect(await tableOf(xml, summary.mapping)).toEqual(table)
  })

  it('for ids of a telling form, whatever the names', async () => {
    const ids = ['k7f3a9c', 'k11d2e0']
    expect((await tidied(file(people(ids), sales('to', ids)), { record })).column('to_name')).toEqual(['P0', 'P1'])
  })

  it('for short codes, and for links to them', async () => {
    const codes = ['EQ1', 'EQ2']
    for (const ids of [codes, codes.map((id) => `#${id}`)])
      expect((await tidied(file(people(codes), sales('to', ids)), { record })).column('to_name')).toEqual(['P0', 'P1'])
  })

  it('in a tree, at every depth', async () => {
    const account = (id, inner = '') => `<account id="${id}" name="N${id}">${inner}</account>`
    const chart = account(1, account(10, account(100) + account(101)) + account(11))
    const { rows } = await tidied(file(chart, sales('account', [100, 11, 101])), { record })
    expect(rows).toEqual([
      ['100', 'N100', '9'],
      ['11', 'N11', '9'],
      ['101', 'N101', '9'],
    ])
  })

  it("for an id that the rows' parent has, and for a list of items", async () => {
    const items = `<items>${times(2, (n) => `<item id="${n}" name="I${n}"/>`)}</items>`
    const lot = (id) => `<lot item="${id}">${times(2, () => xmlOf({ sale: { sum: 9 } }))}</lot>`
    expect((await tidied(file(items, lot(1), lot(0)), { record })).column('lot_item_name')).toEqual([
      'I1',
      'I1',
      'I0',
      'I0',
    ])
  })

  it('although one id of several occurs twice, which gets a notice', async () => {
    const { column, summary } = await tidied(file(people([1, 2, 3, 4, 5, 1]), sales('customer', [1, 2])), { record })
    expect(column('customer_name')).toEqual(['P0|P5', 'P1'])
    expect(summary.notices.map(({ message }) => message).join()).toContain('occurs more than once')
  })

  it('and its list is not copied to every row as well', async () => {
    const shop = (ids) => file(people(ids).replaceAll('people', 'customers'), sales('customer', [...ids, ...ids]))
    for (const xml of [`<all>${shop([1, 2])}${shop([3, 4])}</all>`, shop([1])])
      expect((await tidied(xml, { record })).header).toEqual(['customer', 'customer_name', 'sum'])
  })

  it('for ids beyond the sample of a long list', async () => {
    const xml = file(people(Array.from({ length: 900 }, (_, n) => `C${n}`)), sales('customerRef', ['C880', 'C700']))
    expect((await tidied(xml, { record })).column('customerRef_name')).toEqual(['P880', 'P700'])
  })

  it("for a parent in the record's own list", async () => {
    const xml = file(times(3, (n) => xmlOf({ sale: { id: n + 1, name: `S${n}`, ...(n > 0 && { parentId: n }) } })))
    expect((await tidied(xml, { record })).column('parentId_name')).toEqual(['', 'S0', 'S1'])
  })
})

it('counts as left out only those values of a list that no row has looked up', async () => {
  const leftOut = async (ids) => {
    const { summary } = await tidied(file(people([1, 2, 3]), sales('customer', ids)), { record })
    expect(summary.otherTables).toEqual([])
    return summary.leftOut.map(({ path, count }) => `${path.split('/').at(-1)} ${count}`)
  }
  expect(await leftOut([3, 1, 2, 1])).toEqual(['age 3'])
  expect(await leftOut([3, 1, 1])).toEqual(['id 1', 'name 1', 'age 3'])
})

describe('no look-up is suggested', () => {
  const named = (id, name) => xmlOf({ sale: { customer: id, buyer: name } })

  it.each([
    ['for small numbers alone', file(people([1, 2, 3]), sales('quantity', [2, 1, 3]))],
    ['for a count that is named like the list', file(people([1, 2, 3]), sales('customers', [2, 1, 3]))],
    ['for ids that the list lacks', file(people([1, 2]), sales('customer', [7, 8, 1]))],
    ['in a list whose ids are not unique', file(people([1, 1, 2]), sales('customer', [1, 2]))],
    [
      'for the places of entries in their lists',
      file(
        times(3, (n) => xmlOf({ step: { SequenceNumber: n, name: `S${n}` } })),
        sales('SequenceNumber', [0, 1, 2]),
      ),
    ],
    ['where the record has the name already', file(people([1, 2]), named(1, 'P0'), named(2, 'P1'))],
  ])('%s', async (_, xml) => {
    expect((await tidied(xml, { record })).ids).toEqual([])
  })

  it('in a list past the limit, which would be refused', async () => {
    const entries = times(600, (n) => `<customer id="${n}" name="P${n}"/>`) + '<customer id="x"/>'.repeat(2_000_000)
    expect((await tidied(file(entries, sales('customer', [1, 2])), { record })).ids).toEqual([])
  })
})
