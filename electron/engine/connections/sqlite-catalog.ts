import type sqlite from 'node-sqlite3-wasm'
import { usageError } from '../../../shared/errors'
import {
  type Connection,
  doubleQuoted,
  type Holds,
  QUERY_BATCH_ROWS,
  type QueryBatch,
  type TableInfo,
} from './connection'

/** SQLite's rules of affinity, in their order. A column with any other type turns text into numbers where it can. */
function holdsOf(type: string): Holds {
  if (/int/i.test(type)) return 'float'
  if (/char|clob|text/i.test(type)) return 'text'
  return /blob|^(any)?$/i.test(type) ? 'any' : 'float'
}

/** `name` is an SQL string. */
export async function describeTable(run: Connection['run'], name: string): Promise<TableInfo | null> {
  const ask = run as (sql: string) => Promise<string[][]>
  const [found] = await ask(
    `SELECT type FROM main.sqlite_schema WHERE name = ${name} COLLATE NOCASE AND type <> 'trigger'`,
  )
  if (!found) return null
  const columns = await ask(`SELECT name, type FROM pragma_table_info(${name}, 'main')`)
  const references = await ask(`SELECT "from", "table" FROM pragma_foreign_key_list(${name}, 'main')`)
  const referencedBy =
    await ask(`SELECT DISTINCT m.name FROM main.sqlite_schema m, pragma_foreign_key_list(m.name, 'main') k
    WHERE m.type = 'table' AND k."table" = ${name} COLLATE NOCASE`)
  return {
    columns: columns.map(([column, type]) => ({ name: column, type, holds: holdsOf(type), scale: null })),
    unfit: found[0] === 'table' ? null : found[0] === 'view' ? 'is a view' : 'is the name of an index',
    rollsBack: true,
    references: references.map(([column, table]) => ({ column, table })),
    referencedBy: referencedBy.flat(),
  }
}

/**
 * The query becomes a view, which only a SELECT can, and which has its columns even when there are no rows. SQLite's
 * types belong to values, so a column counts as numbers for as long as it has held nothing else.
 */
export function* queryBatches(database: sqlite.Database, sql: string): Generator<QueryBatch> {
  if (!/^(\s|--.*|\/\*[\s\S]*?\*\/)*(select|with|values)\b/i.test(sql)) {
    throw usageError('Rowan only reads from a database, so the query must start with SELECT, WITH or VALUES.')
  }
  database.run(`CREATE TEMP VIEW rowan_query AS ${sql}`)
  const taken = String(database.get('SELECT sql FROM sqlite_temp_schema')?.sql).replace(/^.*? AS /, '')
  if (sql.slice(taken.length).replace(/--.*|\/\*[\s\S]*?\*\/|[\s;]/g, '') !== '') {
    throw usageError('The query must be a single statement.')
  }
  const names = database.all(`SELECT name FROM pragma_table_info('rowan_query')`).map(({ name }) => String(name))
  // The library gives a row as an object, whose keys would change places if they were numbers.
  const chosen = names.map((name, at) => `${doubleQuoted(name)} AS c${at}`)
  const statement = database.prepare(`SELECT ${chosen.join(', ')} FROM temp.rowan_query`)
  const seen = names.map(() => ({ numbers: false, others: false }))
  const batchOf = (rows: QueryBatch['rows']): QueryBatch => ({
    columns: names.map((name, at) => ({ name, type: seen[at].numbers && !seen[at].others ? 'number' : 'text' })),
    rows,
  })
  function print(value: unknown, at: number): string | null {
    if (value === null) return null
    seen[at][typeof value === 'number' || typeof value === 'bigint' ? 'numbers' : 'others'] = true
    return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : String(value)
  }
  let rows: QueryBatch['rows'] = []
  try {
    for (const row of statement.iterate()) {
      if (rows.push(Object.values(row).map(print)) < QUERY_BATCH_ROWS) continue
      yield batchOf(rows)
      rows = []
    }
  } finally {
    statement.finalize()
  }
  yield batchOf(rows)
}
