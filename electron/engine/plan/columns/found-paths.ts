import type { PathStep } from '../../../../shared/paths'
import type { PathNode } from '../../survey/path-node'
import { isAttribute, XSI_TYPE } from '../../tape/names'
import type { ColumnStatistics } from '../column-statistics'
import type { RelativePath } from '../relative-path'
import type { Rule } from '../shape'
import type { TableContext } from '../table-context'

interface Ranked extends RelativePath {
  rank: number[]
}

function compareRanks(a: Ranked, b: Ranked): number {
  if (a.level !== b.level) return b.level - a.level
  const differing = a.rank.findIndex((rank, i) => rank !== b.rank[i])
  return differing < 0 || differing >= b.rank.length
    ? a.rank.length - b.rank.length
    : a.rank[differing] - b.rank[differing]
}

/** On a plain value `xsi:type` names a datatype, and is no more data than `xmlns` is. */
export function isData(node: PathNode): boolean {
  const element = node.parent as PathNode
  return node.name !== XSI_TYPE || element.children.size > 1 || element.filled === 0
}

/** An element's text comes after the attributes that its first instance has. */
function textRank(found: ColumnStatistics): number {
  const attributes = [...found.children].filter(([name]) => isAttribute(name))
  const firsts = new Set(attributes.map(([, list]) => list.byKey.get('')?.places[0]?.first))
  let rank = found.first
  while (firsts.has(rank + 1)) rank++
  return rank + 0.5
}

/**
 * The paths of the columns that a file has, in order of first appearance: parents' first, and those of one repeated
 * element together. `expansions` are the lists whose instances get a row each.
 */
export function foundPaths(context: TableContext): { columns: RelativePath[]; expansions: RelativePath[] } {
  const { labels, repeats, view } = context
  const columns: Ranked[] = []
  const expansions: RelativePath[] = []

  function walk(found: ColumnStatistics, rule: Rule, node: PathNode, at: Ranked, isKey: boolean): void {
    const before = columns.length
    for (const [name, list] of found.children) {
      const child = node.children.get(name)
      const childRule = rule.children.get(name)
      if (!child || !childRule || (name === XSI_TYPE && !(context.isOneOfMany && isData(child)))) continue
      const repeat = repeats.get(childRule)
      const groups = [...list.byKey].filter(([, { places }]) => places.length > 0)
      const listRank = groups.reduce(
        (least, [, { places }]) => Math.min(least, places[0].first),
        Number.POSITIVE_INFINITY,
      )
      for (const [value, { places }] of groups) {
        const key = childRule.key === null ? null : { label: repeat?.choice.key as string, value }
        const numbered = repeat !== undefined && (childRule.mode === 'columns' || places.length > 1)
        for (const [index, place] of places.entries()) {
          const step: PathStep = { label: labels.of(node, child), key, position: numbered ? index + 1 : 0 }
          const rank = repeat ? [...at.rank, listRank, places[0].first, index] : at.rank
          const inner = { level: at.level, steps: [...at.steps, step], rank }
          if (childRule.mode === 'rows') expansions.push(inner)
          walk(place, childRule, child, inner, name === rule.key)
        }
      }
    }
    // An element may hold only a list that is no field: a long one in a parent, or another table.
    const holdsMore = node.children.size > rule.children.size || (view.holdsTables && node === view.levels[0].node)
    const onlyWraps = !rule.prose && node.filled === 0 && holdsMore
    const isParent = at.level > 0 && at.steps.length === 0
    const hasColumn = isParent
      ? rule.ownText && found.filled > 0
      : found.filled > 0 || (columns.length === before && !onlyWraps)
    if (hasColumn && !isKey) columns.push({ ...at, rank: [...at.rank, textRank(found)] })
  }

  for (const [level, found] of context.statistics.entries()) {
    const { offered, node } = view.levels[level]
    if (offered && found.present > 0) walk(found, context.rules[level], node, { level, steps: [], rank: [] }, false)
  }
  return { columns: columns.sort(compareRanks), expansions }
}
