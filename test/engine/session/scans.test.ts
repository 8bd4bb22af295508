import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { cutCell } from '../../../electron/engine/session/cut-cell'
import { formulaPath } from '../../../shared/computed-columns'
import { tablesOf } from '../../../shared/mapping'
import { findPattern } from '../../../shared/scans'
import { mappingWith } from '../convert-text'
import { opened } from './opened'

const item = (n) =>
  `<item id="${n}"><kind>${['oak', 'Éclair', 'oak', ''][n % 4]}</kind><price>0.1</price><note>${n % 700 === 5 ? 'a NEEDLE' : 'hay'}</note></item>\n`
const XML = `<shop>\n${Array.from({ length: 2000 }, (_, n) => item(n)).join('')}</shop>`
const DOWNWARDS = { sort: [{ column: { name: 'id' }, descending: true }] }
const ASKED = { output: 0, ticket: 0 }

async function ready(content, changes?) {
  const open = await opened(content, changes)
  return { ...open, view: await open.until('ready') }
}

describe('a sorted preview', () => {
  it('gives any row with its source, and goes back to the order of the file', async () => {
    const { session, view, views, rows, change, until } = await ready(XML, { ...DOWNWARDS, limit: 1500 })
    expect(view).toMatchObject({ rowCounts: [1500], account: { rows: 1500, beyondLimit: 500 } })
    expect((await rows(1498, 5)).map(([id]) => id)).toEqual(['501', '500'])
    expect(await session.sourceOfRow({ output: 0, row: 1499 })).toMatchObject({ xml: item(500).trim(), line: 502 })
    await change({ ...DOWNWARDS, limit: 1500, output: { format: 'jsonl' } })
    const { revision } = await until('ready')
    // The same rows serve, so they are not shown in the file's order in between.
    expect(views.filter((each) => each.revision === revision)).toHaveLength(1)
    expect((await rows(0, 1))[0][0]).toBe('1999')
    await change({})
    await until('ready')
    expect((await rows(0, 1))[0][0]).toBe('0')
  })
})

describe.each([
  ['a file', XML, {}, [5, 705, 1405]],
  ['a compressed file', gzipSync(XML), {}, [5, 705, 1405]],
  ['a sorted table', XML, DOWNWARDS, [594, 1294, 1994]],
])('in %s', (_, content, changes, needles) => {
  it('finds, describes and sums', async () => {
    const { session } = await ready(content, changes)
    expect(await session.find({ ...ASKED, text: 'éCL' })).toBe(500)
    expect(await session.find({ ...ASKED, text: 'ecl' })).toBe(500)
    expect(await session.find({ ...ASKED, text: 'néédle' })).toBe(3)
    const next = (row, backward) => session.nextMatch({ from: { row, column: 3 }, backward })
    const match = (at) => ({ row: needles[at], column: 3, number: at + 1 })
    expect([await next(0, false), await next(needles[0], false), await next(needles[2], false)]).toEqual(
      [0, 1, 0].map(match),
    )
    expect([await session.firstMatch({ column: 3 }), await session.firstMatch({ column: 1 })]).toEqual([match(0), null])
    expect([await next(needles[2], true), await next(needles[0], true)]).toEqual([1, 2].map(match))

    expect(await session.profile({ ...ASKED, column: 1 })).toMatchObject({
      ...{ rows: 2000, filled: 1500, distinct: 2, approximate: false, kind: 'text', least: 'Éclair', greatest: 'oak' },
      commonest: [
        { value: 'oak', count: 1000 },
        { value: 'Éclair', count: 500 },
      ],
    })
    expect(await session.profile({ ...ASKED, column: 0 })).toMatchObject({
      ...{ distinct: 2000, kind: 'number', least: '0', greatest: '1999', histogram: Array(20).fill(100) },
    })
    const sum = await session.sum({ ...ASKED, from: 100, count: 1003, columns: [2, 3] })
    expect(sum).toEqual({ filled: 2006, numbers: 1003, sum: '100.3', copied: [] })
  }, 60_000)
})

