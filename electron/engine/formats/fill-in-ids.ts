import { Heap } from '../kernel/heap'
import type { Chunk } from './encoding-sink'

/** An id has at most 16 digits, and its placeholder has 9 bytes. */
const MOST_GROWTH = 2

/** Finishes the CSV that the kernel wrote for several tables, or with placeholders for ids: see `rows/row-ids.ts`. */
export class IdFiller {
  /** Its own, since this thread reads other blocks while a write from it is under way. */
  private readonly heap = new Heap()

  /** One table's chunks as one, which is valid until the next call. */
  join(chunks: Chunk[], bases: number[]): Chunk {
    const { heap } = this
    const sum = (measure: (chunk: Chunk) => number) => chunks.reduce((total, chunk) => total + measure(chunk), 0)
    heap.clear()
    const basesAddress = heap.reserve(8 * bases.length)
    const input = heap.reserve(chunks.reduce((most, { bytes }) => Math.max(most, bytes.length), 0))
    const start = heap.reserve(MOST_GROWTH * sum(({ bytes }) => bytes.length))
    new Float64Array(heap.bytes.buffer, basesAddress, bases.length).set(bases)
    let end = start
    for (const { bytes } of chunks) {
      heap.bytes.set(bytes, input)
      end = heap.kernel.fillInIds(input, input + bytes.length, basesAddress, end)
    }
    const totals = { rows: sum(({ rows }) => rows), guarded: sum(({ guarded }) => guarded) }
    return { table: chunks[0].table, bytes: heap.bytes.subarray(start, end), ...totals }
  }
}
