// A list of one does not repeat, but a feed or statement with one entry should give the row that it would with ten.
import type { Listing } from './find-lists'
import { isCalledEntry, isCalledList, isNamedAsItem } from './name-words'
import type { PathNode } from './path-node'
import type { Scales } from './weigh'

/** Two such entries would be a quarter of the file, and so its record. */
const LEAST_SHARE = 0.15
const LEAST_FIELDS = 3
const RICH_ENTRY = 8

function structuresIn(scales: Scales, node: PathNode): PathNode[] {
  return scales.dataElements(node).filter((child) => child.filled === 0 && child.children.size > 0)
}

/** The details of a record are not entries, whatever they are called. */
function isInRecord(node: PathNode): boolean {
  return node.chain.some((step) => isNamedAsItem(step) || isCalledEntry(step))
}

/** The outermost single element in `node` whose name, or whose parent's, says that there could be more of it. */
export function namedEntry(scales: Scales, node: PathNode): PathNode | null {
  if (isInRecord(node)) return null
  const least = LEAST_SHARE * scales.weight(node.chain[0])
  const entriesIn = (parent: PathNode): PathNode[] => {
    const structures = structuresIn(scales, parent)
    return structures
      .filter((child) => child.most === 1 && scales.weight(child) >= least && scales.fields(child) >= LEAST_FIELDS)
      .flatMap((child) =>
        isCalledEntry(child) || (structures.length === 1 && isCalledList(parent)) ? [child] : entriesIn(child),
      )
  }
  const entries = entriesIn(node)
  return entries.length === 1 ? entries[0] : null
}

/** The rich element that a few summaries lead up to, as a statement's balances do to its only booking. */
export function entryAfterSummaries(scales: Scales, { nodes: [summary], isFields }: Listing): PathNode | null {
  const holder = summary.parent as PathNode
  const last = structuresIn(scales, holder).at(-1)
  if (!last || last.most > 1 || isFields || scales.fields(summary) < 4 || isInRecord(holder)) return null
  const isRich = scales.fields(last) >= Math.max(RICH_ENTRY, 1.5 * scales.fields(summary))
  return isRich && scales.weight(last) >= LEAST_SHARE * scales.weight(holder.chain[0]) ? last : null
}
