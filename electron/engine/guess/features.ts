// The evidence for and against an element being the record. Its points are the sum of each feature times its weight.
//
// In `<orders><order><line>`, the order has the points of `OUTER_FEATURES`. The line has the order's points and those of
// `STEP_FEATURES`, so it takes the order's place if that step has more points than none.

import { isCounted, isTotalStated } from './list-counts'
import { isCalledMany, isCalledPlural } from './name-words'
import { fieldsGiven, isList, isStructure, type Profile, valuesIn } from './profiles'
import {
  followsNarrower,
  hasAmount,
  hasBlob,
  hasDate,
  hasId,
  hasMoney,
  hasOnly,
  hasQuantity,
  inAside,
  inCore,
  inHeader,
  isCalled,
  isCalledCell,
  isEntries,
  isEnvelope,
  isFields,
  isLast,
  isLoneLine,
  isNarrow,
  isOfKinds,
  isPart,
  isTranslations,
  logOf,
  outshone,
  ownerOf,
  plainValuesIn,
} from './traits'
import { SCALES } from './weights'

/** The file around a candidate. */
export interface Setting {
  root: Profile
  lookedUp: Set<Profile>
  lookingUp: Set<Profile>
}

type Measure<Around> = (it: Profile, around: Around) => number | boolean

export interface Feature<Around> {
  /** Whether it speaks for or against the candidate. The fit keeps the weight on that side of zero. */
  sign: 1 | -1
  /** For `inspect --explain`. */
  about: string
  of: Measure<Around>
}

const pro = <Around>(about: string, of: Measure<Around>): Feature<Around> => ({ sign: 1, about, of })
const con = <Around>(about: string, of: Measure<Around>): Feature<Around> => ({ sign: -1, about, of })

/** Features that are 0 for any candidate that fails a test. */
function onlyIf<Name extends string, Around>(test: (it: Profile) => boolean, features: Record<Name, Feature<Around>>) {
  const limited = ({ of, ...rest }: Feature<Around>) => ({
    ...rest,
    of: (it: Profile, around: Around) => test(it) && of(it, around),
  })
  const entries = Object.entries<Feature<Around>>(features).map(([name, feature]) => [name, limited(feature)])
  return Object.fromEntries(entries) as typeof features
}

const ENTRY_FEATURES = {
  mostOfFile: pro('it is an entry, and most of the file', (it, { root }) => it.weight / root.weight),
  largestList: pro(
    'it tells about as much as any other list',
    (it, { root }) => it.content / root.lists.reduce((most, list) => Math.max(most, list.content), it.content),
  ),
  manyEntries: pro('it has many entries', (it) => logOf(it.count / it.files, SCALES.manyEntries)),
  fields: pro('it is an entry with several fields', (it) => logOf(it.allFields, SCALES.fewFields)),
  manyFields: pro('it is an entry with many fields', (it) => logOf(it.allFields, SCALES.manyFields)),
  ownFields: pro('it is an entry with several fields outside its lists', (it) => logOf(it.ownFields, SCALES.fewFields)),
  flat: pro('its entries hold no further list', (it) => !it.innerList),
  id: pro('its entries have an id', hasId),
  amount: pro('its entries have an amount or measurement', (it) => inCore(it, hasAmount)),
  money: pro('its entries have a sum of money', hasMoney),
  quantity: pro('its entries have a quantity', hasQuantity),
  blob: con('its entries hold encoded files', hasBlob),
  translations: con('its entries are one thing in several languages', isTranslations),
  totalStated: pro('the file says how many there are', isTotalStated),
  innerPairs: con(
    'it is the named values of an element below the root',
    (it) => isFields(it) && it.parent?.parent !== null,
  ),
  fewKinds: con(
    'it is a few like parts that each occur once',
    (it) =>
      isOfKinds(it) && it.group.nodes.length <= SCALES.fewRows && it.group.nodes.every((node) => node.maxOccurs === 1),
  ),
  narrowMost: pro(
    'it is a narrow list, and nothing else in the file has much weight',
    (it, { root }) => isNarrow(it) && !isFields(it) && it.weight >= SCALES.core * root.weight,
  ),
  entryName: pro(
    'it is named like an entry or a line',
    (it) => isCalled(it, 'entry') && it.allFields > SCALES.bareOuter,
  ),
  factName: pro('it is named like an event, a result or a product', (it) => isCalled(it, 'fact')),
  detailName: con('it is named like a detail of something else', (it) => isCalled(it, 'detail')),
  cellName: con('it is named like the fields or cells of something else', isCalledCell),
  inAsideName: con('it lies in a part about payment, contacts, settings or the like', inAside),
  lookedUp: con('another list looks things up in it', (it, { lookedUp }) => lookedUp.has(it)),
  lookingUp: pro('it looks things up in another list', (it, { lookingUp }) => lookingUp.has(it)),
  inRichParent: con(
    'it is a short list among the many values of its parent',
    (it) => it.count < SCALES.shortList * it.files && logOf(valuesIn(ownerOf(it)), SCALES.ownValues),
  ),
  amongLists: con(
    'it is a list of one, beside several other lists',
    (it) =>
      isPart(it) &&
      !isLoneLine(it) &&
      logOf(ownerOf(it).children.filter((other) => other.anyList || isList(other)).length, SCALES.fewParts),
  ),
} satisfies Record<string, Feature<Setting>>

