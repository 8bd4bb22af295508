import fs from 'node:fs'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import Papa from 'papaparse'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { convert } from '../../../electron/engine'
import { fillInIds } from '../../../electron/engine/formats/fill-in-ids'
import { parseCondition } from '../../../shared/filter-syntax'
import { defaultMapping } from '../../../shared/mapping'
import { parseTransforms } from '../../../shared/transform-syntax'
import { threadScript } from '../convert-text'
import { contentsOf, fileTarget, optionsWith, problemOf, query, readWorkbook, scratchFolder } from './harness'

function prepare(xml, { where = [], match = 'all', transforms = {}, output = {}, ...changes } = {}) {
  const input = join(scratchFolder(), 'in.xml')
  fs.writeFileSync(input, xml)
  const folder = scratchFolder()
  const path = join(folder, 'out')
  fs.writeFileSync(path, 'old')
  const mapping = {
    ...defaultMapping(),
    record: '/all/r',
    output: optionsWith({ lineEnd: 'lf', ...output }),
    filter: { match, conditions: where.map(parseCondition) },
    transformsByName: Object.entries(transforms).map(([name, chain]) => ({ name, transforms: parseTransforms(chain) })),
    ...changes,
  }
  const request = { inputs: [{ path: input, name: 'in.xml' }], mapping, target: fileTarget(path, { protect: [input] }) }
  return { request, folder, path, input }
}

async function converted(xml, settings, options) {
  const { request, path } = prepare(xml, settings)
  return { summary: await convert(request, options), path, text: fs.readFileSync(path, 'utf8') }
}

afterEach(() => vi.restoreAllMocks())

describe('linked tables', () => {
  const orders = Array.from({ length: 600 }, (_, order) => ({
    no: `0${order}`,
    lines: Array.from({ length: order % 4 }, (_, line) => ({
      sku: `s${order}, "${line}"`,
      taxes: Array.from({ length: (order + line) % 3 }, (_, tax) => `${order}.${line}${tax}0`),
    })),
  }))
  const lineXml = ({ sku, taxes }) =>
    `<line><sku>${sku}</sku>${taxes.map((tax) => `<tax>${tax}</tax>`).join('')}</line>`
  const xml = `<all>${orders.map(({ no, lines }) => `<r>${lines.map(lineXml).join('')}<no>${no}</no></r>`).join('')}</all>`
  const readText = (parse) => (files) => files.map((file) => parse(fs.readFileSync(file, 'utf8').trimEnd()))
  const readers = {
    csv: readText((text) => Papa.parse(text).data.slice(1)),
    jsonl: readText((text) => text.split('\n').map((line) => Object.values(JSON.parse(line)))),
    xlsx: async ([file]) => Object.values(await readWorkbook(file)).map((rows) => rows.slice(1)),
    async sqlite([file]) {
      expect(await query(file, 'PRAGMA foreign_key_check')).toEqual([])
      const names = await query(file, "SELECT name FROM sqlite_schema WHERE type = 'table'")
      return Promise.all(names.map(([name]) => query(file, `SELECT * FROM "${name}"`)))
    },
  }

  async function rebuilt(format, settings) {
    const { summary } = await converted(xml, { repeats: 'tables', output: { format }, ...settings })
    const [records, lines, taxes] = await readers[format](summary.files)
    const under = (rows, id) => rows.filter((row) => row[1] === id)
    const tree = records.map(([id, no]) => ({
      no,
      lines: under(lines, id).map(([id, , sku]) => ({ sku, taxes: under(taxes, id).map((row) => row[2]) })),
    }))
    return { tree, counts: [records.length, lines.length, taxes.length] }
  }

  it.each(Object.keys(readers))('join back to the source in %s', async (format) => {
    expect(await rebuilt(format)).toEqual({ tree: orders, counts: [600, 900, 900] })
  })

  it.each(['jsonl', 'xlsx', 'sqlite'])('are the same bytes in %s with any lane and threads', async (format) => {
    const settings = { repeats: 'tables', detectTypes: true, output: { format } }
    const written = []
    for (const way of [{ fastLane: false }, { threads: 1 }, { threads: 2, threadScript }]) {
      const { summary } = await converted(xml, settings, { blockSize: 2000, ...way })
      written.push(summary.files.map((file) => fs.readFileSync(file, 'base64')))
    }
    expect(written.slice(1)).toEqual([written[0], written[0]])
  })

  it('lose the rows of a record that the filter took out', async () => {
    expect(await rebuilt('sqlite', { where: ['no = 0599'] })).toEqual({ tree: [orders[599]], counts: [1, 3, 3] })
  })
})

