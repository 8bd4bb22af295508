import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { convert } from '../../../electron/engine'
import { parseCondition } from '../../../shared/filter-syntax'
import { readSheets } from '../../read-tables'
import { mappingWith, tableOf } from '../convert-text'
import { inputOf } from '../input/scratch'
import { tidied, times, xmlOf } from './tidied'

const record = 'r'
const list = (count, make) => `<all>${times(count, (n) => `<r>${make(n)}</r>`)}</all>`
const threeRowsOf = (columns) =>
  list(3, (n) => xmlOf(Object.fromEntries(Object.entries(columns).map(([name, all]) => [name, all[n]]))))
const each = (names, make) => names.map(make).join('')

describe('plumbing', () => {
  const typed = list(2, (n) => `<a type="integer">${n}</a><b type="string">x</b><c type="boolean">true</c>`)

  it('is hidden and counted, unless it is asked for or all tables are', async () => {
    const { header, summary } = await tidied(typed, { record })
    expect(header).toEqual(['a', 'b', 'c'])
    expect(summary.leftOut.map(({ count }) => count)).toEqual([2, 2, 2])
    expect((await tidied(typed, { record, show: ['a/@type'] })).header).toContain('a_type')
    expect((await tidied(typed, { record, allTables: true })).summary.leftOut).toEqual([])
  })

  it('leaves a field its name where it has two runs of text', async () => {
    const runs = (...texts) => each(texts, (text) => `<t font="Arial">${text}</t>`)
    const xml = list(4, (n) => xmlOf({ ask: runs('a'), answer: runs(...(n === 1 ? 'bc' : 'b')), topic: runs('d') }))
    const { header, column } = await tidied(xml)
    expect([header.toSorted(), column('answer')]).toEqual([
      ['answer', 'ask', 'topic'],
      ['b', 'b|c', 'b', 'b'],
    ])
  })

  it('includes what only describes a keyed column', async () => {
    const xml = list(3, (n) => each(['a', 'b', 'c'], (key) => `<cell name="${key}" caption="The ${key}">${n}</cell>`))
    expect((await tidied(xml, { record, repeatChoices: { cell: { mode: 'keyed', key: '@name' } } })).header).toEqual([
      'a',
      'b',
      'c',
    ])
  })

  it.each([
    ['a currency', each([...'abcdef'], (name) => `<${name} currency="EUR">1</${name}>`)],
    ['a unit in a word that it does not know', each([...'abcdef'], (name) => `<${name} enhet="mm">1.5</${name}>`)],
    ['the size of a garment', each([...'abc'], (name, at) => `<${name} size="${'MML'[at]}">x</${name}>`)],
    ['a sort of thing', '<phone type="home">1</phone><mail type="work">m</mail><address type="post">a</address>'],
    ['the only value of an element', each([...'abc'], (name) => `<${name} size="1" of="${name}"/>`)],
  ])('is not %s', async (_, fields) => {
    expect(
      (
        await tidied(
          list(2, () => fields),
          { record },
        )
      ).ids,
    ).toEqual([])
  })

  it("leaves a bare value its holder's name", async () => {
    const xml = list(2, (n) => xmlOf({ at: n, pulse: { value: 60 } }))
    expect((await tidied(xml, { record })).header).toEqual(['at', 'pulse'])
  })
})

