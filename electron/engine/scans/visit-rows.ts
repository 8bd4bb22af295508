import type { Heap } from '../kernel/heap'
import type { RowPlan } from '../plan/plan'
import type { RowSink } from '../rows/row-builder'

const BATCH_CELLS = 1 << 13

/** Looks at rows where they lie in the heap. Finding, summing and describing a column are each one of these. */
export interface Visitor {
  /** From `words[cells]` on there is a start and an end address for each cell. `misfits` is as in `RowCells`. */
  visit(table: number, cells: number, misfits: (string | null)[] | null): void
  /** No more records are wanted for now. */
  readonly full: boolean
}

/** Shows each row to a visitor, including those that the kernel makes in runs. Without one, rows are only counted. */
export function visitingSink(heap: Heap, { tables }: RowPlan, visitor: Visitor | null): RowSink {
  const widest = Math.max(1, ...tables.map(({ cells }) => cells.length))
  const room = Math.ceil(BATCH_CELLS / widest)
  const address = heap.reserve(8 * widest * room)
  function added(table: number, rows: number): void {
    const stride = 2 * tables[table].spec.columns.length
    for (let row = 0; visitor && row < rows; row++) visitor.visit(table, (address >> 2) + row * stride, null)
  }
  return {
    add: (table, cells) => visitor?.visit(table, cells.address >> 2, cells.misfits),
    direct: { next: () => address, room: () => room, added },
    get full() {
      return visitor?.full ?? false
    },
  }
}
