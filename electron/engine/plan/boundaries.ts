import { PathNode } from '../survey/path-node'
import type { Name } from '../tape/names'

/** Where the fields of each table end, because another table, or a list that is left out, begins. */
export class Boundaries {
  private readonly cut: Set<PathNode>
  private readonly holders = new Set<PathNode>()
  private readonly pruned = new Map<PathNode, PathNode>()

  /** `cut` are the elements that are no field of what they lie in. */
  constructor(cut: Iterable<PathNode>) {
    this.cut = new Set(cut)
    for (const node of this.cut) {
      for (let above = node.parent; above && !this.holders.has(above); above = above.parent) this.holders.add(above)
    }
  }

  isCut(node: PathNode): boolean {
    return this.cut.has(node)
  }

  holdsCut(node: PathNode): boolean {
    return this.holders.has(node)
  }

  /** An element's tree without what is cut from it. The survey's own nodes stay as they are. */
  prune(node: PathNode): PathNode {
    if (!this.holders.has(node)) return node
    let copy = this.pruned.get(node)
    if (copy) return copy
    const children = new Map<Name, PathNode>()
    for (const [name, child] of node.children) {
      const rest = this.cut.has(child) ? null : this.prune(child)
      if (rest && (rest === child || rest.filled > 0 || rest.children.size > 0)) children.set(name, rest)
    }
    copy = Object.assign(Object.create(PathNode.prototype) as PathNode, node, { children })
    this.pruned.set(node, copy)
    return copy
  }

  /** The outermost elements that `prune` takes out: those that are cut, and wrappers that hold nothing else. */
  prunedFrom(node: PathNode): PathNode[] {
    if (!this.holders.has(node)) return []
    const { children } = this.prune(node)
    return node.elements.flatMap((child) => (children.has(child.name) ? this.prunedFrom(child) : [child]))
  }
}
