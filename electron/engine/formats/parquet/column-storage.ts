import type { SchemaElement } from 'hyparquet-writer'
import type { Kernel } from '../../kernel/kernel'

/**
 * What some cells of a typed column call for. Each is the most that any cell needs, so those of two batches are
 * combined by taking the larger of each. `unfit` is 1 when a cell has no place in the type at all.
 */
export type Needs = Record<string, number>

/** How a typed column is stored, once all its cells have been seen. */
export interface Storage {
  element: Omit<SchemaElement, 'name'>
  /** The body of a page. `parsed` is what `TypedColumn.measure` gave for these texts. */
  body(texts: Buffer, parsed: Buffer, rows: number): Buffer
  /** How the kernel stores a batch that `measurePlain` took, if it can: see `putPlainValues`. */
  plain?: { areDates: boolean; scale: number }
  /** The cells are days, whose offsets from UTC it has no place for. */
  dropsOffsets?: boolean
}

/** Numbers or dates. Threads measure them, and the writer stores them. */
export interface TypedColumn {
  /** The same as `measure`, many times quicker, for texts in the heap. Null unless all of them are plain. */
  measurePlain(kernel: Kernel, start: number, end: number): Needs | null
  /** `unfit` is the first cell that has no place in the type. */
  measure(texts: Buffer, rows: number): { needs: Needs; parsed: Uint8Array; unfit?: string }
  /** A sentence in place of a storage says why the column must be text. */
  storage(needs: Needs): Storage | string
}
