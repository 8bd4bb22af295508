import type { Notice } from '../../../shared/notices'

export interface TableSpec {
  /** Empty for the main table. */
  name: string
  /** For a linked table, the index of the table whose `_id` its `_parent_id` holds. */
  parent: number | null
  columns: ColumnSpec[]
}

export type ColumnSpec = { name: string } & ColumnType

/** What a column's cells are meant to hold. A cell that a transform could not read still holds other text. */
export type ColumnType =
  { type: 'text' } | { type: 'number' } | { type: 'date'; pattern: string } | { type: 'id' } | { type: 'parent-id' }

/** Rows of one table. They are valid only during the call that they are passed to. */
export interface Rows {
  readonly count: number
  readonly width: number
  text(row: number, column: number): string
  /** The cell holds what was written, because a transform could not read it. */
  isMisfit(row: number, column: number): boolean
}

/** Rows in the form that a format's writer takes. Plain data: it is made in one thread and written in another. */
export interface Encoded {
  bytes: Uint8Array
  rows: number
  /** Cells that the formula guard changed. */
  guarded: number
}

export type Encoder = (rows: Rows) => Encoded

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

export type Target =
  | {
      path: string
      /** Covers the files written beside `path` too. */
      overwrite: boolean
      /** Files that may be replaced even without `overwrite`. */
      replaceable?: string[]
      /** Files that must never be replaced: the inputs. */
      protect: string[]
    }
  | { stream: NodeJS.WritableStream }

/** Writes all the tables of one export, and puts them in place together or not at all. */
export interface Writer {
  /** Calls come one at a time, in row order. Once it resolves, `encoded.bytes` may be reused. */
  write(table: number, encoded: Encoded): Promise<void>
  /** Saves a further file beside the output (`out.csv` and `dropped.xml` give `out.dropped.xml`); null for a stream. */
  attach(suffix: string, content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<string | null>
  /** `guarded` counts header cells. */
  finish(): Promise<{ files: string[]; guarded: number; notices: Notice[] }>
  /** Leaves the old output as it was, and nothing else. Safe to call at any time, and twice. */
  abort(): Promise<void>
}
