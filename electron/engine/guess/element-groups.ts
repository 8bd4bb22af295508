// The survey counts by path, but one list may have many paths: a folder in a folder, the lots of each region, or the
// articles and books of a bibliography. Here the paths of each list are put together.

import { CSV_ROOT } from '../../../shared/csv-input'
import { isDialectRow } from '../rewrite/dialects/dialects'
import type { PathNode } from '../survey/path-node'
import { type Name, uriOf } from '../tape/names'
import { keysOf, Sureness } from './guess-key'
import { Likeness } from './likeness'
import { isCalledList, isNamedAsItem, lettersOf, liesInPreamble, wordClassOf, wordsOf } from './name-words'
import { SiblingKinds } from './sibling-kinds'
import { append, TreeIndex } from './tree-index'
import { isAmount, isDate } from './value-forms'
import { Metrics, remembered, sumOf } from './weigh'
import { FORMS, KINDS, LIKENESS } from './weights'

export interface ElementGroup {
  /** In file order. */
  nodes: PathNode[]
  /** The group around its first element; null for the roots. */
  parent: ElementGroup | null
  /** It is a list: some element holds more than one of them. A root is none, however many files are merged. */
  repeats: boolean
  /** The groups of their children, by name. */
  children?: Map<Name, ElementGroup>
}

/** A survey with the measures of it that the guesses share. */
export class FileShape {
  readonly metrics = new Metrics()
  readonly likeness = new Likeness(this.metrics)
  readonly tree: TreeIndex
  private readonly siblingKinds = new SiblingKinds(this.metrics, this.likeness)
  readonly kindsIn = remembered((container) => this.siblingKinds.in(container))
  /** Whether an element is a name with a value, as `<field name="age">` is. */
  readonly isPairs = remembered((node) => {
    // A name's value may be a list of further names with values.
    const nested = node.children.get(node.name)
    const width = this.metrics.width(node) - (nested && node.filled > 0 ? this.metrics.width(nested) : 0)
    if (node.maxOccurs < 2 || width > FORMS.widestPair) return false
    const isKeyedText = width <= FORMS.widestBareCell && node.filled > 0
    return keysOf(node).sureness >= (isKeyedText ? Sureness.Recurring : Sureness.Sort)
  })

  private knownGroups?: Map<PathNode, ElementGroup>

  constructor(readonly document: PathNode) {
    this.tree = new TreeIndex(document)
  }

  get groups(): Map<PathNode, ElementGroup> {
    this.knownGroups ??= groupElements(this)
    return this.knownGroups
  }

  /** Whether a dialect or the CSV reader says that an element is a row, whatever its weight. */
  isDialectRow(node: PathNode): boolean {
    if (node.parent?.name === CSV_ROOT) return true
    return this.tree.depth(node) === 3 && isDialectRow(node.chain.map((step) => step.name))
  }
}

const lastWordOf = (node: PathNode) => wordsOf(node).at(-1)

/** Whether two elements of one name stand in like places: in regions side by side, or in folders at any depth. */
function standAlike(one: PathNode, other: PathNode, { tree }: FileShape): boolean {
  const [ours, theirs] = [one.parent as PathNode, other.parent as PathNode]
  // A diffgram keeps old copies of its rows beside them, in a namespace of its own.
  if (!ours.parent || !theirs.parent || uriOf(ours.name) !== uriOf(theirs.name) || tree.holds(one, other)) return false
  if (liesInPreamble(one) !== liesInPreamble(other)) return false
  // The runs of text in a title and in a body are two fields, although now and then one has two runs.
  const isField = ({ filled, count, parentCount }: PathNode) => filled > 0 && count < KINDS.mostPerField * parentCount
  if (ours.name !== theirs.name && isField(one) && isField(other)) return false
  const haveOneParent = ours.name === theirs.name && wordClassOf(ours) !== 'detail'
  return haveOneParent || ours.parent === theirs.parent || tree.holds(ours, theirs) || tree.holds(theirs, ours)
}

/** A lone `region` beside a `list` of regions is what the list is of, and not one more entry. */
function isOutsideList(lone: PathNode, listed: PathNode): boolean {
  const wrapper = listed.parent as PathNode
  const isList = isCalledList(wrapper) || lettersOf(wrapper) === 'list' || isNamedAsItem(listed)
  return lone.count === lone.chain[0].count && wrapper.parent === lone.parent && wrapper.maxOccurs === 1 && isList
}

