import type { PathNode } from '../survey/path-node'
import type { Name } from '../tape/names'
import { type Metrics, remembered } from './weigh'

/** Bounds the work for each element, whatever lies below it. */
const MOST_FIELDS = 128
const OWN_TEXT = '.'

interface Profile {
  /** By name, how many of an element's instances have a field, from 0 to 1. */
  fields: Map<Name, number>
  /** Lists of structured things that nearly every instance has: what an element is made of, as a way is of nodes. */
  parts: Name[]
}

/** Tells kinds of record that belong in one table (articles and books) from those that do not (nodes and ways). */
export class Likeness {
  private readonly metrics: Metrics

  constructor(metrics: Metrics) {
    this.metrics = metrics
  }

  /** Whether two elements have mostly the same fields, and are made of the same parts. */
  alike(a: PathNode, b: PathNode): boolean {
    // Plain fields that carry a type or a language have that much in common too.
    const least = a.filled > 0 && a.name !== b.name ? 3 : 2
    const shares = [this.shareIn(a, b, least), this.shareIn(b, a, least)]
    return Math.min(...shares) >= 0.4 && shares[0] + shares[1] >= 1.2
  }

  private shareIn(one: PathNode, other: PathNode, least: number): number {
    const { fields, parts } = this.profile(one)
    if (parts.some((part) => !other.children.has(part))) return 0
    const others = this.profile(other).fields
    const sums = { all: 0, shared: 0, names: 0 }
    for (const [name, presence] of fields) {
      sums.all += presence
      if (!others.has(name)) continue
      sums.shared += presence
      sums.names++
    }
    return sums.names >= least ? sums.shared / sums.all : 0
  }

  private readonly profile = remembered((node): Profile => {
    const fields = new Map<Name, number>(node.filled > 0 ? [[OWN_TEXT, node.filled / node.count]] : [])
    const children = this.metrics.dataChildren(node).slice(0, MOST_FIELDS)
    for (const child of children) fields.set(child.name, child.parentCount / node.count)
    const isPart = (child: PathNode) =>
      child.filled === 0 && child.parentCount >= 0.9 * node.count && child.count >= 2 * child.parentCount
    return { fields, parts: children.filter(isPart).map((child) => child.name) }
  })
}
