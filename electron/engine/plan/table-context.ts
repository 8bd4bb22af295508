import type { Labels } from '../survey/labels'
import type { ColumnStatistics } from './column-statistics'
import type { ShapedTable } from './forest-shape'

/** A table of the forest, with what the search for its columns found. */
export interface SearchedTable extends ShapedTable {
  /** As in `view.levels`. */
  statistics: ColumnStatistics[]
  records: number
  /** Before filters. */
  rows: number
}

/** All that is known of one table of a file, from which its columns are worked out. */
export interface TableContext extends SearchedTable {
  labels: Labels
  /** Several files go into the one table. */
  merged: boolean
  /** It is one of several tables that are exported together. */
  isOneOfMany: boolean
  /** The names of its link columns, which no other column may take. */
  linkNames: string[]
}
