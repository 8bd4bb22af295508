import fs from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { textCell } from '../../../electron/engine/formats/xlsx/cells'
import { createTypedReader } from '../../../electron/engine/formats/xlsx/typed-cells'
import {
  encoderOf,
  exportTables,
  optionsWith,
  problemOf,
  readWorkbook,
  readZipEntry,
  rowsOf,
  scratchFolder,
  startExport,
  tableOf,
} from './harness'

const XLSX = { format: 'xlsx' }
const SHEET = 'xl/worksheets/sheet1.xml'

async function workbookOf(tables, options = {}, batchSize = 2) {
  const path = join(scratchFolder(), 'out.xlsx')
  const { notices } = await exportTables(path, tables, { ...XLSX, ...options }, batchSize)
  return { path, notices, sheets: await readWorkbook(path) }
}

async function columnOf(column, cells) {
  const book = await workbookOf([[tableOf([{ name: 'v', ...column }]), cells.map((cell) => [cell])]])
  const styles = await readZipEntry(book.path, 'xl/styles.xml')
  const formats = Array.from(styles.matchAll(/formatCode="(.*?)"/g), (match) => match[1])
  return { ...book, formats, values: book.sheets.Records.slice(1).flat() }
}

it('has an AutoFilter over all its rows, and columns as wide as their widest cell', async () => {
  const rows = [...Array(300).fill(['a', 'a', 'a']), ['twenty characters ok', '東京都千代田区', 'a']]
  const table = {
    ...tableOf(['late', 'wide', 'long heading'].map((name) => ({ name, type: 'text' }))),
    name: "A & B's list",
  }
  const { path } = await workbookOf([[table, rows]], {}, 64)
  const sheet = await readZipEntry(path, SHEET)
  expect(sheet).toContain('</sheetData><autoFilter ref="A1:C302"/>')
  expect(Array.from(sheet.matchAll(/ width="(\d+)"/g), (match) => match[1])).toEqual(['22', '16', '16'])
  expect(await readZipEntry(path, 'xl/workbook.xml')).toContain(">'A &amp; B''s list'!$A$1:$C$302</definedName>")
  const bare = await workbookOf([[table, rows]], { header: false }, 64)
  expect(await readZipEntry(bare.path, SHEET)).not.toContain('autoFilter')
})

it('keeps text as text', async () => {
  const cells = ['00731', '12345678901234567890', '=SUM(A1:A9)', ' a  b ', '<&>"', 'a\r\nb\tc', 'Łódź 😀', '2024-01-02']
  const { values, path } = await columnOf({ type: 'text' }, cells)
  expect(values).toEqual(cells)
  expect(await readZipEntry(path, SHEET)).not.toContain('<f>')
})

it('keeps cells in their columns past empty ones and past Z', async () => {
  const names = Array.from({ length: 703 }, (_, index) => `c${index}`)
  const row = names.map((name, index) => ([0, 25, 26, 701, 702].includes(index) ? name : ''))
  expect((await workbookOf([[tableOf(names), [row]]])).sheets.Records).toEqual([names, row.map((cell) => cell || null)])
})

it('escapes what XML cannot hold, and text that looks like such an escape', async () => {
  const { path } = await columnOf({ type: 'text' }, ['a\x01\x02\x03\uffff', '_x0041_x0042_', '_x0041\x01', 'a_xyz_'])
  const texts = Array.from((await readZipEntry(path, SHEET)).matchAll(/<t>(.*?)<\/t>/g), (match) => match[1])
  expect(texts).toEqual([
    'v',
    'a_x0001__x0002__x0003__xFFFF_',
    '_x005F_x0041_x005F_x0042_',
    '_x005F_x0041_x0001_',
    'a_xyz_',
  ])
})

it('has a bold, frozen header, unless the header is off', async () => {
  const { path } = await columnOf({ type: 'text' }, ['a'])
  expect(await readZipEntry(path, SHEET)).toMatch(/<pane ySplit="1" [^>]*state="frozen".*<c r="A1" s="1"/)
  expect(await readZipEntry(path, 'xl/styles.xml')).toMatch(
    /<\/font><font><b\/>.*<cellXfs[^>]*><xf [^>]*><[^>]*><\/xf><xf [^>]*fontId="1"/,
  )
  const bare = await workbookOf([[tableOf(['v']), [['a']]]], { header: false })
  expect(bare.sheets).toEqual({ Records: [['a']] })
  expect(await readZipEntry(bare.path, SHEET)).not.toContain('<pane')
})

