import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { spreadOf } from '../survey/value-sample'
import { type ElementGroup, type FileShape, groupElements } from './element-groups'
import { keysOf } from './guess-key'
import { scoreFile } from './guess-record'
import { isCells } from './profiles'
import { recordPath } from './record-path'
import { nameTables } from './table-names'
import type { TreeIndex } from './tree-index'
import { sumOf } from './weigh'
import { TABLES } from './weights'

export interface FoundTable {
  name: string
  /** Every path that is a record, also those inside their own kind. */
  nodes: PathNode[]
  record: string
  /** The records lie inside their own kind, or at several depths. */
  everyNode: boolean
  /** For the table of the file's own values: the `record` of each table directly in it. */
  without: string[]
  /** The index of the table that it lies in. */
  parent: number | null
  rows: number
  guessed: boolean
}

/** Whether a list would be too long, too rich or too many columns for the row around it, or has only the file's row. */
function needsTable({ nodes }: ElementGroup, liesInList: boolean, { metrics, tree }: FileShape): boolean {
  if (tree.outermost(nodes).length < nodes.length && nodes.some((node) => node.filled + node.children.size > 1))
    return true
  const main = metrics.heaviest(nodes)
  const beside = nodes.filter((node) => node.parent === main.parent)
  const most = Math.max(
    sumOf(beside, (node) => node.maxOccurs),
    nodes.reduce((longest, node) => Math.max(longest, node.maxOccurs), 0),
  )
  const usual = sumOf(beside, (node) => node.count / node.parentCount)
  const [width, fields] = [metrics.width(main), metrics.fields(main)]
  if (most >= TABLES.hugeList) return true
  const key = beside.length === 1 && keysOf(main).guess
  if (key && fields <= TABLES.mostKeyedFields)
    return Math.max(most, spreadOf(key.samples).distinct) * Math.max(width - 1, 1) > TABLES.mostKeyedColumns
  if (isCells(main, metrics, tree.document.elements[0].count)) return false
  if (width <= 1) return usual >= TABLES.longBareList
  return (
    !liesInList ||
    fields >= TABLES.richFields ||
    (fields >= TABLES.plainFields && most >= TABLES.plainCount) ||
    usual >= TABLES.longList ||
    most * width > TABLES.mostNumberedColumns
  )
}

/** The sets of records, each a table, that the file has besides `fixed`. The file's own values are not among them. */
function otherRecords(fixed: PathNode[][], file: FileShape): PathNode[][] {
  const { tree } = file
  const groups = groupElements(file, fixed)
  const taken = new Set(fixed.flat())
  const free = [...new Set(groups.values())].filter(({ nodes }) => !taken.has(nodes[0]))
  const liesInList = ({ parent }: ElementGroup): boolean =>
    parent !== null && parent.nodes[0].parent !== file.document && (parent.repeats || liesInList(parent))
  const large = new Set(free.filter((group) => group.repeats && needsTable(group, liesInList(group), file)))
  const tables = new Set<ElementGroup>()

  // From the leaves up: a list with values of its own is a table if it is large, or lies around a table.
  const holdsTable = new Set<PathNode>()
  const holdsValue = new Set<PathNode>()
  for (const node of tree.elements.toReversed()) {
    const group = groups.get(node)
    if (hasOwnValue(node)) holdsValue.add(node)
    if (group?.repeats && !taken.has(node) && holdsValue.has(node) && (large.has(group) || holdsTable.has(node)))
      tables.add(group)
    const isTable = taken.has(node) || (group !== undefined && tables.has(group))
    if (isTable || holdsTable.has(node)) holdsTable.add(node.parent as PathNode)
    if (!isTable && holdsValue.has(node)) holdsValue.add(node.parent as PathNode)
  }

  // `everyNode` takes every nested element of a name, so a table can have those only if no other table has any.
  return free
    .filter((group) => tables.has(group))
    .flatMap((group) => {
      const left = group.nodes.filter((node) => !taken.has(node))
      const outermost = tree.outermost(left)
      const nested = outermost.length < left.length ? tree.withNested(left) : outermost
      const nodes = nested.some((node) => taken.has(node)) ? outermost : nested
      for (const node of nodes) taken.add(node)
      return nodes.length > 0 ? [nodes] : []
    })
}

function isAtSeveralDepths(nodes: PathNode[], tree: TreeIndex): boolean {
  const depths = new Map(nodes.map((node) => [node.name, tree.depth(node)]))
  return nodes.some((node) => depths.get(node.name) !== tree.depth(node)) || tree.outermost(nodes).length < nodes.length
}

function hasOwnValue(node: PathNode): boolean {
  return node.filled > 0 || [...node.children.values()].some((child) => child.isAttribute && child.filled > 0)
}

/** The root elements that have a value outside all the records. */
function rootsWithValues(document: PathNode, records: Set<PathNode>): PathNode[] {
  const hasLooseValue = (node: PathNode): boolean =>
    !records.has(node) && (hasOwnValue(node) || node.elements.some(hasLooseValue))
  return document.elements.filter(hasLooseValue)
}

