import fs from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import fc from 'fast-check'
import initSqlJs from 'sql.js'
import { expect, it } from 'vitest'
import { PageFile } from '../../../electron/engine/formats/sqlite/page-file'
import { contentsOf, exportTables, problemOf, query, scratchFolder, tableOf } from './harness'

const SQLITE = { format: 'sqlite' }

async function databaseOf(tables, batchSize = 2) {
  const folder = scratchFolder()
  const path = join(folder, 'out.sqlite')
  const { notices } = await exportTables(path, tables, SQLITE, batchSize)
  expect(fs.readdirSync(folder)).toEqual(['out.sqlite'])
  expect(await query(path, 'PRAGMA integrity_check')).toEqual([['ok']])
  return { path, notices }
}

it('keeps names and values as written, whatever they hold', async () => {
  const name = 'a"); DROP TABLE records; --'
  const cells = ['00731', '2.50', "'); --", '=1', 'a\r\nb', 'Łódź\ufeff 😀']
  const { path } = await databaseOf([[tableOf([name, 'select']), cells.map((cell) => [cell, ''])]])
  expect(await query(path, "SELECT name FROM pragma_table_info('records')")).toEqual([[name], ['select']])
  expect(await query(path, 'SELECT * FROM records')).toEqual(cells.map((cell) => [cell, null]))
})

it('stores a number as one only where no digit is lost', async () => {
  const cells = ['12', '2.5', '9223372036854775807', '9223372036854775808', '0.1234567890123456789', { misfit: '1.5' }]
  const { path, notices } = await databaseOf([[tableOf([{ name: 'n', type: 'number' }]), cells.map((cell) => [cell])]])
  expect(await query(path, 'SELECT typeof(n), CAST(n AS TEXT) FROM records')).toEqual([
    ['integer', '12'],
    ['real', '2.5'],
    ['integer', '9223372036854775807'],
    ['text', '9223372036854775808'],
    ['text', '0.1234567890123456789'],
    ['text', '1.5'],
  ])
  expect(notices[0].message).toContain('2 numbers in column n are stored as text')
})

it('stores each number as the nearest double, or as an integer of any size', async () => {
  const edges = [7, 15, 23, 31, 47, 49].flatMap((bits) => [2 ** bits - 1, 2 ** bits, -(2 ** bits), -(2 ** bits) - 1])
  const decimals = fc.sample(fc.stringMatching(/^-?\d{1,8}(\.\d{1,7})?(e-?\d)?$/), { seed: 3, numRuns: 300 })
  const cells = [...edges.map(String), '0', '1', '-0', '2.00', ...decimals.filter((text) => Math.abs(text) < 1e15)]
  const { path } = await databaseOf([[tableOf([{ name: 'n', type: 'number' }]), cells.map((cell) => [cell])]], 100)
  const values = cells.map((cell) => Number(cell) + 0)
  expect(await query(path, 'SELECT typeof(n), n FROM records')).toEqual(
    values.map((value) => [Number.isInteger(value) ? 'integer' : 'real', value]),
  )
})

it('keeps all of a text that holds NUL, and refuses such a name', async () => {
  const { path } = await databaseOf([[tableOf(['a']), [['a\0b']]]])
  expect(await query(path, 'SELECT hex(a) FROM records')).toEqual([['610062']])
  expect((await problemOf(databaseOf([[tableOf(['a\0']), []]]))).message).toContain('cannot hold the character U+0000')
})

it('keeps rows of every length around those at which they overflow a page, in a tree of three levels', async () => {
  const around = (length) => Array.from({ length: 40 }, (_, step) => length - 20 + step)
  const lengths = [...[16_349, 18_410, 32_729, 34_790].flatMap(around), 200_000, ...Array(600).fill(9000)]
  const cells = lengths.map((length, row) => [`${row}`, '', `${row},`.repeat(length).slice(0, length)])
  const { path } = await databaseOf([[tableOf(['n', 'none', 'text']), [...cells, ...cells.slice(-200)]]], 50)
  const read = await query(path, 'SELECT n, text FROM records')
  expect(cells.filter(([n, , text], row) => read[row][0] !== n || read[row][1] !== text)).toEqual([])
})