/** Of the root, and of any other element that occurs once and is not named as one of a list. */
const DOCUMENT_FEATURES = {
  documentFields: pro('it occurs once, and has many fields', (it) => logOf(it.fields, SCALES.documentFields)),
  documentValues: pro('it occurs once, and has values directly in it', (it) =>
    logOf(plainValuesIn(it), SCALES.ownValues),
  ),
  documentId: pro('it occurs once, and has an id', hasId),
  documentLists: pro('it occurs once, and holds many different lists', (it) => logOf(it.lists.length, SCALES.fewParts)),
  documentDate: pro('it occurs once, and has a date', hasDate),
  documentMoney: pro('it occurs once, and has a sum of money', hasMoney),
  holdsEntriesName: con('it occurs once, and holds what is named like entries or events', ({ lists }) =>
    lists.some(({ word }) => word === 'entry' || word === 'fact'),
  ),
  holdsTable: con('it occurs once, and holds a long list of entries', ({ lists, count }) =>
    logOf(
      Math.max(0, ...lists.filter((list) => isEntries(list) && !isNarrow(list)).map((list) => list.count)) / count,
      SCALES.longTable,
    ),
  ),
  loneOnly: pro('it occurs once, and is all that its parent holds', (it) => it.parent?.children.length === 1),
  loneInListName: pro(
    'it occurs once, in what is named like a list',
    (it) => it.parent !== null && isCalledMany(it.parent.main),
  ),
  loneLast: pro('it occurs once, after all other parts', isLast),
  loneDate: pro(
    'it occurs once, and is a few plain values with a date, in a file that has few others',
    (it, { root }) =>
      isPart(it) &&
      root.ownFields <= SCALES.smallFile &&
      !it.children.some(isStructure) &&
      it.fields > 1 &&
      hasDate(it),
  ),
  loneAmongParts: con('it occurs once, as one of many parts', (it) =>
    logOf(it.parent?.children.filter(isStructure).length ?? 1, SCALES.fewParts),
  ),
  loneLeavesOut: con('it occurs once, and the file has many more single values outside it', (it, { root }) =>
    logOf(root.ownFields - it.ownFields, SCALES.fieldsLeftOut),
  ),
  loneFactName: pro(
    'it occurs once, and is named like an entry, an event or a product',
    ({ word }) => word === 'fact' || word === 'entry',
  ),
  loneThingName: pro('it occurs once, and is named like a person or a thing', ({ word }) => word === 'thing'),
  loneGroupName: con(
    'it occurs once, and is named like a group',
    (it) => it.word === 'group' || (it.children.some(isStructure) && isCalledPlural(it.main)),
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

const PLACE_FEATURES = {
  outshone: con('the file says more of itself than of it', (it, { root }) => outshone(it, root)),
  afterNarrower: pro('it is a rich element that narrower lists lead up to', followsNarrower),
  envelope: con('it only wraps one other element', isEnvelope),
  inGroupName: pro(
    'it lies in what is named like a group',
    (it) => it.parent?.word === 'group' && (it.isEntry || isLast(it)),
  ),
  loneSmall: con(
    'it occurs once, and is a small part of the file',
    (it, { root }) => isPart(it) && !isLoneLine(it) && logOf(root.content / it.content, SCALES.fileTimes),
  ),
  inHeaderName: con('it is or lies in a header, a summary or settings', (it, { root }) => inHeader(it, root)),
} satisfies Record<string, Feature<Setting>>

/** Of an element that lies in no list. */
export const OUTER_FEATURES = {
  ...PLACE_FEATURES,
  ...onlyIf((it) => it.isEntry, ENTRY_FEATURES),
  ...onlyIf((it) => !it.isEntry, DOCUMENT_FEATURES),
}

const INNER_FEATURES = {
  stepPerOuter: pro(
    'each outer entry has several',
    (it, outer) => !isFields(it) && logOf(it.count / outer.count, SCALES.perOuter),
  ),
  stepManyPerOuter: pro('an outer entry has too many for columns', (it) =>
    logOf(it.main.count / it.main.parentCount, isEntries(it) ? SCALES.manyPerOuter : SCALES.manyValues),
  ),
  stepFields: pro(
    'it has several fields, for an inner list',
    (it) => isEntries(it) && logOf(it.allFields, SCALES.fewFields),
  ),
  stepManyFields: pro(
    'it has many fields, for an inner list',
    (it) => isEntries(it) && logOf(it.allFields, SCALES.manyFields),
  ),
  stepLoneLine: pro('it is the only line of the outer entry, and has an amount', isLoneLine),
  stepParts: pro('it has several parts, for an inner list', (it) => Math.log1p(it.children.filter(isStructure).length)),
  stepId: pro('it is an inner list with ids', hasId),
  stepOnlyAmount: pro(
    'it has amounts, and the outer entry has none',
    (it, outer) => hasAmount(it) && !hasAmount(outer),
  ),
  stepKinds: con('it is an inner list of several kinds', isOfKinds),
  stepTranslations: con('it is the outer entry in several languages', isTranslations),
  stepCellName: con('it is named like the fields or cells of the outer entry', isCalledCell),
  stepAmount: pro('it is an inner list with amounts', hasAmount),
  stepSeries: pro(
    'it is a series of dated values',
    (it) => isList(it) && hasDate(it) && (hasAmount(it) || isNarrow(it)) && it.allFields <= SCALES.widestReading,
  ),
  stepNumbers: con(
    'it has only numbers, as coordinates have',
    (it) => hasOnly(it, 'decimals', 'integers', 'flags') && !hasMoney(it) && !hasQuantity(it) && it.word !== 'fact',
  ),
  stepCounted: pro('the outer entry says how many there are', isCounted),
  stepNamesake: pro(
    'the outer entry is a section that has its name',
    (it, outer) => isEntries(it) && it.main.name === outer.main.name,
  ),
  stepEntryName: pro('it is an inner list named like entries or lines', (it) => isCalled(it, 'entry')),
  stepFactName: pro('it is an inner list named like events, results or products', (it) => isCalled(it, 'fact')),
  stepDetailName: con('it is an inner list named like details', (it) => isCalled(it, 'detail')),
  stepHolderName: con('it is mostly a list of entries or events', (it) => {
    const isNamed = (each: Profile) => isCalled(each, 'entry') || isCalled(each, 'fact')
    return !isNamed(it) && inCore(it, isNamed)
  }),
  stepOnly: pro(
    'the outer entry has next to nothing else',
    (it, outer) => isEntries(it) && outer.fields - fieldsGiven(it) / outer.count <= SCALES.bareOuter,
  ),
} satisfies Record<string, Feature<Profile>>

const AROUND_FEATURES = {
  step: con('it lies in the entries of another list', (_, outer) => isList(outer)),
  // What comes last and occurs once may be a list of one, whose share of the values says nothing.
  stepFewValues: con(
    "it has few of the outer entry's values",
    (it, outer) => (isList(it) || !isLast(it)) && logOf(outer.weight / it.weight, SCALES.outerTimes),
  ),
  stepContent: pro('it is most of what the outer entry tells', (it, outer) => it.content / outer.content),
  stepInEach: con('every outer entry has it', (it, outer) => Math.min(it.main.parentCount / outer.count, 1)),
  stepLoneFactName: pro(
    'it occurs once in the outer entry, and is named like an event or a product',
    (it) => !isList(it) && it.word === 'fact',
  ),
  outerInListName: con(
    'the outer entry lies in what is named like a list',
    (_, { parent }) => parent !== null && isCalledMany(parent.main),
  ),
  outerListName: pro('the outer entry is named like a list', (_, outer) => isCalledMany(outer.main)),
  stepOutshone: con('the outer entry says more of itself than of it', outshone),
  outerElements: con('the outer entry has values in elements of its own', (_, outer) =>
    logOf(1 + valuesIn(outer), SCALES.ownValues),
  ),
  outerLists: con('the outer entry has other lists too', (_, outer) => logOf(outer.lists.length, SCALES.fewParts)),
  outerMoney: con('the outer entry has a sum of money', (_, outer) => hasMoney(outer)),
  outerFew: pro(
    'the outer entries are too few for a table',
    (it, outer) => !isFields(it) && outer.count <= SCALES.fewRows * outer.files && !outer.namedAsItem,
  ),
  outerFactName: con(
    'the outer entry is named like an entry, an event or a product',
    (_, { word }) => word === 'fact' || word === 'entry',
  ),
  outerThingName: con('the outer entry is named like a person or a thing', (_, { word }) => word === 'thing'),
  outerGroupName: pro('the outer entry is named like a group', (_, outer) => outer.word === 'group'),
} satisfies Record<string, Feature<Profile>>

/** Of the step from an entry to a list inside it: from an order to its lines, or from a shelf to its books. */
export const STEP_FEATURES = { ...AROUND_FEATURES, ...onlyIf((it) => it.isEntry, INNER_FEATURES) }

export const FEATURES = { ...OUTER_FEATURES, ...STEP_FEATURES }
export const FEATURE_NAMES = Object.keys(FEATURES) as (keyof typeof FEATURES)[]
