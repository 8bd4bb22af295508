// A cell list has the cells that are not empty, each as a head and its bytes: see `writer-layout.ts`.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { idAt, PLACEHOLDER, writeDecimal } from '../../rows/assembly/row-ids'
import { CELL_HEAD_BYTES, COLUMN_SHIFT, FAR_ADDRESS, IS_FAR, IS_MISFIT } from '../writer-layout'
import { drain, drainIfFull, OUTPUT, SLICE, takeOutput } from './output'

@external('host', 'bringNear')
declare function bringNear(start: f64, end: f64): usize

const HEAD: usize = CELL_HEAD_BYTES
const MOST_COLUMNS = 16_384
const ID_BYTES = 16

/** The arguments are as in `HeapCells`. */
export function listCells(cells: usize, misfits: usize, rows: i32, width: i32): void {
  let out = OUTPUT
  for (let row = 0; row < rows; row++, misfits += width) {
    for (let column = 0; column < width; column++, cells += 8) {
      const start = load<usize>(cells)
      const length = load<usize>(cells, 4) - start
      if (length == 0) continue
      store<usize>(out, length)
      store<i32>(out, (column << COLUMN_SHIFT) | load<u8>(misfits + column), 4)
      if (length <= SLICE) {
        copyBytes(out + HEAD, start, length)
        out = drainIfFull(out + HEAD + length)
      } else {
        out = drain(out + HEAD)
        takeOutput(start, start + length, 0)
      }
    }
    store<u64>(out, 0)
    out = drainIfFull(out + HEAD)
  }
  drain(out)
}

let at: usize = 0
let listEnd: usize = 0
let bases: usize = 0
/** For each column, the digits of the id that it last had a placeholder for. */
const ids = memory.data(MOST_COLUMNS * ID_BYTES + 16, 16)

// The cell that was read last.
export let cellStart: usize = 0
export let cellEnd: usize = 0
export let cellColumn: i32 = 0
export let isMisfit = false

export function useCellList(start: usize, end: usize, idBases: usize): void {
  at = start
  listEnd = end
  bases = idBases
}

export function hasCellsLeft(): bool {
  return at < listEnd
}

function fillInId(): void {
  const id = idAt(cellStart, bases)
  cellStart = ids + ID_BYTES * cellColumn
  cellEnd = writeDecimal(cellStart, id)
}

/** Returns false at the end of a row. */
@inline
export function readCell(): bool {
  const length = load<usize>(at)
  const place = load<i32>(at, 4)
  cellStart = at + HEAD
  at = cellStart + length
  if (length == 0) return false
  cellEnd = at
  cellColumn = place >> COLUMN_SHIFT
  isMisfit = (place & IS_MISFIT) != 0
  if ((place & IS_FAR) != 0) {
    cellEnd = load<usize>(cellStart, 4)
    cellStart = load<usize>(cellStart)
  } else if (load<u8>(cellStart) == PLACEHOLDER) fillInId()
  return true
}

/** A value at such an address is not in the heap. It is long, is no number or date, and holds no NUL. */
@inline
export function isFar(address: usize): bool {
  return address >= <usize>FAR_ADDRESS
}

/** Where up to `VALUE_SLICE` bytes of a value can be read, until the next call. */
@inline
export function near(start: usize, length: usize): usize {
  return isFar(start) ? bringNear(<f64>start, <f64>(start + length)) : start
}
