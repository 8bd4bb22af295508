import { RowanError } from '../../../shared/errors'
import type { Writer } from '../formats/format'
import { isNumbered } from '../plan/plan'
import { noRowsBefore, type RowsBefore } from '../rows/row-ids'
import type { BlockResult, RowsOutcome, RowsResult } from '../threads/task'
import { BlockWriter, canDeferIds } from './block-writer'
import type { Dataset } from './dataset'
import type { Layout } from './layout'
import { type Control, progressReporter } from './options'
import { inOrder, reread, type Span, windowFor } from './reread'
import { dependsOnOrder, knownRowsBefore, rowsRequester } from './rows-request'
import { Tally } from './tally'

/** What says how the threads deliver each block's rows, and takes them in order. */
export type Receiver = Pick<BlockWriter, 'delivery' | 'write'>

/** Throws if a cell could not be encoded. `before` has, by table, the rows that came before these. */
export function rowsOf<Rows>({ rows, badCell }: RowsOutcome<Rows>, { plan }: Layout, before: number[]): Rows {
  if (rows) return rows
  const { table, row, column, message } = badCell as NonNullable<BlockResult['badCell']>
  const { name, columns } = plan.tables[table].spec
  const place = `Row ${before[table] + row + 1}${name ? ` of ${name}` : ''}, column ${columns[column].name}`
  throw new RowanError({
    kind: 'output',
    message: `${place}: ${message}`,
    remedy: plan.output.format === 'xml' ? undefined : { action: 'choose-output-encoding' },
  })
}

async function countRowsBefore(dataset: Dataset, layout: Layout, control: Control): Promise<RowsBefore[]> {
  const all = [noRowsBefore(layout.plan.tables.length)]
  await makeRows(dataset, layout, null, control, (tally) => all.push(tally.before))
  return all
}

/** Makes every row in the file's order and writes it, or without a writer only counts. `onSpan` is called after each span. */
export function makeRows(
  dataset: Dataset,
  layout: Layout,
  writer: Pick<Writer, 'write'> | null,
  control: Control,
  onSpan?: (tally: Tally) => void,
): Promise<Tally> {
  const work = dataset.work({ plan: layout.plan })
  const progress = progressReporter(writer ? 'writing' : 'counting', control)
  const report: typeof progress = (fraction, input, rows) => progress(fraction, input, writer ? rows : 0)
  const receiver = writer && new BlockWriter(writer, work)
  return deliverRows(dataset, layout, { receiver, defersIds: canDeferIds(work), report }, control, onSpan)
}

/**
 * Blocks are made side by side, so ids must come from somewhere other than the block before: from the search for
 * columns, from a receiver that `defersIds` and fills in placeholders, or failing both from a pass that only counts.
 */
export async function deliverRows(
  dataset: Dataset,
  layout: Layout,
  to: { receiver: Receiver | null; defersIds: boolean; report: ReturnType<typeof progressReporter> },
  control: Control,
  onSpan?: (tally: Tally) => void,
): Promise<Tally> {
  const { receiver, report } = to
  const { plan, lookUps } = layout
  const tally = new Tally(plan)
  const work = dataset.work({ plan, lookUps })
  const requestFor = rowsRequester(layout)
  const oneByOne = dependsOnOrder(layout)
  let known = knownRowsBefore(layout)
  const needsIds = receiver !== null && isNumbered(plan) && !known && !oneByOne
  const defersIds = needsIds && to.defersIds
  if (needsIds && !defersIds) known = await countRowsBefore(dataset, layout, control)

  function start(span: Span, before: RowsBefore, from: number): Promise<BlockResult> {
    const request = requestFor(span, before, defersIds, from)
    return reread(dataset, work, span, { request, delivery: receiver?.delivery() ?? { kind: 'count' } })
  }

  const unknown = noRowsBefore(plan.tables.length)
  await inOrder(
    [...layout.spans.entries()],
    ([, span]) => (oneByOne ? 1 : windowFor(dataset, span)),
    ([index, span]) => start(span, known?.[index] ?? (oneByOne ? tally.before : unknown), 0),
    async ([, span], first) => {
      for (let result: BlockResult | null = first; result; ) {
        const rows: RowsResult = rowsOf(result, layout, tally.rows)
        await receiver?.write(rows, tally.before)
        tally.add(rows)
        report(span.block.fraction, span.block.document.index, tally.rows[0])
        result = rows.resumeAt === null ? null : await start(span, tally.before, rows.resumeAt)
      }
      onSpan?.(tally)
    },
  )
  return tally
}
