// A cell list is a batch of rows as their filled cells alone: see `assembly/cell-list.ts`. It is how rows travel to
// the writers of JSON Lines, Excel and SQLite. Those need to know a row's place, or repeat much markup for each cell,
// which in a wide table would be many times the size of the values.
import type { Heap } from '../kernel/heap'
import { cellsInHeap, gatherOutput } from './cells-in-heap'
import { type Encoder, encodeAlone } from './format'

export const encodeCellList: Encoder = (rows, out) => {
  const { heap, cells, misfits } = cellsInHeap(rows)
  gatherOutput(heap, out, () => heap.kernel.listCells(cells, misfits, rows.count, rows.width))
}

export function cellListOf(row: string[]): Uint8Array {
  const rows = { count: 1, width: row.length, text: (_: number, column: number) => row[column], isMisfit: () => false }
  return encodeAlone(encodeCellList, rows).bytes
}

/** Room in a writer's heap, for one cell list at a time. */
export class CellListRoom {
  private address = 0
  private size = 0

  constructor(private readonly heap: Heap) {}

  /** Makes this the list that the kernel reads. `bases` are as for `Writer.write`. */
  load(list: Uint8Array, bases: number[] = []): void {
    const { heap } = this
    const size = 8 * bases.length + list.length
    if (size > this.size) {
      this.size = 4 * size
      this.address = heap.reserve(this.size)
    }
    const start = this.address + 8 * bases.length
    new Float64Array(heap.bytes.buffer, this.address, bases.length).set(bases)
    heap.bytes.set(list, start)
    heap.kernel.useCellList(start, start + list.length, this.address)
  }
}
