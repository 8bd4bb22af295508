// A list of one does not repeat, but a feed or statement with one entry should give the row that it would with ten.

import type { PathNode } from '../survey/path-node'
import type { CandidateTable } from './candidate-table'
import { isCalledEntry, isCalledList, isNamedAsItem } from './name-words'
import type { Metrics } from './weigh'

/** Two such entries would be a quarter of the file, and so its record. */
const LEAST_SHARE = 0.15
const LEAST_FIELDS = 3
const RICH_ENTRY = 8

function structuresIn(metrics: Metrics, node: PathNode): PathNode[] {
  return metrics.dataElements(node).filter((child) => child.filled === 0 && child.children.size > 0)
}

/** The details of a record are not entries, whatever they are called. */
function isInRecord(node: PathNode): boolean {
  return node.chain.some((step) => isNamedAsItem(step) || isCalledEntry(step))
}

/** The outermost single element in `node` whose name, or whose parent's, says that there could be more of it. */
export function namedEntry(metrics: Metrics, node: PathNode): PathNode | null {
  if (isInRecord(node)) return null
  const least = LEAST_SHARE * metrics.weight(node.chain[0])
  const entriesIn = (parent: PathNode): PathNode[] => {
    const structures = structuresIn(metrics, parent)
    return structures
      .filter(
        (child) => child.maxOccurs === 1 && metrics.weight(child) >= least && metrics.fields(child) >= LEAST_FIELDS,
      )
      .flatMap((child) =>
        isCalledEntry(child) || (structures.length === 1 && isCalledList(parent)) ? [child] : entriesIn(child),
      )
  }
  const entries = entriesIn(node)
  return entries.length === 1 ? entries[0] : null
}

/** The rich element that a few summaries lead up to, as a statement's balances do to its only booking. */
export function entryAfterSummaries(metrics: Metrics, { nodes: [summary], isFields }: CandidateTable): PathNode | null {
  const holder = summary.parent as PathNode
  const last = structuresIn(metrics, holder).at(-1)
  if (!last || last.maxOccurs > 1 || isFields || metrics.fields(summary) < 4 || isInRecord(holder)) return null
  const isRich = metrics.fields(last) >= Math.max(RICH_ENTRY, 1.5 * metrics.fields(summary))
  return isRich && metrics.weight(last) >= LEAST_SHARE * metrics.weight(holder.chain[0]) ? last : null
}
