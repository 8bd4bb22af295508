import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { localOf } from '../tape/names'
import type { TreeIndex } from './tree-index'

/**
 * The shortest path that matches the outermost of these elements, and no others. One with `*` or a bare name also
 * fits the next such file.
 */
export function recordPath(records: PathNode[], tree: TreeIndex, labels: Labels): string {
  const nodes = tree.outermost(records)
  const [first] = nodes
  if (nodes.length === 1) return tree.pathOf(first, labels)
  const parent = first.parent as PathNode
  const label = labels.of(parent, first)
  const { parent: grandparent } = parent
  if (nodes.every((node) => node.parent === parent)) {
    if (nodes.length === parent.elements.length) return `${tree.pathOf(parent, labels)}/*`
  } else if (nodes.every((node) => node.name === first.name)) {
    const areAll = (found: PathNode[]) => found.length === nodes.length && found.every((node, at) => node === nodes[at])
    const isNamed = (node: PathNode) => localOf(node.name) === localOf(first.name)
    if (grandparent && areAll(grandparent.elements.flatMap((uncle) => uncle.elements.filter(isNamed))))
      return `${tree.pathOf(grandparent, labels)}/*/${label}`
    if (areAll(tree.outermost(tree.sameLocalName(first)))) return label
  }
  return nodes.map((node) => tree.pathOf(node, labels)).join('|')
}
