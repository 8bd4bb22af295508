import { ByteBuilder } from '../formats/byte-builder'
import type { Chunk } from '../formats/encoding-sink'
import type { Heap } from '../kernel/heap'
import { mayLoseToLimit, parentsOf, type RowPlan } from '../plan/plan'
import type { Visitor } from '../scans/visit-rows'
import { COUNT_BYTES, HEAD, KEY, ROW, setWord, wordAt, writeBytes, writeCount } from './packed-row'
import { PART_BYTES, SortKeys } from './sort-key'

/** Rows can be far larger than the XML they come from, when parent fields are long or columns many. */
const MOST_BYTES = 8 << 20
/** As much of a misfit as the account shows. */
const LONGEST_MISFIT = 200

/** Packs the rows of one block at a time, and gives each table's as a sorted run. */
export class RunMaker implements Visitor {
  private readonly heap: Heap
  private readonly packed = new ByteBuilder()
  /** `rows` are the offsets of its rows in `packed`, and `most` how many of a run can be among those that are kept. */
  private readonly tables: { width: number; keys: SortKeys; most: number; rows: number[] }[]

  constructor(heap: Heap, { tables }: RowPlan) {
    this.heap = heap
    this.tables = tables.map((table) => {
      const mayLoseParents = parentsOf(table).some((parent) => mayLoseToLimit(tables, parent))
      const most = table.limit === null || mayLoseParents ? Number.POSITIVE_INFINITY : table.limit
      return { width: table.spec.columns.length, keys: new SortKeys(table), most, rows: [] }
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
    const { width, keys, rows } = this.tables[table]
    const { words, bytes } = this.heap
    const { parts } = keys
    const start = packed.length
    packed.reserve(HEAD + COUNT_BYTES)
    packed.length += HEAD
    this.addMisfits(misfits, width)

    let size = COUNT_BYTES * width
    for (let at = cells; at < cells + 2 * width; at += 2) size += words[at + 1] - words[at]
    for (let i = 0; i < parts.length; i++)
      size += PART_BYTES + words[cells + 2 * parts[i].cell + 1] - words[cells + 2 * parts[i].cell]
    packed.reserve(size)
    const into = packed.bytes
    let to = packed.length
    for (let at = cells; at < cells + 2 * width; at += 2)
      to = writeBytes(into, writeCount(into, to, words[at + 1] - words[at]), bytes, words[at], words[at + 1])
    setWord(into, start + KEY, to - start)
    for (let i = 0; i < parts.length; i++) {
      const at = cells + 2 * parts[i].cell
      to = keys.write(parts[i].order, bytes, words[at], words[at + 1], into, to)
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
      if (keys.parts.length > 0)
        rows.sort((a, b) => keys.compare(bytes, a + wordAt(bytes, a + KEY), bytes, b + wordAt(bytes, b + KEY)))
      const start = to
      const kept = Math.min(rows.length, most)
      for (let i = 0; i < kept; i++) to = writeBytes(into, to, bytes, rows[i], rows[i] + wordAt(bytes, rows[i]))
      return { table, bytes: into.subarray(start, to), rows: kept, guarded: 0 }
    })
    return { chunks: chunks.filter(({ rows }) => rows > 0), buffer: into.buffer }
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
