import { describe, expect, it } from 'vitest'
import { convertText } from '../convert-text'
import { randomDocument } from '../random-document'

const SEEDS = Number(process.env.ROWAN_SEEDS ?? 15)
const LISTS = ['line', 'line/lot', 'line/tax', 'tag', 'tax', 'a_name_longer_than_sixteen_bytes']
const everyList = (mode) => ({ repeatChoices: Object.fromEntries(LISTS.map((path) => [path, { mode }])) })
const keyedBy = (duplicates) => ({
  repeatChoices: { tax: { mode: 'keyed', key: '@type', duplicates }, line: { mode: 'keyed', key: 'sku', duplicates } },
})
const MODES = {
  auto: {},
  keyed: keyedBy('columns'),
  'keyed with joined duplicates': keyedBy('join'),
  columns: everyList('columns'),
  join: everyList('join'),
  rows: everyList('rows'),
  tables: everyList('tables'),
  first: everyList('first'),
}

describe('every value is in a cell, in a column name, or counted as left out', () => {
  it.each(Object.keys(MODES))('in the mode %s', async (mode) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { xml, values, keys } = randomDocument(seed)
      const mapping = { record: 'r', parents: ['all', 'repeating', 'none'][seed % 3], ...MODES[mode] }
      const { texts, summary } = await convertText(xml, mapping, { blockSize: seed % 2 ? 500 : undefined })

      const written = new Set(texts.join('').match(/v\d+z/g))
      const missing = {}
      for (const { token, path } of values) if (!written.has(token)) missing[path] = (missing[path] ?? 0) + 1
      const reported = summary.leftOut.map(({ path, count }) => [path.replace(/\w+:/g, ''), count])
      expect(Object.fromEntries(reported.filter(([path]) => !keys[path])), `seed ${seed}`).toEqual(missing)
      // Keys are not unique, so they cannot be traced; but one goes unwritten only with its element's value.
      for (const [path, count] of reported.filter(([each]) => keys[each])) {
        expect(count, `seed ${seed}, ${path}`).toBeLessThanOrEqual(missing[path.replace('/@type', '')] ?? 0)
      }
      const inRecords = Object.keys(missing).filter((path) => path.includes('/r/') && !path.endsWith('/b/@class'))
      if (mode !== 'first') expect(inRecords, `seed ${seed}`).toEqual([])
    }
  })
})

describe('the account', () => {
  const xml = `<shop name="Mill"><item><tag>a</tag><tag>b</tag><tag>c</tag><n>1</n></item><item><n>2</n><p>see <a href="u">this</a> one</p></item>
    ${'<staff><name>x</name><desk>1</desk></staff>'.repeat(21)}</shop>`

  it('names each path that is left out, with its count and the change that brings it in', async () => {
    const { summary } = await convertText(xml, { record: 'item', repeatChoices: { tag: { mode: 'first' } } })
    expect(summary.leftOut).toEqual([
      { path: '/shop/@name', count: 1, fix: { columns: ['../@name'] } },
      { path: '/shop/item/tag', count: 2, fix: { repeat: 'tag', choice: { mode: 'join' } } },
      { path: '/shop/item/p/a/@href', count: 1, fix: { columns: ['p/a/@href'] } },
      { path: '/shop/staff/name', count: 21, fix: { record: '/shop/staff' } },
      { path: '/shop/staff/desk', count: 21, fix: { record: '/shop/staff' } },
    ])
  })

  it('counts the values of a column that only the filter reads as left out', async () => {
    const filter = { match: 'all', conditions: [{ column: { path: 'n' }, operator: 'equal', value: '1' }] }
    const { summary, table } = await convertText(xml, { record: 'item', columns: ['tag[2]'], filter })
    expect(table).toEqual([['tag_2'], ['b']])
    expect(summary).toMatchObject({ records: 2, filteredOut: 1, rows: 1 })
    expect(summary.leftOut).toContainEqual({ path: '/shop/item/n', count: 2, fix: { columns: ['n'] } })
  })

  it('counts a parent as taken when only its later records lie at the depth that takes it', async () => {
    const deeper = '<g><r>deep</r></g>'.repeat(20)
    const mapping = { record: 'r', columns: ['.', '../@made'] }
    const { summary, table } = await convertText(`<all made="x">${deeper}<r>near</r></all>`, mapping, { blockSize: 64 })
    expect(table.at(-1)).toEqual(['near', 'x'])
    expect(summary.leftOut).toEqual([])
  })

  it('counts xsi:type where it is all that an element says', async () => {
    const xml =
      '<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><r><pay xsi:type="Cash"/><n xsi:type="int">1</n></r></a>'
    const { summary } = await convertText(xml, { record: 'r' })
    expect(summary.leftOut).toEqual([{ path: '/a/r/pay/@xsi:type', count: 1, fix: { columns: ['pay/@xsi:type'] } }])
  })

  it('counts the fields of a parent that has no records', async () => {
    const { summary } = await convertText('<a><g id="1"><r>x</r></g><g id="2"/></a>', { record: 'r' })
    expect(summary.leftOut).toEqual([{ path: '/a/g/@id', count: 1, fix: undefined }])
  })
})
