import type { ElementNode, RecordCandidate } from '../../../shared/table'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { wordsOfName } from '../tape/names'
import type { FileShape } from './element-groups'
import { scoreFile } from './guess-record'
import { recordPath } from './record-path'
import type { TreeIndex } from './tree-index'
import { sumOf } from './weigh'
import { OFFERS } from './weights'

const MOST_KINDS_NAMED = 4
/** A deeper tree cannot cross Electron's bridge to the window. */
const DEEPEST_SHOWN = 100

/** The outermost records. The single top of a tree would be one row for the whole file, so its branches stand for it. */
function branchesOf(nodes: PathNode[], tree: TreeIndex): PathNode[] {
  const outermost = tree.outermost(nodes)
  const [top] = outermost
  const below = nodes.filter((node) => node !== top)
  const isLone = outermost.length === 1 && top.count === top.chain[0].count
  return isLone && below.some((node) => node.maxOccurs > 1) ? branchesOf(below, tree) : outermost
}

export function guessRecord(document: PathNode, labels: Labels): string {
  const { file, records } = scoreFile(document)
  return recordPath(branchesOf(records[0].nodes, file.tree), file.tree, labels)
}

/** The path of the best list inside a record, for one that is too large to be a row. */
export function listInside(document: PathNode, labels: Labels, record: PathNode): string | undefined {
  const { file, records } = scoreFile(document)
  const inside = (nodes: PathNode[]) => nodes.filter((node) => file.tree.holds(record, node))
  const best = records.find(({ nodes, repeats }) => repeats && inside(nodes).length > 0)
  return best && recordPath(inside(best.nodes), file.tree, labels)
}

function labelOf(nodes: PathNode[], all: PathNode[][]): string {
  const names = [...new Set(nodes.map((node) => wordsOfName(node.name)))]
  if (names.length > MOST_KINDS_NAMED)
    return `${names.slice(0, MOST_KINDS_NAMED - 1).join(', ')} and ${names.length - MOST_KINDS_NAMED + 1} more`
  if (names.length > 1) return names.join(', ')
  if (nodes.length > 1) return `${names[0]} (all)`
  const [node] = nodes
  const shared = all.some((other) => other.some((each) => each !== node && wordsOfName(each.name) === names[0]))
  return shared && node.parent?.parent ? `${names[0]} in ${wordsOfName(node.parent.name)}` : names[0]
}

/** The guess's kinds one by one, the lists beside it singly and all together, and its namesakes likewise. */
function relatedTo(guess: PathNode[], { metrics, tree }: FileShape): PathNode[][] {
  const [first] = guess
  const guessed = new Set(guess)
  const beside = metrics
    .dataElements(first.parent as PathNode)
    .filter((node) => guessed.has(node) || (node.maxOccurs > 1 && node.children.size > 0))
  const namesakes = tree.outermost(
    tree
      .sameLocalName(first)
      .filter((node) => node.name === first.name && node.children.size > 0 && !tree.holds(node, first)),
  )
  const singly = [...new Set([...beside, ...namesakes])]
    .filter((node) => node.count > 1 || guess.length <= MOST_KINDS_NAMED)
    .sort((a, b) => metrics.weight(b) - metrics.weight(a))
    .slice(0, OFFERS.mostRelated)
  return [...singly.map((node) => [node]), ...[beside, namesakes].filter((nodes) => nodes.length > 1)]
}

/** The guess, then the other elements that could be the record, best first. */
export function rankCandidates(document: PathNode, labels: Labels): RecordCandidate[] {
  const { file, records: scored } = scoreFile(document)
  const { metrics, tree } = file
  const guess = branchesOf(scored[0].nodes, tree)
  const byPath = new Map<string, PathNode[]>()
  const offer = (nodes: PathNode[]) => byPath.set(recordPath(nodes, tree, labels), tree.outermost(nodes))
  for (const nodes of [guess, ...relatedTo(guess, file)]) offer(nodes)
  const most = Math.max(OFFERS.mostLists, byPath.size + OFFERS.leastOtherLists)
  for (const { nodes, repeats } of scored) if (repeats && byPath.size < most) offer(nodes)
  // The levels of a tree, one at a time.
  for (const node of scored[0].nodes) if (node.maxOccurs > 1 && byPath.size < most) offer([node])

  // What a file has only one of may be its record all the same: the invoice, where the guess is its lines.
  // So may what the guess has only one of: the lone entry of each statement.
  const files = guess[0].chain[0].count
  const singles = scored.filter(
    ({ nodes: [node], repeats }) =>
      !repeats &&
      (node.count === files || (node.parent === guess[0] && node.count === guess[0].count)) &&
      metrics.dataChildren(node).length >= OFFERS.leastSingleFields &&
      metrics.weight(node) >= OFFERS.leastSingleShare * metrics.weight(document),
  )
  const isAround = ({ nodes: [node] }: { nodes: PathNode[] }) => Number(tree.holds(node, guess[0]))
  for (const { nodes } of singles.sort((a, b) => isAround(b) - isAround(a)).slice(0, OFFERS.mostSingles)) offer(nodes)
  if (files > 1) offer([guess[0].chain[0]])

  const all = [...byPath.values()]
  return [...byPath].map(([path, nodes]) => ({
    path,
    label: labelOf(nodes, all),
    count: sumOf(nodes, (node) => node.count),
  }))
}

export function elementTree(parent: PathNode, labels: Labels, parentPath = '', depth = 1): ElementNode[] {
  return parent.elements.map((node) => {
    const path = `${parentPath}/${labels.of(parent, node)}`
    const children = depth < DEEPEST_SHOWN ? elementTree(node, labels, path, depth + 1) : []
    const values = [node, ...node.children.values()]
      .filter((each) => (each === node || each.isAttribute) && each.filled > 0)
      .map((each) => ({ step: each === node ? '.' : labels.of(node, each), sample: each.examples[0] ?? '' }))
    return { path, label: wordsOfName(node.name), count: node.count, isList: node.maxOccurs > 1, values, children }
  })
}
