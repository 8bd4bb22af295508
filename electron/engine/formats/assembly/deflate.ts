// Deflate (RFC 1951) for the XML of sheets, which is several times the size of the values in it. At its fastest level
// zlib alone took longer than all the rest of an export. This tries one earlier place for each match.
import { countsToCodes, reversed } from './huffman'

const HASH_BITS = 14
const WINDOW: usize = 32_768
const LONGEST_MATCH: usize = 258
const END_OF_BLOCK = 256
const LITERAL_SYMBOLS = 286
const DISTANCE_SYMBOLS = 30

/** For each hash, the low 16 bits of the offset where it was last seen. */
const seen = memory.data(2 << HASH_BITS, 16)
/** A word for each symbol, first for its count and then for its code. Literals and lengths share an alphabet. */
const literals = memory.data(4 * (LITERAL_SYMBOLS + DISTANCE_SYMBOLS), 16)
const distances = literals + 4 * LITERAL_SYMBOLS
/** The same for each length of match. Its code has the extra bits too. */
const lengths = memory.data(4 * (<i32>LONGEST_MATCH + 1), 16)

@inline
function add(counts: usize, symbol: usize, count: i32 = 1): void {
  store<i32>(counts + 4 * symbol, load<i32>(counts + 4 * symbol) + count)
}

/** `above` is a distance less 1. Each number of extra bits has two symbols. */
@inline
function distanceBits(above: u32): u32 {
  return 30 - clz(above | 2)
}

@inline
function distanceSymbol(above: u32): u32 {
  return 2 * distanceBits(above) + (above >> distanceBits(above))
}

/** Each number of extra bits has four symbols, but the longest length has one of its own. */
function lengthBits(length: u32): u32 {
  return length == LONGEST_MATCH ? 0 : 29 - clz((length - 3) | 4)
}

function lengthSymbol(length: u32): u32 {
  return length == LONGEST_MATCH ? 285 : 257 + 4 * lengthBits(length) + ((length - 3) >> lengthBits(length))
}

/** Counts the symbols, and lists each match as its address, 16 bits of length and 16 of distance less 1. */
function findMatches(start: usize, end: usize, matches: usize): usize {
  let at = start
  while (at + 8 <= end) {
    const bytes = load<u64>(at)
    // Six bytes are hashed: a shorter match seldom takes fewer bits than its literals.
    const slot = seen + 2 * <usize>(((bytes << 16) * 0x9e3779b185ebca87) >> (64 - HASH_BITS))
    const distance = (at - start - load<u16>(slot)) & 0xffff
    store<u16>(slot, <u16>(at - start))
    const earlier = at - distance
    if (load<u32>(earlier) != <u32>bytes || distance - 1 >= WINDOW) {
      add(literals, <usize>bytes & 0xff)
      at++
      continue
    }
    const most = min(end - at, LONGEST_MATCH)
    let length: usize = 4
    while (length < most) {
      const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(at + length), v128.load(earlier + length))))
      length += same
      if (same < 16) break
    }
    length = min(length, most)
    store<usize>(matches, at)
    store<usize>(matches, length | ((distance - 1) << 16), 4)
    matches += 8
    add(lengths, length)
    add(distances, distanceSymbol(distance - 1))
    at += length
  }
  for (; at < end; at++) add(literals, load<u8>(at))
  return matches
}

function makeCodes(): void {
  for (let length: u32 = 3; length <= LONGEST_MATCH; length++) add(literals, lengthSymbol(length), load<i32>(lengths + 4 * length))
  // Readers want each code to have at least two symbols.
  add(literals, END_OF_BLOCK)
  add(literals, 0)
  add(distances, 0)
  add(distances, 1)
  countsToCodes(literals, LITERAL_SYMBOLS)
  countsToCodes(distances, DISTANCE_SYMBOLS)
  for (let length: u32 = 3; length <= LONGEST_MATCH; length++) {
    const code = load<u32>(literals + 4 * lengthSymbol(length))
    const extra = (length - 3) & ((1 << lengthBits(length)) - 1)
    store<u32>(lengths + 4 * length, (code | (extra << (8 + (code & 0xff)))) + lengthBits(length))
  }
}

