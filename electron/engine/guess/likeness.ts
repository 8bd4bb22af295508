import type { PathNode } from '../survey/path-node'
import { localOf, type Name } from '../tape/names'
import { type Metrics, remembered } from './weigh'
import { LIKENESS } from './weights'

const OWN_TEXT = '.'

/** By name, how many of an element's instances have a field, from 0 to 1. */
type Fields = Map<Name, number>

/** The share of one element's fields that the other has too; 0 if they have fewer than `least` names in common. */
function shareIn(one: Fields, other: Fields, least: number): number {
  const sums = { all: 0, shared: 0, names: 0 }
  for (const [name, presence] of one) {
    sums.all += presence
    if (!other.has(name)) continue
    sums.shared += presence
    sums.names++
  }
  return sums.names >= least ? sums.shared / sums.all : 0
}

function overlap(one: Fields, other: Fields, least: number): boolean {
  const shares = [shareIn(one, other, least), shareIn(other, one, least)]
  return Math.min(...shares) >= LIKENESS.leastShare && shares[0] + shares[1] >= 2 * LIKENESS.leastMeanShare
}

/** Tells kinds of record that belong in one table (articles and books) from those that do not (nodes and ways). */
export class Likeness {
  constructor(private readonly metrics: Metrics) {}

  /** Whether two elements have mostly the same fields, perhaps in a wrapper, and are made of the same parts. */
  alike(a: PathNode, b: PathNode): boolean {
    if (!this.hasPartsOf(a, b) || !this.hasPartsOf(b, a)) return false
    // Plain fields that carry a type or a language have that much in common too.
    const least = LIKENESS.leastNames + (a.filled > 0 && a.name !== b.name ? 1 : 0)
    if (overlap(this.fields(a), this.fields(b), least)) return true
    // Each may have any number of wrappers. Two fields in common will do if they hold a third value between them.
    const anyOverlap = (names: number) =>
      this.unwrapped(a).some((ours) => this.unwrapped(b).some((theirs) => overlap(ours, theirs, names)))
    return anyOverlap(least + 1) || (anyOverlap(least) && overlap(this.leaves(a), this.leaves(b), least + 1))
  }

  /** The share of their values, at any depth, whose names two elements have in common: the lower of the two. */
  sharedValues(one: PathNode, other: PathNode): number {
    const [ours, theirs] = [this.leaves(one), this.leaves(other)]
    return Math.min(shareIn(ours, theirs, 1), shareIn(theirs, ours, 1))
  }

  /** Whether `other` has every field of `one`. */
  covers(other: PathNode, one: PathNode): boolean {
    return shareIn(this.fields(one), this.fields(other), LIKENESS.leastNames) >= LIKENESS.leastCover
  }

  /** Whether an element is the same sort of thing as the one of its name that it lies in. */
  isOwnKind(outer: PathNode, inner: PathNode): boolean {
    const fields = new Map([...this.fields(inner)].filter(([name]) => name !== inner.name))
    const sharesValue = this.childrenOf(inner).some(({ name, filled }) => filled > 0 && outer.children.has(name))
    // With an id and a name out of many fields, it only refers to another record.
    const refers =
      inner.parent?.parent !== outer &&
      inner.parent !== outer &&
      shareIn(this.fields(outer), fields, 1) < LIKENESS.leastOfOuter
    return sharesValue && !refers && shareIn(fields, this.fields(outer), 1) >= LIKENESS.leastOwnKindShare
  }

  private hasPartsOf(one: PathNode, other: PathNode): boolean {
    return this.parts(other).every((part) => one.children.has(part.name))
  }

  /** Lists of structured things that nearly every instance has: what an element is made of, as a way is of nodes. */
  private readonly parts = remembered((node) =>
    this.childrenOf(node).filter(
      ({ filled, parentCount, count }) =>
        filled === 0 && parentCount >= LIKENESS.nearlyAll * node.count && count >= 2 * parentCount,
    ),
  )

  private childrenOf(node: PathNode): PathNode[] {
    return this.metrics.dataChildren(node).slice(0, LIKENESS.mostFields)
  }

  private readonly fields = remembered((node): Fields => {
    const fields: Fields = new Map(node.filled > 0 ? [[OWN_TEXT, node.filled / node.count]] : [])
    for (const child of this.childrenOf(node)) fields.set(child.name, child.parentCount / node.count)
    return fields
  })

  /** The fields as they are, then with those of a wrapper that holds most of them in the wrapper's place, and so on. */
  private readonly unwrapped = remembered((node): Fields[] => {
    const { metrics } = this
    const own = this.fields(node)
    const wrapper = this.childrenOf(node).find(
      (child) =>
        child.maxOccurs === 1 &&
        child.structured === node.count &&
        metrics.weight(child) >= LIKENESS.wrapperShare * metrics.weight(node),
    )
    if (!wrapper || node.children.size > 1 + LIKENESS.mostBesideWrapper) return [own]
    const beside = [...own].filter(([name]) => name !== wrapper.name)
    const inner = this.unwrapped(wrapper).slice(0, LIKENESS.mostWrappers)
    return [own, ...inner.map((fields) => new Map([...beside, ...fields]))]
  })

  private readonly leaves = remembered((node): Fields => {
    const leaves: Fields = new Map()
    const queue = this.childrenOf(node)
    for (const inner of queue) {
      if (inner.filled > 0) leaves.set(localOf(inner.name), Math.min(inner.count / node.count, 1))
      if (queue.length < LIKENESS.mostFields) queue.push(...this.childrenOf(inner))
    }
    return leaves
  })
}
