import type { Name } from '../xml/names'
import { PLAIN, type Rule } from './shape'

/** A place in a record that values were found in: the stuff that columns are made of. */
export interface Found {
  /** Ranks it by first appearance. */
  first: number
  /** How many rows have the element, and how many have a value in it. */
  present: number
  filled: number
  sample: string
  children: Map<Name, FoundList>
}

/** The instances of one child. Without a key they are all under the empty one. */
export interface FoundList {
  byKey: Map<string, FoundGroup>
  /** It has passed a cap of its rule, and is not complete. */
  overflow: 'keys' | 'positions' | null
}

export interface FoundGroup {
  /** One for each position, or one for all where the mode does not number them. */
  places: Found[]
  most: number
}

export function emptyFound(): Found {
  return { first: Number.POSITIVE_INFINITY, present: 0, filled: 0, sample: '', children: new Map() }
}

/** No shape that gives this many places can be used, so the search stops. */
export const MOST_PLACES = 120_000

/** Adds `from`, whose ranks count from `base`, to `into`. Returns how many places are new. */
export function mergeFound(into: Found, from: Found, base: number, rule: Rule): number {
  let added = 0
  if (from.sample !== '' && (into.sample === '' || from.first + base < into.first)) into.sample = from.sample
  into.first = Math.min(into.first, from.first + base)
  into.present += from.present
  into.filled += from.filled
  for (const [name, list] of from.children) {
    const target: FoundList = into.children.get(name) ?? { byKey: new Map(), overflow: null }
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
        if (position === same.places.length) added += Math.sign(same.places.push(emptyFound()))
        added += mergeFound(same.places[position], place, base, childRule)
      }
    }
  }
  return added
}
