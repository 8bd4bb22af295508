import type { Heap } from '../kernel/heap'
import type { RowSink } from '../rows/row-builder'
import { RowCells } from '../rows/row-cells'
import { RowReader, wordAt } from './packed-row'

/** Gives packed rows to a sink as if they were being made from a block, which the heap must no longer be needed for. */
export function unpackRows(heap: Heap, table: number, width: number, packed: Uint8Array, sink: RowSink): void {
  const cells = new RowCells(heap, width)
  cells.begin([])
  const start = heap.reserve(packed.length)
  heap.bytes.set(packed, start)
  const reader = new RowReader()
  let hasMisfits = false
  const onMisfit = (cell: number, value: string) => {
    cells.misfits[cell] = value
    hasMisfits = true
  }
  for (let row = start; row < start + packed.length; row += wordAt(heap.bytes, row)) {
    if (hasMisfits) cells.misfits.fill(null)
    hasMisfits = false
    reader.open(heap.bytes, row, onMisfit)
    for (let cell = 0; cell < width; cell++) cells.point(cell, reader.next().start, reader.end)
    sink.add(table, cells, -1)
  }
}
