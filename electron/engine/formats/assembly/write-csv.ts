// The fast lane's CSV writer. It follows papaparse's rule: a cell is quoted when it holds the delimiter, a quote,
// CR, LF or U+FEFF, or begins or ends with a space.
import { drain, drainIfFull, OUTPUT, SLICE } from './output'

@external('host', 'needsGuard')
declare function needsGuard(start: usize, end: usize): bool

let delimiter: u8 = 0x2c
let crlf = true
let quoteAll = false
let guard = true

let guardedCells: i32 = 0

/** A quote, LF, CR and 0xEF, each at the index of its lower four bits. Then a vector that keeps those bits. */
const MARKS = memory.data<u8>([1, 0, 0x22, 0, 0, 0, 0, 0, 0, 0, 10, 0, 0, 13, 0, 0xef, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15], 16)
/** 1 for each byte that a formula can start with, and for the space. */
const FIRST_BYTES = memory.data(256)

export function useDialect(delimiterByte: u8, lineEndIsCrlf: bool, quoteEveryCell: bool, formulaGuard: bool): void {
  delimiter = delimiterByte
  crlf = lineEndIsCrlf
  quoteAll = quoteEveryCell
  guard = formulaGuard
  for (let byte: u8 = 0; byte < 0x80; byte++) store<u8>(FIRST_BYTES + byte, <u8>(startsFormula(byte) || byte == 0x20))
}

function startsFormula(first: u8): bool {
  return first == 0x3d || first == 0x2b || first == 0x2d || first == 0x40 || first == 9 || first == 13
}

function isNegativeNumber(start: usize, end: usize): bool {
  if (load<u8>(start) != 0x2d) return false
  let point = false
  for (let at = start + 1; at < end; at++) {
    const c = <u32>load<u8>(at)
    if (c == 0x2e && !point && at > start + 1 && at + 1 < end) point = true
    else if (c - 0x30 > 9) return false
  }
  return true
}

function needsQuotes(start: usize, end: usize): bool {
  for (let at = start; at < end; at++) {
    const c = load<u8>(at)
    if (c == delimiter || c == 0x22 || c == 10 || c == 13 || (load<u32>(at) & 0xffffff) == 0xbfbbef) return true
  }
  return load<u8>(end - 1) == 0x20
}

/** Steps through the cell 16 bytes at a time whatever it holds, so that no load waits for a comparison. */
@inline
function copyDoublingQuotes(out: usize, start: usize, end: usize): usize {
  const length = <i32>(end - start)
  for (let done = 0; done < length; done += 16) {
    const v = v128.load(start + done)
    v128.store(out + done, v)
    let quotes = i8x16.bitmask(i8x16.eq(v, i8x16.splat(0x22))) & ((1 << min(length - done, 16)) - 1)
    for (; quotes != 0; quotes &= quotes - 1) {
      // What follows the quote is copied again, one place further on, starting with the quote itself.
      const at = done + ctz(quotes)
      v128.store(++out + at, v128.load(start + at))
    }
  }
  return out + length
}

function writeQuoted(out: usize, start: usize, end: usize): usize {
  store<u8>(out, 0x22)
  out = copyDoublingQuotes(out + 1, start, end)
  store<u8>(out, 0x22)
  return out + 1
}

/** For the few cells that are long, or whose first byte calls for a closer look. */
function writeCarefully(out: usize, start: usize, end: usize): usize {
  const first = load<u8>(start)
  const guarded = guard && startsFormula(first) && !isNegativeNumber(start, end) && needsGuard(start, end)
  const quoted = quoteAll || first == 0x20 || needsQuotes(start, end)
  if (quoted) store<u8>(out++, 0x22)
  if (guarded) {
    store<u8>(out++, 0x27)
    guardedCells++
  }
  if (end - start > SLICE) out = drain(out, end - start)
  for (; end - start > SLICE; start += SLICE) out = drainIfFull(copyDoublingQuotes(out, start, start + SLICE))
  out = copyDoublingQuotes(out, start, end)
  if (quoted) store<u8>(out++, 0x22)
  return out
}

/** A bit for each byte that may call for quotes. 0xEF starts U+FEFF. */
@inline
function marksIn(v: v128, delimiters: v128): i32 {
  const isListed = i8x16.eq(i8x16.swizzle(v128.load(MARKS), v128.and(v, v128.load(MARKS, 16))), v)
  return i8x16.bitmask(v128.or(isListed, i8x16.eq(v, delimiters)))
}

@inline
function writeCell(out: usize, start: usize, end: usize, delimiters: v128): usize {
  const length = <i32>(end - start)
  if (<i32>load<u8>(FIRST_BYTES + load<u8>(start)) | <i32>(end - start > SLICE)) return writeCarefully(out, start, end)
  if (<i32>quoteAll | <i32>(load<u8>(end - 1) == 0x20)) return writeQuoted(out, start, end)
  // Most cells take one step of 32 bytes. A loop whose length varies is mispredicted.
  let done = 0
  do {
    const v = v128.load(start + done)
    const next = v128.load(start + done, 16)
    v128.store(out + done, v)
    v128.store(out + done, next, 16)
    const marks = (marksIn(v, delimiters) | (marksIn(next, delimiters) << 16)) & (-1 >>> max(32 + done - length, 0))
    if (marks != 0) return load<u8>(start + done + ctz(marks)) == 0xef ? writeCarefully(out, start, end) : writeQuoted(out, start, end)
  } while ((done += 32) < length)
  return out + length
}

/** A wide row is mostly empty, so its filled cells are picked out this many at a time. */
const GROUP = 32

/** A bit for each cell that is not empty. It may look at three cells too many. */
@inline
function filledCells(cells: usize, count: i32): i32 {
  let filled = 0
  for (let column = 0; column < count; column += 4, cells += 32) {
    const first = v128.load(cells)
    const second = v128.load(cells, 16)
    filled |= i32x4.bitmask(i32x4.ne(i32x4.shuffle(first, second, 0, 2, 4, 6), i32x4.shuffle(first, second, 1, 3, 5, 7))) << column
  }
  return filled
}

/** At most `GROUP` of them. */
@inline
function writeDelimiters(out: usize, count: i32, delimiters: v128): usize {
  v128.store(out, delimiters)
  v128.store(out, delimiters, 16)
  return out + count
}

/** `cells` holds a start and an end address for each cell, row after row. Returns how many cells the guard changed. */
export function writeCsv(cells: usize, rows: i32, width: i32): i32 {
  const delimiters = i8x16.splat(delimiter)
  const quoteEmpty = quoteAll || width == 1
  let out = OUTPUT
  guardedCells = 0
  for (let row = 0; row < rows; row++) {
    for (let left = width; left > 0; left -= GROUP) {
      const count = min(left, GROUP)
      let column = 0
      for (let wanted = (quoteEmpty ? -1 : filledCells(cells, count)) & (-1 >>> (GROUP - count)); wanted != 0; wanted &= wanted - 1) {
        const next = ctz(wanted)
        out = writeDelimiters(drainIfFull(out), next - column, delimiters)
        column = next
        const start = load<usize>(cells + 8 * column)
        const end = load<usize>(cells + 8 * column, 4)
        out = start == end ? writeQuoted(out, start, end) : writeCell(out, start, end, delimiters)
      }
      out = writeDelimiters(drainIfFull(out), count - column, delimiters)
      cells += 8 * count
    }
    store<u16>(out - 1, crlf ? 0x0a0d : 0x0a)
    out += <usize>crlf
  }
  drain(out)
  return guardedCells
}
