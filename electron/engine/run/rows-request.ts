import { filtersByNumber, hasKnownCounts, mayLoseRows, type RowPlan } from '../plan/plan'
import type { RowsRequest, SpanningFields } from '../rows/block-rows'
import type { Spanning } from '../rows/discover/discovery'
import { noRowsBefore, type RowsBefore, rowsAfter } from '../rows/row-ids'
import type { Layout } from './layout'
import type { Span } from './reread'

/** By each of `Shape.tables`, the table of the plan whose rows its records are. */
function tablesBySource({ tables }: RowPlan): (number | undefined)[] {
  const bySource: number[] = []
  for (const [index, { source, steps }] of tables.entries()) if (steps.length === 0) bySource[source] = index
  return bySource
}

/** Gives what a plan reads of an element that reaches over several blocks, or null if it reads nothing. */
export function spanningReader(plan: RowPlan): (element: Spanning) => Omit<SpanningFields, 'continued'> | null {
  const bySource = tablesBySource(plan)
  const levels = plan.tables.map(
    ({ cells }) =>
      new Set(cells.flatMap(({ source }) => (source.kind === 'fields' ? source.fields.map(({ level }) => level) : []))),
  )
  return ({ chain, record, parent }) => {
    const uses = parent?.uses.filter(({ table, level }) => levels[bySource[table] ?? -1]?.has(level)) ?? []
    const parentOf = uses
      .map(({ table, level }) => ({ table, level }))
      .sort((a, b) => a.table - b.table || a.level - b.level)
    const asRecord = record && bySource[record.table] !== undefined ? record.snapshot : null
    const asParent = parent && parentOf.length > 0 ? parent.snapshot : null
    return asRecord || asParent ? { chain, asRecord, asParent, parentOf } : null
  }
}

/** Gives the request for a span's rows. `before` is what came before the span, or before the entry `from` in it. */
export function rowsRequester({ discovery, plan }: Layout) {
  const fieldsOf = spanningReader(plan)
  return ({ block }: Span, before: RowsBefore, defersIds = false, from = 0): RowsRequest => {
    const spanning = (discovery.blocks.get(block.index)?.spanning ?? []).flatMap((element) => {
      const fields = fieldsOf(element)
      const continued = element.openedIn !== block.index
      // A record's row is made in the block that it begins in.
      return fields ? [{ ...fields, continued, asRecord: continued ? null : fields.asRecord }] : []
    })
    const files = (block.document.bundle?.members ?? [block.document]).map(({ input }) => input.name)
    return { files, before, defersIds, spanning, from }
  }
}

/** For each span what comes before it, and last what they all give; null when only making the rows can tell. */
export function knownRowsBefore({ plan, spans, discovery }: Layout): RowsBefore[] | null {
  if (!hasKnownCounts(plan)) return null
  const bySource = tablesBySource(plan)
  const all = [noRowsBefore(plan.tables.length)]
  for (const [index, { block }] of spans.entries()) {
    const { rows = [], openRows = [] } = discovery.blocks.get(block.index) ?? {}
    const written = openRows.filter(({ table }) => bySource[table] !== undefined)
    all.push(
      rowsAfter(all[index], {
        rows: plan.tables.map(({ source }) => rows[source] ?? 0),
        openRows: written.map((row) => ({ ...row, table: bySource[row.table] as number })),
      }),
    )
  }
  return all
}

/** Whether which rows a block gives depends on what the blocks before it gave, so that they must take turns. */
export function dependsOnOrder({ plan, discovery }: Layout): boolean {
  const bySource = tablesBySource(plan)
  const spanningTables = new Set(discovery.spanning.map(({ record }) => record && bySource[record.table]))
  return (
    filtersByNumber(plan) ||
    plan.tables.some((_, table) => spanningTables.has(table) && mayLoseRows(plan.tables, table))
  )
}
