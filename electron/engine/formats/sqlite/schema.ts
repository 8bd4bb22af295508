import { usageError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import { uniqueNames } from '../../../../shared/unique-names'
import type { ColumnSpec, TableSpec } from '../../plan/table-spec'
import { holdsNumbers } from './numbers'

/** An index on one column of ids. The one that SQLite keeps for a primary key has no statement. */
interface Index {
  name: string
  sql: string
  column: number
}

export interface Schema {
  tables: { name: string; sql: string; indexes: Index[] }[]
  notices: Notice[]
}

/** The table in which a database lists its tables and indexes. */
export const SCHEMA_TABLE: TableSpec = {
  name: 'sqlite_schema',
  columns: [
    { name: 'type', type: 'text' },
    { name: 'name', type: 'text' },
    { name: 'tbl_name', type: 'text' },
    { name: 'rootpage', type: 'number' },
    { name: 'sql', type: 'text' },
  ],
}

/** SQLite can be built to take more, but the programs that people open the file with could then not read it. */
const MOST_COLUMNS = 2000
const MAIN_TABLE = 'records'

export function schemaOf(tables: TableSpec[]): Schema {
  for (const table of tables) checkColumns(table)
  const notices: Notice[] = []
  const keepApart = (kind: string, names: string[]) => {
    const unique = uniqueInSqlite(names)
    const changes = names.flatMap((name, at) => (name === unique[at] ? [] : [`${name} is called ${unique[at]}`]))
    if (changes.length > 0) {
      const message = `SQLite does not tell ${kind} names apart by letter case, so ${changes.join(', and ')}.`
      notices.push({ code: 'names-kept-apart', message })
    }
    return unique
  }
  const tableNames = keepApart(
    'table',
    tables.map(({ name }) => notReserved(name) || MAIN_TABLE),
  )
  const columnNames = tables.map(({ columns }) =>
    keepApart(
      'column',
      columns.map(({ name }) => name),
    ),
  )
  const links = tables.flatMap(({ columns }, table) =>
    columns.flatMap((column, at) => (column.type === 'parent-id' ? [{ table, at, parent: column.table }] : [])),
  )
  const wantedIndexNames = links.map(({ table }) => notReserved(`${tableNames[table]}_by_parent`))
  const indexNames = uniqueInSqlite([...tableNames, ...wantedIndexNames]).slice(tables.length)
  const idOf = (table: number) => columnNames[table][tables[table].columns.findIndex(({ type }) => type === 'id')]

  const declared = tables.map(({ columns, isSorted }, index) => {
    const name = tableNames[index]
    const definitions = columns.map((column, at) => `${quoted(columnNames[index][at])}${declaration(column, isSorted)}`)
    const id = columns.findIndex(({ type }) => type === 'id')
    const indexes: Index[] = isSorted && id >= 0 ? [{ name: `sqlite_autoindex_${name}_1`, sql: '', column: id }] : []
    for (const [number, { table, at, parent }] of links.entries()) {
      if (table !== index) continue
      const link = quoted(columnNames[table][at])
      definitions.push(`FOREIGN KEY (${link}) REFERENCES ${quoted(tableNames[parent])} (${quoted(idOf(parent))})`)
      const sql = `CREATE INDEX ${quoted(indexNames[number])} ON ${quoted(name)} (${link})`
      indexes.push({ name: indexNames[number], sql, column: at })
    }
    return { name, sql: `CREATE TABLE ${quoted(name)} (${definitions.join(', ')})`, indexes }
  })
  return { tables: declared, notices }
}

function declaration(column: ColumnSpec, isSorted = false): string {
  // SQLite stores rows in the order of a key whose type is spelt INTEGER, which would undo a sort.
  if (column.type === 'id') return isSorted ? ' INT NOT NULL PRIMARY KEY' : ' INTEGER PRIMARY KEY'
  if (column.type === 'parent-id') return column.optional ? ' INTEGER' : ' INTEGER NOT NULL'
  // No type at all for numbers: under NUMERIC, SQLite would round the long ones, and read what a transform would not.
  return holdsNumbers(column) ? '' : ' TEXT'
}

function checkColumns({ name, columns }: TableSpec): void {
  const withNul = [name, ...columns.map((column) => column.name)].find((each) => each.includes('\0'))
  if (withNul)
    throw usageError(`A name in SQLite cannot hold the character U+0000, as ${JSON.stringify(withNul)} does.`)
  if (columns.length === 0) throw usageError('A table in SQLite needs at least one column.')
  if (columns.length <= MOST_COLUMNS) return
  throw usageError(
    `A table in SQLite holds 2,000 columns, and ${name ? `the table ${name}` : 'this one'} has ${columns.length.toLocaleString('en')}. ` +
      'Leave some out, join repeated elements or make them linked tables, or choose another format.',
  )
}

/** SQLite keeps names that start with sqlite_ for itself. */
function notReserved(name: string): string {
  return name.replace(/^(?=sqlite_)/i, '_')
}

/** SQLite ignores the case of ASCII letters only. */
function uniqueInSqlite(names: string[]): string[] {
  return uniqueNames(names, new Set(), (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}
