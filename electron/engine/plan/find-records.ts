import { usageError } from '../../../shared/errors'
import { parseRecordPath, type RecordPattern } from '../../../shared/paths'
import type { Labels } from '../survey/labels'
import { mergeNodes, PathNode } from '../survey/path-node'
import type { Name } from '../tape/names'

/** A file's structure as seen from its records. */
export interface RecordView {
  path: string
  /** Every path that is a record. */
  nodes: PathNode[]
  /** `levels[0]` is the record, and `levels[n]` what `n` times `..` leads to, less the children that hold records. */
  levels: PathNode[]
}

function follow(from: PathNode, pattern: RecordPattern, labels: Labels): PathNode[] {
  let nodes = [from]
  for (const label of pattern.labels) {
    nodes = nodes.flatMap((node) => (label === '*' ? node.elements : (labels.find(node, label) ?? [])))
  }
  return nodes
}

/** The outermost elements that a record path matches, in the order of the tree. */
function matchRecords(document: PathNode, path: string, labels: Labels): PathNode[] {
  const matched = new Set<PathNode>()
  for (const pattern of parseRecordPath(path)) {
    for (const from of pattern.fromRoot ? [document] : document.all()) {
      if (from.children.size > 0) for (const node of follow(from, pattern, labels)) matched.add(node)
    }
  }
  const outermost = (node: PathNode): PathNode[] => (matched.has(node) ? [node] : node.elements.flatMap(outermost))
  return outermost(document)
}

/**
 * Stands in for the record in an export that is empty today: the path starts as the file does, and where it leaves off
 * nothing repeats or has the columns. The file's tree does not get the new nodes.
 */
function absentRecord(document: PathNode, path: string, columns: string[], labels: Labels): PathNode[] {
  const [{ fromRoot, labels: steps }] = parseRecordPath(path)
  const fields = columns.map((column) => column.split(/[/[]/)[0])
  const hasColumns = (node: PathNode) => fields.some((field) => field === '.' || labels.matches(node, field).length > 0)
  const holdsRecords = (node: PathNode) =>
    node.elements.some((child) => hasColumns(child) || child.all().some((inner) => inner.maxOccurs > 1))
  let node = fromRoot ? labels.matches(document, steps[0])[0] : undefined
  if (!node) return []
  for (const step of steps.slice(1)) {
    const child: PathNode | undefined = labels.matches(node, step)[0]
    if (!child && holdsRecords(node)) return []
    node = child ?? new PathNode(step.replace(/^.*:/, ''), '', node)
  }
  return [node]
}

/** With `fixedColumns`, the paths of a mapping that takes no others, a file without records still gives a table. */
export function viewRecords(
  document: PathNode,
  path: string,
  labels: Labels,
  suggest: () => string,
  fixedColumns: string[] = [],
): RecordView {
  let nodes = matchRecords(document, path, labels)
  if (nodes.length === 0 && fixedColumns.length > 0) nodes = absentRecord(document, path, fixedColumns, labels)
  if (nodes.length === 0) {
    const suggestion = suggest()
    throw usageError(`The file has no element ${path}. Its records seem to be ${suggestion}.`, {
      action: 'choose-record',
      suggestion,
    })
  }
  const holdsRecords = new Set(nodes.flatMap((node) => node.chain))
  const levels = [nodes.length === 1 ? nodes[0] : mergeNodes(nodes)]
  for (let level = nodes; ; ) {
    level = [...new Set(level.map((node) => node.parent as PathNode))].filter((node) => node !== document)
    if (level.length === 0) break
    const skip = new Set<Name>()
    for (const node of level)
      for (const child of node.children.values()) if (holdsRecords.has(child)) skip.add(child.name)
    levels.push(mergeNodes(level, skip))
  }
  return { path, nodes, levels }
}
