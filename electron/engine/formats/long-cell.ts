// A long value, such as an attachment, is encoded a slice at a time. As one string it would be copied several times.
import { needsGuard } from '../../../shared/formula-guard'
import type { Rows } from './format'

const SLICE_BYTES = 1 << 15

/** The UTF-8 of a cell that is longer than a slice, or null. */
export function longCell({ raw, width }: Rows, row: number, column: number): Buffer | null {
  if (!raw) return null
  const { words, bytes } = raw.heap
  const at = raw.cells / 4 + 2 * (row * width + column)
  return words[at + 1] - words[at] > SLICE_BYTES ? bytes.subarray(words[at], words[at + 1]) : null
}

/** Each slice is whole characters. */
export function* slicesOf(bytes: Buffer): Generator<string> {
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(start + SLICE_BYTES, bytes.length)
    while (end < bytes.length && (bytes[end] & 0xc0) === 0x80) end++
    yield bytes.toString('utf8', start, end)
  }
}

/** `needsGuard`, for UTF-8. The guard spares numbers alone, so a first slice with another letter than `e` settles it. */
export function bytesNeedGuard(bytes: Buffer): boolean {
  const head = bytes.toString('utf8', 0, SLICE_BYTES)
  return needsGuard(bytes.length <= SLICE_BYTES || /[a-df-z]/i.test(head) ? head : bytes.toString())
}
