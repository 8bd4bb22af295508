// Which of the values around a table's rows say whose and which they are.
import type { PathNode } from '../../survey/path-node'
import { spreadOf } from '../../survey/value-sample'
import { XSI_TYPE } from '../../tape/names'
import { isCalledId } from '../identifier'
import { isNamedAsItem, lettersOf, wordClassOf } from '../name-words'
import { endsIn, isFiller, isWordFor, mentions, type Topic, wordsIn } from '../vocabulary'
import { TELLING } from '../weights'
import { type Field, fieldsIn, isKey, lineOf, type Surrounding } from './outline'

export type Role = keyof typeof TELLING.roles

export interface RatedField {
  field: Field
  role: Role | null
  score: number
  /** The party that it describes, or else the element that it lies directly in. */
  part: Field
  /** It is one of the few values of the entry that holds the rows, which are all wanted. */
  ofEntry: boolean
}

const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4}))($|[TZ +-])|^(\w{3},? )?\d\d? \w{3} \d{4}/
/** `20240131`, a year, a month or seconds since 1970, which only a name can tell from other digits. */
const DIGITS_OF_DATE = /^((19|20)\d\d([-/]?\d\d){0,2}(T?\d{4,6}.*)?|1\d{9}(\d{3})?)$/
const YEAR = /^(19|20)\d\d$/
/** `INV-2024/17`. */
const DOCUMENT_NUMBER = /^(?=.*\d\d)(?!\d+-\d+$)[A-Z\d]+([-/][A-Z\d]+){1,4}$|^[A-Z]{1,4}\d{4,}$/
/** `0002011047` or `S000004310`: an id by its form, whatever it is called. */
const SERIAL = /^(?=(.*\d){5})[A-Z\d]{6,24}$/
const BANK_ACCOUNT = /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/
const MASKED = /[x*]{6}/i
/** Flags and encoded bytes tell a person nothing, and nor does a link unless it is an id. */
const OPAQUE = /^(true|false|yes|no|null|none|0|-1)$|^[\w+/=]{50,}$/i
const LINK = /^(\w+:\/\/|urn:)/i
const RANDOM_ID = /[\da-f]{8}-[\da-f-]{27}/i

const PROPER_NAME = /^\p{Lu}[\p{L}.'-]+( \p{Lu}[\p{L}.'-]+)+$/u

function isCompany(text: string): boolean {
  const words = text.toLowerCase().replaceAll('.', '').split(/[ ,]+/)
  return words.length > 1 && isWordFor('legalForm', words.at(-1))
}

/** What sort of value a field holds, by its form and its name, or the name around it if its own says nothing. */
export function roleOf(node: PathNode, around: PathNode[], example = node.examples[0] ?? ''): Role | null {
  const holder = around.findLast((step) => !isFiller(step)) ?? node
  const named = isFiller(node) && !endsIn(node, 'id') ? holder : node
  const words = wordsIn(named)
  const hasDigit = /\d/.test(example)
  const isId = isCalledId(words) || (words[0] === 'n' && words.length > 1)
  if (DATE.test(example) || (DIGITS_OF_DATE.test(example) && mentions(named, 'date') && !words.includes('per')))
    return 'date'
  if (BANK_ACCOUNT.test(example)) return 'account'
  if ((mentions(named, 'unit') || (isId && endsIn(holder, 'unit'))) && !hasDigit) return 'unit'
  if (endsIn(named, 'name') || isWordFor('name', words[0])) return /\p{L}/u.test(example) && !isId ? 'name' : null
  const isOf = (topic: Topic) => endsIn(named, topic) || (isId && (mentions(named, topic) || mentions(holder, topic)))
  if ((hasDigit || MASKED.test(example)) && isOf('account')) return 'account'
  if (/\d{6}/.test(example) && !/\.\d\d?$/.test(example) && isOf('taxNumber')) return 'taxNumber'
  if (isId || DOCUMENT_NUMBER.test(example)) return 'number'
  if (endsIn(named, 'period')) return 'period'
  if ((endsIn(named, 'party') || endsIn(named, 'place')) && /\p{L}{2}/u.test(example)) return 'name'
  if (isCompany(example)) return 'name'
  const isDescription =
    endsIn(named, 'description') || endsIn(node, 'description') || isWordFor('description', words[0])
  if (isDescription || PROPER_NAME.test(example)) return 'description'
  return (SERIAL.test(example) || RANDOM_ID.test(example)) && !mentions(named, 'amount') ? 'serial' : null
}

/** What the fields around the rows are measured against. */
interface Setting {
  /** How many elements lie between the record and the one that holds the field. */
  distance: number
  isRoot: boolean
  /** The elements beside the records that look like more of them. */
  likeRecord: Set<Field>
  isAmongLists: boolean
  /** The element that holds the rows lies below the root, so there could be more of it, and it has few values or an id. */
  isEntry: boolean
  /** The file gives so few values around the rows that each is likely to say which they are. */
  isAmongFew: boolean
}

