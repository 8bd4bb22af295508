import type { Name } from '../tape/names'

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
  /** The start of its first value, and that value's rank. */
  sample: string
  sampleRank: number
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
  const last = Number.POSITIVE_INFINITY
  return { first: last, present: 0, filled: 0, sample: '', sampleRank: last, forms: 0, children: new Map() }
}

/** No shape that gives this many places can be used, so the search stops. */
export const MOST_PLACES = 120_000

export function copyStatistics(place: ColumnStatistics): ColumnStatistics {
  const copy: ColumnStatistics = { ...place, children: new Map() }
  // Plain loops: with callbacks a path of 1,000 steps would overflow the stack.
  for (const [name, list] of place.children) {
    const byKey: ListStatistics['byKey'] = new Map()
    for (const [key, group] of list.byKey) {
      const places: ColumnStatistics[] = []
      for (const inner of group.places) places.push(copyStatistics(inner))
      byKey.set(key, { ...group, places })
    }
    copy.children.set(name, { ...list, byKey })
  }
  return copy
}