describe('filters and transforms', () => {
  const xml = `<all>
    <r><name>ash</name><paid>1.200,50</paid><on>3/8/2019</on><left/></r>
    <r><name>elm</name><paid>n/a</paid><on>26/7/2020</on></r>
    <r><name>=yew</name><paid>(950)</paid><on>21/11/2021</on></r>
  </all>`
  const transforms = { paid: 'number(",")', on: 'date("d/M/yyyy","d MMM yyyy")', left: 'present()' }

  it('transforms cells, and counts a misfit with its row', async () => {
    const { text, summary } = await converted(xml, { transforms })
    expect(text).toBe(
      "name,paid,on,left\nash,1200.50,3 Aug 2019,true\nelm,n/a,26 Jul 2020,false\n'=yew,-950,21 Nov 2021,false\n",
    )
    expect(summary).toMatchObject({
      guarded: 1,
      misfits: [{ column: 'paid', count: 1, examples: [{ row: 2, value: 'n/a' }] }],
    })
  })

  it.each([
    [['on > 2020-01-01'], 'all', ['elm', "'=yew"]],
    [['on > 2020-01-01', 'paid < 0'], 'all', ["'=yew"]],
    [['left = true', 'name starts-with "="'], 'any', ['ash', "'=yew"]],
    [['name is empty'], 'all', []],
  ])('keeps the rows that pass %j (%s), by columns that are not exported', async (where, match, names) => {
    const columns = ['paid', 'on', 'left'].map((path) => ({
      path,
      name: null,
      included: false,
      transforms: parseTransforms(transforms[path]),
    }))
    const { text, summary } = await converted(xml, { where, match, columns })
    expect(text.split('\n')).toEqual(['name', ...names, ''])
    expect(summary.filteredOut).toBe(3 - names.length)
  })

  it('gives a workbook real numbers and dates, and no guard', async () => {
    const { path } = await converted(xml, { transforms, output: { format: 'xlsx' } })
    expect((await readWorkbook(path)).Records.slice(1)).toEqual([
      ['ash', 1200.5, new Date('2019-08-03'), 'true'],
      ['elm', 'n/a', new Date('2020-07-26'), 'false'],
      ['=yew', -950, new Date('2021-11-21'), 'false'],
    ])
  })

  it.each([{ where: ['name matches ('] }, { transforms: { on: 'date("YYYY","iso")' } }])(
    'refuses %j',
    async (settings) => {
      const { request, folder } = prepare(xml, settings)
      expect((await problemOf(convert(request))).kind).toBe('usage')
      expect(contentsOf(folder)).toEqual({ out: 'old' })
    },
  )
})

it.each(['2023-02-29', '2024-01-02T25:00:00', ' '])('counts %j as a misfit among detected dates', async (odd) => {
  const xml = `<all><r on="2024-02-29"/><r on="${odd}"/><r on="2024-03-01T10:00:00Z"/></all>`
  const { summary } = await converted(xml, { detectTypes: true, output: { format: 'sqlite' } })
  expect(summary.misfits).toMatchObject([{ column: 'on', count: 1, examples: [{ row: 2, value: odd }] }])
})

it('quotes and guards a long cell in the kernel as papaparse does', async () => {
  const values = ['x', '"é', ',', '=a"', 'a '].map((unit) => unit.repeat(90_000))
  const xml = `<all>${values.map((value) => `<r><a>${value}</a><b>1</b></r>`).join('')}</all>`
  const [fast, slow] = [
    await converted(xml, { trim: false }),
    await converted(xml, { trim: false }, { fastLane: false }),
  ]
  expect([fast.text === slow.text, fast.summary.guarded]).toEqual([true, 1])
})

describe('values of over a megabyte', () => {
  const value = 'é😀 <b>"x"</b>\t'.repeat(70_000).trim()
  const escaped = value.replaceAll('<', '&lt;').replaceAll('"', '&quot;').replaceAll('\t', '&#9;')
  const xml = `<all><r n="1" a="${escaped}"><b><![CDATA[${value}]]></b><c>${escaped}</c></r><r n="2"/></all>`
  const readers = {
    csv: ({ text }) => Papa.parse(text).data[1],
    jsonl: ({ text }) => Object.values(JSON.parse(text.split('\n')[0])),
    xml: async ({ text }) => Papa.parse((await converted(text, { record: '/rows/row' })).text).data[1],
    sqlite: async ({ path }) => (await query(path, 'SELECT * FROM records'))[0],
    async xlsx({ path }) {
      const { Records, 'Long cells': parts } = await readWorkbook(path)
      const whole = (reference) => parts.flatMap(([, cell, , text]) => (cell === reference ? [text] : [])).join('')
      return [Records[1][0], ...['B2', 'C2', 'D2'].map(whole)]
    },
  }

  it.each(Object.keys(readers))('come back whole from %s', async (format) => {
    const [n, ...cells] = await readers[format](await converted(xml, { output: { format } }))
    expect([n, ...cells.map((cell) => cell === value)]).toEqual(['1', true, true, true])
  })
})

