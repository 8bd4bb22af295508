import type { Tape } from '../tape/tape'
import { SOURCE_END, SOURCE_START, UNCLOSED } from '../tape/tape-layout'
import type { RowSink } from './row-builder'
import type { RowCells } from './row-cells'

/** Some rows of one table, counted from the block's start. */
export interface PageRange {
  table: number
  from: number
  count: number
  fromColumn: number
  columnCount: number
  /** In bytes; longer cells are cut. */
  cellLimit: number | null
}

export interface PageRow {
  cells: string[]
  /** Heap addresses of the element that the row was made from. The end is infinite if the tape lacks it. */
  source: [number, number]
}

/** Keeps the rows of a page as text, and stops the block once it has them. */
export class PageSink implements RowSink {
  readonly rows: PageRow[] = []
  full = false
  private readonly tape: Tape
  private readonly range: PageRange
  private seen = 0

  constructor(tape: Tape, range: PageRange) {
    this.tape = tape
    this.range = range
  }

  add(table: number, { address }: RowCells, entry: number): void {
    const { range, tape } = this
    if (table !== range.table || this.seen++ < range.from || this.full) return
    const cells = tape.heap.words
    const texts = Array.from({ length: range.columnCount }, (_, column) => {
      const at = address / 4 + 2 * (range.fromColumn + column)
      return tape.heap.text(
        cells[at],
        Math.min(cells[at + 1], cells[at] + (range.cellLimit ?? Number.POSITIVE_INFINITY)),
      )
    })
    const end = (tape.words[entry] & UNCLOSED) === 0 ? tape.words[entry + SOURCE_END] : Number.POSITIVE_INFINITY
    this.rows.push({ cells: texts, source: [tape.words[entry + SOURCE_START], end] })
    this.full = this.rows.length === range.count
  }
}
