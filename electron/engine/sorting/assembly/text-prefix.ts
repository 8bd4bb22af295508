import { FIRST_HAN, HAN_COUNT, RANKED } from '../sorting-layout'

@external('host', 'writeRanks')
declare function writeRanks(table: usize, ofHan: bool): void

export const LONGEST_PREFIX = 120
/** Ends a prefix that covers its whole text. It is below every rank. */
const END = 0
/** Chinese characters come after all others that have a rank. Their rank among themselves follows in two bytes. */
const HAN_RANK = 255
const ZERO = 0x30
const SHARP_S = 0xdf
const SMALL_S = 0x73

const ranks = memory.data(RANKED)
const hanRanks = memory.data(2 * HAN_COUNT, 2)
let hasRanks = false
let hasHanRanks = false

/** Of a character of two or three bytes; 0 for a longer one. */
@inline
function wideCodeAt(at: usize): u32 {
  const first = <u32>load<u8>(at)
  const second = <u32>load<u8>(at, 1) & 0x3f
  if (first < 0xe0) return ((first & 0x1f) << 6) | second
  return first < 0xf0 ? ((first & 0x0f) << 12) | (second << 6) | (<u32>load<u8>(at, 2) & 0x3f) : 0
}

/**
 * Writes bytes that order a UTF-8 text as the collator does, as far as they go, and returns their end. Where two of these
 * differ, so do the texts; where they do not, the collator must decide. JavaScript has no access to the collator's own
 * sort keys, and asking it about every pair is far slower.
 */
export function writeTextPrefix(at: usize, end: usize, to: usize): usize {
  if (!hasRanks) writeRanks(ranks, false)
  hasRanks = true
  const limit = to + LONGEST_PREFIX - 1
  // What is left unread may combine with the last letter or number, which then does not count.
  let beforeLast = to
  while (at < end) {
    if (to + 3 > limit) return beforeLast
    let code = <u32>load<u8>(at)
    if (code >= 0x80) {
      code = wideCodeAt(at)
      if (code - FIRST_HAN < <u32>HAN_COUNT) {
        if (!hasHanRanks) writeRanks(hanRanks, true)
        hasHanRanks = true
        beforeLast = to
        store<u8>(to, HAN_RANK)
        store<u16>(to, load<u16>(hanRanks + 2 * (code - FIRST_HAN)), 1)
        to += 3
        at += 3
        continue
      }
      if (code >= <u32>RANKED) return beforeLast
      at++
    }
    const rank = load<u8>(ranks + (code == SHARP_S ? SMALL_S : code))
    if (rank == 0) return beforeLast
    beforeLast = to
    if (code == SHARP_S) store<u8>(to++, rank)
    let first = at++
    if (code - ZERO > 9) {
      store<u8>(to++, rank)
      continue
    }
    // A run of digits counts by its value: by its length without leading zeros, and then digit by digit.
    while (at < end && <u32>load<u8>(at) - ZERO <= 9) at++
    while (first < at && load<u8>(first) == ZERO) first++
    if (to + 2 + at - first > limit) return to
    store<u8>(to++, load<u8>(ranks + ZERO))
    store<u8>(to++, <u8>(1 + at - first))
    while (first < at) store<u8>(to++, load<u8>(first++))
  }
  store<u8>(to, END)
  return to + 1
}
