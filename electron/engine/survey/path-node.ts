import { isAttribute, type Name } from '../tape/names'
import { pathHash } from '../tape/path-table'
import { MOST_EXAMPLES } from './value-sample'

/** Most paths have no children, and an empty map of their own would double their size. */
const NO_CHILDREN = new Map<Name, PathNode>()

/** What the survey knows of one path. It is the same wherever the file was cut into blocks. */
export class PathNode {
  readonly name: Name
  readonly prefix: string
  readonly parent: PathNode | null
  readonly hash: number
  /** In order of first appearance. */
  children: ReadonlyMap<Name, PathNode> = NO_CHILDREN
  /** Instances, by kind: see `count-layout.ts`. */
  readonly kinds = [0, 0, 0, 0, 0, 0, 0, 0]
  count = 0
  /** Of the values of the instances that have no children. */
  bytes = 0
  /** How many instances of the parent have one, and the most that one has. */
  parentCount = 0
  maxOccurs = 0
  /** See `spreadOf`. */
  samples: number[] = []
  /** The first few values that are not empty, trimmed and cut short: see `exampleOf`. */
  examples: string[] = []
  firstBlock = 0

  // Carried from one block to the next.
  spelling = ''
  lastBlock = 0
  openKind = 0
  lastOrdinal = -1
  lastRun = 0

  constructor(name: Name, prefix: string, parent: PathNode | null) {
    this.name = name
    this.prefix = prefix
    this.parent = parent
    this.hash = parent ? pathHash(parent.hash, name) : 0
  }

  addChild(child: PathNode): void {
    const children = this.children === NO_CHILDREN ? new Map() : (this.children as Map<Name, PathNode>)
    this.children = children.set(child.name, child)
  }

  get isAttribute(): boolean {
    return isAttribute(this.name)
  }

  /** Instances with text of their own: the values of this path. */
  get filled(): number {
    return this.kinds[1] + this.mixed
  }

  /** Instances with both text and child elements. */
  get mixed(): number {
    return this.kinds[3] + this.interleaved
  }

  /** Instances with text after a child element. */
  get interleaved(): number {
    return this.kinds[7]
  }

  /** Instances with child elements and no text. */
  get structured(): number {
    return this.kinds[2]
  }

  get elements(): PathNode[] {
    return [...this.children.values()].filter((child) => !child.isAttribute)
  }

  /** From the root element down to this one. */
  get chain(): PathNode[] {
    const chain: PathNode[] = []
    for (let node: PathNode = this; node.parent; node = node.parent) chain.push(node)
    return chain.reverse()
  }

  /** This node and all below it, parents first. */
  all(into: PathNode[] = []): PathNode[] {
    into.push(this)
    for (const child of this.children.values()) child.all(into)
    return into
  }
}

/** One tree that counts for several, as when records of several kinds share a table. */
export function mergeNodes(nodes: PathNode[], skip?: Set<Name>, parent: PathNode | null = null): PathNode {
  const [first] = nodes
  const merged = new PathNode(first.name, first.prefix, parent)
  const byName = new Map<Name, PathNode[]>()
  for (const [index, node] of nodes.entries()) {
    merged.count += node.count
    merged.bytes += node.bytes
    merged.parentCount += node.parentCount
    merged.maxOccurs = Math.max(merged.maxOccurs, node.maxOccurs)
    for (const [kind, count] of node.kinds.entries()) merged.kinds[kind] += count
    merged.examples = [...merged.examples, ...node.examples].slice(0, MOST_EXAMPLES)
    if (index < 8) merged.samples.push(...node.samples.map((number, i) => (i % 2 === 0 ? number : number * 8 + index)))
    for (const [name, child] of node.children) {
      if (skip?.has(name)) continue
      const same = byName.get(name)
      if (same) same.push(child)
      else byName.set(name, [child])
    }
  }
  for (const same of byName.values()) merged.addChild(same.length === 1 ? same[0] : mergeNodes(same, undefined, merged))
  return merged
}