describe('a list', () => {
  const tags = (lengthOf) => list(10, (n) => `<id>${n}</id>${times(lengthOf(n), (at) => `<tag>t${at}</tag>`)}`)
  const uneven = tags((n) => (n === 3 ? 5 : 1))

  it('shares a cell if its numbered columns would be mostly empty', async () => {
    expect((await tidied(uneven, { record })).column('tag')[3]).toBe('t0|t1|t2|t3|t4')
  })

  it('keeps columns that are full, or chosen', async () => {
    expect(
      (
        await tidied(
          tags(() => 5),
          { record },
        )
      ).header,
    ).toHaveLength(6)
    expect((await tidied(uneven, { record, repeatChoices: { tag: { mode: 'columns' } } })).header).toHaveLength(6)
    expect((await tidied(uneven, { record, repeats: 'columns' })).header).toHaveLength(6)
  })

  it('shares two cells if it has many rare keys', async () => {
    const pairs = (n) => each([n % 70, (n + 9) % 70], (key) => `<spec name="k${key}">${n}</spec>`)
    const xml = list(200, (n) => xmlOf({ a: n, b: n, c: n }) + pairs(n))
    expect((await tidied(xml, { record })).first).toEqual({ a: '0', b: '0', c: '0', spec_name: 'k0|k9', spec: '0|0' })
  })

  it('shares its cells if its keys are many, and are types that one record has several of', async () => {
    const link = (n, at) => `<link type="kind${at < 40 ? at : 0}" id="${n}-${at}" size="${at}" rank="${n}"/>`
    const xml = list(8, (n) => xmlOf({ a: n, b: n, c: n }) + times(52, (at) => link(n, at)))
    expect((await tidied(xml, { record, declined: ['join'] })).header.length).toBeGreaterThan(100)
    expect((await tidied(xml, { record })).header).toHaveLength(7)
  })

  it('shares a cell however full it is, if the table is a flood, unless it is the cells of a row', async () => {
    const withList = (length) =>
      list(3, (n) => times(20, (at) => `<f${at}>x</f${at}>`) + times(length(n), (at) => `<extra>e${at}</extra>`))
    expect(
      (
        await tidied(
          withList((n) => 40 - n),
          { record },
        )
      ).header,
    ).toHaveLength(21)
    expect(
      (
        await tidied(
          withList((n) => 20 - n),
          { record },
        )
      ).header,
    ).toHaveLength(40)
    expect(
      (
        await tidied(
          withList(() => 40),
          { record },
        )
      ).header,
    ).toHaveLength(60)
  })

  it('keeps its keyed columns if it is nearly all of the record, and loses only the flags beside each key', async () => {
    const part = (n, at) =>
      `<field tag="${100 + Math.min(at, 40)}" mark="${at % 2}"><part code="a">A ${n} ${at}</part><part code="b">B</part></field>`
    const xml = list(8, (n) => xmlOf({ a: n, b: n, c: n }) + times(52, (at) => part(n, at)))
    const { first, ids } = await tidied(xml, { record })
    expect(ids).toEqual(['plumbing'])
    expect(first.field_107_part_a).toBe('A 0 7')
    expect(first).not.toHaveProperty('field_107_mark')
  })

  it('shares its cells if its entries are too wide to be the cells of a row', async () => {
    const logos = times(10, (at) => `<logo width="${at}" height="${at}" depth="8">p${at}.png</logo>`)
    const { header } = await tidied(
      list(3, (n) => xmlOf({ a: n, b: n, c: n }) + logos),
      { record },
    )
    expect(header).toEqual(['a', 'b', 'c', 'logo_width', 'logo_height', 'logo_depth', 'logo'])
  })

  it('gets the columns that its entries name', async () => {
    const cells = (keys) => each(keys, (key, at) => `<v columnRef="${key}"><s>word ${key} ${at}</s></v>`)
    const { table } = await tidied(
      list(2, (n) => cells(n ? ['en', 'de'] : ['de', 'en'])),
      { record },
    )
    expect(table).toEqual([
      ['de', 'en'],
      ['word de 0', 'word en 1'],
      ['word de 1', 'word en 0'],
    ])
  })
})

