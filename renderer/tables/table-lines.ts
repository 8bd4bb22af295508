import type { TableMapping } from '../../shared/mapping'
import { type Setup, tablesIn } from '../mapping/setup'
import { recordsOverlap } from './records-overlap'
import { type Found, nameOf } from './table-edits'

/** One line in the list of tables. */
export interface TableLine {
  /** See `TableKey`. */
  key: string | number
  record: string
  name: string
  /** How many tables it lies in. */
  depth: number
  /** Null for rows that the user chose, which are none of the file's own tables. */
  rows: number | null
  shown: boolean
  ticked: boolean
}

const isEdited = ({ columns, filter, sort, limit }: TableMapping) =>
  columns.length + filter.conditions.length + sort.length > 0 || limit !== null

/** The file's tables, each under the one that it lies in, and then the user's own while they are in use. */
export function tableLines(setup: Setup, found: Found): TableLine[] {
  const own = tablesIn(setup).map(({ table }, index) => ({
    table,
    key: index,
    record: table.record ?? found.guess ?? '',
    name: nameOf(table, found),
    shown: index === setup.shown,
    ticked: setup.ticked.includes(index),
  }))
  const unlisted = new Set(own)
  const isUsersOwn = (record: string) => !found.tables.some(({ mapping }) => mapping.record === record)

  function linesIn(parent: number | null, depth: number): TableLine[] {
    return found.tables.flatMap((table, index) => {
      if (table.parent !== parent) return []
      const { record } = table.mapping
      const entry = own.find((other) => other.record === record)
      if (entry) unlisted.delete(entry)
      const name = entry?.name ?? table.mapping.name
      const isTaken = own.some(
        (other) => other.ticked && isUsersOwn(other.record) && recordsOverlap(other.record, record),
      )
      const ticked = entry?.ticked === true || (setup.mapping.allTables && !isTaken)
      const line = { key: record, record, name, depth, rows: table.rows, shown: entry?.shown === true, ticked }
      return [line, ...linesIn(index, depth + 1)]
    })
  }

  const ofFile = linesIn(null, 0)
  const others = [...unlisted]
    .filter(({ table, record, shown, ticked }) => record !== '' && (shown || ticked || isEdited(table)))
    .map(({ table: _, ...line }) => ({ ...line, depth: 0, rows: null }))
  return [...ofFile, ...others]
}

/** The file's own tables never share rows, whatever their paths look like. */
export function clash(a: TableLine, b: TableLine): boolean {
  return (a.rows === null || b.rows === null) && recordsOverlap(a.record, b.record)
}

/** Whether a line is one of the file's tables, and its rows are in no ticked one. */
export function isLeftOut(line: TableLine, lines: TableLine[]): boolean {
  return line.rows !== null && !line.ticked && !lines.some((other) => other.ticked && clash(line, other))
}