it('indexes ids that come in any order, or are missing', async () => {
  const count = 140_000
  const columns = [
    { name: '_id', type: 'id' },
    { name: '_parent_id', type: 'parent-id', table: 0, optional: true },
  ]
  const rowOf = (row) => [`${1 + ((row * 7919) % count)}`, row % 5 ? `${1 + ((row * 31) % 1000)}` : '']
  const rows = Array.from({ length: count }, (_, row) => rowOf(row))
  const { path } = await databaseOf([[{ ...tableOf(columns), isSorted: true }, rows]], 5000)
  const sql = 'SELECT count(*), min(rowid) FROM records INDEXED BY records_by_parent WHERE _parent_id = 32'
  expect(await query(path, sql)).toEqual([[140, 2]])
}, 60_000)

it.each([16_000, 16_290, 40_000])('can be added to by SQLite, with a schema of about %i bytes', async (length) => {
  const { path } = await databaseOf([[tableOf(['n'.repeat(length - 10)]), [['1']]]])
  const database = new (await initSqlJs()).Database(fs.readFileSync(path))
  const results = database.exec(
    "CREATE TABLE more (a); INSERT INTO records VALUES ('2'); SELECT * FROM records; PRAGMA integrity_check",
  )
  expect(results.map(({ values }) => values.flat())).toEqual([['1', '2'], ['ok']])
})

it('leaves out the page at 1 GB, which SQLite keeps for its locks', async () => {
  let written = 0
  const write = async (bytes) => {
    written += bytes.length
  }
  const file = new PageFile({ sink: { write }, temporary: '' })
  const page = new Uint8Array(16_384)
  while (file.add(page) < 65_536) if (file.isFull) await file.flush()
  expect([file.nextNumber, file.add(page), file.add(page)]).toEqual([65_538, 65_538, 65_539])
  await file.flush()
  expect(written).toBe(65_539 * 16_384)
})

it('keeps apart names that differ only in case, and says how', async () => {
  const { path, notices } = await databaseOf([[tableOf(['id', 'ID', 'id_2', 'é', 'É']), [['1', '2', '3', '4', '5']]]])
  expect(await query(path, 'SELECT id, ID_3, id_2, é, É FROM records')).toEqual([['1', '2', '3', '4', '5']])
  expect(notices[0].message).toBe('SQLite does not tell column names apart by letter case, so ID is called ID_3.')
})

it('gives linked tables keys and names of their own', async () => {
  const keys = [
    { name: '_id', type: 'id' },
    { name: '_parent_id', type: 'parent-id', table: 0, optional: false },
  ]
  const { path } = await databaseOf([
    [tableOf([keys[0]]), [['1']]],
    [tableOf(keys, 'Records'), [['7', '1']]],
    [tableOf([keys[0], { ...keys[1], table: 1 }], 'sqlite_x'), [['1', '7']]],
  ])
  const sql = `SELECT m.name, k."from", k."table", k."to" FROM sqlite_schema m, pragma_foreign_key_list(m.name) k`
  expect(await query(path, sql)).toEqual([
    ['Records_2', '_parent_id', 'records', '_id'],
    ['_sqlite_x', '_parent_id', 'Records_2', '_id'],
  ])
  expect(await query(path, 'PRAGMA foreign_key_check')).toEqual([])
})

it('takes 2,000 columns and refuses more', async () => {
  const names = Array.from({ length: 2001 }, (_, index) => `c${index}`)
  const { path } = await databaseOf([[tableOf(names.slice(1)), [names.slice(1)]]])
  expect(await query(path, 'SELECT c2000 FROM records')).toEqual([['c2000']])
  const problem = await problemOf(databaseOf([[tableOf(names), []]]))
  expect(problem.message).toContain('A table in SQLite holds 2,000 columns, and this one has 2,001.')
})

it.each(['-wal', '-journal'])('does not replace a database that has a live %s file', async (suffix) => {
  const folder = scratchFolder()
  const path = join(folder, 'out')
  for (const file of [path, path + suffix]) fs.writeFileSync(file, 'old')
  expect((await problemOf(exportTables(path, [[tableOf(['a']), []]], SQLITE))).passing).toBe(true)
  expect(contentsOf(folder)).toEqual({ out: 'old', [`out${suffix}`]: 'old' })
})

it('sends a database to a stream', async () => {
  const path = join(scratchFolder(), 'piped')
  const stream = new PassThrough()
  const chunks = stream.toArray()
  await exportTables({ stream }, [[tableOf(['a']), [['1']]]], SQLITE)
  stream.end()
  fs.writeFileSync(path, Buffer.concat(await chunks))
  expect(await query(path, 'SELECT a FROM records')).toEqual([['1']])
})