it('makes numbers real up to 15 digits, and says which stay text', async () => {
  const cells = ['2.50', '-999999999999999', '1000000000000001', '0.1234567890123456', { misfit: '1.5' }, 'none']
  const { values, formats, notices } = await columnOf({ type: 'number' }, cells)
  expect(values).toEqual([2.5, -999999999999999, '1000000000000001', '0.1234567890123456', '1.5', 'none'])
  expect(formats).toEqual(['0.00', '0'])
  expect(notices).toEqual([
    {
      code: 'kept-as-text',
      message: '2 numbers in column v are stored as text: Excel keeps only 15 digits of a number.',
    },
  ])
})

it.each([
  ['yyyy-MM-dd', '2019-08-03', '43680', 'yyyy\\-mm\\-dd'],
  ['d MMM yyyy h:mm a', '1 Mar 1900 6:00 PM', '61.75', 'd\\ mmm\\ yyyy\\ h:mm\\ AM/PM'],
  ['HH:mm:ss.SSS', '06:00:00.000', '0.25', 'hh:mm:ss.000'],
  ['iso', '2019-08-03T12:00:00+02:00', '43680.5', 'yyyy\\-mm\\-dd\\ hh:mm:ss&quot;+02:00&quot;'],
  ['unix', '1564790400', '1564790400', '0'],
])('makes a real value of a date written as %s', async (pattern, cell, serial, format) => {
  const { path, formats } = await columnOf({ type: 'date', pattern }, [cell])
  expect(await readZipEntry(path, SHEET)).toContain(`<c r="A2" s="3"><v>${serial}</v></c>`)
  expect(formats).toEqual([format])
})

it('leaves as text the dates that Excel would change', async () => {
  const cells = ['2019-08-03', '1900-02-28', '2019-08-03T00:00:00.000001']
  const { values, notices } = await columnOf({ type: 'date', pattern: 'iso' }, cells)
  expect(values).toEqual([new Date('2019-08-03T00:00Z'), cells[1], cells[2]])
  expect(notices[0].message).toContain('2 dates in column v are stored as text')
  expect((await columnOf({ type: 'date', pattern: 'd.M.yy' }, ['1.2.31'])).values).toEqual(['1.2.31'])
})