describe('like fields', () => {
  const fee = xmlOf({ fee: { ref: 'a', total: 1 } })

  it('share a column through wrappers of different names', async () => {
    const xml = `<all>${fee}${xmlOf({ buy: { bought: { ref: 'b', total: 2 } }, sell: { sold: { ref: 'c', total: 3 } } })}</all>`
    expect((await tidied(xml, { record: '/all/*' })).table).toEqual([
      ['kind', 'ref', 'total'],
      ['fee', 'a', '1'],
      ['buy', 'b', '2'],
      ['sell', 'c', '3'],
    ])
  })

  it('share a column through two wrappers', async () => {
    const head = (ref) => ({ head: { ref, day: 1 } })
    const kinds = { fee: { ...head('a'), total: 1 }, buy: { deal: { ...head('b'), total: 2 } } }
    const { header, column } = await tidied(`<all>${xmlOf(kinds)}</all>`, { record: '/all/*' })
    expect([header, column('ref')]).toEqual([
      ['kind', 'ref', 'day', 'total'],
      ['a', 'b'],
    ])
  })

  it('share their columns where each record only wraps one of several kinds', async () => {
    const item = (kind, n) => xmlOf({ item: { [kind]: { day: n, party: `P${n}`, sum: `${n}.50` } } })
    const xml = `<all>${times(6, (n) => item(['bill', 'receipt'][n % 2], n))}</all>`
    const { table, ids, summary } = await tidied(xml)
    expect(table.slice(0, 3)).toEqual([
      ['kind', 'day', 'party', 'sum'],
      ['bill', '0', 'P0', '0.50'],
      ['receipt', '1', 'P1', '1.50'],
    ])
    expect(ids).toEqual(['kinds'])
    expect(await tableOf(xml, summary.mapping)).toEqual(table)
    expect((await tidied(xml, { declined: ['kinds'] })).header).toHaveLength(6)
  })

  it('share a column where the wrapper is named like the other kind', async () => {
    const xml = `<all>${fee}${xmlOf({ reversal: { why: 'x', fee: { ref: 'b', total: 2 } } })}</all>`
    expect((await tidied(xml, { record: '/all/*' })).column('total')).toEqual(['1', '2'])
  })

  it('stay apart where a lone value has its meaning from its wrapper', async () => {
    const xml = `<all>${xmlOf({ sale: { no: 1, discount: { amount: 2 } }, refund: { no: 2, fee: { amount: 3 } } })}</all>`
    expect((await tidied(xml, { record: '/all/*' })).header).toEqual(['kind', 'no', 'discount_amount', 'fee_amount'])
  })

  it('stay apart where one record has both', async () => {
    const xml = `<all>${fee}${xmlOf({ swap: { from: { ref: 'b', total: 2 }, to: { ref: 'c', total: 3 } } })}</all>`
    const { ids, summary } = await tidied(xml, { record: '/all/*' })
    expect([ids, summary.leftOut]).toEqual([[], []])
  })
})

describe('every node', () => {
  it('gets a row where a wrapper in the plural holds just one', async () => {
    const task = (n, more = {}) => ({ task: { id: `T${n}`, title: `Task ${n}`, ...more } })
    const xml = `<tasks>${times(8, (n) => xmlOf(task(n, n === 2 ? { subtasks: task(9) } : {})))}</tasks>`
    expect((await tidied(xml)).column('depth').join('')).toBe('111211111')
  })

  it('gets no row where each of many records holds only the one that it belongs to', async () => {
    const show = (id, inner = '') => `<show>${xmlOf({ id, title: `T${id}` })}${inner}</show>`
    const { rows } = await tidied(`<all>${times(6, (n) => show(`e${n}`, show('s1', show('b1'))))}</all>`, {})
    expect(rows).toHaveLength(6)
  })

  it('gets a row through a wrapper, and the record stays as it was given', async () => {
    const folder = (name, inner = '') => `<dir name="${name}"><dirs>${inner}</dirs></dir>`
    const { column, summary } = await tidied(`<disk>${folder('a', folder('b') + folder('c'))}</disk>`, {
      record: '/disk/dir',
    })
    expect([column('name'), column('parent_name'), column('depth')]).toEqual([
      ['a', 'b', 'c'],
      ['', 'a', 'a'],
      ['1', '2', '2'],
    ])
    expect(summary.mapping).toMatchObject({ record: '/disk/dir', everyNode: true })
  })

  it('includes the leaves of a deep tree, which have many fields that its branches lack', async () => {
    const leaf = `<r>${xmlOf({ length: 1, name: 'n', genus: 'g', site: 's' })}</r>`
    const fork = (depth) => (depth === 0 ? leaf : `<r><length>2</length>${fork(depth - 1).repeat(2)}</r>`)
    expect((await tidied(`<all>${fork(3)}</all>`, { record: '/all/r' })).rows).toHaveLength(15)
  })

  it('includes the single top of a tree, whose branches are the rows of a plain conversion', async () => {
    const idea = (text, inner = '') => `<idea text="${text}" by="me">${inner}</idea>`
    const tree = idea('top', idea('a', idea('a1') + idea('a2')) + idea('b'))
    for (const xml of [tree, `<map>${tree}</map>`]) {
      expect((await tidied(xml)).column('text')).toEqual(['top', 'a', 'a1', 'a2', 'b'])
      expect((await tidied(xml, { tidy: false })).column('text')).toEqual(['a', 'b'])
    }
  })

  it.each([
    ['another kind of the same name', '<day>1</day><r><rate>2</rate></r><r><rate>3</rate></r>'],
    ['a pointer', '<id>1</id><related><r><id>2</id></r><r><id>3</id></r></related>'],
    ['advice to see others', '<id>1</id><recommendations><r><id>2</id></r><r><id>3</id></r></recommendations>'],
    ['a mention', `${xmlOf({ id: 1, a: 1, b: 1, c: 1, d: 1 })}<kin><r><id>2</id></r><r><id>3</id></r></kin>`],
  ])('is not %s', async (_, fields) => {
    expect(
      (
        await tidied(
          list(2, () => fields),
          { record: '/all/r' },
        )
      ).rows,
    ).toHaveLength(2)
  })
})

