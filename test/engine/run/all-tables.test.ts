import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { convert } from '../../../electron/engine'
import { defaultTableMapping } from '../../../shared/mapping'
import { readDatabase, readSheets } from '../../read-tables'
import { convertText, mappingWith, refusalOf, threadScript } from '../convert-text'
import { inputOf } from '../input/scratch'
import { randomDocument } from '../random-document'
import { randomTree } from '../random-tree'

const SEEDS = Number(process.env.ROWAN_SEEDS ?? 10)
const table = (changes) => ({ ...defaultTableMapping(), ...changes })
const where = (name, operator, value) => ({ match: 'all', conditions: [{ column: { name }, operator, value }] })

/** The exported tables by name, each as a list of objects. */
function rowsByTable({ summary, tables }) {
  const names = [summary.mapping.name, ...summary.linkedTables.map(({ name }) => name)]
  const asObjects = ([header, ...rows]) =>
    rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])))
  return new Map(names.map((name, at) => [name, asObjects(tables[at])]))
}

describe('with all tables', () => {
  it('every value is in one cell, and the links lead to the elements around each row', async () => {
    let recursive = 0
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { xml, tokens, ancestors } = randomTree(seed)
      const result = await convertText(
        xml,
        { allTables: true, parents: 'none' },
        { blockSize: seed % 2 ? 700 : undefined },
      )
      const written = result.texts.join('').match(/v\d+z/g)
      // An element with stray text also gets a cell of its whole text.
      expect((seed % 5 === 0 ? [...new Set(written)] : written).sort(), `seed ${seed}`).toEqual([...tokens].sort())
      expect(result.summary.leftOut).toEqual([])

      const tables = rowsByTable(result)
      const withRows = new Set([...tables.values()].flat().map((row) => row.n))
      for (const { name, links } of [result.summary.mapping, ...result.summary.mapping.tables]) {
        const columns = links.map((link, at) => (at === 0 ? '_parent_id' : `_${link}_id`))
        recursive += Number(links[0] === name)
        for (const row of tables.get(name)) {
          const pointed = links.flatMap((link, at) => {
            const id = row[columns[at]]
            return id === '' ? [] : [tables.get(link).find((other) => other._id === id).n]
          })
          const around = ancestors.get(row.n).filter((n) => withRows.has(n))
          expect(around, `seed ${seed}`).toEqual(expect.arrayContaining(pointed))
          expect(pointed, `seed ${seed}`).toEqual(expect.arrayContaining(around.slice(0, 1)))
        }
      }
    }
    expect(recursive).toBeGreaterThanOrEqual(SEEDS / 2)
  })

  it('only the attributes of markup in running text are left out', async () => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { xml, values } = randomDocument(seed)
      const { texts, summary } = await convertText(xml, { allTables: true }, { blockSize: seed % 2 ? 700 : undefined })
      const written = new Set(texts.join('').match(/v\d+z/g))
      const missing = values.filter(({ token }) => !written.has(token)).map(({ path }) => path)
      expect(
        missing.filter((path) => path !== '/all/g/r/note/b/@class'),
        `seed ${seed}`,
      ).toEqual([])
      expect(summary.leftOut.map(({ count }) => count)).toEqual(missing.length > 0 ? [missing.length] : [])
    }
  })

  it('blocks, threads, lanes and the saved mapping give the same bytes, with and without a filter', async () => {
    for (let seed = 1; seed <= SEEDS / 2; seed++) {
      const { xml } = randomTree(seed)
      if (!xml.includes('<revision')) continue
      const tables = [
        table({ record: 'folder', everyNode: true, filter: seed % 2 ? where('n', 'matches', '[1-8]z') : undefined }),
        table({ record: 'file', everyNode: true }),
        table({ record: '/drive' }),
      ].map((each) => ({ ...each, filter: each.filter ?? defaultTableMapping().filter }))
      const mapping = { record: 'revision', everyNode: true, tables }
      const { texts, summary } = await convertText(xml, mapping)
      const runs = [
        { blockSize: 300 },
        { blockSize: 900, fastLane: false },
        { blockSize: 600, threadScript, threads: 2 },
      ]
      for (const options of runs)
        expect((await convertText(xml, mapping, options)).texts, `seed ${seed}`).toEqual(texts)
      expect((await convertText(xml, summary.mapping, { blockSize: 500 })).texts).toEqual(texts)
    }
  })
})

const SHOP = `<shop name="Mill">
  <order no="1"><line><sku>A</sku></line><line><sku>B</sku></line><paid>yes</paid></order>
  <order no="2"><paid>no</paid><line><sku>C</sku></line></order>
  <staff><name>Ada</name></staff><staff><name>Bo</name></staff></shop>`
const ORDERS = { record: 'order', name: 'Orders', tables: [table({ record: 'line', name: 'Lines' })] }

