// What an element group holds and how it lies in the file: the measures that the features of the guess are made from.

import type { PathNode } from '../survey/path-node'
import type { ElementGroup, FileShape } from './element-groups'
import {
  entryClassOf,
  isCalledList,
  isCalledMany,
  isNamedAsItem,
  lettersOf,
  type WordClass,
  wordClassOf,
  wordsOf,
} from './name-words'
import { isAmount, isDate, valueFormOf } from './value-forms'
import { isWordFor, wordsIn } from './vocabulary'
import { isEven, type Metrics, ownValues, ownWeight, sumOf } from './weigh'
import { FORMS, WORTH } from './weights'

/**
 * `values` are bare, such as keywords. `pairs` are names with values, and `cells` are small and as many in every row,
 * so both are the fields of something else. Any other list has `entries`.
 */
export type Form = 'single' | 'values' | 'pairs' | 'cells' | 'entries'

export interface Profile {
  group: ElementGroup
  /** The weightiest of its elements, which stands for the others. */
  main: PathNode
  parent: Profile | null
  children: Profile[]
  /** The root element around it, and how many of those there are. */
  root: PathNode
  files: number
  count: number
  form: Form
  word: WordClass | undefined
  /** The name of its parent says that there could be more of it. */
  namedAsItem: boolean
  /** It is one of a list, which may be a list of one. Otherwise it is the whole document, or a part of it. */
  isEntry: boolean
  /** Of all that is in it. Only the start of a long list of bare values counts. */
  weight: number
  /**
   * How much it tells a reader. Each field counts for what its form of value is worth, times the square root of the
   * number of values, so that many different fields tell more than one long run of numbers or links.
   */
  content: number
  /** In an average instance. A list of entries or values counts as one. */
  fields: number
  /** The same, where a list counts for the fields of one of its entries. */
  allFields: number
  /** The same, without its lists, also those of one. */
  ownFields: number
  /** The entries that it holds with no other entry between. */
  lists: Profile[]
  /** Its paths that hold values, apart from those in lists: the first few. */
  leaves: PathNode[]
  /** The weightiest list of entries that it holds with no other list between. */
  innerList: Profile | null
  /** The same for lists of any form. */
  anyList: Profile | null
}

/** Cells of any size, each around one value whose element names its type. Every row has the same types. */
function isTypedByPlace(node: PathNode, metrics: Metrics): boolean {
  const types = metrics.dataChildren(node)
  const isInEveryRow = (type: PathNode) => !type.isAttribute && type.count % node.parentCount === 0
  return types.length > 1 && types.every(isInEveryRow) && sumOf(types, (type) => type.count) === node.count
}

/** Whether an element is the cells of a row: small, and as many in every row. */
export function isCells(node: PathNode, metrics: Metrics, files: number): boolean {
  // One row says nothing of how even the rows are.
  if (!isEven(node) || node.parentCount <= files) return false
  const elements = metrics.dataElements(node)
  const hasOneValue =
    elements.length === 0
      ? node.filled > 0
      : elements.length === 1 && elements[0].structured === 0 && elements[0].maxOccurs === 1
  const fields = metrics.fields(node)
  // Readings are as many in each series too, but they have a time, or a position beside their value.
  const isDated = [...node.children.values()].some(isDate)
  const isBare =
    elements.every(({ maxOccurs }) => maxOccurs === 1) && fields <= (elements.length > 1 ? 1 : FORMS.widestBareCell)
  if (node.filled === 0 && fields > 1 && node.maxOccurs > FORMS.mostBareCells) return false
  return ((isBare || (fields <= FORMS.widestCell && hasOneValue)) && !isDated) || isTypedByPlace(node, metrics)
}

/** `<price hour="7">41.20</price>` is one of many readings: its number is a place in a series, and not a name. */
function isSeries(node: PathNode): boolean {
  const isCount = ({ examples }: PathNode) => examples.length > 0 && examples.every((text) => /^\d+$/.test(text))
  const places = [...node.children.values()]
  return node.maxOccurs >= FORMS.leastSeries && isAmount(node) && places.length > 0 && places.every(isCount)
}

function formOf(
  { nodes, repeats }: ElementGroup,
  main: PathNode,
  { metrics, tree, isPairs }: FileShape,
  files: number,
): Form {
  if (!repeats) return 'single'
  if (isSeries(main)) return 'entries'
  const isOneName = nodes.every((node) => node.name === main.name)
  if (isPairs(main) || (tree.holds(nodes[0], main) && isPairs(nodes[0]))) return 'pairs'
  if (isOneName && tree.depth(main) > 2 && isCells(main, metrics, files)) return 'cells'
  return metrics.width(main) <= 1 && metrics.fields(main) <= 1 ? 'values' : 'entries'
}

export const isList = (it: Profile) => it.form !== 'single'
export const isStructure = (it: Profile) => it.children.length > 0 || it.fields > 1
/** How many of its children are plain values. */
export const valuesIn = (it: Profile) =>
  it.children.filter((child) => !isList(child) && (!isStructure(child) || child.main.filled > 0)).length

const hasChildren = ({ main }: Profile) => main.children.size > 0

/** `<part seq="1">` or `<LineNumber>1</LineNumber>`: only one of a list is given its place in it. */
function isNumberedFirst(node: PathNode): boolean {
  const isFirstPlace = (field: PathNode) => {
    if (!/^0*1$/.test(field.examples[0] ?? '')) return false
    const ownWords = wordsIn(field).filter((word) => !wordsIn(node).includes(word))
    return ownWords.length > 0 && ownWords.every((word) => isWordFor('position', word))
  }
  return node.children.size > FORMS.widestBareCell && [...node.children.values()].some(isFirstPlace)
}

