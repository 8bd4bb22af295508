import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import sax from 'sax'
import { describe, expect, it } from 'vitest'
import { convert } from '../../../electron/engine'
import { reversePreset } from '../../../shared/reverse-preset'
import { convertText, threadScript } from '../convert-text'
import { inputOf } from '../input/scratch'
import { convertCsv, refusalOfCsv } from '../readers/csv/convert-csv'
import { exportTables, problemOf, scratchFolder, tableOf } from './harness'

const compact = (xml) =>
  xml
    .replace(/^<\?xml.*\?>/, '')
    .replace(/>\n *(?=<|$)/g, '>')
    .trim()

async function xmlOf(names, rows, options = {}, batchSize = 2) {
  const path = join(scratchFolder(), 'out.xml')
  await exportTables(path, [[tableOf(names), rows]], { format: 'xml', ...options }, batchSize)
  return compact(readFileSync(path, 'utf8'))
}

/** The document as a strict parser sees it, with namespaces in place of prefixes. It throws at any fault. */
function eventsOf(xml) {
  const events = []
  const parser = sax.parser(true, { xmlns: true })
  const nameOf = ({ uri, local }) => `{${uri}}${local}`
  parser.onopentag = (tag) => {
    const attributes = Object.values(tag.attributes).filter(({ prefix }) => prefix !== 'xmlns')
    events.push([nameOf(tag), Object.fromEntries(attributes.map((each) => [nameOf(each), each.value]))])
  }
  parser.ontext = (text) => /^\n *$/.test(text) || events.push(text)
  parser.onclosetag = () => events.push('/')
  parser.write(xml).close()
  return events
}

describe('column names', () => {
  it('give attributes, nesting, positions and keys', async () => {
    const names = [
      '@id',
      'address/town',
      'line[2]/sku',
      'address/@kind',
      'line[1]/sku',
      "tax[@type='CA']",
      "p[k='a']/v",
    ]
    const rows = [
      ['1', 'Ely', 'B', 'home', 'A', '5', 'x'],
      ['', '', 'C', '', '', '', ''],
    ]
    expect(await xmlOf(names, rows, { xmlRoot: 'shop', xmlRecord: 'order' })).toBe(
      '<shop><order id="1"><address kind="home"><town>Ely</town></address><line><sku>A</sku></line><line><sku>B</sku></line>' +
        '<tax type="CA">5</tax><p><k>a</k><v>x</v></p></order><order><line/><line><sku>C</sku></line></order></shop>',
    )
  })

  it('split joined cells, and add no white space beside text', async () => {
    const xml = await xmlOf(['.', 'l[*]/@n', 'l[*]/t[*]'], [['own', 'a\\|b||c', '1;2||3']])
    expect(xml).toBe('<rows><row>own<l n="a|b"><t>1</t><t>2</t></l><l/><l n="c"><t>3</t></l></row></rows>')
  })

  it.each([1, 2, 9])('put rows with the same parent fields in one parent, in batches of %i', async (batchSize) => {
    const rows = ['A 1 x', 'A 2 x', 'B 3 y', 'C  z'].map((row) => row.split(' '))
    expect(await xmlOf(['../@no', '.', '../sum'], rows, { xmlRoot: 'r/order', xmlRecord: 'l' }, batchSize)).toBe(
      '<r><order no="A"><l>1</l><l>2</l><sum>x</sum></order><order no="B"><l>3</l><sum>y</sum></order><order no="C"><sum>z</sum></order></r>',
    )
  })

  it('that start at the root give the root and the record', async () => {
    expect(await xmlOf(['/shop/item/@id', '/shop/item/name'], [['1', 'Ash']])).toBe(
      '<shop><item id="1"><name>Ash</name></item></shop>',
    )
  })

  it('that are no paths are written with codes, which Rowan reads back', async () => {
    const csv = 'Unit price,2024,µg,x:y,@xmlns\r\na,b,c,d,e\r\nf,g,h,i,j\r\n'
    const { text, said } = await convertCsv(csv, { output: { format: 'xml' } })
    expect(said['names-escaped']).toContain('"Unit price" as <Unit_x0020_price>')
    expect((await convertText(text, { output: { formulaGuard: false } })).text).toBe(csv)
  })

  it('take their prefixes from the mapping', async () => {
    const { text } = await convertCsv('p:a,@xml:lang\nx,en\n', {
      namespaces: { p: 'urn:p' },
      output: { format: 'xml' },
    })
    expect(compact(text)).toBe('<rows xmlns:p="urn:p"><row xml:lang="en"><p:a>x</p:a></row></rows>')
  })
})