/** A description stands in for a name, and a serial for a number. */
const sortOf = (role: Role | null) => (role === 'description' ? 'name' : role === 'serial' ? 'number' : role)

/** An article or a patient, which the rows are the prices or the readings of. */
const isOwner = (node: PathNode) => ['fact', 'thing'].includes(wordClassOf(node) ?? '')

function isQuantity({ node, parent, children }: Field): boolean {
  const hasNumber = (each: PathNode) => /^-?[\d.,]+$/.test(each.examples[0] ?? '')
  return (
    parent !== null && children.length <= TELLING.widestQuantity && [node, ...node.children.values()].some(hasNumber)
  )
}

function rate(field: Field, place: number, setting: Setting): RatedField {
  const { distance, isRoot, likeRecord, isAmongLists, isEntry, isAmongFew } = setting
  const { node } = field
  const [root, ...line] = lineOf(field)
  const between = line.slice(0, -1)
  const around = [root, ...between].map((step) => step.node)
  const role = roleOf(node, around)
  const [example = ''] = node.examples
  // A `CustomerTaxCode` around other fields is not the customer.
  const party = line.find((step) => mentions(step.node, 'party') && (step === field || !mentions(step.node, 'aside')))
  // The `FormatName` of a `FileFormat` is about that, and not about how the file was made.
  const ownWords = isRoot ? [] : wordsIn(root.node)
  const says = (topic: Topic) =>
    line.some((step) => wordsIn(step.node).some((word) => isWordFor(topic, word) && !ownWords.includes(word)))
  const isOwn = role === 'number' || role === 'date'
  const isShort = node.bytes <= TELLING.longestShortCode * node.filled && wordsIn(node).length > 1
  const ofDocument = isOwn && !party && [node, ...around.slice(-1)].some((step) => mentions(step, 'document'))
  const isPlain = wordsIn(node).length === 1
  const ofEntry = isEntry && between.length === 0 && role === null
  const identifiesLevel =
    between.length === 0 &&
    (sortOf(role) === 'number' ? isPlain || place === 0 : role === null && place === 0 && /^\w*\d{3}\w*$/.test(example))
  // People quote a document's number, where its ids and keys are for programs.
  const isCalledNumber =
    sortOf(role) === 'number' &&
    !party &&
    !isShort &&
    [node, ...between.slice(-1).map((step) => step.node)].some((step) => mentions(step, 'number'))
  const isLikeRecord = between.some((step) => likeRecord.has(step))
  const isTelling =
    (role !== null || /\p{L}|^0\d/u.test(example)) &&
    !RANDOM_ID.test(example) &&
    !isLikeRecord &&
    !(['request', 'aside', 'technical'] as Topic[]).some(says)
  const isOwnPlace = (step: Field) => !party && wordsIn(step.node).length === 1 && endsIn(step.node, 'place')
  const features: Record<keyof typeof TELLING.features, boolean | number> = {
    ofParty:
      (party !== undefined || isCompany(example)) && (role === 'name' || role === 'taxNumber' || role === 'account'),
    ofDocument,
    looksLikeNumber: role === 'number' ? DOCUMENT_NUMBER.test(example) : role === 'serial' && example.startsWith('00'),
    calledNumber: isCalledNumber,
    innerKey: role === 'number' && !party && between.length > 0 && !isCalledNumber && /^\d{1,3}$/.test(example),
    noDigit: role === 'number' && !/\d/.test(example),
    plainName: isPlain,
    namesGroup:
      sortOf(role) === 'name' && between.length === 0 && (isPlain || (!isRoot && place < TELLING.leadingNames)),
    identifiesLevel,
    ofOwner: (identifiesLevel || sortOf(role) === 'name') && !isRoot && isOwner(root.node),
    randomId: !identifiesLevel && !isCalledNumber && (RANDOM_ID.test(example) || LINK.test(example)),
    wordOfLevel:
      role === null && between.length === 0 && (YEAR.test(example) || (!isRoot && /\p{L}{2}/u.test(example))),
    ofEntry,
    amongFew: isAmongFew && isTelling,
    leads: place < TELLING.leading,
    varies: node.count > 1 && spreadOf(node.samples).distinct > 1,
    otherDate: role === 'date' && says('otherDate'),
    shortCode:
      role === 'number' &&
      !identifiesLevel &&
      (mentions(node, 'code')
        ? !/\d{5}/.test(example)
        : isShort && !ofDocument && !(endsIn(node, 'id') && between.length === 0)),
    unitOfOther: role === 'unit' && isQuantity(field.parent as Field),
    qualifiesValue: node.isAttribute && between.length > 0 && (field.parent as Field).node.filled > 0,
    likeRecord: isLikeRecord,
    amongLists: isAmongLists && between.length > 0 && !party,
    technical: role !== 'unit' && says('technical'),
    // Some files keep a party's name in its address.
    aside:
      (role !== 'taxNumber' &&
        !ofEntry &&
        line.some((step) => step !== party && !isOwnPlace(step) && mentions(step.node, 'aside'))) ||
      (says('address') && !(party && role === 'name' && isPlain)),
    inList: line.some((step) => step.repeat),
    inOtherList: between.some((step) => step !== party && isNamedAsItem(step.node)),
    depth: between.filter(({ children }) => children.length > 1).length,
    distance,
  }
  let score = role ? TELLING.roles[role] : 0
  for (const [name, weight] of Object.entries(TELLING.features))
    score += weight * Number(features[name as keyof typeof features])
  return { field, role, score, ofEntry, part: party && party !== field ? party : (field.parent as Field) }
}

