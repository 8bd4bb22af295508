import { create } from 'zustand'
import type { Problem } from '../../shared/errors'
import type { Input } from '../../shared/input'
import type { Mapping } from '../../shared/mapping'
import type { Notice } from '../../shared/notices'
import type { SessionView } from '../../shared/session'
import type { Progress } from '../../shared/summary'
import type { Table } from '../../shared/table'
import type { ShownColumn } from '../mapping/shown-columns'
import type { Found } from '../tables/table-edits'

export interface OpenFile {
  /** Tells one opening from the next, even of the same file. */
  id: number
  label: string
  /** Those that the preview shows: all of `many` when they are merged, and otherwise one. */
  inputs: Input[]
  /** Set when several files, a folder or a zip file were opened. */
  many: { paths: string[]; inputs: Input[]; merged: boolean } | null
  notices: Notice[]
}

export interface SessionState {
  file: OpenFile | null
  view: SessionView | null
  /** The latest table and what it was made from. It outlasts a view that has a problem in its place. */
  table: Table | null
  tableMapping: Mapping | null
  /** Those of the view that `table` came in. */
  rowCounts: number[]
  /** The table's columns, with the edits that the engine has yet to answer. */
  columns: ShownColumn[]
  /** The paths of listed columns that have moved to another ticked table. */
  moved: Set<string>
  /** By column id. */
  nameFaults: Map<string, string>
  /** Ids of the columns that turned up after the first rows, or that the preset does not know. */
  newColumns: Set<string>
  /** The table or its shape has changed, and `columns` are still those from before. */
  outdated: boolean
  /** `view` answers the present mapping. */
  settled: boolean
  progress: Progress | null
  problem: Problem | null
  /** `problem` is that the worker is gone. */
  lost: boolean
}

export const CLOSED: SessionState = {
  file: null,
  view: null,
  table: null,
  tableMapping: null,
  rowCounts: [],
  columns: [],
  moved: new Set(),
  nameFaults: new Map(),
  newColumns: new Set(),
  outdated: false,
  settled: false,
  progress: null,
  problem: null,
  lost: false,
}

export const useSession = create<SessionState>(() => CLOSED)

/** No filter, limit, unreadable file or repair can have taken rows away. */
export function hasAllRows({ view, tableMapping }: SessionState): boolean {
  const isUnfiltered = tableMapping?.filter.conditions.length === 0
  return view?.failures.length === 0 && view.mendCount === 0 && isUnfiltered && !view.account?.beyondLimit
}

/** The rows on show are still in the file's order, and all there, though the mapping sorts or limits them. */
export function awaitsSort({ view, tableMapping }: SessionState): boolean {
  return (
    view?.phase !== 'ready' && tableMapping !== null && (tableMapping.sort.length > 0 || tableMapping.limit !== null)
  )
}

const NO_TABLES: Found['tables'] = []

export function foundTables({ view, table, tableMapping }: SessionState): Found {
  const tables = view?.tables ?? NO_TABLES
  const guess = tableMapping?.record === null ? table?.record : tables.find(({ guessed }) => guessed)?.mapping.record
  return { tables, guess }
}
