import { lookUpPath } from '../../../../shared/computed-columns'
import { someOf } from '../../../../shared/wording'
import type { Labels } from '../../survey/labels'
import type { PathNode } from '../../survey/path-node'
import { sampleOfText, valuesOf } from '../../survey/value-sample'
import { wordsOfName } from '../../tape/names'
import { isCalledId } from '../identifier'
import { isCalledPlural, isWordForEntry } from '../name-words'
import { valueFormOf } from '../value-forms'
import { isWordFor, wordsIn } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import { headingOf } from './headings'
import { fieldsToTake, type KeyedList, keyedLists } from './look-up-lists'
import { type Advice, type Field, isKey, lineOf, type TableOutline, valuesIn } from './outline'

const { lookUp } = SUGGESTIONS

/** What a name is about: `customer` for `CustomerID`, `customerid` and `CustomerRef`. */
function subjectOf(node: PathNode): string {
  const words = wordsIn(node).filter((word) => !/^(id|ids|idref|refs?)$/.test(word))
  const named = words.filter((word) => !isWordFor('id', word) && !isWordFor('filler', word))
  // An `item` may be what the list is of, where a `value` cannot.
  return (named.length > 0 ? named : words.filter(isWordForEntry)).join('').replace(/(?<=.{3})(id|ref|s)$/, '')
}

/** What a field's name says that it points to. `@ref` says nothing, so there the element around it does. */
function targetOf({ node, parent }: Field): string {
  return subjectOf(node) || (parent?.parent ? subjectOf(parent.node) : '')
}

function namesAgree(target: string, { entry, key }: KeyedList): boolean {
  if (target.length < lookUp.shortestStem) return false
  const subjects = [subjectOf(entry), subjectOf(key)].filter((subject) => subject.length >= lookUp.shortestStem)
  return subjects.some((subject) => target.endsWith(subject) || subject.endsWith(target) || subject.startsWith(target))
}

/** `<rooms>2</rooms>` says how many, and not which. */
const isCount = ({ node }: Field) =>
  isCalledPlural(node) && !isCalledId(wordsIn(node)) && valueFormOf(node) === 'integers'

/** `AB-1234` gives `a-9`. */
const formOf = (text: string) =>
  /^[\da-f-]{16,}$/i.test(text) ? 'hex' : text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9')

/** How well a field's values and name show that it holds the ids of a list; 0 if they do not. */
function supportFor(field: Field, ids: number[], list: KeyedList, isOwnList: boolean): number {
  const { key, isWhole, letterShare } = list
  const target = targetOf(field)
  const isNamed = isOwnList ? isWordFor('superior', target) : namesAgree(target, list) && !isCount(field)
  if (field.node === key || !(isNamed || (!isOwnList && letterShare >= lookUp.leastLetters))) return 0
  const matches = ids.filter((id) => list.ids.has(id)).length
  const found = matches / ids.length
  if (isNamed && found >= lookUp.leastFoundNamed) return 2 + found
  // Only the first ids of a long list are known, so there the form of the ids must stand in for most matches.
  const forms = new Set(isWhole ? [] : key.examples.map(formOf))
  const fitsForm = !isWhole && field.node.examples.every((text) => forms.has(formOf(text)))
  if (isNamed) return fitsForm && (matches > 0 || isCalledId(wordsIn(field.node))) ? 2 : 0
  // Short ids match by chance, unless all of them do.
  const isLong = key.bytes >= lookUp.shortestTellingId * key.filled
  const isFound = isLong ? found >= lookUp.leastFound || fitsForm : found === 1 && key.bytes > key.filled
  return isFound && matches >= lookUp.leastMatches ? 1 + found : 0
}

/** The samples of a field's different values. Of links such as `#p1`, the ids are known only from the examples. */
function idsIn({ samples, examples }: PathNode): number[] {
  const areLinks = examples.length > 0 && examples.every((text) => text.startsWith('#'))
  const ids = areLinks ? examples.map((text) => sampleOfText(text.slice(1))) : valuesOf(samples)
  return [...new Set(ids)].filter(Boolean)
}

/** From an entry to one of its fields. Of a field that repeats, the first is taken. */
function pathWithin(entry: PathNode, node: PathNode, labels: Labels): string {
  const steps = node.chain.slice(entry.chain.length)
  const stepOf = (step: PathNode) => labels.of(step.parent as PathNode, step) + (step.maxOccurs > 1 ? '[1]' : '')
  return steps.map(stepOf).join('/') || '.'
}

function adviceFor(field: Field, { entry, top, key }: KeyedList, taken: PathNode[], labels: Labels): Advice {
  const from = { id: field.path, list: labels.pathOf(top), key: pathWithin(entry, key, labels) }
  const paths = taken.map((node) => lookUpPath({ ...from, field: pathWithin(entry, node, labels) }))
  const [id, list] = [field.node, entry].map(({ name }) => wordsOfName(name))
  const names = someOf(taken.map((node) => (node === entry ? 'text' : wordsOfName(node.name))))
  return {
    id: `look-up:${field.path}`,
    kind: 'look-up',
    summary: `${subjectOf(field.node) ? id : list} looked up`,
    detail: `Beside each ${id} stands the ${names} of the ${list} that it points to.`,
    paths,
    changes: { show: paths },
  }
}

export interface LookUp {
  advice: Advice
  list: PathNode
}

/** Adds the telling fields of another list beside each field that holds that list's ids. */
export function suggestLookUps({ document, labels, mapping, records, record, surroundings }: TableOutline): LookUp[] {
  const lists = keyedLists(document, records)
  if (lists.length === 0) return []
  // A series may name its sensor once, for all its readings.
  const ofParents = surroundings.flatMap(({ root, included }) => (included ? root.children : []))
  const fields = [...valuesIn(record), ...ofParents.filter(({ node, repeat }) => node.filled > 0 && !repeat)].slice(
    0,
    lookUp.mostIds,
  )
  const idsOf = new Map(fields.map((field) => [field, idsIn(field.node)]))
  /** The record may have the name beside the id already. */
  const isInRecord = (node: PathNode, id: Field) => {
    const values = new Set(valuesOf(node.samples))
    const isCopy = (ids: number[]) => ids.length > 0 && ids.every((value) => values.has(value))
    return [...idsOf].some(
      ([field, ids]) =>
        field.node !== node && (field === id || field.parent === id.parent || field === id.parent) && isCopy(ids),
    )
  }
  const advice: LookUp[] = []
  for (const [field, ids] of idsOf) {
    const isSpread = lineOf(field).some((step) => step.repeat?.choice.mode === 'keyed' || headingOf(step))
    const isChosen = mapping.show.some((path) => path.startsWith(`look-up(${field.path},`))
    if (ids.length === 0 || isKey(field) || isSpread || isChosen || advice.length === lookUp.mostLookUps) continue
    const [best, next] = lists
      .map((list) => ({ list, support: supportFor(field, ids, list, list.entry === records[0]) }))
      .filter(({ support }) => support > 0)
      .sort((a, b) => b.support - a.support)
    if (!best || (next?.support === best.support && next.list.top !== best.list.top)) continue
    const taken = fieldsToTake(best.list).filter((node) => !isInRecord(node, field))
    if (taken.length > 0) advice.push({ advice: adviceFor(field, best.list, taken, labels), list: best.list.top })
  }
  return advice
}