it('fills in an id wherever a slice of the CSV ends', () => {
  const placeholder = Buffer.from([0xff, 0x85, ...Array(7).fill(0x80)])
  for (let before = 2 ** 18 - 10; before <= 2 ** 18; before++) {
    const bytes = Buffer.concat([Buffer.alloc(before, 'a'), placeholder, Buffer.from(',b')])
    const pieces = Array.from(fillInIds([{ bytes }], [100]), (piece) => Buffer.from(piece))
    expect(Buffer.concat(pieces).toString('latin1', before - 1)).toBe('a105,b')
  }
})

describe('output faults', () => {
  const manyThen = (last) => `<all>${'<r><a>some text to fill the file</a></r>'.repeat(50_000)}${last}</all>`

  it('names the row and column of a character that the encoding lacks', async () => {
    const { request, folder } = prepare(manyThen('<r><a>Ł</a></r>'), { output: { encoding: 'latin1' } })
    expect(await problemOf(convert(request))).toMatchObject({
      message: expect.stringMatching(/row 50,?001.*\ba\b.*U\+0141/i),
      remedy: { action: 'choose-output-encoding' },
    })
    expect(contentsOf(folder)).toEqual({ out: 'old' })
  })

  it('names the row of a cell that is too long for Excel', async () => {
    const { summary } = await converted(manyThen(`<r><a>${'x'.repeat(40_000)}</a></r>`), { output: { format: 'xlsx' } })
    expect(summary.notices).toMatchObject([
      { message: expect.stringContaining('row 50,001, column a (Records!A50002)') },
    ])
  })

  it('leaves the old output when the disk fills', async () => {
    const { request, folder } = prepare(manyThen(''))
    const { writeSync } = fs
    vi.spyOn(fs, 'writeSync').mockImplementation((fd, bytes, ...rest) => {
      if (bytes.length > 10_000) throw Object.assign(new Error(), { code: 'ENOSPC' })
      return writeSync(fd, bytes, ...rest)
    })
    expect((await problemOf(convert(request))).message).toContain('the disk is full')
    expect(contentsOf(folder)).toEqual({ out: 'old' })
  })

  it.each(['csv', 'xlsx', 'sqlite'])('leaves the old output when %s meets damaged input', async (format) => {
    const { request, folder } = prepare(manyThen('<r><a></b></r>'), { output: { format } })
    expect((await problemOf(convert(request))).kind).toBe('malformed')
    expect(contentsOf(folder)).toEqual({ out: 'old' })
  })

  it('never replaces the input', async () => {
    const { request, input } = prepare('<all><r>1</r></all>')
    const problem = await problemOf(convert({ ...request, target: { ...request.target, path: input } }))
    expect(problem.message).toContain('never replaces an input')
    expect(fs.readFileSync(input, 'utf8')).toBe('<all><r>1</r></all>')
  })

  it.skipIf(process.platform === 'win32')(
    'sends each row once to a descriptor, though a column turns up late',
    async () => {
      const half = `<r><a>${'x'.repeat(200)}</a></r>`.repeat(15_000)
      const { request, path } = prepare(`<all>${half}<r><late>1</late></r>${half}</all>`)
      const fd = fs.openSync(path, 'w')
      await convert({ ...request, target: fileTarget(`/dev/fd/${fd}`) })
      fs.closeSync(fd)
      const lines = fs.readFileSync(path, 'utf8').trimEnd().split('\n')
      expect([lines[0], lines.length]).toEqual(['a,late', 30_002])
    },
  )

  it('ends as cancelled when the pipe closes after the header', async () => {
    let writes = 0
    const write = (_chunk, _encoding, done) => done(writes++ ? Object.assign(new Error(), { code: 'EPIPE' }) : null)
    const { request } = prepare(manyThen(''))
    expect((await problemOf(convert({ ...request, target: { stream: new Writable({ write }) } }))).kind).toBe(
      'cancelled',
    )
  })
})

describe('a sorted table', () => {
  const xml = '<all><r><v>2</v><k>a</k><k>b</k></r><r><v>x</v></r><r><v>10</v><k>c</k></r></all>'
  const sort = [{ column: { name: 'v' }, descending: true }]
  const sorted = (format) =>
    converted(xml, { sort, repeats: 'tables', transforms: { v: 'number(".")' }, output: { format } })

  it('keeps its order and its types in JSON Lines, a workbook and SQLite', async () => {
    expect((await sorted('jsonl')).text).toBe('{"_id":3,"v":10}\n{"_id":1,"v":2}\n{"_id":2,"v":"x"}\n')
    const rows = [
      [3, 10],
      [1, 2],
      [2, 'x'],
    ]
    expect((await readWorkbook((await sorted('xlsx')).path)).Records.slice(1)).toEqual(rows)
    expect(await query((await sorted('sqlite')).path, 'SELECT * FROM records')).toEqual(rows)
  })
})
