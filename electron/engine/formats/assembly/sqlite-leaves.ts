// Writes a cell list as records in the leaf pages of a table: see https://www.sqlite.org/fileformat2.html.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import * as plain from '../../values/assembly/read-plain'
import * as layout from '../writer-layout'
import { cellColumn, cellEnd, cellStart, hasCellsLeft, isFar, isMisfit, near, readCell } from './cell-list'

/** Reads a number that is not plain. Returns the serial type of the eight bytes that it put at `out`, or 0 for text. */
@external('host', 'sqliteNumber')
declare function sqliteNumber(column: i32, start: usize, end: usize, out: usize): i32

const MOST_COLUMNS = 2000
const LEAF_HEAD = 8
// The format fixes how much of a record stays in its leaf.
const MOST_LOCAL = layout.PAGE_BYTES - 35
const LEAST_LOCAL = ((layout.PAGE_BYTES - 12) * 32) / 255 - 23

// The record at hand is a list of pieces, each a start and a length: its header, and then its values where they lie.
const pieces = memory.data(8 * (MOST_COLUMNS + 1), 16)
const header = memory.data(5 * MOST_COLUMNS + 32, 16)
/** Eight bytes for each column. */
const numbers = memory.data(8 * MOST_COLUMNS + 16, 16)
let piece: usize = 0
let payloadLeft: i32 = 0
let rowid: i64 = 0
/** The record has been read, but found no room. */
let isWaiting = false

@inline
function varintLength(value: u64): i32 {
  return (70 - <i32>clz(value | 1)) / 7
}

/** For values below 2^56. */
@inline
function putVarint(out: usize, value: u64): usize {
  if (value >= 0x80) for (let shift = 7 * (varintLength(value) - 1); shift > 0; shift -= 7) store<u8>(out++, <u8>(value >> shift) | 0x80)
  store<u8>(out, <u8>value & 0x7f)
  return out + 1
}

@inline
function addPiece(start: usize, length: i32): void {
  piece += 8
  store<usize>(piece, start)
  store<i32>(piece, length, 4)
  payloadLeft += length
}

// Each of these adds the value of the cell at hand, and returns its serial type.

function addInteger(value: i64): i32 {
  if (<u64>value <= 1) return 8 + <i32>value
  const needed = (72 - <i32>clz(value < 0 ? ~value : value)) >> 3
  const length = needed <= 4 ? needed : needed <= 6 ? 6 : 8
  const at = numbers + 8 * cellColumn
  store<i64>(at, bswap(value))
  addPiece(at + 8 - length, length)
  return length <= 4 ? length : 2 + length / 2
}

/** Programs end a text at its first NUL, so one that holds any is stored as a blob. */
@inline
function addText(): i32 {
  let nuls = 0
  for (let at = cellStart; at < cellEnd && !isFar(at); at += 16) {
    nuls |= i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(0))) & ((1 << min(<i32>(cellEnd - at), 16)) - 1)
  }
  const length = <i32>(cellEnd - cellStart)
  addPiece(cellStart, length)
  return 2 * length + (nuls != 0 ? 12 : 13)
}

function addNumber(): i32 {
  const at = numbers + 8 * cellColumn
  if (plain.readPlainNumber(cellStart, cellEnd)) {
    if (plain.scale == 0) return addInteger(plain.unscaled)
    let unit: f64 = 10
    for (let place = 1; place < plain.scale; place++) unit *= 10
    // Both are exact, so the quotient is the double nearest to the number.
    const value = <f64>plain.unscaled / unit
    if (value == trunc(value)) return addInteger(<i64>value)
    store<u64>(at, bswap(reinterpret<u64>(value)))
  } else {
    const type = sqliteNumber(cellColumn, cellStart, cellEnd, at)
    if (type == layout.INTEGER_TYPE) return addInteger(bswap(load<i64>(at)))
    if (type != layout.REAL_TYPE) return addText()
  }
  addPiece(at, 8)
  return layout.REAL_TYPE
}

@inline
function putNulls(out: usize, count: i32): usize {
  for (let done = 0; done < count; done += 16) v128.store(out + done, i8x16.splat(0))
  return out + count
}

@inline
function readId(): i64 {
  return plain.readPlainNumber(cellStart, cellEnd) ? plain.unscaled : 0
}