it('writes in the kernel the texts that JavaScript would', async () => {
  const unit = fc.constantFrom(...'aZ  _x0&<>"\t\n\r\x01\ufffd\uffffé東😀', 'plain words', '_x0041_')
  const cells = fc.sample(fc.string({ unit, minLength: 1, maxLength: 9 }), { seed: 2, numRuns: 500 })
  const { path } = await workbookOf([[tableOf(['v']), cells.map((cell) => [cell])]], { header: false }, 100)
  const written = (await readZipEntry(path, SHEET)).match(/(?<=<c r="A\d+)".*?<\/c>/gs)
  expect(written).toEqual(cells.map((cell) => textCell(cell, 2)))
})

it.each([
  [{ type: 'number' }, /^-?\d{0,12}\.?\d{1,6}$/],
  [
    { type: 'date', pattern: 'iso' },
    /^(1900|19[0-3]\d|2[01]0[04]|9999)-(0[0-4]|1[0-3])-[0-3][019](T[0-2][034]:[05]9:[056]0(\.\d{0,3}0{0,7})?(Z|[+-][02][034]:[036]0)?)?$/,
  ],
])('writes in the kernel the values and formats that JavaScript would: %j', async (column, pattern) => {
  const cells = fc.sample(fc.stringMatching(pattern), { seed: 4, numRuns: 1000 })
  const { path, formats } = await columnOf(column, cells)
  const written = Array.from(
    (await readZipEntry(path, SHEET)).matchAll(/ s="(\d+)"(?:><v>(.*?)<)?/g),
    ([, style, value]) => (value ? [Number(value), formats[style - 3].replaceAll('&quot;', '"')] : null),
  )
  const expected = cells.map(createTypedReader(column)).map((cell) => (cell?.value ? [+cell.value, cell.format] : null))
  expect(written.slice(1)).toEqual(expected)
  expect(expected.filter(Boolean).length).toBeGreaterThan(200)
})

it('reports a cell that is too long, and keeps all its text on another sheet', async () => {
  const long = `${'a'.repeat(32_766)}😀${'b'.repeat(40_000)}`
  const longest = 'c'.repeat(32_767)
  const { sheets, notices } = await workbookOf([
    [
      tableOf(['n', 'text']),
      [
        ['1', longest],
        ['2', 'x'],
        ['3', long],
      ],
    ],
  ])
  expect(sheets.Records[1][1]).toBe(longest)
  expect(sheets.Records[3][1]).toMatch(/^a{32720}… \[the whole text is in the sheet "Long cells"\]$/)
  const parts = sheets['Long cells'].slice(1)
  expect(parts.map(([sheet, cell, part, text]) => [sheet, cell, part, text.length])).toEqual([
    ['Records', 'B4', 1, 32_766],
    ['Records', 'B4', 2, 32_767],
    ['Records', 'B4', 3, 7_235],
  ])
  expect(parts.map((row) => row[3]).join('')).toBe(long)
  expect(notices).toEqual([{ code: 'long-cells', message: expect.stringContaining('row 3, column text (Records!B4)') }])
})

it('gives linked tables legal and unique sheet names', async () => {
  const names = ['', 'records', "'a[1]:b/c'", 'History', 'x'.repeat(40), 'X'.repeat(35), 'Long cells']
  const { sheets } = await workbookOf(names.map((name) => [tableOf(['v'], name, name ? 0 : null), []]))
  expect(Object.keys(sheets)).toEqual([
    'Records',
    'records (2)',
    '_a_1__b_c_',
    'History (2)',
    'x'.repeat(31),
    `${'X'.repeat(27)} (2)`,
    'Long cells (2)',
  ])
})

it('goes on to a further sheet, with the header again', async () => {
  const path = join(scratchFolder(), 'out.xlsx')
  const table = tableOf(['v'])
  const encode = await encoderOf(table, optionsWith(XLSX))
  const writer = await startExport(path, [[table, []]], XLSX)
  const blanks = encode(rowsOf(Array(1024).fill([''])))
  for (let batch = 0; batch < 1023; batch++) await writer.write(0, blanks)
  await writer.write(0, encode(rowsOf([...Array(1022).fill(['']), ['last'], ['next']])))
  expect((await writer.finish()).notices[0].message).toBe(
    'A sheet holds 1,048,576 rows, so those of "Records" go on in "Records (2)".',
  )
  expect((await readZipEntry(path, SHEET)).slice(-300)).toMatch(
    /<c r="A1048576"[^>]*><is><t>last<\/t><\/is><\/c><\/row><\/sheetData>/,
  )
  expect(await readZipEntry(path, 'xl/worksheets/sheet2.xml')).toMatch(/r="A1".*>v<.*r="A2".*>next</)
})

it('gives the same bytes in a file and on a stream, however the rows are batched', async () => {
  const cells = Array.from({ length: 9000 }, (_, row) => ['x'.repeat(row % 150), (row / 8).toString()])
  const tables = [[tableOf(['a', { name: 'n', type: 'number' }]), cells]]
  const { path, sheets } = await workbookOf(tables, {}, 7)
  const stream = new PassThrough()
  const chunks = stream.toArray()
  await exportTables({ stream }, tables, XLSX, 5000)
  stream.end()
  expect(Buffer.concat(await chunks).equals(fs.readFileSync(path))).toBe(true)
  expect(sheets.Records.at(-1)).toEqual(['x'.repeat(149), 1124.875])
})

it('refuses more columns than a sheet has', async () => {
  const problem = await problemOf(workbookOf([[tableOf(Array(16_385).fill('a')), []]]))
  expect(problem.message).toBe('A sheet holds 16,384 columns, and this table has 16,385. Leave some out.')
})
