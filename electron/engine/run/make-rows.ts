import { RowanError } from '../../../shared/errors'
import type { Writer } from '../formats/format'
import { hasKnownCounts, isNumbered } from '../plan/plan'
import type { RowsRequest } from '../rows/block-rows'
import type { BlockResult, Delivery, RowsResult } from '../threads/task'
import type { Dataset } from './dataset'
import type { Layout } from './layout'
import { type Control, progressReporter } from './options'
import { inOrder, reread, type Span, windowFor } from './reread'
import { Tally } from './tally'

/** `bases` are, for each table, the rows before the span. */
export function rowsRequest({ discovery, plan }: Layout, { block }: Span, bases: number[], skip = 0): RowsRequest {
  const levels = new Set(plan.tables[0].cells.map(({ source }) => (source.kind === 'field' ? source.level : 0)))
  const parents = (discovery.blocks.get(block.index)?.parents ?? [])
    .filter(({ parent }) => parent.rows.some((rows, level) => rows > 0 && levels.has(level)))
    .map(({ parent: { chain, outline, rows, firstUsedIn }, continued }) => ({
      chain,
      outline,
      continued,
      countedAt: firstUsedIn === block.index ? [...rows.keys()].filter((level) => rows[level] > 0) : [],
    }))
  return { file: block.document.input.name, bases, parents, skip }
}

/** For each span the rows before it, and last their total; null when only making the rows can tell. */
export function knownBases({ plan, spans, discovery }: Layout): number[][] | null {
  if (!hasKnownCounts(plan)) return null
  const bases = [[0]]
  for (const [index, { block }] of spans.entries())
    bases.push([bases[index][0] + (discovery.blocks.get(block.index)?.rows ?? 0)])
  return bases
}

function rowsOf({ rows, badCell }: BlockResult, { plan }: Layout, tally: Tally): RowsResult {
  if (rows) return rows
  const { table, row, column, message } = badCell as NonNullable<BlockResult['badCell']>
  const { name, columns } = plan.tables[table].spec
  const place = `Row ${tally.rows[table] + row + 1}${name ? ` of ${name}` : ''}, column ${columns[column].name}`
  throw new RowanError({
    kind: 'output',
    message: `${place}: ${message}`,
    remedy: { action: 'choose-output-encoding' },
  })
}

/** Makes every row and writes it, or without a writer only counts. `onSpan` is called after each span. */
export async function makeRows(
  dataset: Dataset,
  layout: Layout,
  writer: Writer | null,
  control: Control,
  onSpan?: (tally: Tally) => void,
): Promise<Tally> {
  const tally = new Tally(layout.plan)
  const work = dataset.work({ plan: layout.plan })
  const report = progressReporter(writer ? 'writing' : 'counting', control)
  const bases = knownBases(layout)
  const oneByOne = bases === null && isNumbered(layout.plan)
  const spares: ArrayBuffer[] = []

  function start(span: Span, before: number[], skip: number): Promise<BlockResult> {
    const delivery: Delivery = writer ? { kind: 'encode', spare: spares.pop() ?? null } : { kind: 'count' }
    return reread(dataset, work, span, { request: rowsRequest(layout, span, [...before], skip), delivery })
  }

  await inOrder(
    [...layout.spans.entries()],
    ([, span]) => (oneByOne ? 1 : windowFor(dataset, span)),
    ([index, span]) => start(span, bases?.[index] ?? tally.rows, 0),
    async ([, span], first) => {
      for (let result: BlockResult | null = first; result; ) {
        const rows = rowsOf(result, layout, tally)
        tally.add(rows)
        for (const chunk of rows.chunks) await writer?.write(chunk.table, chunk)
        if (rows.buffer) spares.push(rows.buffer)
        report(span.block.fraction, span.block.document.index, writer ? tally.rows[0] : 0)
        result = rows.resumeAt === null ? null : await start(span, tally.rows, rows.resumeAt)
      }
      onSpan?.(tally)
    },
  )
  return tally
}
