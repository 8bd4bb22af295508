// What the values of a field say about it as a key, whatever the field is called.
import type { PathNode } from '../survey/path-node'
import { sampleOfText, siblingValuesOf, spreadOf, type ValueSpread, valuesOf } from '../survey/value-sample'
import { KEYS } from './weights'

const FLAGS = new Set('true false True False TRUE FALSE yes no Yes No YES NO Y N y n'.split(' ').map(sampleOfText))
const { qualifier, slug } = KEYS

/** How full the field's columns would be. */
export function fillOf({ size, groups, distinct }: ValueSpread): number {
  return size / (groups * distinct)
}

/** A line number keeps its place among its siblings, so it would tell no more than the position does. */
function changesPlace(field: PathNode): boolean {
  const places = new Map<number, number>()
  let moves = 0
  for (const siblings of siblingValuesOf(field.samples)) {
    for (const [place, value] of siblings.entries()) {
      if ((places.get(value) ?? place) !== place) moves++
      places.set(value, place)
    }
  }
  return moves >= qualifier.moves * valuesOf(field.samples).length
}

/** Whether a child holds a few short codes that recur in most records, each once: the role of a party, say. */
export function isQualifier(element: PathNode, field: PathNode, spread: ValueSpread): boolean {
  const { groups, siblingUniqueness, letterShare } = spread
  if (field.isAttribute || field.filled < element.count || siblingUniqueness < qualifier.uniqueness) return false
  if (valuesOf(field.samples).some((value) => FLAGS.has(value))) return false
  const length = field.bytes / field.filled
  // Formats put a qualifier before what it qualifies, so that place makes up for a small sample.
  const leads = element.elements[0] === field && length <= qualifier.longestCode
  const leastGroups = leads
    ? qualifier.groupsIfFirst
    : length <= qualifier.longestCode
      ? qualifier.groupsOfCodes
      : qualifier.groupsOfWords
  if (groups < leastGroups || fillOf(spread) < (groups < qualifier.fewGroups ? qualifier.densityOfFew : KEYS.full))
    return false
  if (letterShare > KEYS.usualLetters) return leads || (length <= qualifier.longestWord && changesPlace(field))
  return leads && length >= qualifier.shortestNumber && Number.isInteger(length) && changesPlace(field)
}

/** Whether the field is another spelling of the element's text, such as a slug, and would leave gaps in its columns. */
export function restatesText(element: PathNode, field: PathNode, spread: ValueSpread): boolean {
  if (element.filled < field.count || spread.groups < slug.groups || fillOf(spread) >= slug.mostDensity) return false
  const texts = valuesOf(element.samples)
  if (field.count !== element.count || texts.length !== spread.size) return false
  const pairs = new Set(valuesOf(field.samples).map((value, index) => `${value} ${texts[index]}`))
  return Math.min(spread.distinct, new Set(texts).size) >= slug.agreement * pairs.size
}

/** Whether an attribute sorts siblings into a few sets that most records have, though it does not tell them apart. */
export function sortsSiblings(element: PathNode, field: PathNode): boolean {
  const spread = spreadOf(field.samples)
  const sets = siblingValuesOf(field.samples).reduce((sum, siblings) => sum + new Set(siblings).size, 0)
  const isShared = spread.siblingUniqueness > 0 && sets >= KEYS.full * spread.groups * spread.distinct
  return field.isAttribute && field.count === element.count && spread.letterShare > KEYS.usualLetters && isShared
}
