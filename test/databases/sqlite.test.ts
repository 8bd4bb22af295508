import fs from 'node:fs'
import { join } from 'node:path'
import initSqlJs from 'sql.js'
import { expect, it } from 'vitest'
import { items, workspace } from '../cli/workspace'
import { scratchFolder } from '../engine/formats/harness'
import { testModes } from './modes'
import { testQueries } from './queries'

/** Through another build of SQLite than the one that Rowan uses. */
async function open(url = join(scratchFolder(), 'shop.sqlite')) {
  const { Database } = await initSqlJs()
  async function ask(sql) {
    const database = new Database(fs.existsSync(url) ? fs.readFileSync(url) : undefined)
    const [result] = database.exec(sql)
    if (!sql.startsWith('SELECT')) fs.writeFileSync(url, database.export())
    database.close()
    return (result?.values ?? []).map((row) => row.map((cell) => (cell === null ? null : String(cell))))
  }
  const tables = async () => (await ask("SELECT name FROM sqlite_schema WHERE type = 'table'")).flat().sort()
  return { ask, tables, url }
}

testModes('sqlite', open)
testQueries('sqlite', open)

it('writes a whole file unless a mode is given, and keeps the other tables and the views when one is', async () => {
  const space = workspace({ 'a.xml': items(1, 2), 'b.xml': items(3, 4) })
  const db = await open(space.path('out.sqlite'))
  await space.rowan('convert', 'a.xml', '-o', 'out.sqlite')
  await db.ask('CREATE TABLE other (a); CREATE VIEW ids AS SELECT id FROM records; PRAGMA journal_mode = WAL')
  const header = () => fs.readFileSync(db.url).subarray(18, 20)
  const before = header()
  expect((await space.rowan('convert', 'b.xml', '-o', 'out.sqlite')).stderr).toContain('out.sqlite already exists.')
  await space.rowan('convert', 'b.xml', '-o', 'out.sqlite', '--if-exists', 'replace')
  expect(await db.tables()).toEqual(['other', 'records'])
  expect(await db.ask('SELECT * FROM ids')).toEqual([['3'], ['4']])
  expect(header()).toEqual(before)
  await space.rowan('convert', 'a.xml', '-o', 'out.sqlite', '--force')
  expect(await db.tables()).toEqual(['records'])
  expect(space.list()).toEqual(['a.xml', 'b.xml', 'out.sqlite'])
})

it('leaves alone a file that is no database', async () => {
  const space = workspace({
    'a.xml': items(1, 2),
    'out.sqlite': 'Some notes of mine, which are long enough to be read.',
  })
  const { status, stderr } = await space.rowan('convert', 'a.xml', '-o', 'out.sqlite', '--if-exists', 'append')
  expect([status, stderr]).toEqual([1, expect.stringContaining('file is not a database')])
  expect(space.read('out.sqlite')).toContain('Some notes')
  expect(space.list()).toEqual(['a.xml', 'out.sqlite'])
})
