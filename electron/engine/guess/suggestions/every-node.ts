import { someOf } from '../../../../shared/wording'
import type { Labels } from '../../survey/labels'
import type { PathNode } from '../../survey/path-node'
import { type Name, wordsOfName } from '../../tape/names'
import { scoreFile } from '../guess-record'
import { isCalledMany } from '../name-words'
import { recordPath } from '../record-path'
import { mentions } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import type { Advice } from './outline'

const { leastCommon, leastOfOuter, leastAlike, deepTree, leastChains } = SUGGESTIONS.everyNode

const total = (nodes: PathNode[]) => nodes.reduce((sum, node) => sum + node.count, 0)

/** The names of an element's own values, where the empty name stands for its text. */
function valueNames(node: PathNode, kinds: Set<Name>): Name[] {
  const holdsValue = (child: PathNode) =>
    !kinds.has(child.name) && (child.filled > 0 || [...child.children.values()].some(holdsValue))
  const fields = [...node.children.values()].filter(holdsValue).map(({ name }) => name)
  return node.filled > 0 ? ['', ...fields] : fields
}

/** Whether elements inside the records are more of them: a list, and not a pointer to one other record. */
function formTree(nested: PathNode[], records: Set<PathNode>, isAlike: (node: PathNode) => boolean): boolean {
  const all = new Set([...records, ...nested])
  const stepsTo = (node: PathNode) => {
    const steps = [node]
    while (!all.has(steps[0].parent as PathNode)) steps.unshift(steps[0].parent as PathNode)
    return steps
  }
  const members = nested.filter(
    (node) => isAlike(node) && !stepsTo(node).some((step) => step !== node && mentions(step, 'pointer')),
  )
  const isInList = (node: PathNode) =>
    stepsTo(node).some((step) => step.maxOccurs > 1 || (step !== node && isCalledMany(step)))
  const isListed = (node: PathNode) => node.parent?.name === node.name || isInList(node)
  // Where many records have at most one inside, that is the series of an episode or the group of a category.
  const isChain = total([...records]) >= leastChains && !members.some(isInList)
  return !isChain && members.some(isListed) && total(members) >= leastAlike * total(nested)
}

/**
 * Gives a row to each record inside its own kind, and lets records at several depths share their parents' columns.
 * With `mayWiden` it also takes in those of their kind around them, and those in the same kind of parent at another depth.
 */
export function suggestEveryNode(document: PathNode, labels: Labels, given: PathNode[], mayWiden: boolean): Advice[] {
  const kinds = new Set(given.map(({ name }) => name))
  const known = new Set(given.flatMap((node) => valueNames(node, kinds)))
  const holdsKind = (node: PathNode): boolean =>
    node.elements.some((child) => kinds.has(child.name) || holdsKind(child))
  const isAlike = (node: PathNode) => {
    const names = valueNames(node, kinds)
    const common = names.filter((name) => known.has(name)).length
    // With few of the outer record's fields, it only names another record, unless it has more of its kind inside.
    const depth = node.chain.filter(({ name }) => kinds.has(name)).length
    const isWhole = common >= leastOfOuter * known.size || depth > 2 || holdsKind(node)
    // The leaves of a deep tree may have many fields that its branches lack.
    return common > 0 && (common >= leastCommon * names.length || depth >= deepTree) && isWhole
  }
  const {
    file: { tree },
    records: candidates,
  } = scoreFile(document)
  const parents = new Set(given.map(({ parent }) => parent?.name))
  const own = new Set(given)
  const around = new Set(given.flatMap((node) => node.chain))
  const recurs = (node: PathNode) => node.chain.some((step) => step !== node && step.name === node.name)
  const isBeside = (node: PathNode) => parents.has(node.parent?.name) && recurs(node.parent as PathNode)
  const liesInTree = given.some(({ parent }) => recurs(parent as PathNode))
  const guessed = new Set(candidates[0].nodes)
  const belongs = (node: PathNode) =>
    around.has(node)
      ? node.count > 1 || guessed.has(node)
      : isBeside(node) || (liesInTree && parents.has(node.parent?.name))
  const others = mayWiden ? tree.elements.filter((node) => kinds.has(node.name) && belongs(node) && isAlike(node)) : []
  const records = tree.outermost(new Set([...given, ...others]))
  const isWider = records.some((node) => !own.has(node))
  const outermost = new Set(records)
  const nested = tree.withNested(records).filter((node) => !outermost.has(node))
  const nests = nested.length > 0
  if (nests && !formTree(nested, outermost, isAlike)) return []
  if (!nests && (kinds.size > 1 || new Set(records.map((node) => tree.depth(node))).size < 2)) return []

  const names = someOf([...new Set((nests ? nested : records).map(({ name }) => wordsOfName(name)))])
  return [
    {
      id: 'every-node',
      kind: 'every-node',
      summary: nests || isWider ? 'rows from every level' : 'levels lined up',
      detail: nests
        ? `Each ${names} inside another has a row of its own, which says what it lies in and how deep.`
        : `Each ${names} has a row however deep it lies, with the fields of the nearest group around it.`,
      paths: [],
      changes: { everyNode: true, ...(isWider && { record: recordPath(records, tree, labels) }) },
    },
  ]
}
