// A cell list is a batch of rows as their filled cells alone: see `assembly/cell-list.ts`. It is how rows travel to
// the writers of JSON Lines, Excel and SQLite. Those need to know a row's place, or repeat much markup for each cell,
// which in a wide table would be many times the size of the values.
import { ByteBuilder } from './byte-builder'
import { cellsInHeap, gatherOutput } from './cells-in-heap'
import type { Encoder } from './format'
import { COLUMN_SHIFT } from './writer-layout'

export const encodeCellList: Encoder = (rows, out) => {
  const { heap, cells, misfits } = cellsInHeap(rows)
  gatherOutput(heap, out, () => heap.kernel.listCells(cells, misfits, rows.count, rows.width))
}

/** The list of one row, which is valid until `out` is used again. */
export function cellListOf(row: (string | Uint8Array)[], out = new ByteBuilder()): Uint8Array {
  const addHead = (length: number, column: number) =>
    out.addBytes(new Uint8Array(Uint32Array.of(length, column << COLUMN_SHIFT).buffer))
  out.length = 0
  for (const [column, cell] of row.entries()) {
    const bytes = typeof cell === 'string' ? Buffer.from(cell) : cell
    if (bytes.length > 0) addHead(bytes.length, column)
    out.addBytes(bytes)
  }
  addHead(0, 0)
  return out.view()
}
