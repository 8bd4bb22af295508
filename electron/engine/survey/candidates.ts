import type { ElementNode, RecordCandidate } from '../../../shared/table'
import { wordsOfName } from '../xml/names'
import { type Listing, RecordGuesser } from './guess-record'
import type { Labels } from './labels'
import type { PathNode } from './path-node'

const MOST_CANDIDATES = 12
const MOST_KINDS_NAMED = 4

function recordPath(nodes: PathNode[], labels: Labels): string {
  const [first] = nodes
  if (nodes.length === 1) return labels.pathOf(first)
  const parent = first.parent as PathNode
  if (nodes.every((node) => node.parent === parent)) {
    if (nodes.length === parent.elements.length) return `${labels.pathOf(parent)}/*`
  } else if (nodes.every((node) => node.name === first.name && node.parent?.parent === parent.parent)) {
    return `${labels.pathOf(parent.parent as PathNode)}/*/${labels.of(parent, first)}`
  }
  return nodes.map((node) => labels.pathOf(node)).join('|')
}

export function guessRecord(document: PathNode, labels: Labels): string {
  return recordPath(new RecordGuesser(document).guess(), labels)
}

function labelOf({ nodes }: Listing, all: Listing[]): string {
  const names = [...new Set(nodes.map((node) => wordsOfName(node.name)))]
  if (names.length > MOST_KINDS_NAMED)
    return `${names.slice(0, MOST_KINDS_NAMED - 1).join(', ')} and ${names.length - MOST_KINDS_NAMED + 1} more`
  if (names.length > 1) return names.join(', ')
  if (nodes.length > 1) return `${names[0]} (all)`
  const [node] = nodes
  const shared = all.some((other) => other.nodes.some((each) => each !== node && wordsOfName(each.name) === names[0]))
  return shared && node.parent?.parent ? `${names[0]} in ${wordsOfName(node.parent.name)}` : names[0]
}

/** The guess, then the other elements that could be the record, best first. */
export function rankCandidates(document: PathNode, labels: Labels): RecordCandidate[] {
  const guesser = new RecordGuesser(document)
  const guess = guesser.guess()
  const beside = (guess[0].parent as PathNode).elements.filter(
    (node) => guess.includes(node) || (node.most > 1 && node.children.size > 0),
  )
  const cousins = guesser.cousinsOf(guess[0])
  const byScore = (a: Listing, b: Listing) => b.score - a.score
  const singly = (nodes: PathNode[]) => nodes.map((node) => guesser.listing([node])).sort(byScore)

  const repeated: PathNode[] = []
  const collect = (node: PathNode) => {
    if (node.most > 1) repeated.push(node)
    for (const child of guesser.scales.dataChildren(node)) collect(child)
  }
  collect(document)
  const listings = [
    guesser.listing(guess),
    ...singly([...beside, ...cousins].filter((node) => node.count > 1 || guess.length <= MOST_KINDS_NAMED)),
    ...[beside, cousins].filter((nodes) => nodes.length > 1).map((nodes) => guesser.listing(nodes)),
  ]
  const related = listings.length
  listings.push(...singly(repeated).slice(0, 2 * MOST_CANDIDATES))

  const byPath = new Map<string, Listing>()
  for (const [index, listing] of listings.entries()) {
    const path = recordPath(listing.nodes, labels)
    if (!byPath.has(path) && (index < related ? byPath.size < 64 : byPath.size < MOST_CANDIDATES))
      byPath.set(path, listing)
  }
  const all = [...byPath.values()]
  return [...byPath].map(([path, listing]) => ({ path, label: labelOf(listing, all), count: listing.count }))
}

export function elementTree(parent: PathNode, labels: Labels, parentPath = ''): ElementNode[] {
  return parent.elements.map((node) => {
    const path = `${parentPath}/${labels.of(parent, node)}`
    return { path, label: wordsOfName(node.name), count: node.count, children: elementTree(node, labels, path) }
  })
}