/** For each set of records, the other sets that its elements lie directly in, with how many rows lie in each. */
function enclosingSets(sets: PathNode[][], tree: TreeIndex): Map<number, number>[] {
  const owners = new Map(sets.flatMap((nodes, index) => nodes.map((node) => [node, index] as const)))
  const enclosing = sets.map(() => new Map<number, number>())
  const nearest = new Map<PathNode, number | undefined>()
  for (const node of tree.elements) {
    const [own, around] = [owners.get(node), nearest.get(node.parent as PathNode)]
    nearest.set(node, own ?? around)
    if (own !== undefined && around !== undefined && around !== own)
      enclosing[own].set(around, (enclosing[own].get(around) ?? 0) + node.count)
  }
  return enclosing
}

/** Picks a parent for each set: the innermost of those around it, unless that would make a circle. */
function chooseParents(sets: PathNode[][], enclosing: Map<number, number>[], tree: TreeIndex): (number | null)[] {
  const depths = sets.map((nodes) => nodes.reduce((least, node) => Math.min(least, tree.depth(node)), Infinity))
  const parents: (number | null)[] = sets.map(() => null)
  const liesIn = (inner: number, outer: number) => {
    let step: number | null = inner
    while (step !== null && step !== outer) step = parents[step]
    return step === outer
  }
  // Where two lists lie in each other, the deeper one chooses first, and so becomes the child.
  for (const index of [...sets.keys()].sort((a, b) => depths[b] - depths[a])) {
    const around = [...enclosing[index]].sort(
      ([a, rowsInA], [b, rowsInB]) => depths[b] - depths[a] || rowsInB - rowsInA,
    )
    parents[index] = around.find(([other]) => !liesIn(other, index))?.[0] ?? null
  }
  return parents
}

/**
 * Splits a file into the tables that a person would draw, in file order and each after its parent. Each set in
 * `chosen` is one of them as it stands; with none, the guess is.
 */
export function findTables(document: PathNode, labels: Labels, chosen: PathNode[][] = []): FoundTable[] {
  if (document.children.size === 0) return []
  const { file, records: candidates } = scoreFile(document)
  const { tree } = file
  const best = candidates[0].nodes
  const guess = isAtSeveralDepths(best, tree) ? tree.withNested(best) : best
  const fixed = chosen.length > 0 ? chosen : [guess]
  const records = [...fixed, ...otherRecords(fixed, file)]
  const roots = rootsWithValues(document, new Set(records.flat()))
  const startOf = (nodes: PathNode[]) => tree.position(tree.outermost(nodes)[0])
  const sets = [...records, ...(roots.length > 0 ? [roots] : [])]
    .map((nodes) => ({ nodes, start: startOf(nodes) }))
    .sort((a, b) => a.start - b.start)
    .map(({ nodes }) => nodes)

  const enclosing = enclosingSets(sets, tree)
  const parents = chooseParents(sets, enclosing, tree)
  const places = new Map<number, number>()
  const place = (index: number | null) => {
    if (index === null || places.has(index)) return
    place(parents[index])
    places.set(index, places.size)
  }
  for (const index of sets.keys()) place(index)

  const order = [...places.keys()]
  const paths = sets.map((nodes) => recordPath(nodes, tree, labels))
  const names = nameTables(order.map((index) => sets[index]))
  const guessPath = recordPath(guess, tree, labels)
  return order.map((index, at) => {
    const nodes = sets[index]
    const parent = parents[index]
    return {
      name: names[at],
      nodes,
      record: paths[index],
      everyNode: isAtSeveralDepths(nodes, tree) && tree.withNested(nodes).length === nodes.length,
      without: nodes === roots ? order.filter((other) => enclosing[other].has(index)).map((other) => paths[other]) : [],
      parent: parent === null ? null : (places.get(parent) as number),
      rows: sumOf(nodes, (node) => node.count),
      guessed: paths[index] === guessPath,
    }
  })
}

/**
 * The elements that look like more rows of the same list as these records and are not among them, with the record
 * path for all of them together. Those inside the records need `everyNode` as well.
 */
export function missingKinds(
  document: PathNode,
  labels: Labels,
  nodes: PathNode[],
): { nodes: PathNode[]; record: string } | null {
  const { tree, groups } = scoreFile(document).file
  const given = new Set(nodes)
  const ancestors = new Set(tree.outermost(nodes).flatMap((node) => node.chain))
  const same = [...new Set(nodes.flatMap((node) => groups.get(node) ?? []))].filter((group) => group.repeats)
  const missing = same.flatMap((group) => group.nodes).filter((node) => !given.has(node) && !ancestors.has(node))
  if (missing.length === 0) return null
  return { nodes: tree.inOrder(missing), record: recordPath([...nodes, ...missing], tree, labels) }
}
