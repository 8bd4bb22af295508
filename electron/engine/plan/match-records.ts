import { parseRecordPath, type RecordPattern } from '../../../shared/paths'
import type { Labels } from '../survey/labels'
import { PathNode } from '../survey/path-node'
import type { Name } from '../tape/names'

function follow(from: PathNode, pattern: RecordPattern, labels: Labels): PathNode[] {
  let nodes = [from]
  for (const label of pattern.labels) {
    nodes = nodes.flatMap((node) => (label === '*' ? node.elements : (labels.find(node, label, true) ?? [])))
  }
  return nodes
}

/**
 * The outermost elements that a record path matches, in the order of the tree. With `everyNode`, also those inside
 * them that it matches or that have the name of one.
 */
export function matchRecords(document: PathNode, path: string, labels: Labels, everyNode = false): PathNode[] {
  const matched = new Set<PathNode>()
  for (const pattern of parseRecordPath(path)) {
    for (const from of pattern.fromRoot ? [document] : document.all()) {
      if (from.children.size > 0) for (const node of follow(from, pattern, labels)) matched.add(node)
    }
  }
  const outermost = (node: PathNode): PathNode[] => (matched.has(node) ? [node] : node.elements.flatMap(outermost))
  if (!everyNode) return outermost(document)
  const names = new Set<Name>([...matched].map((node) => node.name))
  return outermost(document).flatMap((record) => record.all().filter((node) => names.has(node.name)))
}

/**
 * Stands in for the record in an export that is empty today: the path starts as the file does, and where it leaves off
 * nothing repeats or has the columns. The file's tree does not get the new nodes.
 */
export function absentRecord(document: PathNode, path: string, columns: string[], labels: Labels): PathNode[] {
  const [{ fromRoot, labels: steps }] = parseRecordPath(path)
  const fields = columns.map((column) => column.split(/[/[]/)[0])
  const hasColumns = (node: PathNode) => fields.some((field) => field === '.' || labels.matches(node, field).length > 0)
  const holdsRecords = (node: PathNode) =>
    node.elements.some((child) => hasColumns(child) || child.all().some((inner) => inner.maxOccurs > 1))
  let node = fromRoot ? labels.matches(document, steps[0], true)[0] : undefined
  if (!node) return []
  for (const step of steps.slice(1)) {
    const child: PathNode | undefined = labels.matches(node, step, true)[0]
    if (!child && holdsRecords(node)) return []
    node = child ?? new PathNode(step.replace(/^.*:/, ''), '', node)
  }
  return [node]
}

/** The same for a standard's list that may be empty, as a statement without entries: all but the last step is there. */
export function absentFromParent(document: PathNode, path: string, labels: Labels): PathNode[] {
  for (const { fromRoot, labels: steps } of parseRecordPath(path)) {
    const [parent] =
      fromRoot && steps.length > 1 ? follow(document, { fromRoot, labels: steps.slice(0, -1) }, labels) : []
    if (parent) return [new PathNode(steps[steps.length - 1].replace(/^.*:/, ''), '', parent)]
  }
  return []
}