describe('markers', () => {
  it('become true or false, keyed or not', async () => {
    const xml = list(2, (n) => `<opt name="doors">5</opt>${n ? '<opt name="sunroof"/><sold/>' : ''}`)
    const { column } = await tidied(xml, { record })
    expect([...column('opt_sunroof'), ...column('sold')]).toEqual(['false', 'true', 'false', 'true'])
  })

  it.each([
    ['a blank name', (n) => `<id>1</id>${n ? '<middleName/>' : ''}`],
    ['a blank date', (n) => `<id>1</id>${n ? '<leftOn/>' : ''}`],
    ['a blank in a part that comes and goes', (n) => `<id>1</id>${n ? '<seat><row>4</row><aisle/></seat>' : ''}`],
    ['a blank in a file that writes blanks', (n) => (n ? '<id/><sold/>' : '<id>1</id>')],
    ['a key that every record has', () => '<opt name="doors">5</opt><opt name="trim"/>'],
  ])('are not %s', async (_, make) => {
    expect((await tidied(list(2, make), { record })).ids).toEqual([])
  })
})

it('the fields that a row is known by come into sight', async () => {
  const flags = times(30, (at) => `<f${at}>0</f${at}>`)
  const xml = list(2, (n) => flags + xmlOf({ id: `a${n}`, title: `Book ${n}`, price: `${n}.50` }))
  const { header, summary } = await tidied(xml, { record })
  expect(header.slice(0, 4)).toEqual(['id', 'title', 'price', 'f0'])
  expect((await tableOf(xml, summary.mapping))[0]).toEqual(header)
})

it('a suggestion that changes nothing is not listed', async () => {
  const xml = list(2, () => times(30, (at) => `<f${at}>x</f${at}>`))
  expect((await tidied(xml, { record })).summary.suggestions).toEqual([])
})

it("puts a wide record's own id and date first, and not those of what it is about", async () => {
  const filler = times(14, (at) => `<f${at}>x</f${at}>`)
  const own = (n) =>
    xmlOf({ contractId: `c${n}`, expiry: `2026-01-0${n + 1}`, date: '2025-03-01', transactionId: `t${n}` })
  const { header } = await tidied(
    list(3, (n) => filler + own(n)),
    { record },
  )
  expect(header.slice(0, 3)).toEqual(['date', 'transactionId', 'f0'])
})

