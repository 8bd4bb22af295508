import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import sqlite from 'node-sqlite3-wasm'
import { RowanError } from '../../../shared/errors'
import { outputFault } from '../../files/faults'
import { makeTemporaryFolder } from '../../files/temporary-folder'
import {
  type Access,
  type Cell,
  type Connection,
  DatabaseFault,
  type Limits,
  type NewColumn,
  doubleQuoted as quote,
  sentence,
  standardUpdateFrom,
} from './connection'
import { describeTable, queryBatches } from './sqlite-catalog'
import { copyToWrite, standInToRead, systemFault, type WorkFile } from './sqlite-file'

const LIMITS: Limits = {
  label: 'SQLite',
  longestName: Number.POSITIVE_INFINITY,
  lengthOf: (name) => name.length,
  mostColumns: 2000,
  tableName: (name) => name.replace(/^(?=sqlite_)/i, '_'),
  columnName: (name) => name,
  fold: (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  ignoresTableCase: true,
}

/** No type at all for numbers: under NUMERIC, SQLite would round the long ones. */
const typeOf = ({ holds }: NewColumn) => (holds === 'key' ? 'INTEGER' : holds === 'decimal' ? '' : 'TEXT')
const literal = (text: string) => `'${text.replaceAll("'", "''")}'`
const table = (name: string) => `main.${quote(name)}`
const list = (columns: string[]) => columns.map(quote).join(', ')

/** The library ends a text at its first NUL. Bytes keep all of it. */
const toBound = (cell: Cell) => (typeof cell === 'string' && cell.includes('\0') ? Buffer.from(cell) : cell)

export async function openSqlite(access: Access, purpose: 'read' | 'write'): Promise<Connection> {
  const { location } = access
  const folder = await makeTemporaryFolder()
  let file: WorkFile | undefined
  let database: sqlite.Database

  async function close(): Promise<void> {
    try {
      if (database?.isOpen) database.close()
    } finally {
      await file?.release()
      await folder.remove()
    }
  }

  function faultOf(error: unknown): RowanError {
    if (!(error instanceof sqlite.SQLite3Error)) return outputFault(error, location)
    const cause = purpose === 'write' && file && /disk/.test(error.message) && systemFault(file.path)
    if (cause) return outputFault(cause, location)
    const isOwnFault = /disk|malformed|not a database|closed|no such|syntax/.test(error.message)
    return new DatabaseFault(isOwnFault ? 'other' : 'refused', sentence(error.message), location)
  }

  async function call<T>(work: () => T): Promise<T> {
    // The library never waits, and would keep a cancel from being heard.
    await nextTurn()
    try {
      return work()
    } catch (error) {
      throw faultOf(error)
    }
  }
  const run = (sql: string) =>
    call(() =>
      database.all(sql).map((row) => Object.values(row).map((value) => (value === null ? null : String(value)))),
    )
  const exec = (sql: string) => call(() => database.exec(sql))

  let journalMode: string | null = null
  try {
    file = purpose === 'write' ? await copyToWrite(access) : await standInToRead(location, folder.path)
    database = new sqlite.Database(file.path, { readOnly: file.isOriginal })
    // The library opens a database with a write-ahead log only in this mode.
    await exec('PRAGMA locking_mode = EXCLUSIVE')
    ;[[journalMode]] = await run('PRAGMA journal_mode')
  } catch (error) {
    await close()
    throw error instanceof RowanError ? error : faultOf(error)
  }
  const opened = file

  return {
    limits: LIMITS,
    server: `SQLite ${(await run('SELECT sqlite_version()'))[0][0]}`,
    encrypted: null,
    notices: [],
    ddlRollsBack: true,
    isLooselyTyped: true,
    quote,
    table,
    literal,
    typeOf,
    updateFrom: standardUpdateFrom,
    run,
    async *query(sql) {
      const batches = queryBatches(database, sql)
      for (let next = await call(() => batches.next()); !next.done; next = await call(() => batches.next()))
        yield next.value
      opened.checkUnchanged()
    },
    describe: (name) => describeTable(run, literal(name)),
    // The copy is thrown away if anything fails, and flushed before it is put in place, so SQLite need not protect it.
    // The old way of renaming leaves alone the views that name a table while it is being replaced.
    begin: () =>
      exec(`ATTACH ${literal(join(folder.path, 'scratch'))} AS scratch; PRAGMA journal_mode = MEMORY;
        PRAGMA main.synchronous = OFF; PRAGMA scratch.synchronous = OFF; PRAGMA foreign_keys = OFF;
        PRAGMA legacy_alter_table = ON; BEGIN`),
    // The whole file is locked already.
    lock: async () => true,
    async create({ workName, name, columns, id, links }) {
      const required = links.filter(({ optional }) => !optional).map(({ column }) => column)
      const definitions = columns.map((column) => {
        const rule = column.name === id ? 'PRIMARY KEY' : required.includes(column.name) ? 'NOT NULL' : ''
        return [quote(column.name), typeOf(column), rule].filter(Boolean).join(' ')
      })
      const keys = links.map(
        (link) => `FOREIGN KEY (${quote(link.column)}) REFERENCES ${quote(link.table)} (${quote(link.id)})`,
      )
      await exec(`CREATE TABLE ${table(workName)} (${[...definitions, ...keys].join(', ')})`)
      // Before the rows: they come in its order, whereas making it afterwards would sort them all in memory.
      for (const { column } of links) {
        const taken = (await run('SELECT lower(name) FROM main.sqlite_schema')).flat()
        let index = `${name}_by${column}`
        while (taken.includes(LIMITS.fold(index))) index += '_'
        await exec(`CREATE INDEX ${table(index)} ON ${quote(workName)} (${quote(column)})`)
      }
    },
    // `create` has given it its keys, and each column its type.
    addKeys: async () => {},
    retype: async () => {},
    async createScratch(name, definition) {
      await exec(`CREATE TABLE scratch.${quote(name)} ${definition}`)
      return `scratch.${quote(name)}`
    },
    indexScratch: (name, columns) =>
      exec(
        `CREATE INDEX scratch.${quote([name, ...columns].join(' '))} ON ${quote(name)} (${list(columns)}); ANALYZE scratch.${quote(name)}`,
      ),
    insert: (ref, columns, rows) =>
      call(() => {
        // A table's own rule for conflicts might drop a row without a word, or end the transaction.
        const statement = database.prepare(
          `INSERT OR ABORT INTO ${ref} (${list(columns)}) VALUES (${columns.map(() => '?')})`,
        )
        try {
          for (const row of rows) statement.run(row.map(toBound))
        } finally {
          // After a refused row it throws that row's error once more.
          statement.finalize()
        }
      }),
    async publish(tables) {
      for (const { workName, name, replaces } of tables) {
        await exec(
          `${replaces ? `DROP TABLE ${table(name)};` : ''} ALTER TABLE ${table(workName)} RENAME TO ${quote(name)}`,
        )
      }
    },
    async commit() {
      await exec(`COMMIT; ${journalMode === 'wal' ? 'PRAGMA main.journal_mode = WAL' : ''}`)
      database.close()
      await opened.putInPlace?.()
    },
    attach: opened.attach,
    close,
  }
}
