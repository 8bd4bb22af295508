// For and against an element that lies in no list: the entries of an outermost list, or what occurs once.

import { isCalledMany, isCalledPlural } from '../name-words'
import { isList, isStructure, type Profile, valuesIn } from '../profiles'
import { SCALES } from '../weights'
import { con, type Feature, onlyIf, pro } from './feature'
import { isTotalStated } from './list-counts'
import {
  followsNarrower,
  hasAmount,
  hasBlob,
  hasDate,
  hasId,
  hasMoney,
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
  partsAfter,
  plainValuesIn,
} from './traits'

/** The file around a candidate. */
export interface Setting {
  root: Profile
  lookedUp: Set<Profile>
  lookingUp: Set<Profile>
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
  loneEarly: con(
    'it is named like an entry, but occurs once, and other parts follow it',
    (it) => isPart(it) && !it.namedAsItem && !isLoneLine(it) && logOf(1 + partsAfter(it), SCALES.fewParts),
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
