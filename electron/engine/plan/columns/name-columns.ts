import { type NameParts, shortestNames } from '../../../../shared/column-names'
import { childPath } from '../relative-path'
import type { TableContext } from '../table-context'
import type { ColumnSource } from './column-source'
import { keyedNames } from './keyed-names'

/** `/shop/Item/Details/Price`; with records of several kinds the path starts at `*`. */
function fullPath({ fields, lookUp }: ColumnSource, { view, labels }: TableContext): string | null {
  if (fields.length === 0 || lookUp) return null
  const [{ field, path }] = fields
  const level = view.levels[field.level]
  const starts = new Set(level.elements)
  const [start] = starts
  const head = starts.size === 1 && start ? labels.pathOf(start) : childPath('*', level.path).replace(/\/$/, '')
  return field.steps.length > 0 ? `${head}/${path.slice(level.path === '' ? 0 : level.path.length + 1)}` : head
}

/**
 * The automatic names. The record's own columns choose first, so that theirs do not depend on which parent fields,
 * computed columns or typed paths there are.
 */
export function nameColumns(
  found: ColumnSource[],
  others: ColumnSource[],
  context: TableContext,
): Map<ColumnSource, string> {
  const own = found.filter((source) => source.origin === 'record' && !source.lookUp)
  const repeat = own[0]?.fields[0].repeat
  const keysAlone = own.every(({ fields, keyAlone }) => fields[0].repeat === repeat && keyAlone)
  const keyed = keyedNames(found, context)
  const partsOf = (source: ColumnSource): NameParts => {
    const whole = context.mapping.naming === 'path' ? fullPath(source, context) : null
    const { naming, keyAlone } = keyed.get(source) ?? source
    const alone = keysAlone && source.fields[0]?.repeat === repeat ? keyAlone : null
    if (whole) return { parts: [whole], least: 1, fallbacks: [] }
    return alone ? { parts: alone, least: alone.length, fallbacks: [] } : naming
  }

  const taken = new Set(context.linkNames)
  const names = new Map<ColumnSource, string>()
  const parents = found.filter((source) => source.origin === 'parent' && !source.lookUp)
  const computed = found.filter((source) => source.origin === 'computed' || source.lookUp)
  for (const round of [own, parents, computed, others]) {
    for (const [index, name] of shortestNames(round.map(partsOf), taken).entries()) names.set(round[index], name)
  }
  return names
}
