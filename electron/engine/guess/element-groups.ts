// The survey counts by path, but one list may have many paths: a folder in a folder, the lots of each region, or the
// articles and books of a bibliography. Here the paths of each list are put together.

import type { PathNode } from '../survey/path-node'
import type { Name } from '../tape/names'
import type { Lists } from './find-lists'
import { append } from './tree-index'
import { TABLES } from './weights'

export interface ElementGroup {
  /** In file order. */
  nodes: PathNode[]
  /** Some element holds more than one of them. */
  repeats: boolean
  /** The groups of their children, by name. */
  children: Map<Name, ElementGroup>
  /** The groups below them with no other list between, by name. */
  below: Map<Name, ElementGroup[]>
}

const emptyGroup = (): ElementGroup => ({ nodes: [], repeats: false, children: new Map(), below: new Map() })

/** The group of each element that holds data. Each set in `fixed` is a group as it stands. */
export function groupElements(document: PathNode, lists: Lists, fixed: PathNode[][]): Map<PathNode, ElementGroup> {
  const { metrics, likeness } = lists
  const groups = new Map<PathNode, ElementGroup>()
  const top = emptyGroup()
  const closed = new Set<ElementGroup>()
  for (const nodes of fixed) {
    const group = { ...emptyGroup(), nodes, repeats: true }
    closed.add(group)
    for (const node of nodes) groups.set(node, group)
  }
  /** The innermost open element of each name. */
  const open = new Map<Name, PathNode | undefined>()

  /** The nearest element around each that is an entry of a list. */
  const entryAround = new Map<PathNode | undefined, PathNode>()

  function ownKindAround(node: PathNode): ElementGroup | undefined {
    const outer = open.get(node.name)
    const group = outer && groups.get(outer)
    return group && !closed.has(group) && lists.isOwnKind(outer, node) ? group : undefined
  }

  function namesakeIn(list: ElementGroup, node: PathNode): ElementGroup | undefined {
    const namesakes = list.below.get(node.name)?.slice(0, TABLES.mostNamesakes)
    return namesakes?.find((other) => (other.repeats || node.maxOccurs > 1) && likeness.alike(other.nodes[0], node))
  }

  function visit(parent: PathNode, parentGroup: ElementGroup, entry: PathNode): void {
    const list = groups.get(entry) ?? top
    const kinds = new Map<PathNode, PathNode[]>()
    for (const set of lists.kindsIn(parent)) {
      const free = set.filter((kind) => !groups.has(kind))
      for (const kind of free) kinds.set(kind, free)
    }
    for (const node of metrics.dataElements(parent)) {
      let group = groups.get(node)
      if (!group) {
        const nested = ownKindAround(node)
        const set = kinds.get(node) ?? [node]
        group = nested ?? parentGroup.children.get(node.name) ?? groups.get(set[0]) ?? namesakeIn(list, node)
        if (!group || closed.has(group)) {
          group = emptyGroup()
          append(list.below, node.name, group)
        }
        group.nodes.push(node)
        // The wrapper of a record's children lies in its own kind too, but only because the record does.
        const nestsByItself = nested !== undefined && entryAround.get(open.get(node.name)) === entry
        group.repeats ||= node.maxOccurs > 1 || nestsByItself || set.length > 1
        groups.set(node, group)
        parentGroup.children.set(node.name, group)
      }
      entryAround.set(node, entry)
      const outer = open.get(node.name)
      // A root stands for its file, whatever it is called.
      if (parent !== document) open.set(node.name, node)
      visit(node, group, group.repeats ? node : entry)
      open.set(node.name, outer)
    }
  }

  visit(document, top, document)
  return groups
}
