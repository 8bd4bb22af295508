import type { Chunk } from '../formats/encoding-sink'
import type { Heap } from '../kernel/heap'
import { mayLoseToLimit, parentsOf, type RowPlan } from '../plan/plan'
import type { DirectRows, RowSink } from '../rows/row-builder'
import type { RowCells } from '../rows/row-cells'
import { packMisfits } from './packed-row'
import { SortKeys } from './sort-key'

/** Rows can be far larger than the XML they come from, when parent fields are long or columns many. */
const MOST_BYTES = 8 << 20
const BATCH_CELLS = 1 << 13
const FIRST_ROOM = 64 << 10

interface TableRun {
  /** `width` cells are exported, and `stored` packed. */
  width: number
  stored: number
  /** How many rows of a run can be among those that are kept. */
  most: number
  keys: SortKeys
  useKeys(): void
  /** Its packed rows lie in the heap from `start` to `end`, with `room` for them all. */
  rows: number
  start: number
  end: number
  room: number
}

/** Packs the rows of one block at a time, and gives each table's as a sorted run. */
export class RunMaker implements RowSink {
  private readonly tables: TableRun[]
  private readonly batchRows: number
  private readonly widest: number
  /** Where rows are made, before they are packed. */
  private batch = 0
  private length = 0

  constructor(
    private readonly heap: Heap,
    { tables }: RowPlan,
  ) {
    this.tables = tables.map((table) => {
      const mayLoseParents = parentsOf(table).some((parent) => mayLoseToLimit(tables, parent))
      const most = table.limit === null || mayLoseParents ? Number.POSITIVE_INFINITY : table.limit
      const width = table.spec.columns.length
      const stored = Math.max(width, ...table.sort.map(({ cell }) => cell + 1))
      return { width, stored, most, keys: new SortKeys(table), useKeys() {}, rows: 0, start: 0, end: 0, room: 0 }
    })
    this.widest = Math.max(1, ...this.tables.map(({ stored }) => stored))
    this.batchRows = Math.ceil(BATCH_CELLS / this.widest)
  }

  get full(): boolean {
    return this.length > MOST_BYTES
  }

  readonly direct: DirectRows = {
    next: () => this.batch,
    room: () => this.batchRows,
    added: (table, rows) => this.pack(this.tables[table], rows, null),
  }

  begin(): void {
    const { heap } = this
    this.batch = heap.reserve(8 * this.widest * this.batchRows)
    this.length = 0
    for (const table of this.tables) {
      table.useKeys = table.keys.placeIn(heap)
      table.room = Math.min(FIRST_ROOM + 2 * (table.end - table.start), 2 * MOST_BYTES)
      table.start = heap.reserve(table.room)
      table.end = table.start
      table.rows = 0
    }
  }

  add(table: number, cells: RowCells): void {
    const run = this.tables[table]
    const { words } = this.heap
    for (let i = 0; i < 2 * run.stored; i++) words[(this.batch >> 2) + i] = words[(cells.address >> 2) + i]
    this.pack(run, 1, packMisfits(cells.misfits, run.width))
  }

  /** `spare` is a buffer of an earlier result, to be used again. */
  finish(spare: ArrayBuffer | null): { chunks: Chunk[]; buffer: ArrayBuffer } {
    const { heap, length } = this
    const sorted = heap.reserve(length)
    const scratch = heap.reserve(16 * Math.max(...this.tables.map(({ rows }) => rows)))
    const into = new Uint8Array(spare && spare.byteLength >= length ? spare : new ArrayBuffer(length + (length >> 3)))
    let end = sorted
    const chunks = this.tables.map(({ useKeys, start, rows, most }, table) => {
      const [from, kept] = [end, Math.min(rows, most)]
      useKeys()
      end = heap.kernel.orderRows(start, rows, kept, scratch, from)
      return { table, bytes: into.subarray(from - sorted, end - sorted), rows: kept, guarded: 0 }
    })
    into.set(heap.bytes.subarray(sorted, end))
    return { chunks: chunks.filter(({ rows }) => rows > 0), buffer: into.buffer }
  }

  private pack(run: TableRun, rows: number, misfits: Uint8Array | null): void {
    const { heap } = this
    const { kernel } = heap
    const misfitBytes = misfits?.length ?? 1
    const misfitsAt = heap.roomForValues(misfitBytes)
    if (misfits) heap.bytes.set(misfits, misfitsAt)
    else heap.bytes[misfitsAt] = 0
    run.useKeys()
    for (let done = 0; ; this.grow(run)) {
      const cells = this.batch + 8 * run.stored * done
      const limit = run.start + run.room
      const count = kernel.packRows(cells, rows - done, run.stored, run.rows, misfitsAt, misfitBytes, run.end, limit)
      this.length += kernel.packedRowsEnd() - run.end
      run.end = kernel.packedRowsEnd()
      run.rows += count
      done += count
      if (done === rows) return
    }
  }

  private grow(run: TableRun): void {
    run.room *= 4
    const start = this.heap.reserve(run.room)
    this.heap.bytes.copyWithin(start, run.start, run.end)
    run.end += start - run.start
    run.start = start
  }
}
