import type { PathNode } from '../survey/path-node'
import { spreadOf, type ValueSpread } from '../survey/value-sample'
import { XSI_TYPE } from '../tape/names'
import { fillOf, isQualifier, restatesText, sortsSiblings } from './key-values'
import { VALUE, wordsOf } from './name-words'
import { KEYS } from './weights'

// In a small file `type="CA"` and `sku="A"` have the same statistics, so the words that names end in are evidence too.
/** Words that say what sort of thing an element is. */
const SORT =
  /(type|typ|tipo|kind|lang|language|locale|currency|scheme|qualifier)$|^(rel|role|category|class|system|use|тип)$/
/** Words that name a field, but may also name a thing. */
const LABEL =
  /(name|key)$|^(k|label|field|column|col|attribute|attr|property|param|concept|nom|nombre|nome|naam|nazwa|nazev|имя|наименование)$/
/** Words that more often identify a thing than name a field. */
const CODE = /^(id|n|code|tag)$/
const IDENTIFIER = /^(sku|ref|idref|no|nr|num|number|uuid|guid|uid|ean|isbn|href|src|date|time|by|user|author)$/
/** Beside a name these may be its value, or as well the body of what that person wrote. */
const BODY = /^(text|content|data|string)$/

/** How sure it is that a field is the key of a repeated element. */
export const Sureness = {
  None: 0,
  /** Only its values say so: the same few tell siblings apart all through the file. */
  Recurring: 1,
  Likely: 2,
  Sort: 3,
  /** The element is a name and a value. */
  Pair: 4,
} as const
type Sureness = (typeof Sureness)[keyof typeof Sureness]

interface Evidence extends ValueSpread {
  word: string
  isAttribute: boolean
  /** The element's other fields. */
  others: PathNode[]
  hasText: boolean
  hasValue: boolean
  recurs: boolean
  /** How full the columns would be; 0 while no value has been seen to recur. */
  density: number
}

function evidenceFor(element: PathNode, field: PathNode, spread: ValueSpread): Evidence {
  const others = [...element.children.values()].filter((child) => child !== field)
  const recurs = spread.size >= KEYS.recurrence * spread.distinct
  const density = recurs ? fillOf(spread) : 0
  const isValue = (other: PathNode) => {
    const words = wordsOf(other)
    if (words.length === 1 && BODY.test(words[0])) return field.isAttribute || recurs
    return VALUE.test(words[0]) || VALUE.test(words[words.length - 1])
  }
  // One of many fields that happens to be a value does not make the element a pair.
  const hasValue =
    others.length <= (density >= KEYS.fairlyFull ? KEYS.mostBesideFullPair : KEYS.mostBesidePair) &&
    others.some(isValue)
  const word = wordsOf(field).at(-1) as string
  const hasText = element.filled >= KEYS.usualText * element.count
  return { word, isAttribute: field.isAttribute, others, hasText, hasValue, recurs, density, ...spread }
}

/** Values that keep changing are identifiers. */
function keepsChanging({ size, distinct, groups, hasValue }: Evidence): boolean {
  const { changing } = KEYS
  if (groups >= changing.manyGroups)
    return distinct > Math.max(changing.mostDistinct, (hasValue ? changing.pairShare : changing.share) * size)
  return groups >= changing.fewGroups && size >= (hasValue ? changing.pairSize : changing.size) && distinct === size
}

function rateLabel({ isAttribute, hasText, hasValue, density, others }: Evidence): Sureness {
  if (hasValue || (isAttribute && hasText)) return Sureness.Pair
  const isFlat = others.length <= KEYS.mostBesideLabel && others.every((other) => other.elements.length === 0)
  return isAttribute && density >= KEYS.full && isFlat ? Sureness.Likely : Sureness.None
}

function rateCode({ word, isAttribute, hasText, hasValue, letterShare, recurs, density, groups }: Evidence): Sureness {
  const isWordy = letterShare > KEYS.usualLetters
  // Codes that recur but leave their columns nearly empty point into a long list, such as a shop's categories.
  if (recurs && density < KEYS.nearlyEmpty && !(hasValue && isWordy)) return Sureness.None
  if (hasValue) return word !== 'id' || isWordy || recurs ? Sureness.Sort : Sureness.None
  if (!isAttribute) return Sureness.None
  if (word === 'id' || word === 'n') return isWordy && density >= KEYS.fairlyFull ? Sureness.Recurring : Sureness.None
  return hasText || (groups > 1 && density >= KEYS.full) ? Sureness.Sort : Sureness.None
}

function rateSort({ isAttribute, others, hasValue, density }: Evidence): Sureness {
  const isSmall =
    others.length <= (isAttribute ? KEYS.mostBesideSortAttribute : KEYS.mostBesideSortChild) &&
    others.every((other) => other.maxOccurs === 1)
  return isSmall || hasValue || density >= KEYS.fairlyFull ? Sureness.Sort : Sureness.None
}

