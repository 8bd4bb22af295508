// In a file of one record nothing repeats to point at it, and the lists that there are lie inside or beside it.

import type { PathNode } from '../survey/path-node'
import { localOf } from '../tape/names'
import type { CandidateTable } from './candidate-table'
import { byScore, type Lists } from './find-lists'
import { entryAfterSummaries, namedEntry } from './lone-entry'
import { isLegendOf } from './look-up-table'
import { isNamedAsItem } from './name-words'
import { onlyGroups } from './only-groups'
import { type Metrics, sumOf } from './weigh'

/** A list of this many is a table in its own right, wherever it stands. */
const LONG_LIST = 20
/** More names with values than this are entries, not the fields of one thing. */
const MOST_FIELDS = 60

/** As codes and images are. A row of unnamed cells has few fields too, but many values. */
function isNarrow(metrics: Metrics, node: PathNode): boolean {
  return metrics.fields(node) <= 3.5 && metrics.weight(node) <= 5 * node.count
}

function laterSiblings(metrics: Metrics, node: PathNode): PathNode[] {
  const siblings = metrics.dataElements(node.parent as PathNode)
  return siblings.slice(siblings.indexOf(node) + 1)
}

/** One element that is worth more than the list beside it: the only `offer` in `offers`, after the categories. */
function besideList(lists: Lists, list: CandidateTable): PathNode | null {
  const { metrics } = lists
  const [node] = list.nodes
  const above = node.chain.slice(0, -1)
  const taken = new Set([...above, ...list.nodes])
  const isLone = (other: PathNode) => other.maxOccurs === 1 && !taken.has(other)
  const [item] = above
    .flatMap((step) => metrics.dataElements(step))
    .flatMap((beside) => (isLone(beside) && beside.children.size === 1 ? beside.elements : []))
    .filter((only) => isLone(only) && isNamedAsItem(only))
    .map((only) => lists.of([only]))
    .sort(byScore)
  if (item && (item.score > list.score || isLegendOf(metrics, list, item))) return item.nodes[0]

  // A table of codes in a header, and then one rich thing with more to it than the whole table.
  if (!isNarrow(metrics, node) || list.count < LONG_LIST / 2) return null
  const outweighs = (later: PathNode) =>
    metrics.fields(later) >= 3 * metrics.fields(node) && metrics.bytes(later) > 2 * sumOf(list.nodes, metrics.bytes)
  const later = above.slice(1).flatMap((step) => laterSiblings(metrics, step))
  return later.find((other) => isLone(other) && outweighs(other)) ?? null
}

function carriesTheFile(lists: Lists, list: CandidateTable, root: PathNode): boolean {
  const { metrics } = lists
  const [node] = list.nodes
  const share = list.weight / metrics.weight(root)
  if (list.count >= LONG_LIST * root.count) return share >= 0.1
  // Many files with fields of their own make a table by themselves, so a list must be nearly all there is to them.
  const ownFields = metrics.dataElements(root).filter((child) => child.maxOccurs === 1 && child.filled > 0)
  if (root.count > 3 && ownFields.length >= 3) return onlyGroups(lists, root, list)
  // A few narrow entries before one far richer element are its heading, as balances are before a lone booking.
  const leadsUpToMore = laterSiblings(metrics, node).some(
    (later) => metrics.fields(later) >= 2 * metrics.fields(node) && metrics.weight(later) >= 0.5 * list.weight,
  )
  return share >= (list.isFields ? 0.6 : isNarrow(metrics, node) ? 0.5 : 0.25) && !leadsUpToMore
}

/** The element that a list is a detail of. */
function aroundList(lists: Lists, list: CandidateTable, root: PathNode): PathNode | null {
  const { metrics } = lists
  const [node] = list.nodes
  const holder = node.parent as PathNode
  const isRecord = (step: PathNode) =>
    metrics.weight(step) > 0.5 * metrics.weight(root) && !onlyGroups(lists, step, list)
  const named = holder.chain.findLast((step) => isNamedAsItem(step) && isRecord(step))
  if (named) return named

  const isShort = node.maxOccurs <= MOST_FIELDS && !isNamedAsItem(node) && localOf(node.name) !== localOf(holder.name)
  // At the top of a file, names with values are its entries. Further down they are the fields of what holds them.
  const isPlaced = root.count > 1 || holder.chain.length > 2
  const areFields = lists.isPairs(node) || (root.count > 1 && lists.isCells(list) && node.children.size <= 1)
  return isShort && isPlaced && areFields ? holder : null
}

/** What an envelope or a wrapper holds; null if the element is none. */
function wrapped(metrics: Metrics, node: PathNode): PathNode | null {
  const elements = metrics.dataElements(node)
  const structured = elements.filter((child) => child.children.size > 0 && child.filled === 0)
  if (structured.length === 0) return null
  const heaviest = metrics.heaviest(structured)
  const share = metrics.weight(heaviest) / metrics.weight(node)
  if (heaviest.maxOccurs > 1) return null
  if (isNamedAsItem(heaviest) && share >= 0.5) return heaviest
  // The fields of a record that is named as an item are all wanted, however they are grouped.
  if (isNamedAsItem(node)) return null
  if (elements.length === structured.length) return share >= (elements.length === 1 ? 0.5 : 0.7) ? heaviest : null
  const inner = metrics.dataElements(heaviest)
  if (share >= 0.6 && inner.some((item) => item.maxOccurs === 1 && metrics.width(item) > 2 && isNamedAsItem(item)))
    return heaviest
  // A feed's one entry has a title and a link, just as the feed has.
  return share >= 0.4 && inner.filter((field) => node.children.has(field.name)).length >= 2 ? heaviest : null
}

/** The record of a file that has only one; null when its best list is the better table. */
export function loneRecord(lists: Lists, root: PathNode, list: CandidateTable | undefined): PathNode | null {
  const beside = list && besideList(lists, list)
  if (beside) return beside
  // Merged files give a row each either way, and the whole of each has more columns.
  const isOneFile = root.count === 1
  const entry = isOneFile && list && list.count < LONG_LIST / 2 && entryAfterSummaries(lists.metrics, list)
  if (entry) return entry
  if (list && carriesTheFile(lists, list, root)) return aroundList(lists, list, root)
  let node = root
  for (let inner = wrapped(lists.metrics, node); inner; inner = wrapped(lists.metrics, node)) node = inner
  return (isOneFile && namedEntry(lists.metrics, node)) || node
}
