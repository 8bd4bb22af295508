import type { LoadAction } from '../../../../shared/database'
import type { Problem } from '../../../../shared/errors'
import type { OutputOptions } from '../../../../shared/mapping'
import type { Notice } from '../../../../shared/notices'
import { count, someOf } from '../../../../shared/wording'
import type { ColumnInfo, Connection, TableInfo } from '../../connections/connection'
import { fitColumnNames, fitTableNames } from './names'

/** A table of an export, by its names alone. */
export interface TableHeader {
  name: string
  columns: string[]
}

export interface MatchedTable {
  /** As the database has it, or will. So are the names of `columns`. */
  name: string
  action: LoadAction
  /** The table that is there now. */
  old: TableInfo | null
  /** Whether the rows go into that table, and not into one that Rowan makes. */
  exists: boolean
  /** `existing` is null in a new table, and where the table lacks the column. */
  columns: { name: string; existing: ColumnInfo | null }[]
}

export interface Match {
  tables: MatchedTable[]
  /** Indexes in the first table's columns. Empty unless the mode is upsert. */
  key: number[]
  refusals: Pick<Problem, 'kind' | 'message' | 'remedy'>[]
  notices: Notice[]
}

export function tableExists(name: string, location: string): Match['refusals'][number] {
  return {
    kind: 'output',
    message: `The table ${name} already exists in ${location}.`,
    remedy: { action: 'choose-if-exists' },
  }
}

/** By the very name, or else by the one column that is left and differs only in letter case. */
function matchColumns(names: string[], columns: ColumnInfo[]): MatchedTable['columns'] {
  const free = new Set(columns.filter((column) => !names.includes(column.name)))
  return names.map((name) => {
    const alike = [...free].filter((column) => column.name.toLowerCase() === name.toLowerCase())
    const existing = columns.find((column) => column.name === name) ?? (alike.length === 1 ? alike[0] : null)
    if (existing) free.delete(existing)
    return { name: existing?.name ?? name, existing }
  })
}

/** Finds where each table and column would go, and all that stands in the way. It only reads. */
export async function matchTables(
  connection: Connection,
  location: string,
  headers: TableHeader[],
  { ifExists, upsertKey }: OutputOptions,
): Promise<Match> {
  const { limits } = connection
  const match: Match = { tables: [], key: [], refusals: [], notices: [] }
  const refuse = (message: string, kind: Problem['kind'] = 'output') => match.refusals.push({ kind, message })
  const changes: string[] = []
  const noteChanges = (wanted: string[], given: string[]) =>
    changes.push(...wanted.flatMap((name, at) => (name === given[at] ? [] : `${name} is called ${given[at]}`)))

  const wanted = headers.map(({ name }) => name)
  const names = fitTableNames(wanted, limits)
  noteChanges(wanted, names)
  for (const [index, name] of names.entries()) {
    const old = await connection.describe(name)
    const action = old && ifExists !== 'fail' ? ifExists : 'create'
    const exists = action === 'append' || action === 'upsert'
    const fitted = fitColumnNames(headers[index].columns, limits)
    noteChanges(headers[index].columns, fitted)
    const columns = matchColumns(fitted, (exists && old?.columns) || [])
    match.tables.push({ name, action, old, exists, columns })

    const lacking = columns.filter(({ existing }) => exists && !existing).map((column) => column.name)
    const outsiders =
      old?.referencedBy.filter((other) => !names.some((own) => isSameTable(connection, own, other))) ?? []
    if (/^_rowan_/i.test(name)) refuse('Names that start with _rowan_ are kept for Rowan’s own tables.', 'usage')
    else if (old?.unfit) refuse(`${name} ${old.unfit}, so Rowan cannot load it. Choose another name.`)
    else if (old && ifExists === 'fail') match.refusals.push(tableExists(name, location))
    else if (exists && !old?.rollsBack) {
      refuse(`The storage engine of the table ${name} cannot undo a load that fails. Change it to InnoDB.`)
    } else if (lacking.length > 0) {
      const them = lacking.length === 1 ? 'it' : 'them'
      refuse(
        `The table ${name} has no column${lacking.length === 1 ? '' : 's'} called ${someOf(lacking)}. Add ${them} to the table, or rename or leave ${them} out in Rowan.`,
      )
    } else if (action === 'replace' && outsiders.length > 0) {
      refuse(
        `The table ${name} cannot be replaced, because ${someOf(outsiders)} would lose the rows that a foreign key points to.`,
      )
    } else if (columns.length === 0) refuse(`The table ${name} needs at least one column.`, 'usage')
    else if (columns.length > limits.mostColumns) {
      const most = `A table in ${limits.label} holds ${count(limits.mostColumns, 'column')}`
      refuse(
        `${most}, and ${name} has ${count(columns.length, 'column')}. Leave some out, or make repeated elements linked tables.`,
        'usage',
      )
    }
  }

  if (ifExists === 'upsert') {
    match.key = [...new Set(upsertKey)].map((name) => headers[0].columns.indexOf(name))
    const unknown = upsertKey.filter((name) => !headers[0].columns.includes(name))
    if (upsertKey.length === 0) refuse('An upsert needs a key: the columns that tell which row is which.', 'usage')
    if (unknown.length > 0) {
      refuse(
        `The key ${someOf(unknown)} is not a column of the export. There are: ${someOf(headers[0].columns)}.`,
        'usage',
      )
    }
  }
  if (changes.length > 0) {
    match.notices.push({
      code: 'names-kept-apart',
      message: `To suit ${limits.label}’s rules for names, ${changes.join(', and ')}.`,
    })
  }
  return match
}

export function isSameTable({ limits }: Connection, one: string, other: string): boolean {
  return limits.ignoresTableCase ? one.toLowerCase() === other.toLowerCase() : one === other
}
