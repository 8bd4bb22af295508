import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { DuckDBInstance } from '@duckdb/node-api'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { convert } from '../../../electron/engine'
import { mappingWith, threadScript } from '../convert-text'
import { inputOf } from '../input/scratch'
import { contentsOf, exportTables, fileTarget, scratchFolder, startExport, tableOf } from './harness'

const PARQUET = { format: 'parquet' }
const duckdb = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect()
const query = async (sql) => (await duckdb.runAndReadAll(sql)).getRowsJson()

/** What DuckDB finds in the file: each column's type by its name, and every cell as text. */
async function readBack(path) {
  const types = Object.fromEntries((await query(`DESCRIBE FROM '${path}'`)).map(([name, type]) => [name, type]))
  return { types, rows: await query(`SELECT COLUMNS(*)::VARCHAR FROM '${path}'`) }
}

async function storedAs(type, cells, select = 'a::VARCHAR') {
  const path = join(scratchFolder(), 'out.parquet')
  const { notices } = await exportTables(
    path,
    [[tableOf([{ name: 'a', ...type }]), cells.map((cell) => [cell])]],
    PARQUET,
    2,
  )
  const [[, stored]] = await query(`DESCRIBE FROM '${path}'`)
  return { type: stored, cells: (await query(`SELECT ${select} FROM '${path}'`)).flat(), notices }
}

const NUMBER = { type: 'number' }
const ISO = { type: 'date', pattern: 'iso' }

it.each([
  [{ type: 'text' }, ['007', '', ' é😀\n'], 'VARCHAR', ['007', '', ' é😀\n']],
  [
    NUMBER,
    ['1', '', '-999999999999999999', '-4294967296'],
    'BIGINT',
    ['1', null, '-999999999999999999', '-4294967296'],
  ],
  [NUMBER, ['1', '2.50', '-0.1', '1e-3', '+12E2'], 'DECIMAL(18,3)', ['1.000', '2.500', '-0.100', '0.001', '1200.000']],
  [NUMBER, ['-12345678901234567890.12', '0'], 'DECIMAL(38,2)', ['-12345678901234567890.12', '0.00']],
  [NUMBER, [], 'DECIMAL(18,2)', []],
  [NUMBER, ['', ''], 'DECIMAL(18,2)', [null, null]],
  [NUMBER, ['', '0'], 'BIGINT', [null, '0']],
  [{ type: 'date', pattern: 'd/M/yyyy' }, ['29/2/2024', '', '1/1/1500'], 'DATE', ['2024-02-29', null, '1500-01-01']],
  [ISO, ['2024-01-02', '1969-12-31T23:59:59.25'], 'TIMESTAMP', ['2024-01-02 00:00:00', '1969-12-31 23:59:59.25']],
  [ISO, ['2024-01-02T03:04:05.1234567'], 'TIMESTAMP_NS', ['2024-01-02 03:04:05.1234567']],
])('stores %j cells %j as %s', async (column, cells, type, read) => {
  expect(await storedAs(column, cells)).toEqual({ type, cells: read, notices: [] })
})

it('stores a batch of plain values as it does one with another form among them', async () => {
  const times = ['0001-03-01T00:00:00-23:59', '1969-12-31T23:59:59.999999Z', '2400-02-29T12:00:00.5+05:30']
  const columns = [
    [ISO, times, '2024-01-02T03:04Z', 'epoch_us(a)'],
    [NUMBER, ['-0.50', '007', '99999999999999.9'], '1e0', 'a::VARCHAR'],
  ]
  for (const [column, values, other, select] of columns) {
    const { type, cells } = await storedAs(
      column,
      values.flatMap((value) => [value, '', value, other]),
      select,
    )
    expect(type).not.toBe('VARCHAR')
    expect(values.map((_, at) => cells[4 * at])).toEqual(values.map((_, at) => cells[4 * at + 2]))
  }
})

it('stores a day with an offset as that day, and says so', async () => {
  expect(await storedAs(ISO, ['2015-07-01-04:00', '2015-07-02+09:00', '2015-07-03'])).toEqual({
    type: 'DATE',
    cells: ['2015-07-01', '2015-07-02', '2015-07-03'],
    notices: [{ code: 'offsets-left-out', message: expect.stringContaining('without their offsets') }],
  })
})

it('stores a time with an offset as its instant', async () => {
  const { type, cells } = await storedAs(ISO, ['1970-01-01T02:00:01+02:00'], 'epoch_ms(a)')
  expect([type, cells]).toEqual(['TIMESTAMP WITH TIME ZONE', ['1000']])
})

