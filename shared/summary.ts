import type { LoadedTable } from './database'
import type { Problem } from './errors'
import type { Mapping, RepeatChoice } from './mapping'
import type { Mend, Notice } from './notices'
import type { Suggestion } from './table'

/** Values of the file that are in no cell and no column name. */
export interface LeftOut {
  /** From the root. */
  path: string
  count: number
  /** The change to the mapping that brings them in, where there is one. */
  fix?: { columns: string[] } | { repeat: string; choice: RepeatChoice } | { record: string }
}

/** A report names the fixes only where no more paths than this are left out, since more would drown it. */
export const MOST_PATHS_WITH_FIXES = 3

/** Values that a column's transform could not read, and that stayed as written. */
export interface Misfits {
  column: string
  /** They are rows that its formula could not compute, and each example's `value` says why. */
  isFormula?: true
  count: number
  /** The first few. Rows count from 1 in the column's table. */
  examples: { row: number; value: string }[]
}

/** Elements beside the first table's records that look like more of its rows, and are in no table of the export. */
export interface MissingRows {
  rows: number
  /** Their names, the commonest first. */
  kinds: string[]
  /** The record path that takes them in. */
  record: string
}

/** Where the values of a file went. */
export interface Account {
  records: number
  /** Rows of the main table that the filter took out. */
  filteredOut: number
  /** Rows of the main table that passed the filter and that a limit left out. */
  beyondLimit: number
  /** Rows of the main table. */
  rows: number
  missingRows: MissingRows | null
  /** The file's other lists that are not exported, as tables or as columns. */
  otherTables: { name: string; record: string; rows: number }[]
  leftOut: LeftOut[]
  misfits: Misfits[]
}

export interface Summary extends Account {
  /** The mapping that ran, pinned: see `Table.pinned`. */
  mapping: Mapping
  /** Of the main table, applied or not. */
  suggestions: Suggestion[]
  /** Of the main table. */
  columns: number
  /** The files written, the main one first; empty when the output was a stream. */
  files: string[]
  linkedTables: { name: string; rows: number }[]
  /** After a load into a database, whose location is then in `files`: its tables, the main one first. */
  loaded?: LoadedTable[]
  /** Formula-like cells that got a leading apostrophe. */
  guarded: number
  notices: Notice[]
  /** The first thousand; `mendCount` counts all, and `mendsFile` lists all when there are more. */
  mends: Mend[]
  mendCount: number
  mendsFile: string | null
  /** Where the records that repair dropped were saved. */
  droppedFile: string | null
  /** Inputs that a merge left out because they could not be read. */
  failures: { input: number; problem: Problem }[]
  /** How many of the other inputs had none of the table's records, and so added no rows. */
  inputsWithoutRecords: number
  seconds: number
}

export interface Progress {
  stage: 'repairing' | 'reading' | 'counting' | 'sorting' | 'writing'
  /** From 0 to 1, of this stage. */
  fraction: number
  /** Written so far; 0 before the `writing` stage. */
  rows: number
  secondsLeft: number | null
  /** The index of the input at hand. */
  input: number
}
