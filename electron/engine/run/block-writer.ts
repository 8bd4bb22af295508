import { fastDelimiter } from '../formats/fast-csv'
import { IdFiller } from '../formats/fill-in-ids'
import type { Writer } from '../formats/format'
import { computesFromNumber, isIdCell, isNumbered } from '../plan/plan'
import { basesOf, type RowsBefore } from '../rows/row-ids'
import type { Delivery, RowsResult, Work } from '../threads/task'

/** Whether threads can write a plan's ids as placeholders. Only the kernel's CSV has those, and no transform reads them. */
export function canDeferIds({ plan, fastLane }: Work): boolean {
  if (!plan || !fastLane || fastDelimiter(plan.output) === null) return false
  const isRead = ({ cells, conditions }: (typeof plan.tables)[number]) =>
    cells.some(
      (cell, at) => isIdCell(cell) && (cell.transforms.length > 0 || conditions.some((each) => each.cell === at)),
    )
  return !plan.tables.some(isRead) && !plan.tables.some(computesFromNumber)
}

/** Hands what the threads have encoded to a writer, block by block and in order. */
export class BlockWriter {
  private readonly writer: Pick<Writer, 'write'>
  private readonly spares: ArrayBuffer[] = []
  private readonly ids: IdFiller | null

  constructor(writer: Pick<Writer, 'write'>, work: Work) {
    const { plan } = work
    this.writer = writer
    this.ids = plan && (isNumbered(plan) || plan.tables.length > 1) && canDeferIds(work) ? new IdFiller() : null
  }

  /** For the next task. */
  delivery(): Delivery {
    return { kind: 'encode', spare: this.spares.pop() ?? null }
  }

  async write({ chunks, buffer }: RowsResult, before: RowsBefore): Promise<void> {
    if (this.ids) {
      // One write for each table: this thread reads a block of its own whenever it has to wait for one.
      for (const table of new Set(chunks.map((chunk) => chunk.table))) {
        const own = chunks.filter((chunk) => chunk.table === table)
        await this.writer.write(table, this.ids.join(own, basesOf(before)))
      }
    } else for (const chunk of chunks) await this.writer.write(chunk.table, chunk)
    if (buffer) this.spares.push(buffer)
  }
}
