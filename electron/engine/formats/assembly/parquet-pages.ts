// The loops of a Parquet page that touch every byte. Snappy in JavaScript took a third of an export's time.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { drain, OUTPUT } from './output'

const HASH_BITS = 13
/** Snappy's copies reach back less than this, so the input is compressed in fragments of this size. */
const FRAGMENT: usize = 1 << 16
/** For each hash of four bytes, where in the fragment they were last seen. */
const seen = memory.data(2 << HASH_BITS, 16)
/** The part of a page's body that is being gathered. */
const fragment = memory.data(<i32>FRAGMENT + 32, 16)
const lengthWord = memory.data(16, 16)

/** What `gatherColumn` will write. */
export function columnBytes(cells: usize, rows: i32, step: usize): usize {
  let size: usize = 4 * rows
  for (let row = 0; row < rows; row++, cells += step) size += load<usize>(cells, 4) - load<usize>(cells)
  return size
}

/** Copies one column's cells, each after four bytes of length. `step` is a row's size in `cells`. Returns the end. */
export function gatherColumn(cells: usize, rows: i32, step: usize, out: usize): usize {
  for (let row = 0; row < rows; row++, cells += step) {
    const start = load<usize>(cells)
    const length = load<usize>(cells, 4) - start
    store<usize>(out, length)
    copyBytes(out + 4, start, length)
    out += 4 + length
  }
  return out
}

@inline
function putLiteral(out: usize, start: usize, length: usize): usize {
  if (length == 0) return out
  if (length <= 60) store<u8>(out++, <u8>((length - 1) << 2))
  else {
    store<u8>(out, 61 << 2)
    store<u16>(out, <u16>(length - 1), 1)
    out += 3
  }
  copyBytes(out, start, length)
  return out + length
}

@inline
function putCopy(out: usize, distance: usize, length: usize): usize {
  while (length >= 12 || (length > 0 && (distance >= 2048 || length < 4))) {
    const part = min<usize>(length, 64)
    store<u32>(out, <u32>(2 | ((part - 1) << 2) | (distance << 8)))
    out += 3
    length -= part
  }
  if (length == 0) return out
  store<u16>(out, <u16>(1 | ((length - 4) << 2) | ((distance >> 8) << 5) | ((distance & 0xff) << 8)))
  return out + 2
}

function compressFragment(start: usize, end: usize): void {
  memory.fill(seen, 0, 2 << HASH_BITS)
  let out = OUTPUT
  let literal = start
  // The longer nothing has matched, the longer the steps, so that bytes which do not compress cost little.
  let misses: usize = 32
  for (let at = start + 1; at + 4 <= end; ) {
    const word = load<u32>(at)
    const slot = seen + (((word * 0x1e35a7bd) >> (32 - HASH_BITS)) << 1)
    const earlier = start + load<u16>(slot)
    store<u16>(slot, <u16>(at - start))
    if (load<u32>(earlier) != word) {
      at += misses++ >> 5
      continue
    }
    let length: usize = 4
    while (at + length < end) {
      const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(at + length), v128.load(earlier + length))))
      length += same
      if (same < 16) break
    }
    length = min(length, end - at)
    out = putCopy(putLiteral(out, literal, at - literal), at - earlier, length)
    at += length
    literal = at
    misses = 32
  }
  drain(putLiteral(out, literal, end - literal))
}

/** Snappy's raw format starts with the size that it unpacks to. */
function beginSnappy(size: usize): void {
  let out = OUTPUT
  let left = size
  for (; left >= 0x80; left >>= 7) store<u8>(out++, <u8>(left | 0x80))
  store<u8>(out, <u8>left)
  drain(out + 1, size)
}

export function compressBytes(start: usize, end: usize): void {
  beginSnappy(end - start)
  for (let at = start; at < end; at += FRAGMENT) compressFragment(at, min(at + FRAGMENT, end))
}

/** Adds bytes to the fragment, which is compressed each time that it fills. */
function addInParts(out: usize, start: usize, end: usize): usize {
  while (start < end) {
    const part = min(end - start, fragment + FRAGMENT - out)
    copyBytes(out, start, part)
    start += part
    out += part
    if (out < fragment + FRAGMENT) break
    compressFragment(fragment, out)
    out = fragment
  }
  return out
}

/** Compresses what `gatherColumn` would write, without room for all of it. Returns the size of that. */
export function compressColumn(cells: usize, rows: i32, step: usize): usize {
  const size = columnBytes(cells, rows, step)
  beginSnappy(size)
  let out = fragment
  for (let row = 0; row < rows; row++, cells += step) {
    const start = load<usize>(cells)
    const length = load<usize>(cells, 4) - start
    if (out + 4 + length < fragment + FRAGMENT) {
      store<usize>(out, length)
      copyBytes(out + 4, start, length)
      out += 4 + length
    } else {
      store<usize>(lengthWord, length)
      out = addInParts(addInParts(out, lengthWord, lengthWord + 4), start, start + length)
    }
  }
  compressFragment(fragment, out)
  return size
}
