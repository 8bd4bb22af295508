import type { Repeat } from '../../../shared/table'
import { type ChosenRules, type Fallbacks, MOST_KEYED_COLUMNS } from './choose-rules'
import type { ColumnStatistics } from './column-statistics'
import type { Rule } from './shape'

interface Use {
  width: number
  overflow: 'keys' | 'positions' | null
  hasDuplicates: boolean
}

/** Returns how many columns there are at and below a place, and adds up what each repeat has taken. */
function measure(found: ColumnStatistics, rule: Rule, chosen: ChosenRules, uses: Map<Repeat, Use>): number {
  let width = 0
  for (const [name, list] of found.children) {
    const childRule = rule.children.get(name)
    if (!childRule || name === rule.key) continue
    const groups = [...list.byKey.values()]
    const own = groups
      .flatMap((group) => group.places)
      .reduce((sum, place) => sum + measure(place, childRule, chosen, uses), 0)
    width += own
    const repeat = chosen.repeats.get(childRule)
    if (!repeat) continue
    const use = uses.get(repeat) ?? { width: 0, overflow: null, hasDuplicates: false }
    uses.set(repeat, use)
    use.width += own
    if (list.overflow && use.overflow !== 'keys') use.overflow = list.overflow
    use.hasDuplicates ||= groups.some((group) => group.places.length > 1)
  }
  return width + (found.filled > 0 || width === 0 ? 1 : 0)
}

/**
 * Keys are guessed from the first values only. Where the whole file has too many, this notes a narrower choice and
 * returns `again`. Where the user's own choice gives too many columns, it returns that repeat.
 */
export function fallBack(
  found: ColumnStatistics[],
  gaveUp: boolean,
  chosen: ChosenRules,
  fallbacks: Fallbacks,
): 'fits' | 'again' | { tooWide: string | undefined } {
  const uses = new Map<Repeat, Use>()
  for (const [level, rule] of chosen.rules.entries()) measure(found[level], rule, chosen, uses)
  const widestFirst = [...uses].sort((a, b) => b[1].width - a[1].width)
  const guessed = widestFirst.filter(([repeat]) => repeat.automatic && repeat.choice.mode === 'keyed')

  const overflowing = guessed.filter(([, use]) => use.overflow !== null)
  for (const [{ path }, use] of overflowing)
    fallbacks.set(path, use.overflow === 'keys' ? 'no-keys' : 'join-duplicates')
  if (overflowing.length > 0) return 'again'
  const wide = guessed.find(([, use]) => use.width > MOST_KEYED_COLUMNS)
  if (wide) {
    fallbacks.set(wide[0].path, wide[1].hasDuplicates ? 'join-duplicates' : 'no-keys')
    return 'again'
  }
  const tooWide = widestFirst.find(([, use]) => use.overflow !== null) ?? (gaveUp ? widestFirst[0] : undefined)
  return tooWide || gaveUp ? { tooWide: tooWide?.[0].path } : 'fits'
}
