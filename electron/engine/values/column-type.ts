/** What a column's cells are meant to hold. A cell that a transform could not read still holds other text. */
export type ColumnType =
  | { type: 'text' }
  | { type: 'number' }
  | { type: 'date'; pattern: string }
  | { type: 'id' }
  /** The `id` of a row in the export's table with this index. An optional one is empty in some rows. */
  | { type: 'parent-id'; table: number; optional: boolean }
