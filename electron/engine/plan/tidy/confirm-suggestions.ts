import type { Suggestion } from '../../../../shared/table'
import { someOf } from '../../../../shared/wording'
import { foundColumns } from '../columns/found-columns'
import { foundPaths } from '../columns/found-paths'
import type { ResolvedColumn } from '../columns/list-columns'
import { valueTypeOf } from '../columns/value-type'
import type { PlannedTable } from '../plan-tables'

const elementsOf = ({ source }: ResolvedColumn) =>
  source.fields.flatMap(({ steps }) => steps.map((step) => step.element))

function changesOrder({ columns, context }: PlannedTable): boolean {
  const inFileOrder = { ...context, mapping: { ...context.mapping, order: 'file' as const } }
  const shown = columns.filter(({ included }) => included).map(({ source }) => source.identity)
  const known = new Set(shown)
  const before = foundColumns(foundPaths(context).columns, inFileOrder).filter(({ identity }) => known.has(identity))
  return before.some(({ identity }, at) => identity !== shown[at])
}

/** Drops the applied suggestions that turn out to change no column, and names the columns that got a type. */
export function confirmSuggestions(suggestions: Suggestion[], table: PlannedTable): Suggestion[] {
  const { columns, context } = table
  const included = columns.filter((column) => column.included)
  const anyIn = (these: ResolvedColumn[], { paths }: Suggestion) => {
    const named = new Set(paths)
    return these.some((column) => elementsOf(column).some((element) => named.has(element)))
  }
  function changesColumns(suggestion: Suggestion): boolean {
    switch (suggestion.kind) {
      case 'header':
      case 'join':
      case 'like-fields':
        return anyIn(included, suggestion)
      case 'markers':
        return anyIn(
          included.filter(({ transforms }) => transforms.some(({ kind }) => kind === 'present')),
          suggestion,
        )
      case 'look-up':
        return included.some(({ source }) => source.lookUp)
      case 'plumbing':
        return context.mapping.otherColumns === 'add' && anyIn(columns, suggestion)
      case 'order':
        return context.mapping.otherColumns === 'add' && changesOrder(table)
      default:
        return true
    }
  }

  return suggestions.flatMap((suggestion) => {
    // Only the columns show whether these two change anything, so unapplied they are listed just to be taken back.
    const needsColumns = suggestion.kind === 'types' || suggestion.kind === 'order'
    if (!suggestion.applied) return needsColumns && !context.mapping.tidy ? [] : [suggestion]
    if (suggestion.kind !== 'types') return changesColumns(suggestion) ? [suggestion] : []
    const typed = included.filter(
      (column) =>
        !column.type && column.transforms.length === 0 && valueTypeOf(column.source, column, context) !== 'text',
    )
    if (typed.length === 0) return []
    const detail = `Excel and databases get ${someOf(typed.map(({ name }) => name))} as numbers or dates, to add up and sort. Ids stay text.`
    return [{ ...suggestion, detail, paths: typed.map(({ source }) => source.path) }]
  })
}
