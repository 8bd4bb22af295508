// Writes a cell list as the rows of a worksheet. It knows the common cells, and asks the host to write any other.
import { writeDecimal } from '../../rows/assembly/row-ids'
import * as plain from '../../values/assembly/read-plain'
import * as layout from '../writer-layout'
import { cellColumn, cellEnd, cellStart, hasCellsLeft, isFar, isMisfit, readCell } from './cell-list'
import { putBytes, putEscaped, putText } from './markup'

/** The style that shows a number or date as it was written. */
@external('host', 'sheetStyle')
declare function sheetStyle(column: i32, start: usize, end: usize): i32

/** Writes all of a cell that follows its reference, and returns the end. */
@external('host', 'sheetCell')
declare function sheetCell(column: i32, start: f64, end: f64, isMisfit: bool, out: usize): usize

/** Excel's number for 1 January 1970. Its days are right only from the 61st on. */
const DAY_OF_1970 = 25_569
const FIRST_RIGHT_DAY = 61
const DAY_MS = 86_400_000
// A style's key is a number's decimal places, or one of these.
const DAY_KEY = 16
const FIRST_TIME_KEY = 17

let styles: usize = 0
let markup: usize = 0
const rowDigits = memory.data(16, 16)

/** `table` has `STYLE_KEYS` words of 0. */
export function useSheetStyles(table: usize): void {
  styles = table
}

@inline
function maskOf(matches: v128, left: i32): i32 {
  return i8x16.bitmask(matches) & ((1 << min(left, 16)) - 1)
}

/** The width of a character of three or four bytes, less one. East Asian scripts and full-width forms are double. */
function extraWidth(at: usize): i32 {
  const lead = <u32>load<u8>(at)
  const code = ((lead & 0xf) << 12) | ((<u32>load<u8>(at, 1) & 0x3f) << 6) | (load<u8>(at, 2) & 0x3f)
  if (lead >= 0xf0 || (code >= 0x2e80 && code <= 0xd7a3)) return 1
  return <i32>((code >= 0x1100 && code <= 0x115f) || (code >= 0xf900 && code <= 0xfaff) || (code >= 0xff00 && code <= 0xff60))
}

/** In Excel's unit, the width of a digit. A capital is a quarter wider. It stops counting at the widest. */
export function widthOf(start: usize, end: usize): i32 {
  if (isFar(start)) return layout.WIDEST_COLUMN
  let width = 0
  let capitals = 0
  for (let at = start; at < end && width < layout.WIDEST_COLUMN; at += 16) {
    const v = v128.load(at)
    const left = <i32>(end - at)
    width += popcnt(maskOf(i8x16.gt_s(v, i8x16.splat(<i8>0xbf)), left))
    capitals += popcnt(maskOf(v128.and(i8x16.gt_s(v, i8x16.splat(0x40)), i8x16.lt_s(v, i8x16.splat(0x5b))), left))
    for (let leads = maskOf(i8x16.ge_u(v, i8x16.splat(<i8>0xe1)), left); leads != 0; leads &= leads - 1) width += extraWidth(at + ctz(leads))
  }
  return width + ((capitals + 2) >> 2)
}

@inline
function pairs(v: v128, next: v128, first: i8, second: i8): v128 {
  return v128.and(i8x16.eq(v, i8x16.splat(first)), i8x16.eq(next, i8x16.splat(second)))
}

/** Returns 0 for a text that may be too long, or may hold `_x0041_`, U+FFFE or U+FFFF. */
@inline
function putTextCell(out: usize, start: usize, end: usize): usize {
  if (end - start > <usize>layout.MOST_CELL_CHARACTERS) return 0
  let spaced = <i32>(load<u8>(start) == 0x20) | <i32>(load<u8>(end - 1) == 0x20)
  for (let at = start; at < end; at += 16) {
    const v = v128.load(at)
    const next = v128.load(at, 1)
    const left = <i32>(end - at)
    if (maskOf(v128.or(pairs(v, next, 0x5f, 0x78), pairs(v, next, <i8>0xef, <i8>0xbf)), left - 1) != 0) return 0
    const breaks = v128.or(i8x16.eq(v, i8x16.splat(9)), v128.or(i8x16.eq(v, i8x16.splat(10)), i8x16.eq(v, i8x16.splat(13))))
    spaced |= maskOf(v128.or(breaks, pairs(v, next, 0x20, 0x20)), left)
  }
  out = putText(out, markup, spaced ? layout.SPACED_TEXT_START : layout.TEXT_START)
  return putText(putEscaped(out, start, end), markup, layout.TEXT_END)
}

