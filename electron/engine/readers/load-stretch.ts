import { closeSync, openSync, readSync } from 'node:fs'
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { Codec } from '../input/source'
import type { Heap } from '../kernel/heap'

/**
 * More than any block has, unless it holds a long value or record. A heap keeps all the memory that it has ever
 * touched, so such stretches are read one at a time, by one thread, and into the same addresses.
 */
export const LONG_STRETCH = 17 << 20

/** Bytes of a source. Its offsets are those of the `Source`. */
export interface Extent {
  content: { file: string } | { bytes: Uint8Array }
  from: number
  /** Unless the input ends here, reading stops after an end tag or a row before it. */
  to: number
  final: boolean
}

/** An extent in the heap, as UTF-8 from `start` to `end`. */
export interface Loaded {
  start: number
  end: number
  /** Where some bytes do not fit the encoding: how many come before them. The text ends there. */
  sound: number | null
  /** How many of the source's bytes lie before an address, which is the end or follows a `boundary`. */
  bytesBefore(address: number): number
}

/** The offset after the last such ASCII character that ends at or before `end`, or 0. */
export function afterLast(raw: Uint8Array, character: number, end: number, { width, at }: Codec['unit']): number {
  if (width === 1) return end === 0 ? 0 : raw.lastIndexOf(character, end - 1) + 1
  for (let unit = end - (end % width) - width; unit >= 0; unit -= width) {
    if (raw[unit + at] === character && raw.subarray(unit, unit + width).every((byte, i) => i === at || byte === 0)) {
      return unit + width
    }
  }
  return 0
}

export function readFile(file: string, from: number, into: Uint8Array): void {
  const descriptor = openSync(file, 'r')
  try {
    for (let done = 0; done < into.length; ) {
      const count = readSync(descriptor, into, done, into.length - done, from + done)
      if (count === 0)
        throw new RowanError({ kind: 'input-changed', message: 'The file became shorter while it was being read.' })
      done += count
    }
  } finally {
    closeSync(descriptor)
  }
}

/**
 * Brings an extent into the heap, up to its last `boundary` unless it is final. That is an ASCII character which is
 * part of no other character in any encoding: `>` or a line end.
 */
export function loadStretch(heap: Heap, codec: Codec, extent: Extent, boundary: number): Loaded {
  const size = extent.to - extent.from
  const rawStart = heap.reserve(size > LONG_STRETCH ? Math.max(size, LIMITS.valueBytes) : size)
  const whole = heap.bytes.subarray(rawStart, rawStart + size)
  if ('file' in extent.content) readFile(extent.content.file, extent.from, whole)
  else whole.set(extent.content.bytes)
  const rawLength = extent.final ? size : afterLast(whole, boundary, size, codec.unit)
  const { utf8, valid } = codec.decode(whole.subarray(0, rawLength))
  const inPlace = utf8.buffer === whole.buffer
  const sound = valid ? null : inPlace ? utf8.length : codec.encode(Buffer.from(utf8).toString()).length
  const { length } = utf8
  const start = inPlace ? rawStart : heap.reserve(length)
  if (!inPlace) heap.bytes.set(utf8, start)
  const end = start + length

  function bytesBefore(address: number): number {
    if (inPlace) return address - start
    const raw = heap.bytes.subarray(rawStart, rawStart + rawLength)
    let count = rawLength
    for (let at = address; at < end; at++) {
      if (heap.bytes[at] === boundary) count = afterLast(raw, boundary, count - codec.unit.width, codec.unit)
    }
    return count
  }
  return { start, end, sound, bytesBefore }
}
