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

/** A piece is still in the processor's cache when it is decoded. */
const PIECE_BYTES = 256 << 10
/** Where the end of an extent is searched. */
const TAIL = Buffer.alloc(16 << 10)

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
  for (let found = end - (end % width); found > 0; ) {
    found = raw.lastIndexOf(character, found - 1)
    const unit = found - at
    if (unit < 0 || unit % width !== 0) continue
    if (raw.subarray(unit, unit + width).every((byte, i) => i === at || byte === 0)) return unit + width
  }
  return 0
}

function readAll(descriptor: number, from: number, into: Uint8Array): void {
  for (let done = 0; done < into.length; ) {
    const count = readSync(descriptor, into, done, into.length - done, from + done)
    if (count === 0)
      throw new RowanError({ kind: 'input-changed', message: 'The file became shorter while it was being read.' })
    done += count
  }
}

export function readFile(file: string, from: number, into: Uint8Array): void {
  withContent({ content: { file }, from }, (read) => read(0, into))
}

/** Fills `into` from an offset in the extent. */
type Read = (offset: number, into: Uint8Array) => void

function withContent<T>({ content, from }: Pick<Extent, 'content' | 'from'>, use: (read: Read) => T): T {
  if ('bytes' in content) return use((offset, into) => into.set(content.bytes.subarray(offset, offset + into.length)))
  const descriptor = openSync(content.file, 'r')
  try {
    return use((offset, into) => readAll(descriptor, from + offset, into))
  } finally {
    closeSync(descriptor)
  }
}

/** The offset after the last `boundary` that ends at or before `end`, or 0. With `skipped`, so many later ones are passed over. */
function afterLastIn(read: Read, boundary: number, end: number, unit: Codec['unit'], skipped = 0): number {
  for (let to = end - (end % unit.width), left = skipped; to > 0; to -= TAIL.length) {
    const from = Math.max(to - TAIL.length, 0)
    read(from, TAIL.subarray(0, to - from))
    for (
      let at = afterLast(TAIL, boundary, to - from, unit);
      at > 0;
      at = afterLast(TAIL, boundary, at - unit.width, unit)
    )
      if (left-- === 0) return from + at
  }
  return 0
}

/**
 * How much of a piece can be decoded without the rest, or 0. Inside a long value that is up to an ASCII character, which
 * in every encoding ends a character unless it is a digit.
 */
function wholeLength(piece: Uint8Array, boundary: number, unit: Codec['unit']): number {
  const { width, at } = unit
  let length = afterLast(piece, boundary, piece.length, unit)
  for (let end = piece.length; length === 0 && end > 0; end -= width) {
    const code = piece[end - width + at]
    if (code < 0x30 || (code > 0x39 && code < 0x80))
      length = afterLast(piece.subarray(end - width, end), code, width, unit) && end
  }
  return length
}

/**
 * Brings an extent into the heap, up to its last `boundary` unless it is final. That is an ASCII character which is
 * part of no other character in any encoding: `>` or a line end. It is decoded piece by piece, so that only its UTF-8 is
 * ever held whole.
 */
export function loadStretch(heap: Heap, codec: Codec, extent: Extent, boundary: number): Loaded {
  const size = extent.to - extent.from
  const { unit } = codec
  const start = heap.nextSpace(size)
  let end = start
  let rawLength = 0
  let sound: number | null = null
  let isUnchanged = true

  withContent(extent, (read) => {
    const wanted = extent.final ? size : afterLastIn(read, boundary, size, unit)
    for (let reach = PIECE_BYTES; rawLength < wanted && sound === null; ) {
      const count = Math.min(reach, wanted - rawLength)
      // No byte takes more than three as UTF-8.
      heap.nextSpace(end - start + 3 * count)
      const piece = heap.bytes.subarray(end, end + count)
      read(rawLength, piece)
      const length = rawLength + count === wanted ? count : wholeLength(piece, boundary, unit)
      reach = length === 0 ? 2 * reach : PIECE_BYTES
      const { utf8, valid } = codec.decode(piece.subarray(0, length))
      const isInPlace = utf8.buffer === piece.buffer
      if (!isInPlace) heap.bytes.set(utf8, end)
      if (!valid) sound = rawLength + (isInPlace ? utf8 : codec.encode(Buffer.from(utf8).toString())).length
      isUnchanged &&= isInPlace
      rawLength += length
      end += utf8.length
    }
  })
  heap.reserve(size > LONG_STRETCH ? Math.max(end - start, LIMITS.valueBytes) : end - start)

  function bytesBefore(address: number): number {
    if (isUnchanged) return address - start
    if (address === end) return rawLength
    let later = 0
    for (let at = address; at < end; at++) if (heap.bytes[at] === boundary) later++
    return withContent(extent, (read) => afterLastIn(read, boundary, rawLength, unit, later))
  }
  return { start, end, sound, bytesBefore }
}
