// What the values of a field say about it as a key, whatever the field is called.
import type { PathNode } from '../survey/path-node'
import { sampleOfText, siblingValuesOf, spreadOf, type ValueSpread, valuesOf } from '../survey/value-sample'

const FLAGS = new Set('true false True False TRUE FALSE yes no Yes No YES NO Y N y n'.split(' ').map(sampleOfText))
const LONGEST_CODE = 4
const LONGEST_WORD = 12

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
  return moves >= field.samples.length / 2 / 8
}

/** Whether a child holds a few short codes that recur in most records, each once: the role of a party, say. */
export function isQualifier(element: PathNode, field: PathNode, spread: ValueSpread): boolean {
  const { groups, siblingUniqueness, letterShare } = spread
  if (field.isAttribute || field.filled < element.count || siblingUniqueness < 0.9) return false
  if (valuesOf(field.samples).some((value) => FLAGS.has(value))) return false
  const length = field.bytes / field.filled
  // Formats put a qualifier before what it qualifies, so that place makes up for a small sample.
  const leads = element.elements[0] === field && length <= LONGEST_CODE
  const leastGroups = leads ? 2 : length <= LONGEST_CODE ? 6 : 12
  if (groups < leastGroups || fillOf(spread) < (groups < 4 ? 0.7 : 0.5)) return false
  if (letterShare > 0.5) return leads || (length <= LONGEST_WORD && changesPlace(field))
  return leads && length >= 2 && Number.isInteger(length) && changesPlace(field)
}

/** Whether the field is another spelling of the element's text, such as a slug, and would leave gaps in its columns. */
export function restatesText(element: PathNode, field: PathNode, spread: ValueSpread): boolean {
  if (element.filled < field.count || spread.groups < 3 || fillOf(spread) >= 0.7) return false
  const texts = valuesOf(element.samples)
  if (field.count !== element.count || texts.length !== spread.size) return false
  const pairs = new Set(valuesOf(field.samples).map((value, index) => `${value} ${texts[index]}`))
  return Math.min(spread.distinct, new Set(texts).size) >= 0.9 * pairs.size
}

/** Whether an attribute sorts siblings into a few sets that most records have, though it does not tell them apart. */
export function sortsSiblings(element: PathNode, field: PathNode): boolean {
  const spread = spreadOf(field.samples)
  const sets = siblingValuesOf(field.samples).reduce((sum, siblings) => sum + new Set(siblings).size, 0)
  const isShared = spread.siblingUniqueness > 0 && sets >= 0.5 * spread.groups * spread.distinct
  return field.isAttribute && field.count === element.count && spread.letterShare > 0.5 && isShared
}
