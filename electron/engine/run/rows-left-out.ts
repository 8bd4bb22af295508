import type { Account } from '../../../shared/summary'
import { findTables, missingKinds } from '../guess/find-tables'
import { scoreFile } from '../guess/guess-record'
import type { PathNode } from '../survey/path-node'
import { wordsOfName } from '../tape/names'
import type { Layout } from './layout'
import type { Taken } from './tally'

const countOf = (nodes: PathNode[]) => nodes.reduce((sum, node) => sum + node.count, 0)

/** The elements that have values, of which no table took any. */
function untakenIn(document: PathNode, taken: Taken): Set<PathNode> {
  const untaken = new Set<PathNode>()
  /** Returns whether there are values at or below the node. `Taken` has only the paths that lead to a count. */
  function walk(node: PathNode, used: Taken | undefined): boolean {
    let hasValues = node.filled > 0
    for (const [name, child] of node.children) hasValues = walk(child, used?.children.get(name)) || hasValues
    if (hasValues && !used && !node.isAttribute) untaken.add(node)
    return hasValues
  }
  walk(document, taken)
  return untaken
}

/** A table is a list, or else the guess. Finding a file's tables takes far longer than seeing that neither is left out. */
function mayHoldTable(document: PathNode, untaken: Set<PathNode>): boolean {
  const { file, records } = scoreFile(document)
  const isLeftOut = (node: PathNode) => untaken.has(node)
  if (document.elements.some(isLeftOut) || records[0].nodes.some(isLeftOut)) return true
  return [...untaken].some((node) => file.groups.get(node)?.repeats)
}

/** What an export lacks, said as rows: more of the first table's own, and the file's other tables. */
export function rowsLeftOut(
  { survey, tables, labels }: Layout,
  taken: Taken,
): Pick<Account, 'missingRows' | 'otherTables'> {
  const { document } = survey.structure
  const untaken = untakenIn(document, taken)
  for (const { context } of tables) for (const node of context.view.nodes) untaken.delete(node)
  const { nodes } = tables[0].context.view
  const parents = new Set(nodes.map((node) => node.parent))
  const names = new Set(nodes.map((node) => node.name))
  const mayBeRows = (node: PathNode) =>
    node.maxOccurs > 1 || names.has(node.name) || (parents.has(node.parent) && node.children.size > 0)
  if (nodes[0].count === 0 || ![...untaken].some(mayBeRows) || !mayHoldTable(document, untaken))
    return { missingRows: null, otherTables: [] }

  const missing = missingKinds(document, labels, nodes)
  const kinds = (missing?.nodes ?? []).filter((node) => untaken.has(node)).sort((a, b) => b.count - a.count)
  const isMissing = (node: PathNode) => node.chain.some((step) => kinds.includes(step))
  const others = findTables(document, labels).filter((table) =>
    table.nodes.every((node) => untaken.has(node) && !isMissing(node)),
  )
  const kindNames = [...new Set(kinds.map((node) => wordsOfName(node.name)))]
  return {
    missingRows:
      missing && kinds.length > 0 ? { rows: countOf(kinds), kinds: kindNames, record: missing.record } : null,
    otherTables: others.map(({ name, record, rows }) => ({ name, record, rows })),
  }
}
