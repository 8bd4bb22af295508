import { expect, it } from 'vitest'
import { convert } from '../../electron/engine'
import { databaseAt } from '../../shared/database'
import { workspace } from '../cli/workspace'
import { mappingWith } from '../engine/convert-text'
import { query as askFile } from '../engine/formats/harness'
import { contentsOf } from './modes'

/** A query as input, for every kind of database. `open` gives an empty one. */
export function testQueries(kind, open) {
  async function setUp() {
    const [db, space] = [await open(), workspace()]
    const price = kind === 'sqlite' ? 'TEXT' : 'DECIMAL(40,12)'
    const charset = kind === 'mysql' ? 'CHARSET utf8mb4' : ''
    await db.ask(
      `CREATE TABLE trees (id INTEGER, code VARCHAR(9), "Common name" TEXT, price ${price}, planted DATE) ${charset}`,
    )
    await db.ask(`INSERT INTO trees VALUES (1, '007', ' Ash, "tall"\nŁódź', '12345678901234567890.123456789012', '2025-03-31'),
      (2, '12', NULL, NULL, NULL)`)
    async function run(query, name = 'out.csv', format = 'csv') {
      const { location, password } = databaseAt(db.url)
      const request = {
        inputs: [{ path: location, name: 'shop', query }],
        mapping: mappingWith({ output: { format, lineEnd: 'lf' } }),
        target: { path: space.path(name), overwrite: true, protect: [] },
      }
      await convert(request, { passwordOf: () => password })
      return space.read(name)
    }
    return { db, space, run }
  }

  it('gives a query’s rows with every digit, and its columns with their types', async () => {
    const { db, space, run } = await setUp()
    const { stdout, stderr } = await space.rowan(
      'convert',
      db.url,
      '--query',
      "SELECT trees.*, '' AS note FROM trees ORDER BY id;",
      '--line-end',
      'lf',
    )
    expect(stdout).toBe(
      'id,code,Common name,price,planted,note\n1,007," Ash, ""tall""\nŁódź",12345678901234567890.123456789012,2025-03-31,\n2,12,,,,\n',
    )
    expect(stderr).toContain('The query gives empty texts in note. They and NULL')
    expect(space.list('../tmp')).toEqual([])
    await run('SELECT * FROM trees WHERE id = 2', 'out.sqlite', 'sqlite')
    expect(await askFile(space.path('out.sqlite'), 'SELECT * FROM records')).toEqual([[2, '12', null, null, null]])
  })

  it('keeps rows of nothing but NULL, columns of one name, and the columns of no rows', async () => {
    const { run } = await setUp()
    expect(await run('SELECT price, planted FROM trees WHERE id = 2')).toBe('price,planted\n,\n')
    expect(await run('SELECT planted FROM trees ORDER BY id')).toBe('planted\n2025-03-31\n""\n')
    expect(await run('SELECT id, code FROM trees WHERE id = 9')).toBe('id,code\n')
    expect(await run('SELECT code AS a, id AS a FROM trees WHERE id = 1')).toMatch(/^a,a.\d\n007,1\n$/)
  })

  it('streams more rows than a batch holds', async () => {
    const { run } = await setUp()
    const lines = await run(
      'WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 50) SELECT a.i * 100 + b.i AS x FROM n a, n b WHERE b.i <= 40 ORDER BY 1',
    )
    expect([lines.split('\n').length, lines.slice(-5)]).toEqual([2002, '5040\n'])
  })

  it('runs no statement that changes the database, and repeats the reason for a bad query', async () => {
    const { db, space, run } = await setUp()
    const before = await contentsOf(db)
    for (const sql of [
      'DELETE FROM trees RETURNING id',
      'DROP TABLE trees',
      'SELECT 1; DELETE FROM trees',
      'COMMIT; DROP TABLE trees',
    ]) {
      await expect(run(sql), sql).rejects.toHaveProperty(
        'problem.kind',
        expect.stringMatching(/usage|unreadable-input/),
      )
    }
    await expect(run('SELECT * FROM bushes')).rejects.toThrow(/answered: .*bushes/)
    expect([await contentsOf(db), space.list()]).toEqual([before, []])
  })
}
