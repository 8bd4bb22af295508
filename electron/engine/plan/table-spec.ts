import type { ColumnType } from '../values/column-type'

/** What a writer is told of one table. */
export interface TableSpec {
  /** Empty for a first table that has no name. */
  name: string
  columns: ColumnSpec[]
  /** Its rows do not come in the order of their ids. */
  isSorted?: boolean
}

export type ColumnSpec = { name: string } & ColumnType
