import { leadingFields } from '../../guess/suggestions/order'
import { SUGGESTIONS } from '../../guess/weights'
import type { TableContext } from '../table-context'
import type { ColumnSource } from './column-source'
import { isUnwrapped } from './field-name'

const { inSight, largePart } = SUGGESTIONS.order

/**
 * With `record-first`: the record's single fields, its short lists, its large parts, and then its parents' fields. A
 * table too wide to see at once starts with the fields that say which record each row is.
 */
export function inOrder(sources: ColumnSource[], context: TableContext, isShown: (source: ColumnSource) => boolean) {
  if (context.mapping.order === 'file') return sources
  const partOf = ({ fields }: ColumnSource) => fields[0].steps.find((step) => !isUnwrapped(step, context))?.element
  const own = sources.filter((source) => source.origin === 'record' && isShown(source))
  const widths = new Map<string | undefined, number>()
  for (const source of own) widths.set(partOf(source), (widths.get(partOf(source)) ?? 0) + 1)
  const leading = own.length > inSight ? leadingFields(context.view.levels[0].node) : null

  function rankOf(source: ColumnSource): number {
    if (source.origin === 'parent') return 4
    const [{ steps, repeat }] = source.fields
    const node = steps.at(-1)?.node
    const isSingle = steps.every(({ shown }) => shown.position <= 1 && shown.key === null)
    if (node && isSingle && leading?.has(node)) return 0
    const width = widths.get(partOf(source)) ?? 0
    // A part that is most of the record is not a detail of it.
    if (width > largePart && (repeat || 2 * width <= own.length)) return 3
    return repeat ? 2 : 1
  }
  const ranks = new Map(sources.map((source) => [source, rankOf(source)]))
  return [...sources].sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number))
}
