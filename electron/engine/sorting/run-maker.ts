import { ByteBuilder } from '../formats/byte-builder'
import type { Chunk } from '../formats/encoding-sink'
import type { Heap } from '../kernel/heap'
import { mayLoseToLimit, parentsOf, type RowPlan } from '../plan/plan'
import type { DirectRows, RowSink } from '../rows/row-builder'
import type { RowCells } from '../rows/row-cells'
import { packMisfits, packRow } from './packed-row'
import { SortKeys } from './sort-key'
import { LONG_ROW } from './sorting-layout'

/** Rows can be far larger than the XML they come from, when parent fields are long or columns many. */
const MOST_BYTES = 8 << 20
const BATCH_CELLS = 1 << 13
const FIRST_ROOM = 64 << 10
const NO_MISFITS = Uint8Array.of(0)

/** Packed rows of a table, in the result's buffer. */
interface Piece {
  table: number
  start: number
  end: number
  rows: number
}

interface TableRun {
  /** `width` cells are exported, and `stored` packed. */
  width: number
  stored: number
  /** How many rows of a run can be among those that are kept. */
  most: number
  sortedBy: number[]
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
  private out = new ByteBuilder()
  private longRows: Piece[] = []

  constructor(
    private readonly heap: Heap,
    { tables }: RowPlan,
  ) {
    this.tables = tables.map((table) => {
      const mayLoseParents = parentsOf(table).some((parent) => mayLoseToLimit(tables, parent))
      const most = table.limit === null || mayLoseParents ? Number.POSITIVE_INFINITY : table.limit
      const width = table.spec.columns.length
      const sortedBy = table.sort.map(({ cell }) => cell)
      const stored = Math.max(width, ...sortedBy.map((cell) => cell + 1))
      const keys = new SortKeys(table)
      return { width, stored, most, sortedBy, keys, useKeys() {}, rows: 0, start: 0, end: 0, room: 0 }
    })
    this.widest = Math.max(1, ...this.tables.map(({ stored }) => stored))
    this.batchRows = Math.ceil(BATCH_CELLS / this.widest)
  }

  get full(): boolean {
    return this.length + this.out.length > MOST_BYTES
  }

  readonly direct: DirectRows = {
    next: () => this.batch,
    room: () => this.batchRows,
    added: (table, rows) => this.pack(this.tables[table], rows, NO_MISFITS),
  }

  /** `spare` is a buffer of an earlier result, to be used again. */
  begin(spare: ArrayBuffer | null): void {
    const { heap } = this
    this.out = new ByteBuilder(spare)
    this.longRows = []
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
    this.pack(run, 1, packMisfits(cells.misfits, run.width) ?? NO_MISFITS)
  }

  finish(): { chunks: Chunk[]; longRows: Chunk[]; buffer: ArrayBuffer } {
    const { heap, length, out } = this
    const sorted = heap.reserve(length)
    const scratch = heap.reserve(16 * Math.max(...this.tables.map(({ rows }) => rows)))
    const runs = this.tables.map(({ useKeys, start, rows, most }, table): Piece => {
      const [from, kept] = [out.length, Math.min(rows, most)]
      useKeys()
      const end = heap.kernel.orderRows(start, rows, kept, scratch, sorted)
      out.addBytes(heap.bytes.subarray(sorted, end))
      return { table, start: from, end: out.length, rows: kept }
    })
    const chunksOf = (pieces: Piece[]) =>
      pieces.map(({ table, start, end, rows }) => ({ table, bytes: out.bytes.subarray(start, end), rows, guarded: 0 }))
    const chunks = chunksOf(runs.filter(({ rows }) => rows > 0))
    return { chunks, longRows: chunksOf(this.longRows), buffer: out.bytes.buffer }
  }

  /** `address` is that of the row's cells. */
  private setAside(run: TableRun, address: number, row: number, misfits: Uint8Array): void {
    const { out } = this
    const { bytes, words } = this.heap
    const ends = words.subarray(address / 4, address / 4 + 2 * run.stored)
    const cells = Array.from({ length: run.stored }, (_, cell) => bytes.subarray(ends[2 * cell], ends[2 * cell + 1]))
    const others = [...cells.keys()].filter((cell) => !run.sortedBy.includes(cell))
    if (others.reduce((size, cell) => size + cells[cell].length, 0) <= LONG_ROW) return
    const start = out.length
    packRow(out, row, misfits, cells)
    this.longRows.push({ table: this.tables.indexOf(run), start, end: out.length, rows: 1 })
    for (const cell of others) ends[2 * cell + 1] = ends[2 * cell]
  }

  private pack(run: TableRun, rows: number, misfits: Uint8Array): void {
    const { heap } = this
    const { kernel } = heap
    const misfitBytes = misfits.length
    const misfitsAt = heap.roomForValues(misfitBytes)
    heap.bytes.set(misfits, misfitsAt)
    heap.host.setAside = (cells, row) => this.setAside(run, cells, row, misfits)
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
