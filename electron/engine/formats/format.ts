import type { LoadedTable } from '../../../shared/database'
import type { Notice } from '../../../shared/notices'
import type { OutputFiles } from '../../files/output-files'
import type { Heap } from '../kernel/heap'

/** Rows of one table. They are valid only during the call that they are passed to. */
export interface Rows {
  readonly count: number
  readonly width: number
  text(row: number, column: number): string
  /** The cell holds what was written, because a transform could not read it. */
  isMisfit(row: number, column: number): boolean
  /** Where the cells lie, if in a heap: `cells` is the address of a start and an end for each, row after row. */
  readonly raw?: { heap: Heap; cells: number }
}

/** Rows in the form that a format's writer takes. Plain data: it is made in one thread and written in another. */
export interface Encoded {
  bytes: Uint8Array
  rows: number
  /** Cells that the formula guard changed. */
  guarded: number
}

export interface Encoder {
  (rows: Rows): Encoded
  /** How many cells it would best be given at a time, if not the usual few. */
  batchCells?: number
}

/** Thrown by an encoder. The engine adds the row's number in the whole table and the column's name. */
export class CellError extends Error {
  readonly row: number
  readonly column: number

  constructor(message: string, row: number, column: number) {
    super(message)
    this.row = row
    this.column = column
  }
}

/** Writes all the tables of one export, and puts them in place together or not at all. */
export interface Writer extends Pick<OutputFiles, 'attach' | 'abort'> {
  /** Calls come one at a time, in row order. Once it resolves, `encoded.bytes` may be reused. */
  write(table: number, encoded: Encoded): Promise<void>
  /** `guarded` counts header cells. */
  finish(): Promise<{ files: string[]; guarded: number; notices: Notice[]; loaded?: LoadedTable[] }>
}
