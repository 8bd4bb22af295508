// For and against stepping from an entry into a list inside it.

import { isCalledMany } from '../name-words'
import { fieldsGiven, isList, isStructure, type Profile, valuesIn } from '../profiles'
import { SCALES } from '../weights'
import { con, type Feature, onlyIf, pro } from './feature'
import { isCounted } from './list-counts'
import {
  hasAmount,
  hasDate,
  hasId,
  hasMoney,
  hasOnly,
  hasQuantity,
  inCore,
  isCalled,
  isCalledCell,
  isEntries,
  isFields,
  isLast,
  isLoneLine,
  isNarrow,
  isOfKinds,
  isPostings,
  isTranslations,
  logOf,
  outshone,
} from './traits'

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
  stepPostings: pro(
    'it is postings, each with an account and an amount',
    (it, outer) => isPostings(it) && !hasMoney(outer),
  ),
  stepReadings: pro(
    'it is a long run of bare measurements',
    (it, outer) =>
      it.allFields === 1 &&
      outer.word !== 'entry' &&
      outer.ownFields > 1 &&
      hasAmount(it) &&
      logOf(it.count / outer.count, SCALES.manyPerOuter),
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
