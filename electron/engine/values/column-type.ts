/** What a column's cells are meant to hold. A cell that a transform could not read still holds other text. */
export type ColumnType =
  { type: 'text' } | { type: 'number' } | { type: 'date'; pattern: string } | { type: 'id' } | { type: 'parent-id' }
