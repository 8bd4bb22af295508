import type { Database } from '../../../shared/database'
import { RowanError } from '../../../shared/errors'
import type { Notice } from '../../../shared/notices'
import type { OutputFiles } from '../../files/output-files'

export interface Access extends Database {
  /** Files that a SQLite database must not be: the inputs. */
  protect?: string[]
}

/** Only SQLite is given numbers; servers read them from text, so that no digit passes through a double. */
export type Cell = string | number | bigint | null

/** What a column holds, as far as Rowan must know. `any` is a SQLite column that converts nothing. */
export type Holds = 'text' | 'decimal' | 'float' | 'date' | 'timestamp' | 'zoned' | 'any' | 'other'

export interface ColumnInfo {
  name: string
  /** In the database's own words. */
  type: string
  holds: Holds
  /** The digits that it keeps after the point, of a number or of a second. Null keeps all. */
  scale: number | null
}

export interface TableInfo {
  columns: ColumnInfo[]
  /** Why it cannot be loaded, as the end of a sentence: "is a view". */
  unfit: string | null
  /** Whether a failed load into it can be undone. */
  rollsBack: boolean
  /** The tables that its foreign keys point to, and those whose foreign keys point to it. */
  references: { column: string; table: string }[]
  referencedBy: string[]
}

/** A column of a table that Rowan makes. */
export interface NewColumn {
  name: string
  holds: 'text' | 'key' | 'decimal' | 'date' | 'timestamp' | 'zoned'
  scale?: number
}

export interface NewTable {
  /** What it is called while it is filled, and what it is called afterwards. */
  workName: string
  name: string
  columns: NewColumn[]
  id: string | null
  /** `isForward`: the table that it points to is filled before this one. */
  links: { column: string; table: string; workTable: string; id: string; optional: boolean; isForward: boolean }[]
}

export interface QueryColumn {
  name: string
  type: 'text' | 'number' | 'date'
}

/** Numbers keep their digits, dates are in ISO form, and bytes are in hexadecimal. */
export interface QueryBatch {
  columns: QueryColumn[]
  rows: (string | null)[][]
}

export interface Limits {
  label: string
  longestName: number
  lengthOf(name: string): number
  mostColumns: number
  /** Changes what no name of a table, or of a column, may hold. */
  tableName(name: string): string
  columnName(name: string): string
  /** Two column names that give the same text cannot be in one table. */
  fold(name: string): string
  ignoresTableCase: boolean
}

/** One session with a database. Every call rejects with a `RowanError`, and closing undoes all that is not committed. */
export interface Connection {
  readonly limits: Limits
  readonly server: string
  readonly encrypted: boolean | null
  readonly notices: Notice[]
  /** Where it does not, making or altering a table commits all that came before, and outlives a failed load. */
  readonly ddlRollsBack: boolean
  /** Any column takes any value, so one that Rowan makes can have its type before the values are known. */
  readonly isLooselyTyped: boolean

  /** These give SQL. A parameter below that is called `ref` is a table as `table` or `createScratch` gave it. */
  quote(name: string): string
  table(name: string): string
  literal(text: string): string
  /** Null where the database has no such type. */
  typeOf(column: NewColumn): string | null
  /** Updates `ref`, known as `t`, from `otherRef`, known as `s`. Each of `sets` is a column's name and its new value. */
  updateFrom(ref: string, otherRef: string, sets: [string, string][], where: string): string

  /** Resolves with the rows of the result, as text. */
  run(sql: string): Promise<(string | null)[][]>
  /** Runs a user's query where it can change nothing. There is always a first batch, even of no rows. */
  query(sql: string): AsyncIterable<QueryBatch>
  describe(table: string): Promise<TableInfo | null>

  begin(): Promise<void>
  /** Takes the sole right to load a table, until the connection ends. False when another run has it. */
  lock(table: string): Promise<boolean>
  create(table: NewTable): Promise<void>
  /** Comes after `publish` where `ddlRollsBack`, so that the keys are named after the table, and otherwise before. */
  addKeys(table: NewTable): Promise<void>
  /** Gives text columns the types that their values have been seen to fit. */
  retype(ref: string, columns: NewColumn[]): Promise<void>
  /** A table that only this connection sees, and that goes with it. `definition` is `(columns)` or `AS SELECT …`. */
  createScratch(name: string, definition: string): Promise<string>
  indexScratch(name: string, columns: string[]): Promise<void>
  insert(ref: string, columns: string[], rows: Cell[][]): Promise<void>
  /** Takes rows as `database-rows.ts` encodes them, where the server can read that itself. */
  copy?(ref: string, columns: string[], csv: Uint8Array[], onSent: () => void): Promise<void>
  /** Gives all the tables their final names in one step. Each comes after those that it points to. */
  publish(tables: (NewTable & { replaces: boolean })[]): Promise<void>
  commit(): Promise<void>
  /** Where the database is a file, and so has a place beside it. */
  attach?: OutputFiles['attach']
  /** Removes the work tables of loads that have ended. Needed only where `ddlRollsBack` is false. */
  sweep?(): Promise<void>
  /** Safe to call at any time, and twice. A call under way rejects. */
  close(): Promise<void>
}

export const QUERY_BATCH_ROWS = 1000

/** `lost`: the connection is gone. `busy`: it may work later. `refused`: the statement, or a row in it, is at fault. */
export type FaultKind = 'lost' | 'busy' | 'refused' | 'other'

export class DatabaseFault extends RowanError {
  constructor(
    readonly fault: FaultKind,
    /** In the server's words. */
    readonly reason: string,
    location: string,
  ) {
    const message =
      fault === 'lost' ? `The connection to ${location} was lost: ${reason}` : `${location} answered: ${reason}`
    super({ kind: 'output', file: location, message, ...((fault === 'lost' || fault === 'busy') && { passing: true }) })
  }
}

export function isFault(error: unknown, kind: FaultKind): error is DatabaseFault {
  return error instanceof DatabaseFault && error.fault === kind
}

export function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`
}

export function doubleQuoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** The SQL of `updateFrom` for PostgreSQL and SQLite. */
export function standardUpdateFrom(ref: string, otherRef: string, sets: [string, string][], where: string): string {
  const assignments = sets.map(([column, value]) => `${doubleQuoted(column)} = ${value}`)
  return `UPDATE ${ref} AS t SET ${assignments.join(', ')} FROM ${otherRef} AS s WHERE ${where}`
}