describe('the output is well-formed', () => {
  it('with no rows', async () => {
    expect(await xmlOf(['a'], [])).toBe('<rows/>')
  })

  it('whatever the names and values are, or there is an error', async () => {
    const text = (...pieces) =>
      fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((each) => each.join(''))
    const name = text(
      'a',
      'b',
      '/',
      '@',
      'p:',
      'q:',
      ':',
      '[2]',
      '[*]',
      "[@k='<']",
      '../',
      '.',
      ' ',
      '1',
      '²',
      'xmlns',
      '<',
      'boolean(a)',
    )
    const value = text('x', '<', '&', '"', ']]>', '\r', '\t', 'é', ' ')
    const property = fc.asyncProperty(
      fc.uniqueArray(fc.tuple(name, value), { minLength: 1, maxLength: 4 }),
      async (columns) => {
        const values = columns.map(([, cell], index) => `${index}${cell}`)
        const xml = await xmlOf(
          columns.map(([each]) => each),
          [values],
          { xmlNamespaces: { p: 'urn:p' } },
        ).catch((error) => {
          expect(error.problem.kind).toBe('usage')
        })
        const read = JSON.stringify(xml ? eventsOf(xml) : values)
        for (const cell of values) expect(read).toContain(JSON.stringify(cell).slice(1, -1))
      },
    )
    await fc.assert(property, { seed: 3, numRuns: 200 })
  }, 60_000)

  it('or names the row with a character that XML cannot hold', async () => {
    const problem = await refusalOfCsv('a,b\nx,y\nz,bell\x07\n', { output: { format: 'xml' } })
    expect(problem).toEqual({
      kind: 'output',
      message: 'Row 2, column b: The cell has the character U+0007, which XML cannot hold.',
    })
  })

  it('or refuses a second root, a bad name, and two columns in one place', async () => {
    const messageOf = async (...args) => (await problemOf(xmlOf(...args))).message
    expect(
      await messageOf(
        ['../@v', 'a'],
        [
          ['1', 'x'],
          ['2', 'y'],
        ],
        {},
        1,
      ),
    ).toContain('Row 2: The fields of <rows> differ')
    expect((await refusalOfCsv('a\nx\ny\n', { output: { format: 'xml', xmlRoot: '' } })).message).toContain(
      'Row 2, column a: Each row is a whole <row>',
    )
    expect(await messageOf(['a'], [], { xmlRoot: 'a b' })).toBe('"a b" cannot be the name of an XML element.')
    expect(await messageOf(['a', 'a[1]'], [])).toContain('the same place')
    expect(await messageOf(['../../a'], [])).toContain('outside the root')
  })
})

