import { isDeepStrictEqual } from 'node:util'
import type { RowsBefore } from '../rows/row-ids'
import type { Dataset } from '../run/dataset'
import type { Layout } from '../run/layout'
import type { Control } from '../run/options'
import { sortRows } from '../run/sort-rows'
import type { Tally } from '../run/tally'
import { SortedRows } from './sorted-rows'

export interface Sort {
  layout: Layout
  rows: SortedRows
  /** After each span, in the order of the file. */
  after: RowsBefore[]
  tally: Tally
}

/** All of a plan that decides its cells and their order. Names and the output's options do not. */
function essenceOf({ plan }: Layout) {
  const tables = plan.tables.map((table) => ({ ...table, spec: table.spec.columns.length }))
  return { ...plan, tables, output: null }
}

/** Keeps a session's latest sort, so that renaming a column or choosing another format does not sort again. */
export class LatestSort {
  private sort: Sort | null = null

  /** The kept sort, if it serves this layout of the whole file. */
  for(layout: Layout): Sort | null {
    const { sort } = this
    return sort?.layout.survey === layout.survey && isDeepStrictEqual(essenceOf(sort.layout), essenceOf(layout))
      ? sort
      : null
  }

  /** `show` must put the new rows in place of the old, which are gone after it. */
  async make(dataset: Dataset, layout: Layout, control: Control, show: (sort: Sort) => void): Promise<void> {
    const rows = new SortedRows(layout.plan.tables.length)
    const after: RowsBefore[] = []
    let unused: SortedRows | undefined = rows
    try {
      const onSpan = ({ before }: Tally) => after.push(before)
      const tally = await sortRows(dataset, layout, control, (table, chunk) => rows.add(table, chunk), { onSpan })
      control.signal?.throwIfAborted()
      unused = this.sort?.rows
      this.sort = { layout, rows, after, tally }
      show(this.sort)
    } finally {
      await unused?.close()
    }
  }

  async drop(): Promise<void> {
    const { sort } = this
    this.sort = null
    await sort?.rows.close()
  }
}
