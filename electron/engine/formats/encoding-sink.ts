import type { Heap } from '../kernel/heap'
import type { CompiledPlan } from '../rows/compile-plan'
import type { DirectRows, RowSink } from '../rows/row-builder'
import type { RowCells } from '../rows/row-cells'
import type { FastCsv } from './fast-csv'
import { CellError, type Encoded, type Encoder } from './format'

/** Small enough that a batch and the text it points to are still in the cache when they are encoded. */
const BATCH_CELLS = 1 << 13
/** Rows can be far larger than the XML they come from, when parent fields are long or columns many. */
const MOST_BYTES = 8 << 20

export interface Chunk extends Encoded {
  table: number
}

/** A `CellError` with its row counted from the block's start. */
export class BlockCellError extends CellError {
  table = 0
}

interface Batch {
  address: number
  width: number
  capacity: number
  count: number
  /** Roughly, the bytes of its cells. */
  size: number
  /** Rows of the block that were encoded before these. */
  before: number
  misfits: Set<number>
  transformed: number[]
}

/** Gathers a block's rows in batches and encodes them, into one buffer that can be handed to another thread. */
export class EncodingSink implements RowSink {
  full = false
  private readonly heap: Heap
  private readonly encoders: FastCsv | Encoder[]
  private readonly batches: Batch[]
  private readonly pieces: (Omit<Chunk, 'bytes'> & { start: number; end: number })[] = []
  private buffer: Uint8Array
  private length = 0

  constructor(heap: Heap, compiled: CompiledPlan, encoders: FastCsv | Encoder[], spare: ArrayBuffer | null) {
    this.heap = heap
    this.encoders = encoders
    this.buffer = new Uint8Array(spare ?? new ArrayBuffer(0))
    this.batches = compiled.tables.map(({ transforms }, table) => {
      const width = compiled.plan.tables[table].spec.columns.length
      const capacity = Math.ceil(((Array.isArray(encoders) && encoders[table].batchCells) || BATCH_CELLS) / width)
      const transformed = [...transforms.keys()].filter((column) => column < width && transforms[column])
      return {
        address: heap.reserve(8 * width * capacity),
        width,
        capacity,
        count: 0,
        size: 0,
        before: 0,
        misfits: new Set(),
        transformed,
      }
    })
  }

  readonly direct: DirectRows = {
    next: (table) => this.batches[table].address + 8 * this.batches[table].width * this.batches[table].count,
    room: (table) => this.batches[table].capacity - this.batches[table].count,
    added: (table, rows, size) => this.grown(table, rows, size),
  }

  add(table: number, cells: RowCells): void {
    const batch = this.batches[table]
    const { words } = this.heap
    const to = this.direct.next(table) >> 2
    const from = cells.address >> 2
    for (let i = 0; i < 2 * batch.width; i++) words[to + i] = words[from + i]
    for (let i = 0; i < batch.transformed.length; i++) {
      if (cells.misfits[batch.transformed[i]] !== null)
        batch.misfits.add(batch.count * batch.width + batch.transformed[i])
    }
    this.grown(table, 1, cells.size(batch.width))
  }

  private grown(table: number, rows: number, size: number): void {
    const batch = this.batches[table]
    batch.count += rows
    batch.size += size
    if (batch.count === batch.capacity || batch.size > MOST_BYTES / 8) this.flush(table)
  }

  finish(): { chunks: Chunk[]; buffer: ArrayBuffer } {
    for (const table of this.batches.keys()) this.flush(table)
    const chunks = this.pieces.map(({ start, end, ...chunk }) => ({
      ...chunk,
      bytes: this.buffer.subarray(start, end),
    }))
    return { chunks, buffer: this.buffer.buffer as ArrayBuffer }
  }

  private flush(table: number): void {
    const batch = this.batches[table]
    if (batch.count === 0) return
    if (Array.isArray(this.encoders)) this.append(table, this.encode(table, this.encoders[table]), false)
    else {
      this.encoders.write(batch.address, batch.count, batch.width, (bytes, rows, guarded) =>
        this.append(table, { bytes, rows, guarded }, true),
      )
    }
    batch.before += batch.count
    batch.count = 0
    batch.misfits.clear()
    batch.size = 0
  }

  private encode(table: number, encoder: Encoder): Encoded {
    const { heap } = this
    const { address, count, width, misfits, before } = this.batches[table]
    try {
      return encoder({
        count,
        width,
        text(row, column) {
          const at = address / 4 + 2 * (row * width + column)
          return heap.text(heap.words[at], heap.words[at + 1])
        },
        raw: { heap, cells: address },
        isMisfit: (row, column) => misfits.size > 0 && misfits.has(row * width + column),
      })
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      throw Object.assign(new BlockCellError(error.message, before + error.row, error.column), { table })
    }
  }

  private append(table: number, { bytes, rows, guarded }: Encoded, joinable: boolean): void {
    const end = this.length + bytes.length
    if (end > this.buffer.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(end, Math.min(4 * end, end + MOST_BYTES)))
      larger.set(this.buffer.subarray(0, this.length))
      this.buffer = larger
    }
    this.buffer.set(bytes, this.length)
    const last = this.pieces.at(-1)
    if (joinable && last?.table === table)
      Object.assign(last, { end, rows: last.rows + rows, guarded: last.guarded + guarded })
    else this.pieces.push({ table, start: this.length, end, rows, guarded })
    this.length = end
    this.full = end > MOST_BYTES
  }
}
