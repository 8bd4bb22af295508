import { ByteBuilder } from '../formats/byte-builder'
import type { Chunk } from '../formats/encoding-sink'
import type { Heap } from '../kernel/heap'
import { mayLoseToLimit, parentsOf, type RowPlan } from '../plan/plan'
import type { Visitor } from '../scans/visit-rows'
import { orderRows } from './order-rows'
import { COUNT_BYTES, HEAD, KEY, ROW, setWord, wordAt, writeBytes, writeCount } from './packed-row'
import { PART_BYTES, SortKeys } from './sort-key'

/** Rows can be far larger than the XML they come from, when parent fields are long or columns many. */
const MOST_BYTES = 8 << 20
/** As much of a misfit as the account shows. */
const LONGEST_MISFIT = 200
const LONG_CELL = 160

/** Packs the rows of one block at a time, and gives each table's as a sorted run. */
export class RunMaker implements Visitor {
  private readonly heap: Heap
  private readonly packed = new ByteBuilder()
  /**
   * `width` cells are exported and `stored` packed. `rows` are the offsets of its rows in `packed`, and `most` how many of
   * a run can be among those that are kept.
   */
  private readonly tables: { width: number; stored: number; keys: SortKeys; most: number; rows: number[] }[]
  /** Where each cell of the row at hand starts in `packed`. */
  private readonly starts: number[] = []
  /** Views of the heap and of `packed`, and the buffers that they were made for, which growing replaces. */
  private source: DataView = new DataView(new ArrayBuffer(0))
  private target = this.source
  private viewed: Buffer | null = null
  private viewedHeap: Buffer | null = null

  constructor(heap: Heap, { tables }: RowPlan) {
    this.heap = heap
    this.tables = tables.map((table) => {
      const mayLoseParents = parentsOf(table).some((parent) => mayLoseToLimit(tables, parent))
      const most = table.limit === null || mayLoseParents ? Number.POSITIVE_INFINITY : table.limit
      const width = table.spec.columns.length
      const stored = Math.max(width, ...table.sort.map(({ cell }) => cell + 1))
      return { width, stored, keys: new SortKeys(table), most, rows: [] }
    })
  }

  get full(): boolean {
    return this.packed.length > MOST_BYTES
  }

  begin(): void {
    this.packed.length = 0
    for (const table of this.tables) table.rows = []
  }

  visit(table: number, cells: number, misfits: (string | null)[] | null): void {
    const { packed } = this
    const { width, stored, keys, rows } = this.tables[table]
    const { words, bytes } = this.heap
    const { parts } = keys
    const start = packed.length
    packed.reserve(HEAD + COUNT_BYTES)
    packed.length += HEAD
    this.addMisfits(misfits, width)

    let size = COUNT_BYTES * (stored + 1) + PART_BYTES * parts.length
    for (let at = cells; at < cells + 2 * stored; at += 2) size += words[at + 1] - words[at]
    packed.reserve(size)
    const into = packed.bytes
    if (this.viewed !== into || this.viewedHeap !== bytes) this.renewViews()
    const { source, target, starts } = this
    let to = packed.length
    for (let cell = 0; cell < stored; cell++) {
      const from = words[cells + 2 * cell]
      const length = words[cells + 2 * cell + 1] - from
      to = writeCount(into, to, length)
      starts[cell] = to
      // Four bytes at a time, and so a little past the end, where both sides have room.
      if (length > LONG_CELL) writeBytes(into, to, bytes, from, from + length)
      else for (let i = 0; i < length; i += 4) target.setInt32(to + i, source.getInt32(from + i, true), true)
      to += length
    }
    setWord(into, start + KEY, to - start)
    for (let i = 0; i < parts.length; i++) {
      const { cell, order } = parts[i]
      to = keys.write(
        order,
        into,
        starts[cell],
        starts[cell] + words[cells + 2 * cell + 1] - words[cells + 2 * cell],
        to,
      )
    }
    setWord(into, start, to - start)
    setWord(into, start + ROW, rows.length)
    rows.push(start)
    packed.length = to
  }

  /** `spare` is a buffer of an earlier result, to be used again. */
  finish(spare: ArrayBuffer | null): { chunks: Chunk[]; buffer: ArrayBuffer } {
    const { bytes, length } = this.packed
    const into = new Uint8Array(spare && spare.byteLength >= length ? spare : new ArrayBuffer(length + (length >> 3)))
    let to = 0
    const chunks = this.tables.map(({ keys, most, rows }, table) => {
      const start = to
      const kept = orderRows(bytes, rows, keys).subarray(0, Math.min(rows.length, most))
      for (const row of kept) to = writeBytes(into, to, bytes, rows[row], rows[row] + wordAt(bytes, rows[row]))
      return { table, bytes: into.subarray(start, to), rows: kept.length, guarded: 0 }
    })
    return { chunks: chunks.filter(({ rows }) => rows > 0), buffer: into.buffer }
  }

  private renewViews(): void {
    this.viewed = this.packed.bytes
    this.viewedHeap = this.heap.bytes
    this.target = new DataView(this.viewed.buffer)
    this.source = new DataView(this.viewedHeap.buffer)
  }

  private addMisfits(misfits: (string | null)[] | null, width: number): void {
    const { packed } = this
    let count = 0
    for (let cell = 0; misfits && cell < width; cell++) if (misfits[cell] !== null) count++
    packed.length = writeCount(packed.bytes, packed.length, count)
    for (let cell = 0; count > 0 && cell < width; cell++) {
      const misfit = misfits?.[cell] ?? null
      if (misfit === null) continue
      const value = Buffer.from(misfit.slice(0, LONGEST_MISFIT))
      packed.reserve(2 * COUNT_BYTES)
      packed.length = writeCount(packed.bytes, writeCount(packed.bytes, packed.length, cell), value.length)
      packed.addBytes(value)
    }
  }
}
