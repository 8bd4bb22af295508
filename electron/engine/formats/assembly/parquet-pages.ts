// The two loops of a Parquet page that touch every byte. Snappy in JavaScript took a third of an export's time.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'

const HASH_BITS = 13
/** Snappy's copies reach back less than this, so the input is compressed in fragments of this size. */
const FRAGMENT: usize = 1 << 16
/** For each hash of four bytes, where in the fragment they were last seen. */
const seen = memory.data(2 << HASH_BITS, 16)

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

function compressFragment(start: usize, end: usize, out: usize): usize {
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
  return putLiteral(out, literal, end - literal)
}

/** Writes Snappy's raw format, which takes at most 64 bytes and a sixth more than the input. Returns the end. */
export function compressSnappy(start: usize, end: usize, out: usize): usize {
  let size = end - start
  for (; size >= 0x80; size >>= 7) store<u8>(out++, <u8>(size | 0x80))
  store<u8>(out++, <u8>size)
  for (let at = start; at < end; at += FRAGMENT) {
    memory.fill(seen, 0, 2 << HASH_BITS)
    out = compressFragment(at, min(at + FRAGMENT, end), out)
  }
  return out
}
