import {
  type ColumnStatistics,
  emptyStatistics,
  type KeyStatistics,
  type ListStatistics,
  MOST_PLACES,
} from '../../plan/column-statistics'
import type { Name } from '../../tape/names'
import * as layout from './place-layout'

const SAMPLE_LENGTH = 80
/** Enough for that many characters. */
export const SAMPLE_BYTES = 4 * SAMPLE_LENGTH

/** What the search found on one tape. It is flat, because a tree of thousands of objects is slow to send between threads. */
export interface FoundPlaces {
  /** See `place-layout.ts`. Keys and samples are offsets in `text`, and a place's NAME is an index in `names`. */
  words: Int32Array
  text: Uint8Array
  names: Name[]
  /** There were more places than any table can have, and the rest went unnoted. */
  gaveUp: boolean
}

/** Where a found place lies in the statistics. A keyed list is no place itself, and a root is in no list. */
interface Target {
  list?: ListStatistics
  group?: KeyStatistics
  position: number
  place?: ColumnStatistics
}

/**
 * Adds what was found to the statistics of its roots. `rankOf` ranks the tape's entries in the file, and each row that was
 * counted stands for `times`. Returns how many places are new, and whether a list has passed a cap of its rule.
 */
export function addFoundPlaces(
  roots: ColumnStatistics[],
  { words, text, names }: FoundPlaces,
  rankOf: (entry: number) => number,
  times = 1,
): { added: number; overflows: boolean } {
  const bytes = Buffer.from(text.buffer, text.byteOffset, text.length)
  const textAt = (range: number) => bytes.toString('utf8', words[range], words[range + 1])
  const targets: (Target | null)[] = []
  let added = 0
  let overflows = false

  function placeIn(list: ListStatistics, group: KeyStatistics, position: number): Target {
    if (position === group.places.length) {
      group.places.push(emptyStatistics())
      added++
    }
    return { list, group, position, place: group.places[position] }
  }

  function firstPlace(list: ListStatistics, key: string, at: number): Target | null {
    let group = list.byKey.get(key)
    if (!group) {
      const isKeyed = (words[at + layout.FLAGS] & layout.KIND_MASK) === layout.BY_KEY
      if (isKeyed && list.byKey.size >= words[words[at + layout.OWNER] / 4 + layout.MOST_KEYS]) list.overflow = 'keys'
      overflows ||= list.overflow === 'keys'
      if (list.overflow === 'keys') return null
      group = { places: [], most: 0 }
      list.byKey.set(key, group)
    }
    group.most = Math.max(group.most, words[at + layout.MOST])
    if ((words[at + layout.FLAGS] & layout.TOO_MANY_POSITIONS) !== 0) list.overflow ??= 'positions'
    return placeIn(list, group, 0)
  }

  function targetOf(at: number): Target | null {
    const flags = words[at + layout.FLAGS]
    const kind = flags & layout.KIND_MASK
    if (kind === layout.ROOT) return { position: 0, place: roots[targets.length] }
    const owner = targets[words[at + layout.OWNER] / (4 * layout.PLACE_WORDS)]
    if (!owner || (flags & layout.IS_PASSED_OVER) !== 0) return null
    if (kind === layout.BY_KEY) return firstPlace(owner.list as ListStatistics, textAt(at + layout.KEY_START), at)
    if (kind === layout.BY_POSITION)
      return placeIn(owner.list as ListStatistics, owner.group as KeyStatistics, owner.position + 1)
    const { children } = owner.place as ColumnStatistics
    const name = names[words[at + layout.NAME]]
    let list = children.get(name)
    if (!list) {
      list = { byKey: new Map(), overflow: null }
      children.set(name, list)
    }
    if ((flags & layout.TOO_MANY_KEYS) !== 0) list.overflow = 'keys'
    return (flags & layout.IS_KEYED) !== 0 ? { list, position: 0 } : firstPlace(list, '', at)
  }

  for (let at = 0; at < words.length && added <= MOST_PLACES; at += layout.PLACE_WORDS) {
    const target = targetOf(at)
    targets.push(target)
    overflows ||= Boolean(target?.list?.overflow)
    const place = target?.place
    if (!place || words[at + layout.PRESENT] === 0) continue
    place.first = Math.min(place.first, rankOf(words[at + layout.FIRST]))
    place.present += times * words[at + layout.PRESENT]
    place.filled += times * words[at + layout.FILLED]
    place.forms |= words[at + layout.FORMS]
    const hasSample = words[at + layout.SAMPLE_START] < words[at + layout.SAMPLE_END]
    if (!hasSample || rankOf(words[at + layout.SAMPLE]) >= place.sampleRank) continue
    const sample = textAt(at + layout.SAMPLE_START)
    place.sample = sample.length <= SAMPLE_LENGTH ? sample : [...sample].slice(0, SAMPLE_LENGTH).join('')
    place.sampleRank = rankOf(words[at + layout.SAMPLE])
  }
  return { added, overflows }
}
