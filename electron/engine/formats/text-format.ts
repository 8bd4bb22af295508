import type { TableSpec } from '../plan/table-spec'
import type { Encoder } from './format'

/** A format whose file is a fixed start followed by the encoded rows, one table to a file. */
export interface TextFormat {
  encoder(table: TableSpec): Encoder
  /** What comes before the first row, and how many column names in it the formula guard changed. */
  start(table: TableSpec): { bytes: Uint8Array; guarded: number }
}
