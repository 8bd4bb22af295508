import type { Heap } from '../kernel/heap'
import type { TablePlan } from '../plan/plan'
import { columnType } from '../values/transforms'
import { ValueOrder } from '../values/value-order'
import { characterRanks } from './character-ranks'
import { DESCENDING, READS_ISO, READS_NUMBERS } from './sorting-layout'

/** The columns that one table is sorted by. The kernel writes and compares keys, and asks here about unusual values. */
export class SortKeys {
  private readonly orders: ValueOrder[] = []
  private readonly parts: number[] = []

  constructor({ sort, cells }: Pick<TablePlan, 'sort' | 'cells'>) {
    for (const { cell, descending } of sort) {
      const type = columnType(cells[cell].transforms)
      const reads = type.type !== 'date' ? READS_NUMBERS | READS_ISO : type.pattern === 'iso' ? READS_ISO : 0
      this.orders.push(new ValueOrder(type))
      this.parts.push(cell, reads | (descending ? DESCENDING : 0))
    }
  }

  /** Returns a function that makes these the keys that the kernel works with. It lasts until the heap is cleared. */
  placeIn(heap: Heap): () => void {
    const { orders } = this
    const { host, kernel } = heap
    const parts = heap.addWords(this.parts)
    const writeRanks: typeof host.writeRanks = (table, ofHan) => heap.bytes.set(characterRanks(ofHan === 1), table)
    const placeCell: typeof host.placeCell = (part, start, end, position) => {
      const kind = orders[part].kindOf(heap.text(start, end))
      heap.bytes.writeDoubleLE(orders[part].position, position)
      return kind
    }
    const compareCells: typeof host.compareCells = (part, kind, a, aEnd, b, bEnd) =>
      Math.sign(orders[part].compare(kind, heap.text(a, aEnd), heap.text(b, bEnd)))
    return () => {
      host.writeRanks = writeRanks
      host.placeCell = placeCell
      host.compareCells = compareCells
      kernel.useKeyParts(parts, orders.length)
    }
  }
}
