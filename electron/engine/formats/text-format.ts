import type { Notice } from '../../../shared/notices'
import type { TableSpec } from '../plan/table-spec'
import type { Encoded, Encoder } from './format'

/** A format whose file is a fixed start followed by the encoded rows, one table to a file. */
export interface TextFormat {
  encoder(table: TableSpec): Encoder
  /** What comes before the first row, and how many column names in it the formula guard changed. */
  start(table: TableSpec): { bytes: Uint8Array; guarded: number }
  /** For a format in which something stands between batches of rows, or after the last. */
  joiner?(table: TableSpec): Joiner
}

/** Is given a table's batches in order, and says what to write. */
export interface Joiner {
  /** Each piece is valid until the next is asked for. `bases` are as for `Writer.write`. */
  next(encoded: Encoded, bases?: number[]): Iterable<Uint8Array>
  end(): { bytes: Uint8Array; notices: Notice[] }
}

const END_TO_END: Joiner = { next: ({ bytes }) => [bytes], end: () => ({ bytes: new Uint8Array(), notices: [] }) }

export function joinerOf(format: TextFormat, table: TableSpec): Joiner {
  return format.joiner?.(table) ?? END_TO_END
}
