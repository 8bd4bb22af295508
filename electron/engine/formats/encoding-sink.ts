import type { Heap } from '../kernel/heap'
import type { CompiledPlan } from '../rows/compile-plan'
import type { DirectRows, RowSink } from '../rows/row-builder'
import type { RowCells } from '../rows/row-cells'
import { ByteBuilder } from './byte-builder'
import { CellError, type Encoded, type Encoder, type Rows } from './format'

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
  /** As `HeapCells.misfits`. */
  misfits: number
  transformed: number[]
}

/** Gathers a block's rows in batches and encodes them, into one buffer that can be handed to another thread. */
export class EncodingSink implements RowSink {
  full = false
  private readonly heap: Heap
  private readonly encoders: Encoder[]
  private readonly batches: Batch[]
  private readonly pieces: (Omit<Chunk, 'bytes'> & { start: number; end: number })[] = []
  private readonly out: ByteBuilder

  constructor(heap: Heap, compiled: CompiledPlan, encoders: Encoder[], spare: ArrayBuffer | null) {
    this.heap = heap
    this.encoders = encoders
    this.out = new ByteBuilder(spare)
    this.batches = compiled.tables.map(({ transforms }, table) => {
      const width = compiled.plan.tables[table].spec.columns.length
      const capacity = Math.ceil((encoders[table].batchCells ?? BATCH_CELLS) / width)
      const transformed = [...transforms.keys()].filter((column) => column < width && transforms[column])
      return {
        address: heap.reserve(8 * width * capacity),
        width,
        capacity,
        count: 0,
        size: 0,
        before: 0,
        misfits: heap.reserveWords(Math.ceil((width * capacity) / 4)),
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
        this.heap.bytes[batch.misfits + batch.count * batch.width + batch.transformed[i]] = 1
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
      bytes: this.out.bytes.subarray(start, end),
    }))
    return { chunks, buffer: this.out.bytes.buffer }
  }

  private flush(table: number): void {
    const batch = this.batches[table]
    const { count: rows, misfits, width } = batch
    if (rows === 0) return
    const start = this.out.length
    const guarded = this.encode(table)?.guarded ?? 0
    const end = this.out.length
    const last = this.pieces.at(-1)
    if (this.encoders[table].isJoinable && last?.table === table)
      Object.assign(last, { end, rows: last.rows + rows, guarded: last.guarded + guarded })
    else this.pieces.push({ table, start, end, rows, guarded })
    this.full = end > MOST_BYTES
    if (batch.transformed.length > 0) this.heap.bytes.fill(0, misfits, misfits + rows * width)
    batch.before += rows
    batch.count = 0
    batch.size = 0
  }

  private encode(table: number): ReturnType<Encoder> {
    const { heap } = this
    const { address, count, width, misfits, before } = this.batches[table]
    const rows: Rows = {
      count,
      width,
      text(row, column) {
        const at = address / 4 + 2 * (row * width + column)
        return heap.text(heap.words[at], heap.words[at + 1])
      },
      raw: { heap, cells: address, misfits },
      isMisfit: (row, column) => heap.bytes[misfits + row * width + column] === 1,
    }
    try {
      return this.encoders[table](rows, this.out)
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      throw Object.assign(new BlockCellError(error.message, before + error.row, error.column), { table })
    }
  }
}
