import type { ElementNode, RecordCandidate } from '../../../shared/table'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { wordsOfName } from '../tape/names'
import type { CandidateTable } from './candidate-table'
import { byScore } from './find-lists'
import { RecordGuesser } from './guess-record'
import { recordPath } from './record-path'
import { TreeIndex } from './tree-index'

const MOST_CANDIDATES = 12
const MOST_SINGLES = 3
const LEAST_FIELDS = 4
const MOST_RELATED = 60
const MOST_KINDS_NAMED = 4
/** A deeper tree cannot cross Electron's bridge to the window. */
const DEEPEST_SHOWN = 100

export function guessRecord(document: PathNode, labels: Labels): string {
  return recordPath(new RecordGuesser(document).guess(), new TreeIndex(document), labels)
}

function labelOf({ nodes }: CandidateTable, all: CandidateTable[]): string {
  const names = [...new Set(nodes.map((node) => wordsOfName(node.name)))]
  if (names.length > MOST_KINDS_NAMED)
    return `${names.slice(0, MOST_KINDS_NAMED - 1).join(', ')} and ${names.length - MOST_KINDS_NAMED + 1} more`
  if (names.length > 1) return names.join(', ')
  if (nodes.length > 1) return `${names[0]} (all)`
  const [node] = nodes
  const shared = all.some((other) => other.nodes.some((each) => each !== node && wordsOfName(each.name) === names[0]))
  return shared && node.parent?.parent ? `${names[0]} in ${wordsOfName(node.parent.name)}` : names[0]
}

/** The guess's kinds one by one, the kinds beside it singly and all together, and its namesakes likewise. */
function relatedTo(guess: PathNode[], guesser: RecordGuesser): CandidateTable[] {
  const { lists } = guesser
  const [first] = guess
  const guessed = new Set(guess)
  const beside = lists.metrics
    .dataElements(first.parent as PathNode)
    .filter((node) => guessed.has(node) || (node.maxOccurs > 1 && node.children.size > 0))
  const namesakes = guesser.namesakesOf(first).filter((node) => node.children.size > 0)
  const singles = [...new Set([...beside, ...namesakes])].filter(
    (node) => node.count > 1 || guess.length <= MOST_KINDS_NAMED,
  )
  return [
    ...singles
      .map((node) => lists.of([node]))
      .sort(byScore)
      .slice(0, MOST_RELATED),
    ...[beside, namesakes].filter((nodes) => nodes.length > 1).map((nodes) => lists.of(nodes)),
  ]
}

/** The guess, then the other elements that could be the record, best first. */
export function rankCandidates(document: PathNode, labels: Labels): RecordCandidate[] {
  const guesser = new RecordGuesser(document)
  const { lists } = guesser
  const guess = guesser.guess()
  const repeated: CandidateTable[] = []
  const singles: CandidateTable[] = []
  const collect = (node: PathNode) => {
    if (node.maxOccurs > 1 || (node.parent === document && node.count > 1)) repeated.push(lists.of([node]))
    else if (node.count === node.parent?.count || node.parent === document) {
      if (lists.metrics.dataChildren(node).length >= LEAST_FIELDS) singles.push(lists.of([node]))
    }
    for (const child of lists.metrics.dataElements(node)) collect(child)
  }
  collect(document)

  const tree = new TreeIndex(document)
  const byPath = new Map<string, CandidateTable>()
  const offer = (listing: CandidateTable) => byPath.set(recordPath(listing.nodes, tree, labels), listing)
  for (const listing of [lists.of(guess), ...relatedTo(guess, guesser)]) offer(listing)
  const most = Math.max(MOST_CANDIDATES, byPath.size + 3)
  for (const listing of repeated.sort(byScore)) if (byPath.size < most) offer(listing)
  // What a file has only one of may be its record all the same: the invoice, where the guess is its lines.
  // So may what the guess has only one of: the lone entry of each statement.
  const files = guess[0].chain[0].count
  const weighty = singles.filter(
    ({ nodes: [node], count, weight }) =>
      (count === files || node.parent === guess[0]) && weight >= 0.15 * lists.metrics.weight(document),
  )
  for (const listing of weighty.sort(byScore).slice(0, MOST_SINGLES)) offer(listing)

  const all = [...byPath.values()]
  return [...byPath].map(([path, listing]) => ({ path, label: labelOf(listing, all), count: listing.count }))
}

export function elementTree(parent: PathNode, labels: Labels, parentPath = '', depth = 1): ElementNode[] {
  return parent.elements.map((node) => {
    const path = `${parentPath}/${labels.of(parent, node)}`
    const children = depth < DEEPEST_SHOWN ? elementTree(node, labels, path, depth + 1) : []
    return { path, label: wordsOfName(node.name), count: node.count, children }
  })
}