it.each([
  [NUMBER, ['1', '2', { misfit: '1.5' }], 'not every value is a number. The first that does not fit is "1.5".'],
  [NUMBER, ['1'.repeat(30), '1', `0.${'1'.repeat(9)}`], 'more than 38 digits'],
  [ISO, ['2024-01-02', '2024-01'], 'a whole date that Parquet can hold. The first that does not fit is "2024-01".'],
  [ISO, ['2024-01-02+02:00', '2024-01-02T03:04:05Z'], 'both times and days'],
  [ISO, ['2024-01-02T03:04:05Z', '', '2024-01-02T03:04:05'], 'some have none'],
])('keeps a column as text, and says why, where its type would lose something: %j %j', async (column, cells, why) => {
  expect(await storedAs(column, cells)).toEqual({
    type: 'VARCHAR',
    cells: cells.map((cell) => cell.misfit ?? cell),
    notices: [{ code: 'kept-as-text', message: expect.stringContaining(why) }],
  })
})

it('keeps every digit of any decimals', async () => {
  const decimal = fc.stringMatching(/^-?[1-9]\d{0,16}(\.\d{1,6})?$/)
  const bare = (text) => text.replace(/(\.\d*?)0*$/, '$1').replace(/\.$/, '')
  const property = fc.asyncProperty(fc.array(decimal, { minLength: 1, maxLength: 12 }), async (cells) => {
    const stored = await storedAs(NUMBER, cells)
    expect([stored.cells.map(bare), stored.notices]).toEqual([cells.map(bare), []])
  })
  await fc.assert(property, { seed: 5, numRuns: 40 })
}, 60_000)

it('compresses text of any length and repetition so that it reads back the same', async () => {
  const run = fc.tuple(fc.string({ maxLength: 70 }), fc.constantFrom(1, 2, 3, 17, 70, 3000))
  const cell = fc.array(run, { maxLength: 5 }).map((runs) => runs.map(([text, times]) => text.repeat(times)).join(''))
  const cells = fc.sample(cell, { seed: 7, numRuns: 150 })
  expect((await storedAs({ type: 'text' }, cells)).cells).toEqual(cells)
}, 60_000)

it('writes row groups before the end, and leaves nothing when it is stopped', async () => {
  const folder = scratchFolder()
  const cells = Array.from({ length: 20_000 }, () => [randomBytes(750).toString('base64')])
  const writer = await startExport(join(folder, 'a.parquet'), [[tableOf(['a']), cells]], PARQUET)
  expect(Math.max(...fs.readdirSync(folder).map((name) => fs.statSync(join(folder, name)).size))).toBeGreaterThan(16e6)
  const { files } = await writer.finish()
  expect(await query(`SELECT num_row_groups FROM parquet_file_metadata('${files[0]}')`)).toEqual([['2']])
  expect(await query(`FROM '${files[0]}' OFFSET 19998`)).toEqual(cells.slice(19_998))

  const other = scratchFolder()
  await (await startExport(join(other, 'b.parquet'), [[tableOf([{ name: 'a', ...NUMBER }]), [['1']]]], PARQUET)).abort()
  expect(contentsOf(other)).toEqual({})
}, 60_000)

it('writes linked tables with detected types from several threads', async () => {
  const order = (no) =>
    `<order no="0${no}"><day>2024-01-0${1 + (no % 9)}</day><to>Zoë ${'x'.repeat(no % 90)}</to><line><qty>${no}</qty></line><line><qty>${no === 2999 ? '0.25' : 1}</qty></line></order>`
  const input = inputOf(`<shop>${Array.from({ length: 3000 }, (_, no) => order(no)).join('')}</shop>`)
  const mapping = mappingWith({ record: 'order', repeats: 'tables', detectTypes: true, output: PARQUET })
  const target = fileTarget(join(scratchFolder(), 'out.parquet'))
  const { files } = await convert({ inputs: [input], mapping, target }, { blockSize: 16_384, threads: 2, threadScript })
  const [orders, lines] = [await readBack(files[0]), await readBack(files[1])]
  expect(orders.types).toEqual({ _id: 'BIGINT', no: 'VARCHAR', day: 'DATE', to: 'VARCHAR' })
  expect(orders.rows).toEqual(
    orders.rows.map((_, no) => [
      `${no + 1}`,
      `0${no}`,
      `2024-01-0${1 + (no % 9)}`,
      `Zoë ${'x'.repeat(no % 90)}`.trim(),
    ]),
  )
  expect([orders.rows.length, Object.values(lines.types)[2], lines.rows[5999]]).toEqual([
    3000,
    'DECIMAL(18,2)',
    ['6000', '3000', '0.25'],
  ])
}, 60_000)
