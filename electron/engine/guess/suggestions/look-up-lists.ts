// The lists of a file that ids could be looked up in, and what is worth taking from them.
import { LIMITS } from '../../../../shared/limits'
import type { PathNode } from '../../survey/path-node'
import { spreadOf, valuesOf } from '../../survey/value-sample'
import { XSI_TYPE } from '../../tape/names'
import { isCalledId } from '../identifier'
import { isNamedAsItem } from '../name-words'
import { endsIn, mentions, wordsIn } from '../vocabulary'
import { SUGGESTIONS, TELLING } from '../weights'
import { roleOf } from './telling-fields'

const { mostLists, mostKeys, mostFields, mostNames, mostEntryFields, mostOfLimit, leastSampled, leastDistinct } =
  SUGGESTIONS.lookUp

/** A list with a field that tells its entries apart. */
export interface KeyedList {
  entry: PathNode
  /** The entry, or the outermost one of its name around it if the list is a tree. */
  top: PathNode
  key: PathNode
  /** The samples of its ids, which are all of them if `isWhole`. */
  ids: Set<number>
  isWhole: boolean
  /** The share of its sampled ids that have a letter. */
  letterShare: number
}

/** A `SequenceNumber` is an entry's place in its list. Any other list has the same ones. */
const isPlace = (key: PathNode) => mentions(key, 'order')

function keysIn(entry: PathNode): KeyedList[] {
  // Ids count within their own file, so merged files may each have the same ones.
  const files = entry.chain[0].count
  const isUnique = (key: PathNode) => {
    const ids = valuesOf(key.samples).filter(Boolean)
    const { size, siblingUniqueness } = spreadOf(key.samples)
    const distinct = new Set(ids).size
    const isUniqueInFile =
      distinct >= leastDistinct * ids.length || (distinct * files >= size && siblingUniqueness === 1)
    return isUniqueInFile && ids.length >= leastSampled * size
  }
  const top = entry.chain.slice(1).find(({ name }) => name === entry.name) ?? entry
  const idsOf = ({ name }: PathNode) =>
    top.all().flatMap((node) => (node.name === name && node.parent?.name === top.name ? valuesOf(node.samples) : []))
  return [...entry.children.values()]
    .filter((key) => key.maxOccurs === 1 && key.filled === entry.count && isCalledId(wordsIn(key)) && !isPlace(key))
    .slice(0, mostKeys)
    .filter(isUnique)
    .map((key) => ({
      entry,
      top,
      key,
      ids: new Set(idsOf(key)),
      isWhole: key.samples.length === 2 * key.count,
      letterShare: spreadOf(key.samples).letterShare,
    }))
}

/** The lists beside the records, and the records' own list. */
export function keyedLists(document: PathNode, records: PathNode[]): KeyedList[] {
  const own = new Set(records)
  const around = new Set(records.flatMap((node) => node.chain))
  const entries: PathNode[] = records.length === 1 ? [...records] : []
  const collect = (node: PathNode) => {
    if (own.has(node)) return
    if (!around.has(node) && node.children.size > 0 && (node.maxOccurs > 1 || isNamedAsItem(node))) entries.push(node)
    for (const child of node.elements) collect(child)
  }
  for (const root of document.elements) collect(root)
  return entries
    .filter((entry) => entry.count <= LIMITS.lookUpEntries)
    .slice(0, mostLists)
    .flatMap(keysIn)
}

/** What stands for an entry: its names, or else its description, its dates, or the few values that it has. */
export function fieldsToTake({ entry, key }: KeyedList): PathNode[] {
  const stepsTo = (node: PathNode) => node.chain.slice(entry.chain.length)
  const isLegible = (node: PathNode) => node.filled > 0 && node.bytes <= TELLING.longestValue * node.filled
  const isPlain = (step: PathNode, node: PathNode) =>
    step.name !== entry.name && !mentions(step, 'technical') && (step === node || step.maxOccurs === 1)
  const values = entry
    .all()
    .slice(0, mostEntryFields)
    .filter((node) => node !== key && node.name !== XSI_TYPE && isLegible(node))
    .filter((node) => stepsTo(node).every((step) => isPlain(step, node)))
    .filter((node) => entry.count === 1 || node.count < entry.count || spreadOf(node.samples).distinct > 1)
  const nearest = (nodes: PathNode[]) => {
    const depth = Math.min(...nodes.map((node) => stepsTo(node).length))
    return nodes.filter((node) => stepsTo(node).length === depth)
  }
  const having = (role: string) =>
    nearest(values.filter((node) => roleOf(node, [entry, ...stepsTo(node).slice(0, -1)]) === role))
  const names = having('name').filter((node) => !mentions(node, 'aside'))
  const plain = names.filter((node) => wordsIn(node).length === 1 && endsIn(node, 'name'))
  const choices = [
    values.filter((node) => node === entry),
    plain.length > 0 ? plain.slice(0, 1) : names.slice(0, mostNames),
    having('description')
      .sort((a, b) => spreadOf(b.samples).distinct - spreadOf(a.samples).distinct)
      .slice(0, 1),
    having('date').slice(0, mostFields),
    values.length <= mostFields ? nearest(values) : [],
  ]
  const fields = choices.find((each) => each.length > 0) ?? []
  return [key, ...fields].reduce((sum, node) => sum + node.bytes, 0) <= mostOfLimit * LIMITS.lookUpBytes ? fields : []
}
