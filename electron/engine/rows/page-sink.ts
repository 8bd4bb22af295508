import type { Tape } from '../xml/tape'
import { SOURCE_END, SOURCE_START } from '../xml/tape-layout'
import type { CellFiller } from './cell-filler'
import type { RowSink } from './row-builder'

/** Some rows of one table, counted from the block's start. */
export interface PageWish {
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
  /** Heap addresses of the element that the row was made from. */
  source: [number, number]
}

/** Keeps the rows of a page as text, and stops the block once it has them. */
export class PageSink implements RowSink {
  readonly rows: PageRow[] = []
  full = false
  private readonly tape: Tape
  private readonly wish: PageWish
  private seen = 0

  constructor(tape: Tape, wish: PageWish) {
    this.tape = tape
    this.wish = wish
  }

  add(table: number, { row }: CellFiller, offset: number, entry: number): void {
    const { wish, tape } = this
    if (table !== wish.table || this.seen++ < wish.from || this.full) return
    const cells = tape.heap.words
    const texts = Array.from({ length: wish.columnCount }, (_, column) => {
      const at = row / 4 + 2 * (offset + wish.fromColumn + column)
      return tape.heap.text(
        cells[at],
        Math.min(cells[at + 1], cells[at] + (wish.cellLimit ?? Number.POSITIVE_INFINITY)),
      )
    })
    this.rows.push({ cells: texts, source: [tape.words[entry + SOURCE_START], tape.words[entry + SOURCE_END]] })
    this.full = this.rows.length === wish.count
  }
}