describe('several tables', () => {
  it('are linked where one lies in another, whose fields it then does not copy', async () => {
    const { texts, summary } = await convertText(SHOP, {
      ...ORDERS,
      tables: [...ORDERS.tables, table({ record: 'staff' })],
    })
    expect(texts).toEqual([
      '_id,no,paid\r\n1,1,yes\r\n2,2,no\r\n',
      '_id,_parent_id,sku\r\n1,1,A\r\n2,1,B\r\n3,2,C\r\n',
      'name\r\nAda\r\nBo\r\n',
    ])
    expect(summary.files.map((file) => file.replace(/.*[\\/]/, ''))).toEqual([
      'out.csv',
      'out.Lines.csv',
      'out.staff.csv',
    ])
  })

  it.each([undefined, 32])('lose the rows inside one that is filtered out, in blocks of %s', async (blockSize) => {
    const { tables } = await convertText(SHOP, { ...ORDERS, filter: where('paid', 'equal', 'no') }, { blockSize })
    expect(tables[1]).toEqual([
      ['_id', '_parent_id', 'sku'],
      ['1', '1', 'C'],
    ])
  })

  it('drop a listed column that has become another table', async () => {
    const { table: orders } = await convertText(SHOP, { ...ORDERS, columns: ['@no', 'line[1]/sku'] })
    expect(orders[0]).toEqual(['_id', 'no'])
  })

  it('all come from a preset, also in a file that lacks one', async () => {
    const { summary } = await convertText(SHOP, ORDERS)
    const { texts } = await convertText('<shop><order no="7"><paid>no</paid></order></shop>', summary.mapping)
    expect(texts).toEqual(['_id,no,paid\r\n1,7,no\r\n', '_id,_parent_id,sku\r\n'])
  })

  it('cannot share a record', async () => {
    const { message } = await refusalOf(SHOP, { record: 'order', tables: [table({ record: '/shop/*' })] })
    expect(message).toBe('/shop/order is the record of two tables. An element can be a row of only one.')
  })

  it.each(['xlsx', 'sqlite'])('are named for their content in %s', async (format) => {
    const input = inputOf(SHOP)
    const target = { path: join(dirname(input.path), `out.${format}`), overwrite: false, protect: [] }
    const mapping = mappingWith({ record: 'line', tables: [table({ record: 'order' })], output: { format } })
    await convert({ inputs: [input], mapping, target }, { blockSize: 32 })
    expect(await (format === 'xlsx' ? readSheets : readDatabase)(target.path)).toEqual({
      line: [
        ['_id', '_parent_id', 'sku'],
        [1, 1, 'A'],
        [2, 1, 'B'],
        [3, 2, 'C'],
      ],
      order: [
        ['_id', 'no', 'paid'],
        [1, '1', 'yes'],
        [2, '2', 'no'],
      ],
    })
  })
})

describe('a row for every node', () => {
  const tree = `<codes><section id="S"><code><name>A</name><code><name>A1</name><group><code><name>A11</name></code></group></code></code>
    <code><name>B</name></code></section></codes>`

  it('has its parent and its depth', async () => {
    expect((await convertText(tree, { record: '/codes/section/code', everyNode: true })).text.split('\r\n')).toEqual([
      '_id,_parent_id,parent_name,name,depth',
      '1,,,A,1',
      '2,1,A,A1,2',
      '3,2,A1,A11,3',
      '4,,,B,1',
      '',
    ])
  })

  it('keeps the children of a node that is filtered out', async () => {
    const { table: rows } = await convertText(tree, {
      record: 'code',
      everyNode: true,
      filter: where('depth', 'greater', '1'),
    })
    expect(rows.slice(1)).toEqual([
      ['1', '', 'A', 'A1', '2'],
      ['2', '1', 'A1', 'A11', '3'],
    ])
  })

  it("at several depths has its nearest parent's fields in shared columns", async () => {
    const xml = '<run by="ci"><suite name="a"><suite name="b"><case name="x"/></suite><case name="y"/></suite></run>'
    const { table: rows } = await convertText(xml, { record: 'case', everyNode: true, show: ['ancestor::run/@by'] })
    expect(rows).toEqual([
      ['run_by', 'suite_name', 'name'],
      ['ci', 'b', 'x'],
      ['ci', 'a', 'y'],
    ])
  })
})

describe('rows that are left out', () => {
  const move = (kind, n) => `<${kind}><ref>r${n}</ref><day>2025-01-0${n}</day><total>${n}.50</total></${kind}>`
  const xml = `<statement><moves>${move('buy', 1)}${move('sell', 2)}${move('buy', 3)}${move('fee', 4)}${move('sell', 5)}</moves>
    <holdings>${'<holding><isin>X</isin><units>1</units><price>2</price><venue>Y</venue></holding>'.repeat(9)}</holdings></statement>`

  it('are said as rows, with the record that takes them in', async () => {
    const { summary } = await convertText(xml, { record: 'buy' })
    expect(summary.missingRows).toEqual({ rows: 3, kinds: ['sell', 'fee'], record: '/statement/moves/*' })
    expect(summary.otherTables).toEqual([{ name: 'holding', record: '/statement/holdings/holding', rows: 9 }])
    expect((await convertText(xml, { record: summary.missingRows.record })).summary).toMatchObject({
      rows: 5,
      missingRows: null,
    })
  })
})