describe('in a workbook', () => {
  async function firstRowOf(content, name, settings = { tidy: true }) {
    const input = inputOf(content, name)
    const path = join(dirname(input.path), 'out.xlsx')
    const mapping = mappingWith({ ...settings, output: { format: 'xlsx' } })
    const summary = await convert({ inputs: [input], mapping, target: { path, overwrite: false, protect: [] } })
    const [[header, row]] = Object.values(await readSheets(path))
    return { row: Object.fromEntries(header.map((column, at) => [column, row[at]])), summary }
  }

  it('amounts are numbers, dates are dates, and ids stay text', async () => {
    const texts = { bin: '00731', OrderNo: '17', CUSTOMERID: '5', NumeroLinea: '3', barcodes: '4006381333931' }
    const keyed = '<field name="zip">12345</field><field name="weight">2</field>'
    const xml = list(3, () => xmlOf({ ...texts, sum: '-12.50', paid: '3', numItems: '2', day: '2025-03-01' }) + keyed)
    expect((await firstRowOf(xml, 'in.xml')).row).toEqual({
      ...texts,
      sum: -12.5,
      paid: 3,
      numItems: 2,
      day: '2025-03-01T00:00:00.000Z',
      field_zip: '12345',
      field_weight: 2,
    })
  })

  it('amounts with a plus sign or an exponent are numbers, and telephone numbers and codes are not', async () => {
    const columns = {
      sum: ['+14.05', '-51.18', '+20'],
      padded: ['-00001.0300', '+00069.3000', '+00000.5000'],
      comma: ['+14,05', '-3,50', '+7'],
      reach: ['+4420794600', '+4420794601', '+4420794602'],
      dotted: ['+44.20794600', '+44.20794601', '+44.20794602'],
      short: ['.5', '-.25', '1.5'],
      scaled: ['1.5E3', '2.0e-2', '7'],
      model: ['1E5', '2E5', '3E5'],
      sector: ['01.10', '01.20', '02.10'],
    }
    const xml = threeRowsOf(columns)
    const { row, summary } = await firstRowOf(xml, 'in.xml')
    expect(row).toEqual({
      sum: 14.05,
      padded: -1.03,
      comma: 14.05,
      reach: '+4420794600',
      dotted: '+44.20794600',
      short: 0.5,
      scaled: 1500,
      model: '1E5',
      sector: '01.10',
    })
    expect(summary.misfits).toEqual([])
  })

  it('amounts with decimal commas are numbers, where a column has no other reading', async () => {
    const columns = {
      sum: ['-1.234.567,50', '12,5', '7'],
      rate: ['0,125', '57,6002', '1234,567'],
      thousands: ['12,50', '1,234', '3,00'],
      bothMarks: ['12,50', '1.234', '3,00'],
      days: ['1,2', '3,4', '5'],
      long: ['12,50', '1.234.567.890.123,456', '1'],
    }
    const xml = threeRowsOf(columns)
    const { row, summary } = await firstRowOf(xml, 'in.xml')
    expect(row).toEqual({
      sum: -1234567.5,
      rate: 0.125,
      thousands: '12,50',
      bothMarks: '12,50',
      days: '1,2',
      long: '12,50',
    })
    expect(summary.misfits).toEqual([])
    expect((await firstRowOf(xml, 'in.xml', summary.mapping)).row).toEqual(row)
    const filter = { match: 'all', conditions: [parseCondition('sum contains ,5')] }
    expect((await firstRowOf(xml, 'in.xml', { tidy: true, filter })).summary.rows).toBe(2)
    expect((await tidied(xml, { record })).column('sum')).toEqual(
      columns.sum.with(0, expect.stringContaining('-1.234.567,50')),
    )
  })

  it('a CSV file gets types and nothing else', async () => {
    const { row, summary } = await firstRowOf('id,parent,name,sum\n1,2,Ash,1.50\n2,1,Oak,2\n', 'in.csv')
    expect(row).toEqual({ id: '1', parent: 2, name: 'Ash', sum: 1.5 })
    expect(summary.suggestions.map(({ id }) => id)).toEqual(['types'])
  })
})
