// From cells to packed rows and back: see `sorting-layout.ts`.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { COUNT_BYTES, HEAD, KEY, LONG, LONG_ROW, ROW } from '../sorting-layout'
import { PART_BYTES, partCount, parts, writeKeyPart } from './sort-key'

/** Copies a long row, and empties those of its cells that are not needed to sort it. */
@external('host', 'setAside')
declare function setAside(cells: usize, row: i32): void

let packedEnd: usize = 0

/** Where the last call stopped in the packed rows. */
export function packedRowsEnd(): usize {
  return packedEnd
}

@inline
function sizeOf(cells: usize, end: usize): u64 {
  let size: u64 = 0
  for (; cells < end; cells += 8) size += load<usize>(cells, 4) - load<usize>(cells)
  return size
}

/**
 * Packs rows of `width` cells, numbered from `first`, each with the bytes at `misfits`. It overwrites the cells.
 * Returns how many it packed before there was a risk of passing `limit`.
 */
export function packRows(cells: usize, rows: i32, width: i32, first: i32, misfits: usize, misfitBytes: usize, out: usize, limit: usize): i32 {
  const fixed = <u64>(HEAD + misfitBytes + COUNT_BYTES * width + PART_BYTES * partCount + 1)
  let row = 0
  for (; row < rows; row++, cells += 8 * width) {
    const cellsEnd = cells + 8 * width
    let size = sizeOf(cells, cellsEnd)
    if (size > <u64>LONG_ROW) {
      setAside(cells, first + row)
      size = sizeOf(cells, cellsEnd)
    }
    if (fixed + size > <u64>(limit - out)) break

    copyBytes(out + HEAD, misfits, misfitBytes)
    let to = out + HEAD + misfitBytes
    for (let cell = cells; cell < cellsEnd; cell += 8) {
      const start = load<usize>(cell)
      const length = load<usize>(cell, 4) - start
      store<u8>(to++, <u8>min<usize>(length, LONG))
      if (length >= <usize>LONG) {
        store<usize>(to, length)
        to += 4
      }
      copyBytes(to, start, length)
      store<usize>(cell, to)
      to += length
      store<usize>(cell, to, 4)
    }
    store<usize>(out, to - out, KEY)
    // Without a column to sort by, every key is an empty part.
    if (partCount == 0) store<u8>(to++, 0)
    for (let part = 0; part < partCount; part++) {
      const cell = cells + 8 * load<i32>(parts + 8 * part)
      to = writeKeyPart(part, load<usize>(cell), load<usize>(cell, 4), to)
    }
    store<usize>(out, to - out)
    store<i32>(out, first + row, ROW)
    out = to
  }
  packedEnd = out
  return row
}

/** Points rows of `width` cells at packed ones. It stops before a row with misfits, and returns how many it did. */
export function unpackRows(at: usize, end: usize, width: i32, cells: usize, room: i32): i32 {
  let rows = 0
  for (; rows < room && at < end && load<u8>(at, HEAD) == 0; rows++, at += load<usize>(at)) {
    let next = at + HEAD + 1
    for (let left = width; left > 0; left--, cells += 8) {
      let length = <usize>load<u8>(next++)
      if (length == LONG) {
        length = load<usize>(next)
        next += 4
      }
      store<usize>(cells, next)
      next += length
      store<usize>(cells, next, 4)
    }
  }
  packedEnd = at
  return rows
}
