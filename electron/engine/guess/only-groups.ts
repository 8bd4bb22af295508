import type { PathNode } from '../survey/path-node'
import type { CandidateTable } from './candidate-table'
import type { Lists } from './find-lists'
import { isNamedAsItem } from './name-words'
import { sumOf } from './weigh'

/** How much the inner list must outdo an element's own fields, which depends on how good a record it would be. */
function lead(node: PathNode): number {
  if (isNamedAsItem(node)) return 10
  const [root] = node.chain
  if (node === root) return 0.7
  // Two or three statements after a header make a poor table. Two orders that are all their parent holds do not.
  return node.count <= 3 * root.count && (node.parent as PathNode).elements.length > 1 ? 1 : 5
}

/**
 * Whether an element does little but group the records inside it, as a shop does its books, rather than being a
 * record with a list of details, as an order is.
 */
export function onlyGroups(lists: Lists, node: PathNode, inner: CandidateTable): boolean {
  const { metrics } = lists
  const share = inner.weight / metrics.weight(node)
  const each = inner.count / node.count
  // No row has room for thousands of values, however bare they are.
  if (each >= 1000 && share >= 0.5) return true
  if (inner.isFields || lists.isCells(inner)) return false
  // A wrapper around one thing of varying kind is the better record: the rows are the same.
  if (inner.nodes.length > 1 && each < 1.2) return false

  const innerFields = sumOf(inner.nodes, (kind) => metrics.fields(kind) * kind.count) / inner.count
  const ownFields = metrics.fields(node) - sumOf(inner.nodes, metrics.fieldsInParents) / node.count
  if (ownFields < 1.5) return share >= 0.6 && innerFields >= 2
  const ratio = innerFields / ownFields
  if (each >= 15 && share >= (isNamedAsItem(node) && ratio < 1 / 3 ? 0.95 : 0.8)) return true
  // Entries about as rich as the element itself, and too many for columns, would end up joined in one cell.
  if (inner.nodes[0].maxOccurs >= 20 && each >= 3 && ratio >= 0.45 && share >= 0.6) return true
  return share >= 0.55 && each * ratio * ratio >= lead(node)
}

/** The rows in a section of a report. It has their name, but its only cells are those of its heading and totals. */
export function rowsOfSection(lists: Lists, node: PathNode): CandidateTable | undefined {
  return lists.within(node).find(({ nodes: [row] }) => {
    const cells = row.name === node.name && lists.within(row)[0]
    return cells && lists.isCells(cells) && cells.nodes[0].parent === row && !node.children.has(cells.nodes[0].name)
  })
}