function isCandidate(field: Field): boolean {
  const { node } = field
  const isShort = ({ repeat }: Field) =>
    !repeat || (repeat.choice.mode === 'keyed' && repeat.most <= TELLING.longestList)
  const isOpaque = (text: string) => OPAQUE.test(text) || (LINK.test(text) && !endsIn(node, 'id'))
  const isLegible = node.bytes <= TELLING.longestValue * node.filled && !node.examples.every(isOpaque)
  return node.filled > 0 && isLegible && node.name !== XSI_TYPE && !isKey(field) && lineOf(field).every(isShort)
}

/** Scores the values of the elements around the rows. */
export function rateFields(surroundings: Surrounding[], record: Field): RatedField[] {
  const own = new Set(record.children.map(({ node }) => node.name))
  const isLikeRecord = ({ children }: Field) => {
    const common = children.filter(({ node }) => own.has(node.name)).length
    return common >= Math.max(TELLING.leastLikeNames, TELLING.leastLikeShare * children.length)
  }
  const around = surroundings.map(({ root }) => fieldsIn(root).slice(0, TELLING.mostRated))
  const candidates = around.map((fields) => fields.filter(isCandidate))
  const isAmongFew = candidates.flat().length <= TELLING.fewAround
  return surroundings.flatMap(({ root, isRoot }, distance) => {
    const fields = around[distance]
    const lists = root.node.elements.filter((node) => node.maxOccurs > 1 && node.children.size > TELLING.widestQuantity)
    // In a `team_profile`, the team is what the file is about, however much it looks like its players.
    const isSubject = ({ node }: Field) => lettersOf(root.node).startsWith(lettersOf(node))
    const likeRecord = new Set(fields.filter((field) => isLikeRecord(field) && !isSubject(field)))
    const values = root.children.filter(({ node }) => node.filled > 0)
    const hasId = values.some(({ node }) => node.isAttribute && endsIn(node, 'id'))
    const isEntry =
      distance === 0 && surroundings.length > 1 && values.length <= (hasId ? TELLING.mostFields : TELLING.fewValues)
    const setting = {
      distance,
      isRoot,
      likeRecord,
      isAmongLists: lists.length >= TELLING.manyLists,
      isEntry,
      isAmongFew,
    }
    const places = new Map<Field | null, number>()
    return candidates[distance].map((field) => {
      const place = places.get(field.parent) ?? 0
      places.set(field.parent, place + 1)
      return rate(field, place, setting)
    })
  })
}

/** Takes the best one by one. Each makes others like it worth less, so that the few that are taken say different things. */
export function pickTelling(rated: RatedField[], most: number, leastScore: number): Field[] {
  const valuesOf = ({ field }: RatedField) => field.node.examples.join('\n')
  const picked = new Set<Field>()
  // One field too many costs a column, but without the one that identifies it a row is of no use.
  const isGoodEnough = ({ score }: RatedField) =>
    score >= (picked.size < TELLING.fewFields ? Math.min(leastScore, TELLING.leastScoreOfFew) : leastScore)
  let left = rated
    .filter(isGoodEnough)
    .sort((a, b) => b.score - a.score)
    .slice(0, TELLING.mostCompared)
  while (left.length > 0 && picked.size < most) {
    const best = left.reduce((a, b) => (b.score > a.score ? b : a))
    picked.add(best.field)
    const costOf = ({ role, part, ofEntry }: RatedField) =>
      !ofEntry && sortOf(role) === sortOf(best.role)
        ? TELLING.sameRole + (part === best.part ? TELLING.samePart : 0)
        : 0
    left = left
      .filter((other) => valuesOf(other) !== valuesOf(best))
      .map((other) => ({ ...other, score: other.score - costOf(other) }))
      .filter(isGoodEnough)
  }
  return rated.map(({ field }) => field).filter((field) => picked.has(field))
}
