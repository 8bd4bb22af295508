import { type NameParts, shortestNames } from '../../../../shared/column-names'
import type { PathNode } from '../../survey/path-node'
import type { ColumnSource } from './column-source'
import { keyedNames } from './keyed-names'
import type { Surveyed } from './surveyed'

/** `/shop/Item/Details/Price`; with records of several kinds the path starts at `*`. */
function fullPath({ path, resolved }: ColumnSource, { view, labels }: Surveyed): string | null {
  if (!resolved) return null
  const { level } = resolved.field
  const starts = new Set(view.nodes.map((node) => node.chain.at(-1 - level)))
  const [start] = starts
  const head =
    starts.size === 1 && start ? labels.pathOf(start as PathNode) : ['*', ...Array(level).fill('..')].join('/')
  return [head, ...(resolved.field.steps.length > 0 ? [path.slice(3 * level)] : [])].join('/')
}

/**
 * The automatic names. The record's own columns choose first, so that theirs do not depend on which parent fields,
 * computed columns or typed paths there are.
 */
export function nameColumns(
  found: ColumnSource[],
  others: ColumnSource[],
  surveyed: Surveyed,
): Map<ColumnSource, string> {
  const own = found.filter((source) => source.origin === 'record')
  const repeat = own[0]?.resolved?.repeat
  const keysAlone = own.every(({ resolved }) => resolved?.repeat === repeat && resolved?.keyAlone)
  const keyed = keyedNames(found, surveyed)
  const partsOf = (source: ColumnSource): NameParts => {
    const whole = surveyed.mapping.naming === 'path' ? fullPath(source, surveyed) : null
    const { naming = source.naming, keyAlone = null } = keyed.get(source) ?? source.resolved ?? {}
    const alone = keysAlone && source.resolved?.repeat === repeat ? keyAlone : null
    if (whole) return { parts: [whole], least: 1, fallbacks: [] }
    return alone ? { parts: alone, least: alone.length, fallbacks: [] } : naming
  }

  const linked = [...surveyed.repeats.keys()].some((rule) => rule.mode === 'tables')
  const taken = new Set(linked ? ['_id', '_parent_id'] : [])
  const names = new Map<ColumnSource, string>()
  const parents = found.filter((source) => source.origin === 'parent')
  const computed = found.filter((source) => source.origin === 'computed')
  for (const round of [own, parents, computed, others]) {
    for (const [index, name] of shortestNames(round.map(partsOf), taken).entries()) names.set(round[index], name)
  }
  return names
}
