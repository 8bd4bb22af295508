import type { Chunk } from './encoding-sink'
import { borrowHeap, giveBack } from './spare-heap'

/** The first byte of a placeholder, and how many it has: see `rows/assembly/row-ids.ts`. */
const PLACEHOLDER = 0xff
const PLACEHOLDER_BYTES = 9
/** An id has at most 16 digits. */
const MOST_GROWTH = 2
const SLICE_BYTES = 1 << 18
const PIECE_BYTES = 4 << 20

/**
 * Finishes the CSV that the kernel wrote for one table, with placeholders for ids or in many small chunks. It gives few
 * pieces, each valid until the next is asked for. A piece may end inside a row.
 */
export function* fillInIds(chunks: Chunk[], bases: number[]): Generator<Uint8Array> {
  const heap = borrowHeap()
  const basesAddress = heap.reserve(8 * bases.length)
  const input = heap.reserve(SLICE_BYTES + PLACEHOLDER_BYTES)
  const start = heap.reserve(PIECE_BYTES + MOST_GROWTH * (SLICE_BYTES + PLACEHOLDER_BYTES))
  new Float64Array(heap.bytes.buffer, basesAddress, bases.length).set(bases)
  let end = start
  for (const { bytes } of chunks) {
    for (let at = 0; at < bytes.length; ) {
      const slice = bytes.subarray(at, cutNear(bytes, at + SLICE_BYTES))
      heap.bytes.set(slice, input)
      end = heap.kernel.fillInIds(input, input + slice.length, basesAddress, end)
      at += slice.length
      if (end - start < PIECE_BYTES) continue
      yield heap.bytes.subarray(start, end)
      end = start
    }
  }
  yield heap.bytes.subarray(start, end)
  giveBack(heap)
}

/** The offset itself, or the end of a placeholder that it would cut. */
function cutNear(bytes: Uint8Array, offset: number): number {
  const found = bytes.subarray(offset - PLACEHOLDER_BYTES, offset).indexOf(PLACEHOLDER)
  return offset + Math.max(found, 0)
}
