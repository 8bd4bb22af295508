import type { Name } from '../tape/names'
import { PLAIN, type Rule } from './shape'

/**
 * What was seen at one place in a record, such as `line[2]/sku`, with the places inside it. Each place that holds
 * values becomes a column.
 */
export interface ColumnStatistics {
  /** Ranks it by first appearance. */
  first: number
  /** How many rows have the element, and how many have a value in it. */
  present: number
  filled: number
  sample: string
  /** The forms that its values have, as bits of `value-forms-layout.ts`, if the shape asks for them. */
  forms: number
  children: Map<Name, ListStatistics>
}

/** The instances of one child. Without a key they are all under the empty one. */
export interface ListStatistics {
  byKey: Map<string, KeyStatistics>
  /** It has passed a cap of its rule, and is not complete. */
  overflow: 'keys' | 'positions' | null
}

export interface KeyStatistics {
  /** One for each position, or one for all where the mode does not number them. */
  places: ColumnStatistics[]
  most: number
}

export function emptyStatistics(): ColumnStatistics {
  return { first: Number.POSITIVE_INFINITY, present: 0, filled: 0, sample: '', forms: 0, children: new Map() }
}

/** No shape that gives this many places can be used, so the search stops. */
export const MOST_PLACES = 120_000

/** Adds `from`, whose ranks count from `base`, to `into`. Returns how many places are new. */
export function mergeStatistics(into: ColumnStatistics, from: ColumnStatistics, base: number, rule: Rule): number {
  let added = 0
  if (from.sample !== '' && (into.sample === '' || from.first + base < into.first)) into.sample = from.sample
  into.first = Math.min(into.first, from.first + base)
  into.present += from.present
  into.filled += from.filled
  into.forms |= from.forms
  for (const [name, list] of from.children) {
    const target: ListStatistics = into.children.get(name) ?? { byKey: new Map(), overflow: null }
    into.children.set(name, target)
    const childRule = rule.children.get(name) ?? PLAIN
    if (list.overflow && target.overflow !== 'keys') target.overflow = list.overflow
    for (const [key, group] of list.byKey) {
      let same = target.byKey.get(key)
      if (!same && childRule.key !== null && target.byKey.size >= childRule.mostKeys) target.overflow = 'keys'
      if (target.overflow === 'keys') break
      same ??= { places: [], most: 0 }
      target.byKey.set(key, same)
      same.most = Math.max(same.most, group.most)
      for (const [position, place] of group.places.entries()) {
        if (position === same.places.length) added += Math.sign(same.places.push(emptyStatistics()))
        added += mergeStatistics(same.places[position], place, base, childRule)
      }
    }
  }
  return added
}
