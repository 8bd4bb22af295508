// The evidence for and against an element being the record. Its points are the sum of each feature times its weight.
//
// In `<orders><order><line>`, the order is judged by `OUTER_FEATURES`, against the other lists of the file. The line
// is judged by `STEP_FEATURES`, and takes the order's place if that step has more points than none.

import { isCounted } from './list-links'
import { isCalledList, isCalledPlural, wordsOf } from './name-words'
import { fieldsGiven, hasAmount, hasDate, hasMoney, hasOnlyCounts, isDate, type Profile } from './profiles'
import { SCALES } from './weights'

/** The file around a candidate. */
export interface Setting {
  /** The weight of the whole file. */
  total: number
  lookedUp: Set<Profile>
  lookingUp: Set<Profile>
}

export interface Feature<Around> {
  /** Whether it speaks for or against the candidate. The fit keeps the weight on that side of zero. */
  sign: 1 | -1
  /** For `inspect --explain`. */
  about: string
  of(it: Profile, around: Around): number | boolean
}

const pro = <Around>(about: string, of: Feature<Around>['of']): Feature<Around> => ({ sign: 1, about, of })
const con = <Around>(about: string, of: Feature<Around>['of']): Feature<Around> => ({ sign: -1, about, of })

/** The logarithm of a measure, which counts only between two bounds, from 0 at the lower. */
const logOf = (value: number, [least, most]: readonly number[]) =>
  Math.log(Math.min(Math.max(value, least), most) / least)

const isList = (it: Profile) => it.form !== 'single'
const isStructure = (it: Profile) => it.children.length > 0 || it.fields > 1
const valuesIn = (it: Profile) =>
  it.children.filter((child) => !isList(child) && (!isStructure(child) || child.main.filled > 0)).length
const isFields = (it: Profile) => it.form === 'pairs' || it.form === 'cells'
const isNarrow = (it: Profile) => isList(it) && it.allFields <= SCALES.narrow
const isEntries = (it: Profile) => it.form === 'entries'
const isLast = (it: Profile) => it.parent?.children.findLast(isStructure) === it

/** A list of one does not repeat, so its name must show what it is. */
export function isEntry(it: Profile): boolean {
  if (isList(it) || it.parent === null || it.namedAsItem) return isList(it) || it.namedAsItem
  // A `SaleTransaction` with no values, around a `SaleLine`, is the document. A `record` around a `row` is not.
  const isLine = (child: Profile) => child.word === 'entry' && wordsOf(child.main).length > 1
  const onlyHoldsEntries = valuesIn(it) === 0 && (it.innerList?.word === 'entry' || it.children.some(isLine))
  return it.word === 'entry' && !onlyHoldsEntries
}
const isDocument = (it: Profile) => !isEntry(it)

/** Whether an element has no values of its own, and one child is most of it. */
const wraps = (outer: Profile, inner: Profile) =>
  !isList(inner) && isStructure(inner) && inner.weight >= SCALES.wrapped * outer.weight && valuesIn(outer) === 0

function someAbove(it: Profile, test: (outer: Profile, inner: Profile) => boolean): boolean {
  for (let inner = it; inner.parent; inner = inner.parent) if (test(inner.parent, inner)) return true
  return false
}

/** Whether something holds of an entry, or of a list that is most of it, as the points are of a track. */
const inCore = (test: (it: Profile) => boolean) => (it: Profile) => {
  for (let core: Profile | null = it; core && core.weight >= SCALES.core * it.weight; core = core.innerList)
    if (isEntry(it) && test(core)) return true
  return false
}
const isRicher = (it: Profile, other: Profile) => it.allFields >= SCALES.richer * other.allFields
const isPart = (it: Profile) => !isList(it) && it.parent !== null
/** It occurs once, and its name does not show it to be an entry. */
const isUnmarked = (it: Profile) => isPart(it) && isDocument(it)
const isInnermost = (it: Profile) => !it.children.some(isStructure) && it.fields > 1

/** The element that a list belongs to: its parent, or the one around a mere wrapper. */
function ownerOf(it: Profile): Profile {
  const parent = it.parent ?? it
  return parent.children.length === 1 && parent.parent ? ownerOf(parent) : parent
}