function rateByValues({
  word,
  isAttribute,
  hasText,
  hasValue,
  letterShare,
  density,
  siblingUniqueness,
  groups,
}: Evidence): Sureness {
  if (!isAttribute || letterShare <= KEYS.usualLetters || IDENTIFIER.test(word)) return Sureness.None
  const isSteady =
    hasText || hasValue
      ? density >= KEYS.full
      : density >= KEYS.veryFull && siblingUniqueness >= KEYS.steady.uniqueness && groups >= KEYS.steady.groups
  return isSteady ? Sureness.Recurring : Sureness.None
}

/** A MARC field or a section of settings: a label on a list of pairs, and little else. */
function labelsPairs({ word, isAttribute, others, groups, size, distinct }: Evidence): boolean {
  const [inner, ...more] = others.filter((other) => !other.isAttribute)
  if (!isAttribute || !inner || more.length > 0 || inner.maxOccurs < 2 || inner.elements.length > 0) return false
  const isLabel = word === 'tag' || (distinct < size && groups > 1 && (LABEL.test(word) || word === 'code'))
  return isLabel && keysOf(inner).sureness >= Sureness.Sort
}

function rateByWord(evidence: Evidence): Sureness {
  if (LABEL.test(evidence.word)) return rateLabel(evidence)
  if (CODE.test(evidence.word)) return rateCode(evidence)
  return SORT.test(evidence.word) ? rateSort(evidence) : rateByValues(evidence)
}

function rate(element: PathNode, field: PathNode, spread: ValueSpread): Sureness {
  if (
    field.name === XSI_TYPE ||
    field.count < KEYS.leastPresence * element.count ||
    spread.fit < KEYS.leastFit ||
    spread.siblingUniqueness < KEYS.leastUniqueness
  )
    return Sureness.None
  const evidence = evidenceFor(element, field, spread)
  // With nothing else in the element, the field is its value.
  if ((evidence.others.length === 0 && element.filled === 0) || keepsChanging(evidence)) return Sureness.None
  if (field.bytes > KEYS.longestUsual * field.filled && !evidence.hasText && !evidence.hasValue) return Sureness.None
  if (labelsPairs(evidence)) return Sureness.Sort
  const sureness = rateByWord(evidence)
  if (sureness > Sureness.None || evidence.word === 'id' || IDENTIFIER.test(evidence.word)) return sureness
  return isQualifier(element, field, spread) ? Sureness.Recurring : Sureness.None
}

interface Rated {
  field: PathNode
  spread: ValueSpread
  sureness: Sureness
}

/** Terms of a vocabulary, such as tags, have a name that is their text again. What sort of term each is makes the key. */
function rateTerms(element: PathNode, rated: Rated[]): Rated[] {
  const slugs = rated.filter(({ field, spread }) => restatesText(element, field, spread))
  if (slugs.length === 0) return rated
  const sort = rated.find((other) => !slugs.includes(other) && sortsSiblings(element, other.field))
  return rated.map((each) => {
    if (each === sort && each.sureness === Sureness.None) return { ...each, sureness: Sureness.Recurring }
    // While no name has come twice, any name goes with one text.
    const isSparse = each.spread.size >= KEYS.recurrence * each.spread.distinct && fillOf(each.spread) < KEYS.full
    const isSlug = slugs.includes(each) && (sort || isSparse)
    return isSlug ? { ...each, sureness: Sureness.None } : each
  })
}

function scoreOf({ field, spread, sureness }: Rated): number {
  const variety = spread.distinct / Math.max(spread.size, 1)
  const isLong = field.bytes > KEYS.longestUsual * field.filled
  // Of two names for a value, the one with fewer values names its type or section, and would put unlike values together.
  return (
    KEYS.rank.sureness * sureness +
    KEYS.rank.uniqueness * spread.siblingUniqueness +
    (sureness === Sureness.Pair ? variety : -variety) -
    (isLong ? KEYS.rank.long : 0)
  )
}

export interface Keys {
  /** The fields that could be the key, best first. */
  possible: PathNode[]
  /** The one to use unasked. */
  guess: PathNode | null
  sureness: Sureness
}

/** Looks for the attribute or child whose values should name the columns of a repeated element. */
export function keysOf(element: PathNode): Keys {
  const fields = [...element.children.values()]
    .filter((field) => field.maxOccurs === 1 && field.filled > 0 && field.mixed + field.structured === 0)
    .slice(0, KEYS.mostFieldsRated)
    .map((field) => {
      const spread = spreadOf(field.samples)
      return { field, spread, sureness: rate(element, field, spread) }
    })
  const rated = rateTerms(element, fields).sort((a, b) => scoreOf(b) - scoreOf(a))
  const sureness = rated[0]?.sureness ?? Sureness.None
  return { possible: rated.map(({ field }) => field), guess: sureness > 0 ? rated[0].field : null, sureness }
}
