import type { RowPlan } from '../plan/plan'
import { noRowsBefore, type RowsBefore, rowsAfter } from '../rows/row-ids'
import { MOST_EXAMPLES, noCounts, type TableCounts } from '../rows/table-rows'
import type { Name } from '../tape/names'
import type { RowsResult } from '../threads/task'

/** How many values of each path were put in a cell or a column's name. */
export interface Taken {
  count: number
  children: Map<Name, Taken>
}

function addCounts(total: TableCounts, block: TableCounts): void {
  for (const [cell, { count, examples }] of block.misfits) {
    const misfits = total.misfits.get(cell) ?? { count: 0, examples: [] }
    total.misfits.set(cell, misfits)
    misfits.count += count
    const kept = examples.slice(0, MOST_EXAMPLES - misfits.examples.length)
    misfits.examples.push(...kept.map(({ row, value }) => ({ row: total.rows + row + 1, value })))
  }
  for (const [cell, { count, example }] of block.incomparable) {
    const before = total.incomparable.get(cell)
    total.incomparable.set(cell, { count: count + (before?.count ?? 0), example: before?.example ?? example })
  }
  total.rows += block.rows
  total.filteredOut += block.filteredOut
}

/** Adds up what making rows has counted, block after block. */
export class Tally {
  /** By table. The rows of the examples of misfits count from 1 in the table. */
  readonly tables: TableCounts[]
  readonly taken: Taken = { count: 0, children: new Map() }
  /** What comes before the next block. */
  before: RowsBefore
  guarded = 0
  /** By table, the rows that a limit left out. */
  readonly beyondLimit: number[]

  constructor(plan: RowPlan) {
    this.tables = plan.tables.map(noCounts)
    this.beyondLimit = plan.tables.map(() => 0)
    this.before = noRowsBefore(plan.tables.length)
  }

  /** By table. */
  get rows(): number[] {
    return this.before.rows.map((rows, table) => rows - this.beyondLimit[table])
  }

  /** After a sort: how many of a table's rows are written, and the misfits among those. */
  keep(table: number, rows: number, misfits: TableCounts['misfits']): void {
    this.beyondLimit[table] = this.before.rows[table] - rows
    this.tables[table].misfits = misfits
  }

  add(block: RowsResult): void {
    for (const [table, counts] of block.counts.entries()) addCounts(this.tables[table], counts)
    this.before = rowsAfter(this.before, { rows: block.counts.map(({ rows }) => rows), openRows: block.openRows })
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