// Where the next bits go: the address, and the fewer than eight that wait to fill its byte.
let next: usize = 0
let waiting: u64 = 0
let waitingCount: u64 = 0

function putBits(bits: u64, count: u64): void {
  waiting |= bits << waitingCount
  waitingCount += count
  store<u64>(next, waiting)
  next += <usize>(waitingCount >> 3)
  waiting >>= waitingCount & ~7
  waitingCount &= 7
}

/** The lengths of the codes are given in four bits each, without runs: beside a block they are small. */
function putHeader(): void {
  putBits(0b100, 3)
  putBits(LITERAL_SYMBOLS - 257, 5)
  putBits(DISTANCE_SYMBOLS - 1, 5)
  putBits(19 - 4, 4)
  for (let symbol = 0; symbol < 19; symbol++) putBits(symbol < 3 ? 0 : 4, 3)
  for (let symbol = 0; symbol < LITERAL_SYMBOLS + DISTANCE_SYMBOLS; symbol++) putBits(reversed(load<u8>(literals + 4 * symbol), 4), 4)
}

/** As `putBits` for each symbol, but in local variables, which stay in registers. */
function putSymbols(at: usize, matches: usize, matchesEnd: usize): usize {
  let out = next
  let bits = waiting
  let count = waitingCount
  for (; matches < matchesEnd; matches += 8) {
    for (const matchStart = load<usize>(matches); at < matchStart; at++) {
      const literal = <u64>load<u32>(literals + 4 * <usize>load<u8>(at))
      bits |= (literal >> 8) << count
      count += literal & 0xff
      store<u64>(out, bits)
      out += <usize>(count >> 3)
      bits >>= count & ~7
      count &= 7
    }
    const length = <usize>load<u16>(matches, 4)
    const above = <u32>load<u16>(matches, 6)
    const lengthCode = <u64>load<u32>(lengths + 4 * length)
    const distanceCode = <u64>load<u32>(distances + 4 * distanceSymbol(above))
    bits |= (lengthCode >> 8) << count
    count += lengthCode & 0xff
    bits |= (distanceCode >> 8) << count
    count += distanceCode & 0xff
    bits |= <u64>(above & ((1 << distanceBits(above)) - 1)) << count
    count += distanceBits(above)
    store<u64>(out, bits)
    out += <usize>(count >> 3)
    bits >>= count & ~7
    count &= 7
    at += length
  }
  next = out
  waiting = bits
  waitingCount = count
  return at
}

function putLiteral(symbol: usize): void {
  const code = load<u32>(literals + 4 * symbol)
  putBits(code >> 8, code & 0xff)
}

/**
 * Writes less than 4 MB as one block that is not the last, and an empty one that ends on a whole byte, as zlib's
 * Z_SYNC_FLUSH does. `matches` and `out` each need twice the size of the input, and 256 bytes. Returns the end.
 */
export function deflate(start: usize, end: usize, matches: usize, out: usize): usize {
  memory.fill(seen, 0, 2 << HASH_BITS)
  memory.fill(literals, 0, 4 * (LITERAL_SYMBOLS + DISTANCE_SYMBOLS))
  memory.fill(lengths, 0, 4 * (LONGEST_MATCH + 1))
  const matchesEnd = findMatches(start, end, matches)
  makeCodes()
  next = out
  waiting = 0
  waitingCount = 0
  putHeader()
  for (let at = putSymbols(start, matches, matchesEnd); at < end; at++) putLiteral(load<u8>(at))
  putLiteral(END_OF_BLOCK)
  putBits(0, 3)
  putBits(0, (8 - waitingCount) & 7)
  putBits(0xffff0000, 32)
  return next
}
