import type { Heap } from '../kernel/heap'
import type { RowSink } from '../rows/row-builder'
import { RowCells } from '../rows/row-cells'
import { RowReader, wordAt } from './packed-row'

/** Gives the packed rows between two addresses to a sink, as if they were being made from a block. */
export function unpackRows(heap: Heap, table: number, width: number, start: number, end: number, sink: RowSink): void {
  const { kernel } = heap
  const { direct } = sink
  const cells = new RowCells(heap, width)
  cells.begin([])
  const reader = new RowReader()
  for (let row = start; row < end; ) {
    const count = direct ? kernel.unpackRows(row, end, width, direct.next(table), direct.room(table)) : 0
    if (count > 0) {
      const size = kernel.packedRowsEnd() - row
      direct?.added(table, count, size)
      row += size
      continue
    }
    cells.misfits.fill(null)
    reader.open(heap.bytes, row, (cell, value) => {
      cells.misfits[cell] = value
    })
    for (let cell = 0; cell < width; cell++) cells.point(cell, reader.next().start, reader.end)
    sink.add(table, cells, -1)
    row += wordAt(heap.bytes, row)
  }
}
