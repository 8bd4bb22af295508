// A row's key has a part for each column that is sorted by:
//
//   length           a byte, for the kind and the prefix
//   kind             a byte: see `value-kinds-layout.ts`
//   prefix           bytes that decide nearly every comparison. Their bits are flipped where the order is descending
//   cell             for when they do not: two words, for how far back the cell starts and ends
import { sameBytes } from '../../readers/xml/assembly/lexicon'
import * as plain from '../../values/assembly/read-plain'
import { DATE, EMPTY, NUMBER, TEXT } from '../../values/value-kinds-layout'
import { DESCENDING, READS_ISO, READS_NUMBERS } from '../sorting-layout'
import { LONGEST_PREFIX, writeTextPrefix } from './text-prefix'

/** Returns the cell's kind, and stores its position as a double. */
@external('host', 'placeCell')
declare function placeCell(part: i32, start: usize, end: usize, position: usize): i32

@external('host', 'compareCells')
declare function compareCells(part: i32, kind: i32, a: usize, aEnd: usize, b: usize, bEnd: usize): i32

/** The most that a part takes. */
export const PART_BYTES = 2 + LONGEST_PREFIX + 8
const POWERS = memory.data<f64>([1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14])

export let parts: usize = 0
export let partCount: i32 = 0

/** See `sorting-layout.ts`. */
export function useKeyParts(address: usize, count: i32): void {
  parts = address
  partCount = count
}

/** True if it cannot be a number, a date or white space. False says nothing. */
function isPlainlyText(start: usize, end: usize): bool {
  let at = start
  while (at < min(end, start + 10) && (<u32>load<u8>(at) | 0x20) - 0x61 < 26) at++
  if (at > start) {
    // A mail's date may start with a weekday.
    if (at - start < 3) return true
    while (at < end && (load<u8>(at) == 0x2c || load<u8>(at) == 0x20)) at++
    return at == end || <u32>load<u8>(at) - 0x30 > 9
  }
  const first = <u32>load<u8>(start)
  if (first < 0x80) return first > 0x20 && first - 0x2b > 0x39 - 0x2b
  // These start the spaces beyond ASCII.
  return first != 0xc2 && first != 0xe1 && first != 0xe2 && first != 0xef && load<u16>(start) != 0x80e3
}

/** Writes the part for a cell that lies earlier in the same row, and returns where it ended. */
export function writeKeyPart(part: i32, start: usize, end: usize, at: usize): usize {
  const flags = load<i32>(parts + 8 * part, 4)
  const readsNumbers = (flags & READS_NUMBERS) != 0
  const prefix = at + 2
  let kind = TEXT
  // The very double that `ValueOrder` would give.
  let position: f64 = 0
  if (start == end) kind = EMPTY
  else if (readsNumbers && plain.readPlainNumber(start, end)) {
    kind = NUMBER
    position = <f64>plain.unscaled / load<f64>(POWERS + 8 * plain.scale)
  } else if ((flags & READS_ISO) != 0 && plain.readPlainDate(start, end)) {
    kind = DATE
    position = (<f64>plain.days * 86400 + max(plain.seconds, 0) - 60 * plain.offset) * 1000 + 1000 * (<f64>plain.nanoseconds / 1e9)
  } else if (!readsNumbers || !isPlainlyText(start, end)) {
    kind = placeCell(part, start, end, prefix)
    position = load<f64>(prefix)
  }

  let to = prefix
  if (kind == TEXT) to = writeTextPrefix(start, end, prefix)
  else if (kind != EMPTY) {
    // With its sign bit flipped, and the rest too if it is negative, a double's bytes are in the order of its value.
    const bits = position == 0 ? 0 : reinterpret<i64>(position)
    store<i64>(prefix, bswap<i64>(bits ^ ((bits >> 63) | i64.MIN_VALUE)))
    to += 8
  }
  if ((flags & DESCENDING) != 0) for (let i = prefix; i < to; i += 16) v128.store(i, v128.not(v128.load(i)))
  store<u8>(at, <u8>(to - at - 1))
  store<u8>(at, <u8>kind, 1)
  store<usize>(to, to - start)
  store<usize>(to, to - end, 4)
  return to + 8
}

function compareWholeKeys(a: usize, b: usize): i32 {
  for (let part = 0; part < partCount; part++) {
    const shared = <i32>min(load<u8>(a), load<u8>(b))
    for (let done = 0; done < shared; done += 16) {
      const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(a + done, 1), v128.load(b + done, 1))))
      if (same < 16 && done + same < shared) return <i32>load<u8>(a + done + same, 1) - <i32>load<u8>(b + done + same, 1)
    }
    const kind = load<u8>(a, 1)
    a += 1 + <usize>load<u8>(a)
    b += 1 + <usize>load<u8>(b)
    const aText = a - load<usize>(a)
    const bText = b - load<usize>(b)
    const length = load<i32>(a) - load<i32>(a, 4)
    if (length != load<i32>(b) - load<i32>(b, 4) || !sameBytes(aText, bText, length)) {
      const order = compareCells(part, kind, aText, aText + length, bText, b - load<usize>(b, 4))
      if (order != 0) return (load<i32>(parts + 8 * part, 4) & DESCENDING) != 0 ? -order : order
    }
    a += 8
    b += 8
  }
  return 0
}

/** Below, at or above zero as the key at `a` comes before, with or after that at `b`. */
@inline
export function compareKeys(a: usize, b: usize): i32 {
  const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(a, 1), v128.load(b, 1))))
  if (same < min(<i32>min(load<u8>(a), load<u8>(b)), 16)) return <i32>load<u8>(a + same, 1) - <i32>load<u8>(b + same, 1)
  return compareWholeKeys(a, b)
}