/** Of an element that lies in no list. */
export const OUTER_FEATURES = {
  share: pro('its share of the values in the file', (it, { total }) => logOf(it.weight / total, SCALES.share)),
  mostOfFile: pro('it is an entry, and most of the file', (it, { total }) => (isEntry(it) ? it.weight / total : 0)),
  fields: pro('it is an entry with several fields', (it) => (isEntry(it) ? logOf(it.allFields, SCALES.fewFields) : 0)),
  manyFields: pro('it is an entry with many fields', (it) =>
    isEntry(it) ? logOf(it.allFields, SCALES.manyFields) : 0,
  ),
  narrowPart: con('it is a narrow list that is only part of the file', (it, { total }) =>
    isNarrow(it) ? 1 - it.weight / total : 0,
  ),
  narrowMost: pro(
    'it is a narrow list, and nothing else in the file has much weight',
    (it, { total }) => isNarrow(it) && !isFields(it) && it.weight >= SCALES.core * total,
  ),
  innerPairs: con(
    'it is the named values of an element below the root',
    (it) => isFields(it) && it.parent?.parent !== null,
  ),
  date: pro('its entries have a date or time', inCore(hasDate)),
  amount: pro('its entries have an amount or measurement', inCore(hasAmount)),
  money: pro('its entries have a sum of money', (it) => isEntry(it) && hasMoney(it)),
  inPeriod: pro(
    'its parent gives the first and the last day',
    (it) =>
      isEntry(it) &&
      (it.parent?.children.filter((other) => !isList(other) && isDate(other.main)).length ?? 0) > 1 &&
      hasDate(it),
  ),
  entryName: pro(
    'it is named like an entry or a line',
    inCore((it) => it.word === 'entry' && !isFields(it)),
  ),
  factName: pro(
    'it is named like an event, a result or a product',
    inCore((it) => it.word === 'fact'),
  ),
  detailName: con(
    'it is named like a detail of something else',
    (it) => it.parent !== null && it.word === 'detail' && it.fields < SCALES.widestDetail,
  ),
  headerName: con('it is or lies in a header, a summary or settings', (it) =>
    someAbove(it, (_, inner) => inner.word === 'header'),
  ),
  lookedUp: con('another list looks things up in it', (it, { lookedUp }) => lookedUp.has(it)),
  lookingUp: pro('it looks things up in another list', (it, { lookingUp }) => lookingUp.has(it)),
  counted: pro('its parent says how many there are', isCounted),
  inRichParent: con('it is a short list among the many values of its parent', (it) =>
    isEntry(it) && it.count < SCALES.shortList * it.files ? logOf(valuesIn(ownerOf(it)), SCALES.ownValues) : 0,
  ),
  amongLists: con('it is a list of one, beside several other lists', (it) =>
    isPart(it) && isEntry(it)
      ? logOf(ownerOf(it).children.filter((other) => other.anyList || isList(other)).length, SCALES.outerLists)
      : 0,
  ),
  loneInOwner: con('it is a list of one that belongs to an element with values', (it) =>
    isPart(it) && it.namedAsItem && it.word !== 'entry' && it.word !== 'fact'
      ? logOf(ownerOf(it).leaves.length - it.leaves.length, SCALES.outerFields)
      : 0,
  ),
  loneAmongParts: con('it occurs once, as one of many parts', (it) =>
    isUnmarked(it) ? logOf(it.parent?.children.filter(isStructure).length ?? 1, SCALES.outerLists) : 0,
  ),
  loneInListName: pro(
    'it is a list of one, after the values that describe the list',
    (it) => isPart(it) && isLast(it) && isCalledList((it.parent as Profile).main) && valuesIn(it.parent as Profile) > 0,
  ),
  loneDate: pro('it occurs once, and has a date of its own', (it) => isUnmarked(it) && isInnermost(it) && hasDate(it)),
  loneAmount: pro(
    'it occurs once, and has an amount of its own',
    (it) => isUnmarked(it) && isInnermost(it) && hasAmount(it),
  ),
  loneInGroupName: pro(
    'it occurs once, in what is named like a group',
    (it) =>
      isUnmarked(it) &&
      isLast(it) &&
      it.parent?.word === 'group' &&
      it.parent.children.filter(isStructure).length <= SCALES.fewParts,
  ),
  holdsLoneName: con('it occurs once, and ends in an event, a result or a product', (it) => {
    const last = it.children.findLast(isStructure)
    return isDocument(it) && last !== undefined && (last.word === 'fact' || (isEntry(last) && !isList(last)))
  }),

  loneFactName: pro(
    'it occurs once, and is named like an event or a product',
    (it) => isPart(it) && isDocument(it) && it.word === 'fact' && it.children.length >= SCALES.documentValues,
  ),
  loneLast: pro(
    'it occurs once, after all other structures, and has several values',
    (it) => isPart(it) && isLast(it) && it.leaves.length > 1 && !it.innerList,
  ),
  afterSummaries: pro('it is a rich element that a few narrower ones lead up to, as balances do to a booking', (it) => {
    const before = it.parent?.children.filter(isEntries) ?? []
    const isSummary = (list: Profile) =>
      list.count < SCALES.shortList * it.files &&
      !isNarrow(list) &&
      (hasDate(list) || list.allFields <= SCALES.widestSummary) &&
      isRicher(it, list)
    return isPart(it) && isLast(it) && it.allFields >= SCALES.rich && before.length > 0 && before.every(isSummary)
  }),
  afterLabels: pro('it is a rich element after a narrow list in a wrapper, as a page is after its categories', (it) => {
    const before = it.parent?.children.filter((other) => other !== it).flatMap((other) => other.anyList ?? []) ?? []
    const isLabels = (list: Profile) =>
      list.count >= SCALES.shortList * it.files && isNarrow(list) && isRicher(it, list)
    return isPart(it) && isLast(it) && valuesIn(it) >= SCALES.documentValues && before.some(isLabels)
  }),
  loneGroupName: con(
    'it occurs once, and is named like a group',
    (it) => isPart(it) && !isInnermost(it) && (it.word === 'group' || isCalledPlural(it.main)),
  ),
  document: pro('it occurs once, and could stand for the file', isDocument),
  documentPart: con(
    'it is only a part of the document',
    (it) => isDocument(it) && someAbove(it, (outer, inner) => !wraps(outer, inner)),
  ),
  documentFields: pro('it occurs once, and has many fields', (it) =>
    isDocument(it) ? logOf(it.fields, SCALES.outerFields) : 0,
  ),
  envelope: con(
    'it only wraps one other element',
    (it) => !isList(it) && it.children.some((child) => wraps(it, child)),
  ),
  holdsList: con('it occurs once, and a list is much of it', (it) =>
    isDocument(it) ? (it.anyList?.weight ?? 0) / it.weight : 0,
  ),
  mergedDocument: pro(
    'it is each of many merged files, and has values of its own',
    (it) => it.parent === null && it.files >= SCALES.manyFiles && valuesIn(it) >= SCALES.documentValues,
  ),
  mergedEntries: pro('it is each of several documents that are named like entries, or are a few named values', (it) => {
    const hasFewPairs =
      it.anyList?.parent === it && isFields(it.anyList) && it.anyList.count < SCALES.fewPairs * it.files
    return (
      it.parent === null && it.files > 1 && (it.word === 'entry' || it.word === 'fact' || hasFewPairs) && !it.innerList
    )
  }),
} satisfies Record<string, Feature<Setting>>

