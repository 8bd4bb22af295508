import type { Notice } from './notices'
import { isUrl, parseServerUrl, printServerUrl } from './server-url'
import type { Output } from './table'
import { someOf } from './wording'

/** A database that the user named. Only `location` is ever stored or shown. */
export interface Database {
  /** A server's URL without its password, or the path of a SQLite file. */
  location: string
  password?: string
}

/** Takes the password out of a URL. Do it where the text enters Rowan, so that nothing else can pass it on. */
export function databaseAt(text: string): Database {
  if (!isUrl(text)) return { location: text }
  const { url, password } = parseServerUrl(text)
  return { location: printServerUrl(url), password }
}

/** "shop on db.example.org", or a SQLite file's name. */
export function databaseLabel(location: string): string {
  if (!isUrl(location)) return location.split(/[\\/]/).at(-1) as string
  const { database, host } = parseServerUrl(location).url
  return [database, host || 'localhost'].filter(Boolean).join(' on ')
}

export type LoadAction = 'create' | 'replace' | 'append' | 'upsert'

/** What a load did to one table. */
export interface LoadedTable {
  name: string
  action: LoadAction
}

const DONE: Record<LoadAction, string> = {
  create: 'Created',
  replace: 'Replaced',
  append: 'Appended to',
  upsert: 'Upserted into',
}

/** "Appended to the table orders. Created the table orders_line." */
export function describeLoad(tables: LoadedTable[]): string {
  return [...new Set(tables.map(({ action }) => action))]
    .map((action) => {
      const names = tables.filter((table) => table.action === action).map(({ name }) => name)
      return `${DONE[action]} the ${names.length === 1 ? 'table' : 'tables'} ${someOf(names)}.`
    })
    .join(' ')
}

/** How one table of an export meets the database. */
export interface TableMatch extends LoadedTable {
  /** `target` is the database's column, and null where the table lacks one. `type` is that of a column that exists. */
  columns: { name: string; target: string | null; type: string | null }[]
  /** The table's other columns, which new rows leave at their defaults. */
  unfilled: string[]
}

/** What a load would do. Making it changes nothing. */
export interface LoadPreview {
  /** "PostgreSQL 15.4". */
  server: string
  /** Null for a file. */
  encrypted: boolean | null
  tables: TableMatch[]
  /** Why the load would be refused. */
  refusals: string[]
  notices: Notice[]
  /** The tables that a SQLite file has. Only a preview of no tables lists them. */
  present?: string[]
  /** The names of the inputs whose rows would be added to a table that has had them already. */
  loadedBefore?: string[]
}

export const UNNAMED_TABLE = 'records'

/**
 * The database table for each output. A repeated element's table starts with the name of the table that it lies in, if
 * that has one, since one database may hold the `line` elements of both orders and invoices.
 */
export function databaseTableNames(outputs: Pick<Output, 'name' | 'table'>[]): string[] {
  return outputs.map((output) => {
    const owner = outputs.find(({ table }) => table === output.table)
    return owner?.name && owner !== output ? `${owner.name}_${output.name}` : output.name || UNNAMED_TABLE
  })
}
