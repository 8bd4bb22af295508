// Which of the values around a table's rows say whose and which they are.
import type { PathNode } from '../../survey/path-node'
import { spreadOf } from '../../survey/value-sample'
import { XSI_TYPE } from '../../tape/names'
import { isCalledId } from '../identifier'
import { isNamedAsItem } from '../name-words'
import { endsIn, isFiller, isWordFor, mentions, type Topic, wordsIn } from '../vocabulary'
import { TELLING } from '../weights'
import { type Field, isKey, lineOf, type Surrounding, valuesIn } from './outline'

export type Role = keyof typeof TELLING.roles

export interface RatedField {
  field: Field
  role: Role | null
  score: number
  /** The party that it describes, or else the element that it lies directly in. */
  part: Field
}

const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4}))($|[TZ +-])|^(\w{3},? )?\d\d? \w{3} \d{4}/
/** `20240131`, a year, a month or seconds since 1970, which only a name can tell from other digits. */
const DIGITS_OF_DATE = /^((19|20)\d\d([-/]?\d\d){0,2}(T?\d{4,6}.*)?|1\d{9}(\d{3})?)$/
/** `INV-2024/17`. */
const DOCUMENT_NUMBER = /^(?=.*\d\d)[A-Z\d]+([-/][A-Z\d]+)+$|^[A-Z]{1,4}\d{4,}$/
const BANK_ACCOUNT = /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/
/** Flags, web addresses and random ids tell a person nothing. */
const OPAQUE = /^(true|false|yes|no|null|none|0|-1)$|^(\w+:\/\/|urn:)|^\{?[\da-f]{8}-[\da-f-]{27}\}?$|^[\w+/=]{40,}$/i

/** What sort of value a field holds. `named` is the field, or the element around it if its own name says nothing. */
export function roleOf(node: PathNode, around: PathNode[]): Role | null {
  const [example = ''] = node.examples
  const holder = around.findLast((step) => !isFiller(step)) ?? node
  const named = isFiller(node) && !endsIn(node, 'id') ? holder : node
  const words = wordsIn(named)
  const hasDigit = /\d/.test(example)
  const isId = isCalledId(words) || (words[0] === 'n' && words.length > 1)
  if (DATE.test(example) || (DIGITS_OF_DATE.test(example) && mentions(named, 'date'))) return 'date'
  if (BANK_ACCOUNT.test(example)) return 'account'
  if (mentions(named, 'unit') && !hasDigit) return 'unit'
  if (endsIn(named, 'name') || isWordFor('name', words[0])) return /\p{L}/u.test(example) && !isId ? 'name' : null
  const isOf = (topic: Topic) => endsIn(named, topic) || (isId && (mentions(named, topic) || mentions(holder, topic)))
  if (hasDigit && isOf('account')) return 'account'
  if (/\d{6}/.test(example) && !/\.\d\d?$/.test(example) && isOf('taxNumber')) return 'taxNumber'
  if (isId || DOCUMENT_NUMBER.test(example)) return 'number'
  if (endsIn(named, 'period')) return 'period'
  if (endsIn(named, 'party') && /\p{L}/u.test(example)) return 'name'
  return endsIn(named, 'description') ? 'description' : null
}

function rate(field: Field, distance: number, place: number): RatedField {
  const { node } = field
  const [root, ...line] = lineOf(field)
  const between = line.slice(0, -1)
  const around = [root, ...between].map((step) => step.node)
  const role = roleOf(node, around)
  const [example = ''] = node.examples
  const party = line.find((step) => mentions(step.node, 'party'))
  const says = (topic: Topic) => line.some((step) => mentions(step.node, topic))
  const isOwn = role === 'number' || role === 'date'
  const features: Record<keyof typeof TELLING.features, boolean | number> = {
    ofParty: party !== undefined && (role === 'name' || role === 'taxNumber' || role === 'account'),
    ofDocument: isOwn && !party && [node, ...around.slice(-1)].some((step) => mentions(step, 'document')),
    looksLikeNumber: role === 'number' && DOCUMENT_NUMBER.test(example),
    plainName: wordsIn(node).length === 1,
    leads: place < TELLING.leading,
    varies: node.count > 1 && spreadOf(node.samples).distinct > 1,
    otherDate: role === 'date' && says('otherDate'),
    shortCode: role === 'number' && /code|cod|cd|kod/.test(wordsIn(node).join()) && !/\d{5}/.test(example),
    technical: says('technical'),
    aside: role !== 'taxNumber' && line.some((step) => step !== party && mentions(step.node, 'aside')),
    inList: line.some((step) => step.repeat),
    inOtherList: between.some((step) => step !== party && isNamedAsItem(step.node)),
    depth: between.length,
    distance,
  }
  let score = role ? TELLING.roles[role] : 0
  for (const [name, weight] of Object.entries(TELLING.features))
    score += weight * Number(features[name as keyof typeof features])
  return { field, role, score, part: party && party !== field ? party : (field.parent as Field) }
}

function isCandidate(field: Field): boolean {
  const { node } = field
  const isShort = ({ repeat }: Field) =>
    !repeat || (repeat.choice.mode === 'keyed' && repeat.most <= TELLING.longestList)
  const isLegible =
    node.bytes <= TELLING.longestValue * node.filled && !node.examples.every((text) => OPAQUE.test(text))
  return isLegible && node.name !== XSI_TYPE && !isKey(field) && lineOf(field).every(isShort)
}

/** Scores the values of the elements around the rows. */
export function rateFields(surroundings: Surrounding[]): RatedField[] {
  return surroundings.flatMap(({ root }, distance) => {
    const places = new Map<Field | null, number>()
    return valuesIn(root)
      .slice(0, TELLING.mostRated)
      .filter(isCandidate)
      .map((field) => {
        const place = places.get(field.parent) ?? 0
        places.set(field.parent, place + 1)
        return rate(field, distance, place)
      })
  })
}

/** Takes the best one by one. Each makes others like it worth less, so that the few that are taken say different things. */
export function pickTelling(rated: RatedField[], most: number, leastScore: number): Field[] {
  const valuesOf = ({ field }: RatedField) => field.node.examples.join('\n')
  let left = rated
    .filter(({ score }) => score >= leastScore)
    .sort((a, b) => b.score - a.score)
    .slice(0, TELLING.mostCompared)
  const picked = new Set<Field>()
  while (left.length > 0 && picked.size < most) {
    const best = left.reduce((a, b) => (b.score > a.score ? b : a))
    picked.add(best.field)
    const costOf = ({ role, part }: RatedField) =>
      role === best.role ? TELLING.sameRole + (part === best.part ? TELLING.samePart : 0) : 0
    left = left
      .filter((other) => valuesOf(other) !== valuesOf(best))
      .map((other) => ({ ...other, score: other.score - costOf(other) }))
      .filter(({ score }) => score >= leastScore)
  }
  return rated.map(({ field }) => field).filter((field) => picked.has(field))
}