describe('the matches that the grid does not show', () => {
  const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('')
  const order = (n) =>
    `<order><no>${n}</no><who>${n % 50 ? 'Ann' : 'Fern'}</who><tag k="a">${n < 3 ? 'fern' : 'x'}</tag><tag k="b">${n < 5 ? 'FERN' : 'y'}</tag></order>`
  const van = (n) => `<van><plate>p${n}</plate><driver>${n < 2 ? 'Fern &amp; Co' : 'Bo'}</driver></van>`
  const SHOP = `<shop><title by="fern">Ferns <b>and</b> moss</title><orders>${times(200, order)}</orders><vans>${times(30, van)}</vans></shop>`
  const hidden = { path: "tag[@k='b']", name: null, included: false, transforms: [] }
  const ORDERS = { record: '/shop/orders/order', columns: [hidden], otherColumns: 'add' }

  async function search(text, changes) {
    const { session } = await ready(SHOP, changes)
    const inGrid = await session.find({ ...ASKED, text })
    const places = await session.elsewhere({ ...ASKED, text, inGrid })
    return [inGrid, ...places.map(({ kind, name = '', count }) => `${count} ${kind} ${name}`.trim())]
  }

  it('are each counted once, by column and by table', async () => {
    expect(await search('fern', ORDERS)).toEqual([7, '5 column tag_b', '2 table shop', '2 table van'])
    expect(await search('n & c', ORDERS)).toEqual([0, '2 table van'])
    expect(await search('ann', ORDERS)).toEqual([196])
  })

  it('are found in a hidden column of a CSV file', async () => {
    const columns = [{ path: 'b', included: false }]
    const { session } = await ready('a,b\nfern,x\ny,fern\nz,ferns\n', {
      columns,
      otherColumns: 'add',
      input: { format: 'csv' },
    })
    expect(await session.elsewhere({ ...ASKED, text: 'fern', inGrid: 1 })).toMatchObject([{ name: 'b', count: 2 }])
  })

  it('include those of other ticked tables, of rows beyond a limit, and of repeats that are cut off', async () => {
    const tables = tablesOf(mappingWith({ record: '/shop/vans/van', name: 'Fleet' }))
    const changes = { record: ORDERS.record, repeatChoices: { tag: { mode: 'first' } }, limit: 60, tables }
    const found = await search('fern', changes)
    // A field that is only partly in the table counts with all its values.
    expect(found).toEqual([5, '2 rows', '2 table shop', '8 field /shop/orders/order/tag', '2 table Fleet'])
  })
})

it('gives the first rows of another mapping, with those that a formula cannot compute', async () => {
  const { session } = await ready('<a><r><n>2</n></r><r><n>x</n></r><r><n>5</n></r></a>')
  const formula = { path: formulaPath('[n]*2'), name: 'twice', included: true, transforms: [] }
  const mapping = mappingWith({ record: '/a/r', columns: [{ ...formula, path: 'n', name: 'n' }, formula] })
  expect(await session.firstRows({ mapping, output: 0, count: 2 })).toMatchObject({
    header: ['n', 'twice'],
    rows: [
      ['2', '4'],
      ['x', ''],
    ],
    misfits: [{ row: 1, column: 1 }],
  })
})

it('sums beyond what a double holds', async () => {
  const values = [...Array(20).fill('999999999999999'), '0.10', '-12345678901234567890.5', '+1e2', '12e4567', 'x']
  const { session } = await ready(`<a>${values.map((value) => `<r><v>${value}</v><w/></r>`).join('')}</a>`)
  expect(await session.sum({ ...ASKED, from: 0, count: 25, columns: [0] })).toMatchObject({
    ...{ filled: 25, numbers: 23, sum: '-12325678901234567810.40' },
  })
})

it('tells when a summed value was copied down', async () => {
  const order = (total) => `<o><total>${total}</total><l><q>1</q><s>a</s></l><l><q>1</q><s>b</s></l></o>`
  for (const changes of [{ record: '/a/o/l' }, { record: '/a/o', repeatChoices: { l: { mode: 'rows' } } }]) {
    const { session } = await ready(`<a>${order(5)}${order(7)}</a>`, changes)
    expect(await session.sum({ ...ASKED, from: 0, count: 4, columns: [0, 1] })).toMatchObject({
      sum: '28',
      copied: [0],
    })
    expect(await session.sum({ ...ASKED, from: 1, count: 2, columns: [0] })).toMatchObject({ sum: '12', copied: [] })
  }
})

it('estimates where there are too many values to count each', async () => {
  const rows = Array.from({ length: 130_000 }, (_, n) => `<r v="${n % 10 === 0 ? 'usual' : `v${n}`}"/>`)
  const { session } = await ready(`<a>${rows.join('')}</a>`)
  const { approximate, distinct, commonest } = await session.profile({ ...ASKED, column: 0 })
  expect([approximate, commonest[0]]).toEqual([true, { value: 'usual', count: 13_000, cut: false }])
  expect(Math.abs(distinct / 117_001 - 1)).toBeLessThan(0.03)
}, 120_000)

it('cancels a scan when asked to', async () => {
  const { session } = await ready(XML)
  const finding = session.find({ ...ASKED, text: 'hay' })
  await session.cancelScan({ kind: 'find' })
  await expect(finding).rejects.toMatchObject({ problem: { kind: 'cancelled' } })
})

it.each([
  ['Jerome', 'M. JÉRÔME', 'JÉRÔME'],
  ['josé', 'Jose\u0301 M', 'Jose\u0301'],
  ['lodz (', 'Łódź (PL)', 'Łódź ('],
  ['мои', 'мой', undefined],
])('%s finds in %s: %s', (typed, cell, match) => {
  expect(findPattern(typed).exec(cell)?.[0]).toBe(match)
})

it('cuts a long cell around a match that lies late in it', () => {
  expect(cutCell('abcdefghijklmnopqrstuvwxyz', 8, findPattern('n'))).toBe('…lmnopqrs…')
  expect(cutCell('abcdefghijklmnopqrstuvwxyz', 8, findPattern('c'))).toBe('abcdefgh…')
})
