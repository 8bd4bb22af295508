import { leadingColumns, type OwnColumn } from '../../guess/suggestions/order'
import { SUGGESTIONS } from '../../guess/weights'
import { ask, type TableContext } from '../table-context'
import type { ColumnSource } from './column-source'
import { isUnwrapped } from './field-name'

const { inSight, largePart } = SUGGESTIONS.order

/** Null for a column that is one of several from a list, or that is looked up. */
function asOwnColumn({ fields: [{ steps, joins }], lookUp }: ColumnSource, context: TableContext): OwnColumn | null {
  const value = steps.at(-1)?.node
  if (!value || lookUp || joins || steps.some(({ shown }) => shown.position > 1 || shown.key !== null)) return null
  return { line: steps.flatMap((step) => (step.node && !isUnwrapped(step, context) ? [step.node] : [])), value }
}

/**
 * With `record-first`: the record's single fields, its large parts, its short lists, its long lists, and then its
 * parents' fields. If the fields that a row is known by would still be out of sight, they come before all of these.
 */
export function inOrder(sources: ColumnSource[], context: TableContext, isShown: (source: ColumnSource) => boolean) {
  if (context.mapping.order === 'file') return sources
  const partOf = ({ fields: [{ repeat, steps }] }: ColumnSource) =>
    repeat?.path ?? steps.find((step) => !isUnwrapped(step, context))?.element
  const own = sources.filter((source) => source.origin === 'record')
  const widths = new Map<string | undefined, number>()
  for (const part of own.filter(isShown).map(partOf)) widths.set(part, (widths.get(part) ?? 0) + 1)
  const rankOf = (source: ColumnSource) =>
    ((widths.get(partOf(source)) ?? 0) > largePart ? 1 : 0) + (source.fields[0].repeat ? 2 : 0)
  const ranked = own.map((source) => ({ source, rank: rankOf(source) })).sort((a, b) => a.rank - b.rank)
  const sorted = ranked.map(({ source }) => source)

  const shown = sorted.filter(isShown)
  const columns = shown.length > inSight ? shown.map((source) => asOwnColumn(source, context)) : []
  const indexes = ask(context, columns, leadingColumns, columns, context.view.levels[0].node)
  const leading = new Set(indexes.some((index) => index >= inSight) ? indexes.map((index) => shown[index]) : [])
  return [
    ...sorted.filter((source) => leading.has(source)),
    ...sorted.filter((source) => !leading.has(source)),
    ...sources.filter((source) => source.origin !== 'record'),
  ]
}
