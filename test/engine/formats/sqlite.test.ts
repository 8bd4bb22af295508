import fs from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { expect, it } from 'vitest'
import { contentsOf, exportTables, problemOf, query, scratchFolder, tableOf } from './harness'

const SQLITE = { format: 'sqlite' }

async function databaseOf(tables) {
  const folder = scratchFolder()
  const path = join(folder, 'out.sqlite')
  const { notices } = await exportTables(path, tables, SQLITE, 2)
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
