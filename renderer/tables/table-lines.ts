import { type TableMapping, tablesOf } from '../../shared/mapping'
import { type Setup, tablesIn } from '../mapping/setup'
import { recordCovers, recordsOverlap } from './records-overlap'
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
  /** Its record is not that of one of the file's tables, so it may share rows with them. */
  hasOwnRecord: boolean
  shown: boolean
  ticked: boolean
}

const isEdited = ({ columns, filter, sort, limit }: TableMapping) =>
  columns.length + filter.conditions.length + sort.length > 0 || limit !== null

/**
 * The file's tables, each under the one that it lies in, and then the user's own while they are in use. A preset's table
 * stands in the place of those whose rows it has, though its path is written in another way.
 */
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
  const presetRecords = setup.preset ? tablesOf(setup.preset.mapping).map(({ record }) => record) : []
  const ofPreset = own.filter(({ record }) => presetRecords.includes(record) && isUsersOwn(record))
  const standIns = found.tables.map(({ mapping }) =>
    ofPreset.find(({ record }) => recordCovers(record, mapping.record)),
  )

  function standInLine(index: number, depth: number): TableLine[] {
    const standIn = standIns[index]
    if (!standIn || !unlisted.delete(standIn)) return []
    const { table: _, ...line } = standIn
    const rows = found.tables.reduce((sum, { rows }, at) => sum + (standIns[at] === standIn ? rows : 0), 0)
    return [{ ...line, depth, rows, hasOwnRecord: true }]
  }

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
      const shown = entry?.shown === true
      const line = { key: record, record, name, depth, rows: table.rows, hasOwnRecord: false, shown, ticked }
      const isReplaced = standIns[index] !== undefined && !shown && !entry?.ticked
      return [...standInLine(index, depth), ...(isReplaced ? [] : [line]), ...linesIn(index, depth + 1)]
    })
  }

  const ofFile = linesIn(null, 0)
  const others = [...unlisted]
    .filter(({ table, record, shown, ticked }) => record !== '' && (shown || ticked || isEdited(table)))
    .map(({ table: _, ...line }) => ({ ...line, depth: 0, rows: null, hasOwnRecord: true }))
  return [...ofFile, ...others]
}

/** The file's own tables never share rows, whatever their paths look like. */
export function clash(a: TableLine, b: TableLine): boolean {
  return (a.hasOwnRecord || b.hasOwnRecord) && recordsOverlap(a.record, b.record)
}

/** Whether a line is one of the file's tables, and its rows are in no ticked one. */
export function isLeftOut(line: TableLine, lines: TableLine[]): boolean {
  return line.rows !== null && !line.ticked && !lines.some((other) => other.ticked && clash(line, other))
}