function putStyle(out: usize, key: i32): usize {
  const known = styles + 4 * key
  if (load<i32>(known) == 0) store<i32>(known, sheetStyle(cellColumn, cellStart, cellEnd))
  return putText(writeDecimal(putText(out, markup, layout.STYLE_START), load<u32>(known)), markup, layout.VALUE_START)
}

function putNumberCell(out: usize): usize {
  if (!plain.readPlainNumber(cellStart, cellEnd)) return 0
  return putText(putBytes(putStyle(out, plain.scale), cellStart, cellEnd), markup, layout.VALUE_END)
}

/** Days with a fraction, in up to 17 digits, which always give back the same double. */
function putSerial(out: usize, day: i32, milliseconds: i32): usize {
  const point = writeDecimal(out, day)
  if (milliseconds == 0) return point
  let unit: f64 = 1
  for (let digits = point - out; digits < 17; digits++) unit *= 10
  const fraction = (<f64>day * DAY_MS + milliseconds) / DAY_MS - day
  // The leading 1 keeps the fraction's first zeros, and gives way to the point.
  let end = writeDecimal(point, <u64>(unit + nearest(fraction * unit)))
  store<u8>(point, 0x2e)
  while (load<u8>(end - 1) == 0x30) end--
  return end
}

function putDateCell(out: usize): usize {
  if (!plain.readPlainDate(cellStart, cellEnd)) return 0
  const day = plain.days + DAY_OF_1970
  if (day < FIRST_RIGHT_DAY || plain.nanoseconds % 1_000_000 != 0) return 0
  const zone = plain.hasOffset ? plain.offset + 24 * 60 : 0
  out = putStyle(out, plain.seconds < 0 ? DAY_KEY : FIRST_TIME_KEY + 2 * zone + <i32>plain.hasFraction)
  return putText(putSerial(out, day, 1000 * max(plain.seconds, 0) + plain.nanoseconds / 1_000_000), markup, layout.VALUE_END)
}

/** Goes on until the list is done, the sheet has all the rows that it can hold, or a cell has ended past `limit`. */
export function writeSheetRows(sheet: usize, columns: usize, texts: usize, limit: usize): void {
  markup = texts
  let out = load<usize>(sheet, 4 * layout.SHEET_OUT)
  let row = load<i32>(sheet, 4 * layout.SHEET_ROW)
  let isOpen = load<bool>(sheet, 4 * layout.SHEET_ROW_IS_OPEN)
  let digitsEnd = writeDecimal(rowDigits, row)
  while (out < limit && hasCellsLeft()) {
    if (!isOpen) {
      if (row == layout.MOST_SHEET_ROWS) break
      store<i32>(sheet, ++row, 4 * layout.SHEET_ROW)
      digitsEnd = writeDecimal(rowDigits, row)
      out = putText(putBytes(putText(out, texts, layout.ROW_START), rowDigits, digitsEnd), texts, layout.ROW_START_END)
    }
    isOpen = readCell()
    if (!isOpen) {
      out = putText(out, texts, layout.ROW_END)
      continue
    }
    const column = columns + 4 * layout.COLUMN_WORDS * cellColumn
    const width = load<i32>(column, 4 * layout.COLUMN_WIDTH)
    const length = <i32>(cellEnd - cellStart)
    if (width < layout.WIDEST_COLUMN && length + ((length + 2) >> 2) > width) {
      store<i32>(column, max(width, widthOf(cellStart, cellEnd)), 4 * layout.COLUMN_WIDTH)
    }
    out = putBytes(putText(out, texts, layout.CELL_STARTS + cellColumn), rowDigits, digitsEnd)
    const kind = isMisfit || isFar(cellStart) ? layout.TEXT_COLUMN : load<i32>(column, 4 * layout.COLUMN_KIND)
    let end: usize = 0
    if (kind == layout.TEXT_COLUMN) end = putTextCell(out, cellStart, cellEnd)
    else if (kind == layout.NUMBER_COLUMN) end = putNumberCell(out)
    else if (kind == layout.DATE_COLUMN) end = putDateCell(out)
    out = end != 0 ? end : sheetCell(cellColumn, <f64>cellStart, <f64>cellEnd, isMisfit, out)
  }
  store<usize>(sheet, out, 4 * layout.SHEET_OUT)
  store<bool>(sheet, isOpen, 4 * layout.SHEET_ROW_IS_OPEN)
}
