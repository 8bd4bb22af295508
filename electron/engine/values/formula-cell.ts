import type { ColumnType } from './column-type'

/** A cell that a formula reads. */
export interface FormulaInput {
  cell: number
  type: ColumnType
}

/** Gives a cell of the row at hand, or null where it is a misfit. */
export type ReadCell = (cell: number) => string | null

export interface FormulaResult {
  text: string
  /** Why the row could not be computed. */
  fault: string | null
}
