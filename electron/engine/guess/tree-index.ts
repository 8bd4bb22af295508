import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { localOf } from '../tape/names'

/** The elements of a survey in file order, with answers about ancestry that do not walk the tree. */
export class TreeIndex {
  /** Parents first. */
  readonly elements: PathNode[] = []
  private readonly spans = new Map<PathNode, { start: number; end: number; depth: number }>()
  private readonly byLocalName = new Map<string, PathNode[]>()
  private readonly paths = new Map<PathNode, string>()

  constructor(readonly document: PathNode) {
    this.add(document, 0)
  }

  private add(node: PathNode, depth: number): void {
    const span = { start: this.spans.size, end: 0, depth }
    this.spans.set(node, span)
    if (node.parent) {
      this.elements.push(node)
      append(this.byLocalName, localOf(node.name), node)
    }
    for (const child of node.children.values()) if (!child.isAttribute) this.add(child, depth + 1)
    span.end = this.spans.size
  }

  private spanOf(node: PathNode) {
    // The stand-in for a record that the file lacks is not in the tree.
    return this.spans.get(node) ?? { start: this.spans.size, end: this.spans.size, depth: node.chain.length }
  }

  position(node: PathNode): number {
    return this.spanOf(node).start
  }

  /** As `Labels.pathOf`, but the many lists of a deep file share the work. */
  pathOf(node: PathNode, labels: Labels): string {
    if (!node.parent) return ''
    if (!this.paths.has(node))
      this.paths.set(node, `${this.pathOf(node.parent, labels)}/${labels.of(node.parent, node)}`)
    return this.paths.get(node) as string
  }

  /** A root element has depth 1. */
  depth(node: PathNode): number {
    return this.spanOf(node).depth
  }

  /** Whether `inner` lies below `outer`. */
  holds(outer: PathNode, inner: PathNode): boolean {
    const { start, end } = this.spanOf(outer)
    return start < this.position(inner) && this.position(inner) < end
  }

  inOrder(nodes: Iterable<PathNode>): PathNode[] {
    return [...nodes].sort((a, b) => this.position(a) - this.position(b))
  }

  /** Those that lie in no other of them, in file order. */
  outermost(nodes: Iterable<PathNode>): PathNode[] {
    const kept: PathNode[] = []
    for (const node of this.inOrder(nodes)) {
      if (kept.length === 0 || !this.holds(kept[kept.length - 1], node)) kept.push(node)
    }
    return kept
  }

  /** The elements with the same name in any namespace, the given one among them. */
  sameLocalName(node: PathNode): PathNode[] {
    return this.byLocalName.get(localOf(node.name)) ?? []
  }

  /** The elements and all below them that have one of their names: what `everyNode` matches. */
  withNested(nodes: PathNode[]): PathNode[] {
    const outermost = this.outermost(nodes)
    const names = new Set(outermost.map((node) => node.name))
    return outermost.flatMap((node) => {
      const { start, end } = this.spanOf(node)
      return [node, ...this.elements.slice(start, end - 1).filter((inner) => names.has(inner.name))]
    })
  }
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}