/** A list of one does not repeat, so its name or its number must show what it is. */
function isEntry(it: Profile): boolean {
  if (isList(it) || it.parent === null || it.namedAsItem) return isList(it) || it.namedAsItem
  // `item1` and `item2` are the sections of a form.
  if (/\d$/.test(lettersOf(it.main))) return false
  if (it.word !== 'header' && it.word !== 'group' && it.parent.children.length > 1 && isNumberedFirst(it.main))
    return true
  // In `TxInfo` an earlier word says what it is.
  if (!it.word && it.fields > 1 && it.parent.children.findLast(hasChildren) === it && entryClassOf(it.main) === 'entry')
    return true
  // A `SaleTransaction` with no values, around a `SaleLine`, is the document. A `record` around a `row` is not.
  const isLine = (child: Profile) => child.word === 'entry' && wordsOf(child.main).length > 1
  const hasValues = it.children.some((child) => !isList(child) && child.main.filled > 0)
  return it.word === 'entry' && (hasValues || !(it.innerList?.word === 'entry' || it.children.some(isLine)))
}

const holdersOf = ({ group, parent }: Profile) =>
  Math.min(
    sumOf(group.nodes, (node) => node.parentCount),
    parent?.count ?? 0,
  )

/** The fields that an element gives to all the instances of its parent together. */
export function fieldsGiven(child: Profile): number {
  if (child.form === 'single') return child.fields * child.count
  const isFields = child.form === 'pairs' || child.form === 'cells'
  return Math.min(child.count, (isFields ? FORMS.mostCellsCounted : 1) * holdersOf(child))
}

/** Adds what a child holds to its parent's measures. */
function addChild(parent: Profile, child: Profile): void {
  // A playlist of 5,000 ids is not worth 500 tracks.
  const isPadding = child.form === 'values' && parent.form !== 'single'
  parent.weight +=
    child.weight * (isPadding ? Math.min((FORMS.mostCellsCounted * holdersOf(child)) / child.count, 1) : 1)
  parent.fields += fieldsGiven(child) / parent.count
  const times = child.form === 'single' ? child.count : child.form === 'entries' ? holdersOf(child) : null
  parent.allFields += (times === null ? fieldsGiven(child) : times * child.allFields) / parent.count

  parent.content += child.content
  if (isList(child) || (child.isEntry && isStructure(child))) parent.lists.push(child)
  else {
    parent.ownFields += child.ownFields * Math.min(child.count / parent.count, 1)
    for (const list of child.lists) parent.lists.push(list)
  }

  const inner = child.form === 'entries' ? child : child.form === 'single' ? child.innerList : null
  if (inner && inner.weight > (parent.innerList?.weight ?? 0)) parent.innerList = inner
  const list = child.form === 'single' ? child.anyList : child
  if (list && list.weight > (parent.anyList?.weight ?? 0)) parent.anyList = list
  if (child.form === 'single')
    parent.leaves.push(...child.leaves.slice(0, Math.max(FORMS.mostLeaves - parent.leaves.length, 0)))
}

const contentOf = (field: PathNode) => WORTH[valueFormOf(field)] * Math.sqrt(field.filled)

const isInList = (node: PathNode) => node.structured > 0 && isCalledList(node.parent as PathNode) && !isCalledMany(node)

/** A profile of each group, parents first. */
export function profileGroups(file: FileShape, groups: Iterable<ElementGroup>): Profile[] {
  const { metrics, document } = file
  const profiles = new Map<ElementGroup | null, Profile>()
  for (const group of new Set(groups)) {
    const main = metrics.heaviest(group.nodes)
    const own: PathNode[] = []
    for (const node of group.nodes) {
      own.push(node)
      for (const child of node.children.values()) if (child.isAttribute) own.push(child)
    }
    const filled = own.filter((node) => node.filled > 0)
    const count = sumOf(group.nodes, (node) => node.count)
    // No group weighs nothing, so that a share of it is always a number.
    const weight = sumOf(own, ownWeight) + Number.EPSILON
    const fields = sumOf(own, ownValues) / count
    const parent = profiles.get(group.parent) ?? null
    const root = parent?.root ?? group.nodes[0]
    const files = parent?.files ?? sumOf(group.nodes, (node) => (node.parent === document ? node.count : 0))
    // Reading a name is slow, and most paths are plain fields, whose names say nothing here.
    const isField = !group.repeats && main.children.size === 0
    const profile: Profile = {
      group,
      main,
      parent,
      children: [],
      root,
      files,
      count,
      form: formOf(group, main, file, files),
      word: isField ? undefined : group.repeats ? entryClassOf(main) : wordClassOf(main),
      namedAsItem: !isField && parent !== null && (isInList(main) || isNamedAsItem(main)),
      isEntry: false,
      weight,
      content: sumOf(filled, contentOf) / Math.sqrt(group.nodes.length) + Number.EPSILON,
      fields,
      allFields: fields,
      ownFields: sumOf(filled, (node) => node.filled) / count,
      lists: [],
      leaves: filled.slice(0, FORMS.mostLeaves),
      innerList: null,
      anyList: null,
    }
    parent?.children.push(profile)
    profiles.set(group, profile)
  }
  const all = [...profiles.values()]
  for (const profile of all.toReversed()) {
    for (const child of profile.children) addChild(profile, child)
    profile.isEntry = isEntry(profile)
  }
  return all
}
