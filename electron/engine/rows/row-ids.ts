import type { Heap } from '../kernel/heap'

/** What came before a block, as far as ids depend on it. */
export interface RowsBefore {
  /** By table. */
  rows: number[]
  /** By depth, the id of the row whose element is still open there; 0 if the filter took it out. */
  open: number[]
}

/** A row that later blocks may point to. `row` counts from 1 in its block, or is 0 if the filter took it out. */
export interface OpenRow {
  depth: number
  table: number
  row: number
}

export function noRowsBefore(tables: number): RowsBefore {
  return { rows: Array<number>(tables).fill(0), open: [] }
}

/** What comes before the next block. */
export function rowsAfter(before: RowsBefore, block: { rows: number[]; openRows: OpenRow[] }): RowsBefore {
  const open = [...before.open]
  for (const { depth, table, row } of block.openRows) open[depth] = row && before.rows[table] + row
  return { rows: before.rows.map((rows, table) => rows + block.rows[table]), open }
}

/** The bases that a block's placeholders refer to: see `assembly/row-ids.ts`. */
export function basesOf({ rows, open }: RowsBefore): number[] {
  return [...rows, ...Array.from(open, (id) => id ?? 0)]
}

const BEGAN_EARLIER = -1
const ID_BYTES = 16
const IDS_AT_ONCE = 1 << 14

/** Writes the ids of one block's rows into cells, and knows which row is open at each depth. */
export class RowIds {
  private readonly heap: Heap
  private readonly before: RowsBefore
  private readonly deferred: boolean
  /** By depth, as `OpenRow`. */
  private readonly rows: number[] = []
  private readonly tables: number[] = []
  private top = 0
  private end = 0

  /** If `deferred`, the ids are placeholders, and `before` counts for nothing. */
  constructor(heap: Heap, before: RowsBefore, deferred: boolean) {
    this.heap = heap
    this.before = before
    this.deferred = deferred
  }

  get openRows(): OpenRow[] {
    return this.rows.flatMap((row, depth) => (row === BEGAN_EARLIER ? [] : [{ depth, table: this.tables[depth], row }]))
  }

  open(depth: number, table: number, row: number): void {
    this.rows[depth] = row
    this.tables[depth] = table
  }

  /** The row at this depth was made before the block. */
  continue(depth: number): void {
    this.rows[depth] = BEGAN_EARLIER
  }

  isFilteredOut(depth: number): boolean {
    return this.rows[depth] === 0 || (this.rows[depth] === BEGAN_EARLIER && this.before.open[depth] === 0)
  }

  idOf(table: number, row: number): number {
    return this.before.rows[table] + row
  }

  /** Gives the cell at an address the id of one of the block's rows, and `count - 1` cells after it those that follow. */
  write(cell: number, table: number, row: number, count = 1, stride = 0): void {
    if (this.deferred) this.store(cell, stride, count, table, row)
    else this.store(cell, stride, count, -1, this.idOf(table, row))
  }

  /** Gives the cell the id of the row that is open at a depth. */
  writeOpen(cell: number, depth: number): void {
    const row = this.rows[depth]
    if (row !== BEGAN_EARLIER) this.write(cell, this.tables[depth], row)
    else if (this.deferred) this.store(cell, 0, 1, this.before.rows.length + depth, 0)
    else this.store(cell, 0, 1, -1, this.before.open[depth] ?? 0)
  }

  private store(cell: number, stride: number, count: number, base: number, first: number): void {
    if (this.top + ID_BYTES * count > this.end) {
      const room = ID_BYTES * Math.max(count, IDS_AT_ONCE)
      this.top = this.heap.reserve(room)
      this.end = this.top + room
    }
    this.heap.kernel.writeIds(cell, stride, count, this.top, base, first)
    this.top += ID_BYTES * count
  }
}