function readRecord(table: usize): void {
  const columns = load<usize>(table, 4 * layout.TABLE_COLUMNS)
  const keys = load<usize>(table, 4 * layout.TABLE_KEYS)
  const keyCount = load<i32>(table, 4 * layout.TABLE_KEY_COUNT)
  for (let key = 1; key <= keyCount; key++) store<f64>(keys + 8 * key, layout.NULL_KEY)
  rowid = load<i64>(table, 4 * layout.TABLE_ROWID) + 1
  piece = pieces
  payloadLeft = 0
  // The header starts with its own length, which takes one byte or two.
  const types = header + 2
  let out = types
  let written = 0
  while (readCell()) {
    const kind = load<i32>(columns + 8 * cellColumn)
    const key = load<i32>(columns + 8 * cellColumn, 4)
    if (key > 0) store<f64>(keys + 8 * key, <f64>readId())
    // The record itself has NULL in place of its rowid.
    if (kind == layout.ROWID_COLUMN) rowid = readId()
    else {
      out = putNulls(out, cellColumn - written)
      out = putVarint(out, kind == layout.NUMBER_COLUMN && !isMisfit && !isFar(cellStart) ? addNumber() : addText())
      written = cellColumn + 1
    }
  }
  out = putNulls(out, load<i32>(table, 4 * layout.TABLE_WIDTH) - written)
  const start = out - types < 0x7f ? types - 1 : header
  putVarint(start, out - start)
  store<usize>(pieces, start)
  store<usize>(pieces, out - start, 4)
  payloadLeft += <i32>(out - start)
  piece = pieces
  if (keyCount == 0) return
  store<f64>(keys, <f64>rowid)
  store<usize>(table, keys + 8 * (keyCount + 1), 4 * layout.TABLE_KEYS)
}

/** Copies up to `most` more bytes of the record at hand, and leaves what follows them as it is. Returns how many remain. */
export function takePayload(out: usize, most: i32): i32 {
  const end = out + min(most, payloadLeft)
  const following = v128.load(end)
  payloadLeft -= <i32>(end - out)
  let at = piece
  while (out < end) {
    const start = load<usize>(at)
    const length = load<usize>(at, 4)
    const taken = min(length, end - out)
    copyBytes(out, near(start, taken), taken)
    out += taken
    if (taken == length) at += 8
    else {
      store<usize>(at, start + taken)
      store<usize>(at, length - taken, 4)
    }
  }
  piece = at
  v128.store(end, following)
  return payloadLeft
}

@inline
function localSize(payload: i32): i32 {
  if (payload <= MOST_LOCAL) return payload
  const leavingFullPages = LEAST_LOCAL + ((payload - LEAST_LOCAL) % (layout.PAGE_BYTES - 4))
  return leavingFullPages <= MOST_LOCAL ? leavingFullPages : LEAST_LOCAL
}

/** Adds rows to the table's leaf, whose cells are laid from its end backwards, until the host has something to do. */
export function fillLeaf(table: usize): i32 {
  const leaf = load<usize>(table, 4 * layout.TABLE_LEAF)
  while (isWaiting || hasCellsLeft()) {
    if (!isWaiting) readRecord(table)
    if (rowid <= load<i64>(table, 4 * layout.TABLE_ROWID)) return layout.ID_OUT_OF_ORDER
    const local = localSize(payloadLeft)
    const overflows = local < payloadLeft
    const count = <i32>bswap(load<u16>(leaf, 3))
    const cell = <i32>bswap(load<u16>(leaf, 5)) - varintLength(payloadLeft) - varintLength(rowid) - local - 4 * <i32>overflows
    isWaiting = cell < LEAF_HEAD + 2 * (count + 1)
    if (isWaiting) return layout.LEAF_FULL
    store<u16>(leaf, bswap(<u16>(count + 1)), 3)
    store<u16>(leaf, bswap(<u16>cell), 5)
    store<u16>(leaf + 2 * count, bswap(<u16>cell), LEAF_HEAD)
    store<i64>(table, rowid, 4 * layout.TABLE_ROWID)
    const out = putVarint(putVarint(leaf + cell, payloadLeft), rowid)
    takePayload(out, local)
    if (!overflows) continue
    store<usize>(table, out + local, 4 * layout.TABLE_OVERFLOW)
    return layout.ROW_OVERFLOWS
  }
  return layout.LIST_DONE
}
