import { keepOrFree } from '../formats/byte-builder'
import { fastDelimiter } from '../formats/fast-csv'
import { fillInIds } from '../formats/fill-in-ids'
import type { Writer } from '../formats/format'
import { takesCellLists } from '../formats/formats'
import { computesFromNumber, isIdCell, isNumbered } from '../plan/plan'
import { basesOf, type RowsBefore } from '../rows/row-ids'
import type { Delivery, RowsResult, Work } from '../threads/task'

/** Whether threads can write a plan's ids as placeholders. The kernel's CSV and cell lists have those, but no transform reads them. */
export function canDeferIds({ plan, fastLane }: Work): boolean {
  if (!plan || !fastLane || (fastDelimiter(plan.output) === null && !takesCellLists(plan.output))) return false
  const isRead = ({ cells, conditions }: (typeof plan.tables)[number]) =>
    cells.some(
      (cell, at) =>
        isIdCell(cell) && (cell.transforms.length > 0 || cell.checkedAs || conditions.some((each) => each.cell === at)),
    )
  return !plan.tables.some(isRead) && !plan.tables.some(computesFromNumber)
}

/** Hands what the threads have encoded to a writer, block by block and in order. */
export class BlockWriter {
  private readonly writer: Pick<Writer, 'write'>
  private readonly spares: ArrayBuffer[] = []
  private readonly fillsInIds: boolean

  constructor(writer: Pick<Writer, 'write'>, work: Work) {
    const { plan } = work
    this.writer = writer
    const isCsv = plan !== null && canDeferIds(work) && !takesCellLists(plan.output)
    this.fillsInIds = isCsv && (isNumbered(plan) || plan.tables.length > 1)
  }

  /** For the next task. */
  delivery(): Delivery {
    return { kind: 'encode', spare: this.spares.pop() ?? null }
  }

  async write({ chunks, buffer }: RowsResult, before: RowsBefore): Promise<void> {
    const bases = basesOf(before)
    if (this.fillsInIds) {
      // Few writes for each table: this thread reads a block of its own whenever it has to wait for one.
      for (const table of new Set(chunks.map((chunk) => chunk.table))) {
        const own = chunks.filter((chunk) => chunk.table === table)
        // A CSV file is its bytes alone, so its writer reads no counts.
        for (const bytes of fillInIds(own, bases)) await this.writer.write(table, { bytes, rows: 0, guarded: 0 })
      }
    } else for (const chunk of chunks) await this.writer.write(chunk.table, chunk, bases)
    keepOrFree(buffer, this.spares)
  }
}
