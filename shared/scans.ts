// The questions that the window asks about a whole table. Each is answered by one pass over its cells.
import { withAnyAccent, withoutAccents } from './accents'
import type { LeftOut } from './summary'

/** Rows and columns count from 0, and a column is an index in `Output.header`. */
export interface CellPlace {
  row: number
  column: number
}

export interface FindRequest {
  /** The index in `Table.outputs`. */
  output: number
  text: string
}

export interface Match extends CellPlace {
  /** From 1, in reading order. */
  number: number
}

/** Matches that the grid does not show, by what would bring them into view. */
export type Elsewhere = { count: number } & (
  | { kind: 'column'; name: string; id: string }
  /** The table has no column for it yet. `name` is its path. */
  | { kind: 'field'; name: string; fix: NonNullable<LeftOut['fix']> }
  | { kind: 'table'; name: string; record: string }
  /** Those that the filter or the limit takes out. */
  | { kind: 'rows' }
)

export interface ValueCount {
  value: string
  count: number
  /** The value is longer, and this is its start. */
  cut: boolean
}

/** What one column holds, in all the rows of its table. */
export interface Profile {
  rows: number
  filled: number
  distinct: number
  /** There were too many values to keep a count of each: `distinct` is an estimate, and the counts may be too low. */
  approximate: boolean
  /** What most of the values are. `least`, `greatest` and `histogram` are of those alone. */
  kind: 'number' | 'date' | 'text'
  /** How many values are of that kind. */
  ofKind: number
  least: string
  greatest: string
  commonest: ValueCount[]
  /** How many values lie in each of some equal steps from the least to the greatest. Empty for text or few values. */
  histogram: number[]
}

export interface SumRequest {
  output: number
  from: number
  count: number
  columns: number[]
}

export interface Sum {
  filled: number
  /** How many of the cells hold a number. */
  numbers: number
  /** Exact, with as many decimals as the number that has most. */
  sum: string
  /** The summed columns whose values are copied to several rows, and so may be counted more than once. */
  copied: number[]
}

export type ScanKind = 'find' | 'elsewhere' | 'profile' | 'sum'

export interface ScanProgress {
  kind: ScanKind
  /** That of the request. */
  ticket: number
  fraction: number
  /** For `find`: the matches so far. */
  found: number
}

export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** What Find looks for, in the engine and when the window marks it. Case and accents do not count. */
export function findPattern(text: string): RegExp {
  const letters = [...withoutAccents(text)].map((letter) => withAnyAccent(letter) ?? literalPattern(letter))
  return new RegExp(letters.join(''), 'iu')
}
