import type { LoadedTable } from '../../../shared/database'
import type { Notice } from '../../../shared/notices'
import type { OutputFiles } from '../../files/output-files'
import type { Heap } from '../kernel/heap'
import { ByteBuilder } from './byte-builder'

/** Rows of one table. They are valid only during the call that they are passed to. */
export interface Rows {
  readonly count: number
  readonly width: number
  text(row: number, column: number): string
  /** The cell holds what was written, because a transform could not read it. */
  isMisfit(row: number, column: number): boolean
  /** Set if the cells lie in a heap. */
  readonly raw?: HeapCells
}

export interface HeapCells {
  heap: Heap
  /** The address of a start and an end for each cell, row after row. */
  cells: number
  /** The address of a byte for each cell, which is 1 for a misfit. */
  misfits: number
}

/** Rows in the form that a format's writer takes. Plain data: it is made in one thread and written in another. */
export interface Encoded {
  bytes: Uint8Array
  rows: number
  /** Cells that the formula guard changed. */
  guarded: number
}

export interface Encoder {
  /** Appends the rows to `out`. CSV also says how many cells the formula guard changed. */
  (rows: Rows, out: ByteBuilder): { guarded: number } | undefined
  /** Two batches end to end are as good as one. */
  isJoinable?: boolean
  /** How many cells it would best be given at a time, if not the usual few. */
  batchCells?: number
}

/** Encodes rows into a buffer of their own. */
export function encodeAlone(encoder: Encoder, rows: Rows): Encoded {
  const out = new ByteBuilder()
  const guarded = encoder(rows, out)?.guarded ?? 0
  return { bytes: out.view(), rows: rows.count, guarded }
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
  /**
   * Calls come one at a time, in row order. Once it resolves, `encoded.bytes` may be reused. `bases` are for
   * the placeholders of ids in a cell list: see `rows/row-ids.ts`.
   */
  write(table: number, encoded: Encoded, bases?: number[]): Promise<void>
  /** `guarded` counts header cells. */
  finish(): Promise<{ files: string[]; guarded: number; notices: Notice[]; loaded?: LoadedTable[] }>
}
