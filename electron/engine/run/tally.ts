import type { RowPlan } from '../plan/plan'
import { type CellMisfits, MOST_EXAMPLES } from '../rows/row-builder'
import type { Incomparable } from '../rows/row-filter'
import type { Name } from '../tape/names'
import type { RowsResult } from '../threads/task'

/** How many values of each path were put in a cell or a column's name. */
export interface Taken {
  count: number
  children: Map<Name, Taken>
}

/** Adds up what making rows has counted, block after block. */
export class Tally {
  /** By table. */
  readonly rows: number[]
  readonly filteredOut: number[]
  readonly misfits = new Map<number, CellMisfits>()
  readonly incomparable = new Map<number, Incomparable>()
  readonly taken: Taken = { count: 0, children: new Map() }
  guarded = 0

  constructor(plan: RowPlan) {
    this.rows = plan.tables.map(() => 0)
    this.filteredOut = plan.tables.map(() => 0)
  }

  add(block: RowsResult): void {
    for (const [cell, { table, count, examples }] of block.misfits) {
      const misfits = this.misfits.get(cell) ?? { table, count: 0, examples: [] }
      this.misfits.set(cell, misfits)
      misfits.count += count
      const room = MOST_EXAMPLES - misfits.examples.length
      misfits.examples.push(
        ...examples.slice(0, room).map(({ row, value }) => ({ row: this.rows[table] + row + 1, value })),
      )
    }
    for (const [cell, { count, example }] of block.incomparable) {
      const before = this.incomparable.get(cell)
      this.incomparable.set(cell, { count: count + (before?.count ?? 0), example: before?.example ?? example })
    }
    for (const table of this.rows.keys()) {
      this.rows[table] += block.rows[table]
      this.filteredOut[table] += block.filteredOut[table]
    }
    for (const chunk of block.chunks) this.guarded += chunk.guarded

    const { paths, counts } = block.taken
    const nodes = [this.taken]
    for (let index = 1; index < counts.length; index++) {
      const { children } = nodes[paths.parents[index]]
      const node = children.get(paths.names[index]) ?? { count: 0, children: new Map() }
      children.set(paths.names[index], node)
      node.count += counts[index]
      nodes.push(node)
    }
  }
}
