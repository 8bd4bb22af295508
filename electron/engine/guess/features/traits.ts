// The questions about a candidate that the features of the guess are made from.

import type { PathNode } from '../../survey/path-node'
import { spreadOf } from '../../survey/value-sample'
import { distinctShare, isCalledId } from '../identifier'
import { wordsOf } from '../name-words'
import { isList, isStructure, type Profile, valuesIn } from '../profiles'
import { isAmount, isBlob, isDate, isMoney, type ValueForm, valueFormOf } from '../value-forms'
import { endsIn, mentions, wordsIn } from '../vocabulary'
import { FORMS, SCALES } from '../weights'

/** The logarithm of a measure, which counts only between two bounds, from 0 at the lower. */
export const logOf = (value: number, [least, most]: readonly number[]) =>
  Math.log(Math.min(Math.max(value, least), most) / least)

export const isEntries = (it: Profile) => it.form === 'entries'
export const isFields = (it: Profile) => it.form === 'pairs' || it.form === 'cells'
export const isNarrow = (it: Profile) => isList(it) && it.allFields <= SCALES.narrow
export const isLast = (it: Profile) => it.parent?.children.findLast(isStructure) === it
export const partsAfter = (it: Profile) =>
  it.parent?.children.slice(it.parent.children.indexOf(it) + 1).filter(isStructure).length ?? 0
/** It occurs once, below the root. */
export const isPart = (it: Profile) => !isList(it) && it.parent !== null

/** The fields that a good share of the instances have. */
const usualFields = ({ leaves, main }: Profile) =>
  leaves.filter(({ filled }) => filled >= FORMS.usualField * main.count)

export const hasDate = (it: Profile) => usualFields(it).some(isDate)
export const hasAmount = (it: Profile) => usualFields(it).some(isAmount)
export const hasMoney = (it: Profile) => usualFields(it).some(isMoney)

export const hasBlob = (it: Profile) => usualFields(it).some(isBlob)
export const hasQuantity = (it: Profile) => usualFields(it).some((field) => mentions(field, 'quantity'))

export const isPostings = (it: Profile) =>
  hasAmount(it) &&
  !hasQuantity(it) &&
  usualFields(it).some((field) => mentions(field, 'account') || mentions(field, 'side'))

/** Its attributes and child elements that each hold one value. */
const plainFieldsOf = ({ main }: Profile) =>
  [...main.children.values()].filter((child) => child.filled > 0 && child.maxOccurs === 1)

export const plainValuesIn = (it: Profile) => plainFieldsOf(it).length

/** Its elements have more than one name. */
export const isOfKinds = ({ group: { nodes } }: Profile) => nodes.some(({ name }) => name !== nodes[0].name)

/** `<text lang="en">` beside `<text lang="de">`. */
export function isTranslations(it: Profile): boolean {
  const tellsApart = ({ samples }: PathNode) => spreadOf(samples).siblingUniqueness === 1
  return (
    isList(it) && plainFieldsOf(it).some((field) => field.isAttribute && endsIn(field, 'language') && tellsApart(field))
  )
}

export const isCalledCell = (it: Profile) => it.allFields <= FORMS.widestCell && endsIn(it.main, 'cell')

/** Whether it lies in a part that says more about a document than a row needs, or how the file was made. */
export const inAside = ({ main }: Profile) =>
  main.chain.slice(1, -1).some((step) => mentions(step, 'aside') || mentions(step, 'technical'))

export function hasOnly(it: Profile, ...forms: ValueForm[]): boolean {
  const fields = usualFields(it)
  return fields.length > 0 && fields.every((field) => forms.includes(valueFormOf(field)))
}

export function hasId(it: Profile): boolean {
  const isNear = ({ parent }: PathNode) => parent === it.main || parent?.parent === it.main
  return usualFields(it).some(
    (field) => isNear(field) && isCalledId(wordsIn(field)) && distinctShare(field) >= SCALES.leastDistinct,
  )
}

/** What its name says, where that holds: named values are no events, and a `property` with many fields is no detail. */
export function isCalled(it: Profile, word: Profile['word']): boolean {
  return it.word === word && (word === 'detail' ? it.fields < SCALES.widestDetail : !isFields(it))
}

/** The only line of an invoice or an order, which is small beside the rest of the document. */
export const isLoneLine = (it: Profile) =>
  isPart(it) && it.isEntry && hasAmount(it) && (hasQuantity(it) || (it.word === 'entry' && it.namedAsItem))

/** Whether something holds of an entry, or of a list that is most of it, as the points are of a track. */
export function inCore(it: Profile, test: (it: Profile) => boolean): boolean {
  for (let core: Profile | null = it; core && core.weight >= SCALES.core * it.weight; core = core.innerList)
    if (test(core)) return true
  return false
}

/** Whether an element has no values of its own, and one child is most of it. */
export const isEnvelope = (it: Profile) =>
  !isList(it) &&
  it.children.some((child) => !isList(child) && isStructure(child) && child.weight >= SCALES.wrapped * it.weight) &&
  valuesIn(it) === 0

/** The element that a list belongs to: its parent, or the one around a mere wrapper. */
export function ownerOf(it: Profile): Profile {
  const parent = it.parent ?? it
  return parent.children.length === 1 && parent.parent ? ownerOf(parent) : parent
}

/** The elements between a candidate and one around it. */
function between(it: Profile, outer: Profile): Profile[] {
  const steps: Profile[] = []
  for (let step = it.parent; step && step !== outer; step = step.parent) steps.push(step)
  return steps
}

/** Whether a candidate is a header or lies in one. What holds nearly all the data is none, whatever it is called. */
export function inHeader(it: Profile, outer: Profile): boolean {
  // Each `OrderSummary` of a list sums up one order, and not the file.
  const isSummaries = isEntries(it) && wordsOf(it.main).length > 1
  const header = [...(isSummaries ? [] : [it]), ...between(it, outer)].find(({ word }) => word === 'header')
  return header !== undefined && header.content < SCALES.nearlyAll * outer.content
}

/** How much more `outer` says of itself than a candidate does. Lines and events count however little they say. */
export function outshone(it: Profile, outer: Profile): number {
  if (hasMoney(it) || (isList(it) && hasDate(it)) || it.word === 'entry' || it.word === 'fact') return 0
  return logOf((1 + outer.ownFields) / (1 + it.ownFields), SCALES.richerAround)
}

/** Whether a rich element comes last, after lists that are all narrower: a booking after balances, or a page after its categories. */
export function followsNarrower(it: Profile): boolean {
  if (!isPart(it) || !isLast(it) || it.allFields < SCALES.rich) return false
  const before = (it.parent as Profile).children.flatMap((other) =>
    other === it ? [] : isList(other) ? other : (other.anyList ?? []),
  )
  return (
    before.length > 0 &&
    before.every(
      (list) => it.allFields >= SCALES.richer * list.allFields && list.word !== 'entry' && list.word !== 'fact',
    )
  )
}
