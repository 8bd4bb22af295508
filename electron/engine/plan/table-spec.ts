import type { ColumnType } from '../values/column-type'

/** What a writer is told of one table. */
export interface TableSpec {
  /** Empty for the main table. */
  name: string
  /** For a linked table, the index of the table whose `_id` its `_parent_id` holds. */
  parent: number | null
  columns: ColumnSpec[]
}

export type ColumnSpec = { name: string } & ColumnType
