import { usageError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import type { ColumnSpec, TableSpec } from '../../plan/table-spec'
import { holdsNumbers } from './encode-rows'

export interface Schema {
  create: string
  /** For each table, the statement that adds one row. */
  inserts: string[]
  notices: Notice[]
}

/** SQLite can be built to take more, but the programs that people open the file with could then not read it. */
const MOST_COLUMNS = 2000
const MAIN_TABLE = 'records'

export function schemaOf(tables: TableSpec[]): Schema {
  for (const table of tables) checkWidth(table)
  const notices: Notice[] = []
  const keepApart = (kind: string, names: string[]) => {
    const unique = uniqueNames(names)
    const changes = names.flatMap((name, at) => (name === unique[at] ? [] : [`${name} is called ${unique[at]}`]))
    if (changes.length > 0) {
      const message = `SQLite does not tell ${kind} names apart by letter case, so ${changes.join(', and ')}.`
      notices.push({ code: 'names-kept-apart', message })
    }
    return unique
  }
  // SQLite keeps names that start with sqlite_ for itself.
  const tableNames = keepApart(
    'table',
    tables.map(({ name }) => name.replace(/^(?=sqlite_)/i, '_') || MAIN_TABLE),
  )
  const columnNames = tables.map(({ columns }) =>
    keepApart(
      'column',
      columns.map(({ name }) => name),
    ),
  )
  const indexNames = uniqueNames([...tableNames, ...tableNames.map((name) => `${name}_by_parent`)]).slice(tables.length)
  const columnOf = (table: number, type: ColumnSpec['type']) =>
    columnNames[table][tables[table].columns.findIndex((column) => column.type === type)]

  const statements = tables.flatMap(({ columns, parent }, index) => {
    const name = quoted(tableNames[index])
    const definitions = columns.map((column, at) => `${quoted(columnNames[index][at])}${declaration(column)}`)
    if (parent === null) return [`CREATE TABLE ${name} (${definitions.join(', ')})`]
    const link = quoted(columnOf(index, 'parent-id'))
    const key = `FOREIGN KEY (${link}) REFERENCES ${quoted(tableNames[parent])} (${quoted(columnOf(parent, 'id'))})`
    return [
      `CREATE TABLE ${name} (${definitions.join(', ')}, ${key})`,
      // Before the rows: they come in its order, whereas making it afterwards would sort them all in memory.
      `CREATE INDEX ${quoted(indexNames[index])} ON ${name} (${link})`,
    ]
  })
  const inserts = tables.map(
    ({ columns }, index) => `INSERT INTO ${quoted(tableNames[index])} VALUES (${columns.map(() => '?').join(',')})`,
  )
  return { create: statements.join(';\n'), inserts, notices }
}

function declaration(column: ColumnSpec): string {
  if (column.type === 'id') return ' INTEGER PRIMARY KEY'
  if (column.type === 'parent-id') return ' INTEGER NOT NULL'
  // No type at all for numbers: under NUMERIC, SQLite would round the long ones, and read what a transform would not.
  return holdsNumbers(column) ? '' : ' TEXT'
}

function checkWidth({ name, columns }: TableSpec): void {
  if (columns.length === 0) throw usageError('A table in SQLite needs at least one column.')
  if (columns.length <= MOST_COLUMNS) return
  throw usageError(
    `A table in SQLite holds 2,000 columns, and ${name ? `the table ${name}` : 'this one'} has ${columns.length.toLocaleString('en')}. ` +
      'Leave some out, join repeated elements or make them linked tables, or choose another format.',
  )
}

/** SQLite ignores the case of ASCII letters only. A name that clashes with none always stays as it is. */
function uniqueNames(names: string[]): string[] {
  const fold = (name: string) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
  const wanted = new Set(names.map(fold))
  const given = new Set<string>()
  return names.map((name) => {
    let unique = name
    for (let count = 2; given.has(fold(unique)) || (unique !== name && wanted.has(fold(unique))); count++) {
      unique = `${name}_${count}`
    }
    given.add(fold(unique))
    return unique
  })
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}
