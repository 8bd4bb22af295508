import sqlite from 'node-sqlite3-wasm'
import { outputFault } from '../../../files/faults'
import { openOutputFiles, type WorkFiles } from '../../../files/output-files'
import type { Target } from '../../../files/target'
import { checkNotInUse, mostPathBytes, systemFault } from '../../connections/sqlite-file'
import type { TableSpec } from '../../plan/table-spec'
import type { Encoded, Writer } from '../format'
import { keptAsTextNotices } from '../kept-as-text'
import { decodeCells, type Storage } from './encode-rows'
import { schemaOf } from './schema'

// The file is thrown away if anything fails, and flushed before it is put in place, so SQLite need not protect it.
// A linked table's rows may come before their parent's, so keys are not checked either.
const SET_UP = `PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
  PRAGMA locking_mode = EXCLUSIVE; PRAGMA foreign_keys = OFF; BEGIN`
const TEXT_REASONS = { number: 'SQLite keeps only 15 digits of a number, or 64 bits of a whole one.' }

export async function openDatabase(target: Target, tables: TableSpec[]): Promise<Writer> {
  const schema = schemaOf(tables)
  const inexact = tables.map((table) => table.columns.map(() => 0))
  const files = await openOutputFiles(target)
  const inserts: sqlite.Statement[] = []
  let database: sqlite.Database | undefined
  let work: WorkFiles | undefined

  function close(): void {
    for (const insert of inserts.splice(0)) {
      try {
        insert.finalize()
      } catch {
        // It repeats the error of the statement's last run, which has been reported.
      }
    }
    if (database?.isOpen) database.close()
  }

  async function abort(): Promise<void> {
    try {
      close()
    } finally {
      await files.abort()
    }
  }

  async function fail(error: unknown): Promise<never> {
    const cause = error instanceof sqlite.SQLite3Error && work ? (systemFault(work.temporary) ?? error) : error
    await abort()
    throw outputFault(cause, work?.shownPath ?? null)
  }

  async function write(table: number, { bytes }: Encoded): Promise<void> {
    const values: sqlite.SQLiteValue[] = []
    let column = 0
    decodeCells(bytes, (storage, text) => {
      if (storage === 'r') inexact[table][column]++
      values[column] = toBound(storage, text)
      column = (column + 1) % tables[table].columns.length
      if (column === 0) inserts[table].run(values)
    })
  }

  async function finish() {
    database?.exec('COMMIT')
    close()
    if ('path' in target) checkNotInUse(target.path)
    const keptAsText = tables.flatMap((table, index) => keptAsTextNotices(table, inexact[index], TEXT_REASONS))
    return { files: await files.finish(), guarded: 0, notices: [...schema.notices, ...keptAsText] }
  }

  try {
    if ('path' in target) checkNotInUse(target.path)
    work = await files.workFiles(mostPathBytes())
    database = new sqlite.Database(work.temporary)
    database.exec(`${SET_UP}; ${schema.create}`)
    for (const insert of schema.inserts) inserts.push(database.prepare(insert))
  } catch (error) {
    return fail(error)
  }
  return {
    write: (table, encoded) => write(table, encoded).catch(fail),
    finish: () => finish().catch(fail),
    attach: files.attach,
    abort,
  }
}

function toBound(storage: Storage, text: string): sqlite.SQLiteValue {
  if (text === '') return null
  if (storage === 'd') return Number(text)
  if (storage === 'i') return BigInt(text)
  // The library ends a text at its first NUL. Bytes keep all of it.
  return text.includes('\0') ? Buffer.from(text) : text
}
