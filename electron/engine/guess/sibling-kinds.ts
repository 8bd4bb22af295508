// Which of an element's children are kinds of one thing, such as the purchases, sales and fees of a statement.

import type { PathNode } from '../survey/path-node'
import type { Likeness } from './likeness'
import { isCalledList, isCalledPlural, wordClassOf } from './name-words'
import { endsIn } from './vocabulary'
import { type Metrics, sumOf } from './weigh'
import { KINDS } from './weights'

/** A channel may have the fields of its items, but it comes first, once, and holds a structure that they lack. */
function leadsUpTo(first: PathNode, main: PathNode): boolean {
  const isOwnStructure = (child: PathNode) => child.structured > 0 && !main.children.has(child.name)
  return first.maxOccurs === 1 && main.maxOccurs > 1 && first.elements.some(isOwnStructure)
}

/** It has several fields, or is a list whose entries each keep theirs in a wrapper, as `<buy><deal>…</deal></buy>` does. */
const hasFields = (node: PathNode) => node.children.size > 1 || (node.maxOccurs > 1 && wrapsFields(node))

function wrapsFields(node: PathNode): boolean {
  const [only] = node.children.values()
  return only?.maxOccurs === 1 && (only.children.size > 1 || wrapsFields(only))
}

const isHeader = (node: PathNode) => wordClassOf(node) === 'header' || endsIn(node, 'total')

export class SiblingKinds {
  constructor(
    private readonly metrics: Metrics,
    private readonly likeness: Likeness,
  ) {}

  /** The sets of kinds among an element's children, each in file order. */
  in(container: PathNode): PathNode[][] {
    const { metrics } = this
    const structures = metrics.dataElements(container).filter((child) => child.children.size > 0)
    if (structures.length < 2) return []
    let rest = structures.toSorted(
      (a, b) => Number(b.maxOccurs > 1) - Number(a.maxOccurs > 1) || metrics.weight(b) - metrics.weight(a),
    )
    const sets: PathNode[][] = []
    const tried = new Set<PathNode>()
    for (let tries = 0; tries < KINDS.mostSeeds && rest.length > 1; tries++) {
      const seed = rest.find((child) => hasFields(child) && !tried.has(child))
      if (!seed) break
      const kinds = this.kindsLike(seed, rest, container)
      // One that is like no other may still be taken in by a later set of many kinds.
      tried.add(seed)
      if (kinds.size > 1) rest = rest.filter((child) => !kinds.has(child))
      const inOrder = structures.filter((child) => kinds.has(child))
      if (!isCalledList(container) && leadsUpTo(inOrder[0], seed)) inOrder.shift()
      if (inOrder.length > 1 && this.formOneList(inOrder, container)) sets.push(inOrder)
    }
    return sets
  }

  private kindsLike(seed: PathNode, siblings: PathNode[], container: PathNode): Set<PathNode> {
    const { likeness, metrics } = this
    // The container's name may say that all in it is one list, so that a little in common is enough.
    const isPlural =
      container.parent?.parent &&
      isCalledPlural(container) &&
      metrics.dataChildren(container).length - siblings.length <= KINDS.mostBesideList
    const enough =
      container.parent?.parent && isCalledList(container)
        ? KINDS.leastShareInList
        : isPlural
          ? KINDS.leastShareInPlural
          : Infinity
    const areKin = (one: PathNode, other: PathNode) =>
      hasFields(other) &&
      (likeness.alike(one, other) ||
        (isPlural && other.maxOccurs > 1 && likeness.covers(other, one)) ||
        (enough <= 1 && metrics.fields(other) >= KINDS.leastFields && likeness.sharedValues(other, one) >= enough))
    const near = [seed, ...siblings.filter((child) => child !== seed && areKin(seed, child))].slice(0, KINDS.mostSeeds)
    // A thesis may be more like a book than like the article that both are compared with.
    const kinds = new Set(siblings.filter((child) => near.some((kind) => kind === child || areKin(kind, child))))
    // Where nearly every row has a name of its own, so has a row with few fields, or with only those that all have.
    if (kinds.size >= KINDS.manyKinds) {
      const common = [...seed.children.keys()].filter((name) => [...kinds].every((kind) => kind.children.has(name)))
      const least = Math.max(KINDS.leastFields, KINDS.leastShareOfCommon * common.length)
      const hasCommon = (child: PathNode) => common.filter((name) => child.children.has(name)).length >= least
      for (const child of siblings) if (likeness.covers(seed, child) || hasCommon(child)) kinds.add(child)
    }
    return kinds.size === 1 ? kinds : new Set([...kinds].filter((child) => isHeader(child) === isHeader(seed)))
  }

  private formOneList(kinds: PathNode[], container: PathNode): boolean {
    const { metrics } = this
    const members = new Set(kinds)
    const otherLists = metrics
      .dataElements(container)
      .filter((child) => !members.has(child) && child.maxOccurs > 1 && child.children.size > 1)
    // Among the tables of a database, two that are alike are still two: payments, say, and templates for payments.
    if (otherLists.length >= KINDS.tablesOfDatabase && kinds.length <= 2) return false
    // The container of the roots is the document, which lies in no root.
    const [root = container] = container.chain
    // What each of several parents has exactly once is a field.
    const isField = (kind: PathNode) => kind.maxOccurs === 1 && kind.count === container.count
    if (container.count > root.count && kinds.filter(isField).length >= Math.max(KINDS.manySingles, kinds.length / 2))
      return false
    if (kinds.some((kind) => kind.maxOccurs > 1)) return true
    // Two addresses in an order are alike too, so kinds that never repeat must be many, or nearly all there is.
    const weight = sumOf(kinds, metrics.weight)
    const areValues = kinds.every((kind) => kind.filled > 0) && kinds.length < KINDS.mostSingleValues
    const areMany = kinds.length >= KINDS.manySingles || isCalledList(container)
    const least = areMany ? KINDS.leastShareOfMany : KINDS.leastShareOfFew
    const holdLists = sumOf(kinds, metrics.weightInLists) >= KINDS.mostShareInLists * weight
    // Nor are the tractor and the trailer in a corner of a waybill a list.
    const isAside = !areMany && container.count === root.count && weight < KINDS.leastShareOfFile * metrics.weight(root)
    return !areValues && !holdLists && !isAside && weight >= least * metrics.weight(container)
  }
}