const perOuter = (it: Profile, outer: Profile) => it.count / outer.count

/** Of the step from an entry to a list inside it: from an order to its lines, or from a shelf to its books. */
export const STEP_FEATURES = {
  step: con('it lies in the entries of another list', () => true),
  stepPerOuter: pro('each outer entry has several', (it, outer) =>
    isFields(it) ? 0 : logOf(perOuter(it, outer), SCALES.perOuter),
  ),
  stepManyPerOuter: pro('each outer entry has too many for columns', (it, outer) =>
    logOf(perOuter(it, outer), isEntries(it) ? SCALES.manyPerOuter : SCALES.manyValues),
  ),
  stepLongPairs: pro(
    'it is a long list of named values in a lone entry',
    (it) => it.form === 'pairs' && it.main.parentCount <= it.files && it.main.maxOccurs >= SCALES.longPairs,
  ),
  // What comes last and occurs once may be a list of one, whose share says nothing.
  stepSmallShare: con('it is only part of the outer entry', (it, outer) =>
    isList(it) || !isLast(it) ? logOf(outer.weight / it.weight, SCALES.outerTimes) : 0,
  ),
  stepFields: pro('it has several fields, for an inner list', (it) =>
    isEntries(it) ? logOf(it.allFields, SCALES.fewFields) : 0,
  ),
  stepManyFields: pro('it has many fields, for an inner list', (it) =>
    isEntries(it) ? logOf(it.allFields, SCALES.manyFields) : 0,
  ),
  stepValues: con('it is bare values in the outer entry', (it) => it.form === 'values'),
  stepPairs: con('it is the named fields of the outer entry', (it) => it.form === 'pairs'),
  stepCells: con('it is the cells of the outer entry', (it) => it.form === 'cells'),
  stepSeries: pro(
    'it is a series of dated values',
    (it) => isList(it) && hasDate(it) && (hasAmount(it) || isNarrow(it)) && it.allFields <= SCALES.widestReading,
  ),
  stepPostings: pro(
    'it has the amounts, and the outer entry has none',
    (it, outer) =>
      isEntries(it) && hasAmount(it) && !hasAmount(outer) && it.allFields >= SCALES.aboutAsRich * outer.fields,
  ),
  stepLinesName: pro(
    'it is the lines of the only outer entry, with amounts',
    (it, outer) =>
      !isList(outer) && it.word === 'entry' && hasAmount(it) && wordsOf(it.main).at(-1) !== wordsOf(outer.main).at(-1),
  ),
  stepLoneName: pro(
    'it is the only inner entry, and named like an event, a result or a product',
    (it) => !isList(it) && it.word === 'fact',
  ),
  stepLoneMost: pro('it is the only inner entry, and most of the outer one', (it, outer) =>
    !isList(it) && isLast(it) && isEntry(it) ? it.weight / outer.weight : 0,
  ),
  stepLoneAmount: pro(
    'it is the only inner entry, and has an amount',
    (it) => !isList(it) && isLast(it) && hasAmount(it),
  ),
  stepCounted: pro('the outer entry says how many there are', isCounted),
  stepNamesake: pro(
    'the outer entry is a section that has its name',
    (it, outer) => isEntries(it) && it.main.name === outer.main.name,
  ),
  // A wide row of whole numbers is a program's bookkeeping, whatever it is called.
  stepFactName: pro(
    'it is an inner list named like events, results or products',
    inCore((it) => it.word === 'fact' && !isFields(it) && !(it.fields >= SCALES.rich && hasOnlyCounts(it))),
  ),
  stepOnly: pro(
    'the outer entry has next to nothing else',
    (it, outer) => isEntries(it) && outer.fields - fieldsGiven(it) / outer.count <= SCALES.bareOuter,
  ),
  outerFields: con('the outer entry has fields of its own', (it, outer) =>
    logOf(outer.fields - fieldsGiven(it) / outer.count, SCALES.outerFields),
  ),
  outerElements: con('the outer entry has values in elements of its own', (_, outer) =>
    logOf(1 + valuesIn(outer), SCALES.ownValues),
  ),
  outerLists: con('the outer entry has other lists too', (_, outer) =>
    logOf(outer.children.filter((child) => isList(child) || child.innerList).length, SCALES.outerLists),
  ),
  outerFew: pro(
    'the outer entries are too few for a table',
    (_, outer) => outer.count <= SCALES.fewRows * outer.files && !outer.namedAsItem,
  ),
  outerLone: pro('there is only one outer entry', (it, outer) => !isList(outer) && isEntries(it)),
  outerFactName: con(
    'the outer entry is named like an entry, an event or a product',
    (_, outer) => outer.word === 'fact' || outer.word === 'entry',
  ),
  outerGroupName: pro('the outer entry is named like a group', (it, outer) => outer.word === 'group' && !isFields(it)),
} satisfies Record<string, Feature<Profile>>

export const FEATURES = { ...OUTER_FEATURES, ...STEP_FEATURES }
export const FEATURE_NAMES = Object.keys(FEATURES) as (keyof typeof FEATURES)[]
