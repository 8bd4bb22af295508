// The fast lane for CSV. It writes the tape for plain rows: those with a cell for each column, something in one of
// them, and nothing odd about their quotes. It stops before any other, which is for `read-row.ts`.
import { ENTRY, HAS_CHILDREN } from '../../../tape/tape-layout'
import { sameBytes } from '../../xml/assembly/lexicon'
import { copyBytes, inkFlag, setValuesTop, valuesTop } from '../../xml/assembly/tape-writer'

const ENTRY_BYTES = ENTRY * 4
const QUOTE: u8 = 0x22
const CR: u8 = 0x0d
const LF: u8 = 0x0a

let delimiter: u8 = 0
let newline: u8 = 0
let rowPath: i32 = 0
let columnPaths: usize = 0
let width: i32 = 0
let headingColumn: i32 = -1
let headingStart: usize = 0
let headingLength: i32 = 0

/** In bytes. */
export let rowsTapeLength: usize = 0

/** `paths` has a word for each column. */
export function useColumns(delimiterByte: i32, newlineByte: i32, row: i32, paths: usize, count: i32): void {
  delimiter = <u8>delimiterByte
  newline = <u8>newlineByte
  rowPath = row
  columnPaths = paths
  width = count
}

/** A row with this text in this column may be the header again. A column of -1 says that none can be. */
export function useHeading(column: i32, start: usize, end: usize): void {
  headingColumn = column
  headingStart = start
  headingLength = <i32>(end - start)
}

/** The first of two bytes from `at` on. The caller has put both after the text, so one is always found. */
@inline
function find(at: usize, one: v128, other: v128): usize {
  let found = 0
  while (true) {
    const bytes = v128.load(at)
    found = i8x16.bitmask(v128.or(i8x16.eq(bytes, one), i8x16.eq(bytes, other)))
    if (found != 0) break
    at += 16
  }
  return at + ctz(found)
}

/**
 * Reads rows from `at` on, and returns the start of the first that it did not take. A line end and a quote must
 * stand at `end`. `length` and `room` are the tape's, in bytes.
 */
export function scanRows(at: usize, end: usize, tape: usize, length: usize, room: usize): usize {
  const between = delimiter
  const lineEnd = newline
  const delimiters = i8x16.splat(between)
  const newlines = i8x16.splat(lineEnd)
  const quotes = i8x16.splat(QUOTE)
  const count = width
  const paths = columnPaths
  const rowBytes = <usize>(count + 1) * ENTRY_BYTES

  while (at < end && length + rowBytes <= room) {
    const row = tape + length
    const valuesBefore = valuesTop
    let next = at
    let after = at
    let ink = 0
    let column = 0
    let isPlain = true
    do {
      let start = next
      let stop: usize
      if (load<u8>(next) != QUOTE) {
        next = find(next, delimiters, newlines)
        stop = next
        if (load<u8>(next) == LF && lineEnd == LF) while (stop > start && load<u8>(stop - 1) == CR) stop--
        after = stop
      } else {
        stop = find(++start, quotes, quotes)
        // A cell with doubled quotes is copied to the values, a piece at a time, with one quote of each pair.
        let piece = start
        let copied = valuesTop
        while (stop < end && load<u8>(stop, 1) == QUOTE) {
          copyBytes(copied, piece, stop + 1 - piece)
          copied += stop + 1 - piece
          piece = stop + 2
          stop = find(piece, quotes, quotes)
        }
        after = stop + 1
        next = after + <usize>(load<u8>(after) == CR && load<u8>(after, 1) == LF && lineEnd == LF)
        isPlain = stop < end && (load<u8>(next) == between || load<u8>(next) == lineEnd)
        if (!isPlain) break
        if (piece != start) {
          copyBytes(copied, piece, stop - piece)
          start = valuesTop
          stop = copied + stop - piece
          setValuesTop(stop)
        }
      }
      if (column < count) {
        const entry = row + <usize>(column + 1) * ENTRY_BYTES
        const flag = inkFlag(start, stop)
        ink |= flag
        store<i32>(entry, load<i32>(paths + column * 4) | flag)
        store<usize>(entry, (entry + ENTRY_BYTES - tape) >> 2, 4)
        store<usize>(entry, start, 8)
        store<usize>(entry, stop, 12)
        store<u64>(entry, 0, 16)
        store<usize>(entry, at, 24)
        store<usize>(entry, after, 28)
      } else if (start != stop) isPlain = false
      column++
    } while (load<u8>(next++) == between && isPlain)

    isPlain = isPlain && column >= count && ink != 0
    if (isPlain && headingColumn >= 0) {
      const cell = row + <usize>(headingColumn + 1) * ENTRY_BYTES
      const start = load<usize>(cell, 8)
      isPlain = <i32>(load<usize>(cell, 12) - start) != headingLength || !sameBytes(start, headingStart, headingLength)
    }
    if (!isPlain) {
      setValuesTop(valuesBefore)
      break
    }
    length += rowBytes
    store<i32>(row, rowPath | HAS_CHILDREN)
    store<usize>(row, length >> 2, 4)
    v128.store(row, i32x4.splat(0), 8)
    store<usize>(row, at, 24)
    store<usize>(row, after, 28)
    at = min(next, end)
  }
  rowsTapeLength = length
  return at
}