describe('with the preset that made it, a CSV file', () => {
  async function roundTrip(xml, changes = {}, options = {}) {
    const { text, summary } = await convertText(xml, changes)
    const { mapping, notice } = reversePreset(summary.mapping)
    const input = inputOf(text, 'a.csv')
    const target = { path: join(dirname(input.path), 'back.xml'), overwrite: false, protect: [] }
    const { notices } = await convert({ inputs: [input], mapping, target }, options)
    return { back: readFileSync(target.path, 'utf8'), lost: notice.message, notices }
  }

  const ORDERS =
    '<shop name="Hill"><order no="1"><to>Ann</to><line sku="A"><qty>2</qty><tag>a|b</tag><tag>c;d</tag></line><line sku="B"><qty>1</qty></line><sum>-a</sum></order>' +
    '<order no="2"><to>=Bo</to><line sku="A"><qty>4</qty><tag>e\\</tag></line><sum>9</sum></order></shop>'
  const order = { record: '/shop/order', parents: 'all' }

  it.each([
    ['numbered lists', ORDERS, { ...order, repeats: 'columns' }],
    ['joined lists', ORDERS, { ...order, repeats: 'join' }],
    ['a list as rows', ORDERS, { ...order, repeatChoices: { line: { mode: 'rows' } } }],
    ['no header and another separator', ORDERS, { ...order, output: { header: false, delimiter: '~' } }],
    ['parents', ORDERS.replace(/<sum>.*?<\/sum>/g, ''), { record: '/shop/order/line', parents: 'all' }],
    [
      'keys',
      '<r><i><t k="CA">1</t><t k="NY">2</t></i><i><t k="NY">3</t></i></r>',
      { record: '/r/i', repeatChoices: { t: { mode: 'keyed', key: '@k' } } },
    ],
    ['several kinds', '<r><buy><n>1</n></buy><sell><n>2</n></sell><buy><n>3</n></buy></r>', { record: '/r/*' }],
    [
      'markers',
      '<r><i n="1"><sold/><l><k>a</k></l><l><k>b</k><new/></l></i><i n="2"/></r>',
      { record: '/r/i', markers: ['sold', 'l/new'], repeats: 'join' },
    ],
    [
      'long cells of many lines, which hold another separator',
      `<r>${`<i><n>1</n><t>${'a|b|c\n'.repeat(1500)}d</t></i>`.repeat(12)}</r>`,
      { record: '/r/i' },
    ],
    [
      'a record given by its name',
      '<p:r xmlns:p="urn:p"><s xmlns="urn:s"><i n="1"/><i n="2"/></s></p:r>',
      { record: 'i' },
    ],
    ['one record', '<invoice no="1"><to>Ann</to></invoice>', { record: '/invoice' }],
    [
      'namespaces',
      '<a:r xmlns:a="urn:a" xmlns="urn:d"><i a:id="1" xml:lang="en"><n>1</n><m xmlns="urn:m"><n>2</n><o xmlns="">3</o></m><a:x xmlns:a="urn:other">4</a:x></i><i><n>5</n></i></a:r>',
      { record: '/a:r/i' },
    ],
  ])('gives the same XML again, with %s', async (_, xml, changes) => {
    const { back, notices, lost } = await roundTrip(xml, changes)
    expect([eventsOf(back), notices]).toEqual([eventsOf(xml), []])
    expect(lost).not.toContain('another shape')
  })

  it.each([
    ['none of the rows of the linked ones (shop)', ORDERS, { record: '/shop/order', allTables: true }],
    [
      'under the wrong parents (a/b/c)',
      '<r><a><b><c>1</c><c>2</c></b><b/></a><a/></r>',
      { record: '/r', repeats: 'join' },
    ],
    ['one namespace', '<r xmlns:p="urn:p" xmlns:q="urn:q"><p:a>1</p:a><q:b>2</q:b></r>', { record: '/r/p:a|/r/q:b' }],
    ['in one place', '<r n="1"><t>a</t><s><t>b</t></s></r>', { record: '/r/t|/r/s/t', parents: 'all' }],
    ['the plainer form', '<plist><array><dict><key>a</key><string>1</string></dict></array></plist>', {}],
  ])('says that the shape will differ: %s', async (words, xml, changes) => {
    const { lost, notices } = await roundTrip(xml, changes)
    expect(notices).toEqual([])
    expect(lost).toContain(words)
    expect(lost).toMatch(/^The XML .* another shape .* Nor can it/)
  })

  it('writes the nodes of a tree side by side, says so, and leaves their ids out', async () => {
    const tree = '<t><d n="1"><d n="2"/></d></t>'
    const { back, lost } = await roundTrip(tree, { record: '/t/d', everyNode: true, allTables: true })
    expect([compact(back), lost]).toEqual(['<t><d n="1"/><d n="2"/></t>', expect.stringContaining('side by side')])
  })

  it('gives the same XML from several threads', async () => {
    const lines = (no) => Array.from({ length: 1 + (no % 40) }, (_, at) => `<l>${at}</l>`).join('')
    const xml = `<r>${Array.from({ length: 900 }, (_, no) => `<o no="${no}">${lines(no)}</o>`).join('')}</r>`
    const { back } = await roundTrip(xml, { record: '/r/o/l' }, { blockSize: 8192, threads: 2, threadScript })
    expect(compact(back)).toBe(xml)
  }, 60_000)

  it('does not guess where the items of a list part when another separator joined them', async () => {
    const { back, lost } = await roundTrip('<r><i><t>a|b</t><t>c</t></i></r>', {
      record: '/r/i',
      repeats: 'join',
      joinWith: ', ',
    })
    expect([compact(back), lost]).toEqual([
      '<r><i><t>a|b, c</t></i></r>',
      expect.stringContaining('items of a joined list (t)'),
    ])
  })

  it('finds a place for the parents of records at any depth', async () => {
    const xml = '<r><s n="1"><c>a</c><s n="2"><c>b</c></s></s></r>'
    const { back, lost } = await roundTrip(xml, { record: 'c', columns: ['../@n', '.'] })
    expect(compact(back)).toBe('<rows><group n="1"><c>a</c></group><group n="2"><c>b</c></group></rows>')
    expect(lost).toContain('all stand in one place')
  })

  it('keeps a semicolon in a keyed value of a joined list', async () => {
    const xml = '<r><i><f><v k="a">x ;</v></f><f><v k="a">y</v><v k="b">z</v></f></i></r>'
    const repeatChoices = { f: { mode: 'join' }, 'f/v': { mode: 'keyed', key: '@k', duplicates: 'join' } }
    expect(compact((await roundTrip(xml, { record: '/r/i', repeatChoices })).back)).toBe(xml)
  })

  it('says what it cannot restore', async () => {
    const { back, lost } = await roundTrip(ORDERS, {
      record: '/shop/order',
      repeatChoices: { line: { mode: 'tables' } },
      transformsByName: [{ name: 'to', transforms: [{ kind: 'upper' }] }],
    })
    expect(compact(back)).toBe(
      '<shop><order no="1"><to>ANN</to><sum>-a</sum></order><order no="2"><to>=BO</to><sum>9</sum></order></shop>',
    )
    for (const part of ['leaves out (../@name)', 'transforms (to)', 'linked ones (line)']) expect(lost).toContain(part)
  })
})