/** The group of each element that holds data, parents first. Each set in `fixed` is a group as it stands. */
export function groupElements(file: FileShape, fixed: PathNode[][] = []): Map<PathNode, ElementGroup> {
  const { document, metrics, likeness, tree } = file
  const groups = new Map<PathNode, ElementGroup>()
  const newGroup = (parent: ElementGroup | null): ElementGroup => ({
    nodes: [],
    parent,
    repeats: false,
  })
  const closed = new Set<ElementGroup>()
  for (const nodes of fixed) {
    const group = { ...newGroup(null), nodes, repeats: true }
    closed.add(group)
    for (const node of nodes) groups.set(node, group)
  }
  /** The innermost open element of each name. */
  const open = new Map<Name, PathNode | undefined>()
  /** The nearest element around each that is an entry of a list. */
  const entryAround = new Map<PathNode | undefined, PathNode>()
  /** The first elements of the groups so far, for the names that are in a list somewhere. */
  const firsts = new Map<Name, PathNode[]>()
  const isListed = (node: PathNode) => node.parent !== document && (node.maxOccurs > 1 || file.isDialectRow(node))
  const isListOfOne = (node: PathNode) => node.children.size >= KINDS.leastCousinFields && isNamedAsItem(node)
  const listedNames = new Set(
    tree.elements.filter((node) => isListed(node) || isListOfOne(node)).map((node) => node.name),
  )

  function ownKindAround(node: PathNode): ElementGroup | undefined {
    const outer = open.get(node.name)
    if (!outer || !likeness.isOwnKind(outer, node)) return undefined
    // A root that is named like its rows is no row, unless it is the top of a tree that goes on below them.
    const isTop = () => likeness.alike(outer, node) && tree.withNested([node]).length > 1
    return outer.parent !== document || isTop() ? groups.get(outer) : undefined
  }

  /** A folder has less to say than the places in it, but the charges of an invoice's line are not the invoice's. */
  function isFolderOf(entry: PathNode, node: PathNode): boolean {
    if (file.isPairs(node) || node.filled > node.count / 2) return false
    return wordClassOf(entry) === 'group' || metrics.singleFields(entry) <= metrics.fields(node)
  }

  function namesakeOf(node: PathNode, entry: PathNode): ElementGroup | undefined {
    const first = firsts
      .get(node.name)
      ?.slice(-KINDS.mostNamesakes)
      .find((other) => {
        if (!standAlike(other, node, file) || !likeness.alike(other, node)) return false
        if (isOutsideList(other, node) || isOutsideList(node, other)) return false
        const otherEntry = entryAround.get(other) as PathNode
        if (groups.get(entry) === groups.get(otherEntry)) return true
        const [outer, inner, folder] =
          tree.depth(node) < tree.depth(other) ? [node, other, otherEntry] : [other, node, entry]
        const isDeeper = tree.holds(outer.parent as PathNode, inner) || outer.parent?.name === inner.parent?.name
        return isDeeper && isFolderOf(folder, inner)
      })
    return first && groups.get(first)
  }

  /** `<sales><saleAd>` beside `<rentals><rentalAd>`: kinds that each have a wrapper. */
  function cousinOf(node: PathNode): ElementGroup | undefined {
    const wrapper = node.parent as PathNode
    const isWrapped = (each: PathNode) => each.parent?.children.size === 1 && each.parent.maxOccurs === 1
    if (!isWrapped(node) || !wrapper.parent || node.children.size < LIKENESS.leastNames) return undefined
    // A failed test has all the fields of a passed one and more, and their wrappers are both called tests.
    const isSameWithMore = (other: PathNode) =>
      lastWordOf(other.parent as PathNode) === lastWordOf(wrapper) &&
      (likeness.covers(other, node) || likeness.covers(node, other))
    const sharesValues = (other: PathNode) =>
      node.children.size >= KINDS.leastCousinFields && likeness.sharedValues(other, node) >= KINDS.leastShareInPlural
    // Credits and debits are one list, but customers and suppliers are two.
    const isSameWithAmounts = (other: PathNode) =>
      other.children.size === node.children.size &&
      [...node.children.keys()].every((name) => other.children.has(name)) &&
      [isAmount, isDate].every((test) => [...node.children.values()].some(test))
    const cousin = metrics
      .dataElements(wrapper.parent)
      .slice(0, KINDS.mostCousins)
      .flatMap((uncle) => (uncle.children.size === 1 ? uncle.elements : []))
      .filter((other) => groups.has(other) && isWrapped(other) && other.maxOccurs + node.maxOccurs > 2)
      .filter((other) => other.name !== node.name)
      .find((other) =>
        lastWordOf(other) === lastWordOf(node)
          ? isSameWithMore(other) || sharesValues(other)
          : isSameWithAmounts(other),
      )
    const group = cousin && groups.get(cousin)
    return group && !closed.has(group) ? group : undefined
  }

  function visit(parent: PathNode, parentGroup: ElementGroup, entry: PathNode): void {
    if (parent.children.size === 0) return
    const kinds = new Map<PathNode, { first: PathNode; repeat: boolean }>()
    for (const set of file.kindsIn(parent)) {
      const free = set.filter((kind) => !groups.has(kind))
      // A wrapper around one thing of varying kind holds no list.
      const repeat = parent !== document && sumOf(free, (kind) => kind.count) > parent.count
      for (const kind of free) kinds.set(kind, { first: free[0], repeat })
    }
    for (const node of metrics.dataElements(parent)) {
      const outer = open.get(node.name)
      let group = groups.get(node)
      if (!group) {
        const nested = ownKindAround(node)
        const kind = kinds.get(node)
        const known = [nested, parentGroup.children?.get(node.name), kind && groups.get(kind.first)]
        group = known.find((each) => each && !closed.has(each)) ?? namesakeOf(node, entry) ?? cousinOf(node)
        group ??= newGroup(parent === document ? null : parentGroup)
        const isFirstOfName = group.nodes.length === 0 || (kind !== undefined && !firsts.has(node.name))
        if (isFirstOfName && listedNames.has(node.name)) append(firsts, node.name, node)
        if (group.nodes.length === 0) group.nodes = [node]
        else group.nodes.push(node)
        // The wrapper of a record's children lies in its own kind too, but only because the record does.
        const nestsByItself = group === nested && entryAround.get(outer) === entry
        group.repeats ||= isListed(node) || nestsByItself || kind?.repeat === true
        groups.set(node, group)
        parentGroup.children ??= new Map()
        parentGroup.children.set(node.name, group)
      }
      entryAround.set(node, entry)
      open.set(node.name, node)
      visit(node, group, group.repeats ? node : entry)
      open.set(node.name, outer)
    }
  }

  visit(document, newGroup(null), document)
  return groups
}
