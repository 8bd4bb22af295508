import { PLIST_ENTRY } from '../xml/dialects/plist'
import { localOf } from '../xml/names'
import { keysOf } from './guess-key'
import type { PathNode } from './path-node'
import { Scales } from './weigh'

/** Elements that could be the records of one table: one path, or several kinds side by side. */
export interface Listing {
  nodes: PathNode[]
  count: number
  weight: number
  /** The weight, less for what looks like a field of something else. */
  score: number
}

/** `orders` and `order`, `OrderList` and `Order`: the parent's name says that it is a collection. */
function isNamedAsItem(node: PathNode): boolean {
  const item = localOf(node.name).toLowerCase()
  const parent = localOf(node.parent?.name ?? '')
    .toLowerCase()
    .replace(/[_-]/g, '')
  const stem = item.replace(/[_-]/g, '').replace(/y$/, '')
  return (
    parent === `arrayof${item}` ||
    (parent.startsWith(stem) && /^(y?(s|es|en|n|e|list|set|collection|array)|ies)$/.test(parent.slice(stem.length)))
  )
}

/** Finds the lists of a file, and the one that a person would make a table of. */
export class RecordGuesser {
  readonly scales = new Scales()
  private readonly document: PathNode

  constructor(document: PathNode) {
    this.document = document
  }

  listing(nodes: PathNode[]): Listing {
    const { scales } = this
    const count = nodes.reduce((sum, node) => sum + node.count, 0)
    const weight = nodes.reduce((sum, node) => sum + scales.weight(node), 0)
    const quality = scales.width(nodes[0]) <= 1 ? 0.4 : this.isFieldList(nodes[0]) ? 0.5 : 1
    return { nodes, count, weight, score: weight * quality }
  }

  /** The outermost lists inside an element, best first. */
  listsIn(container: PathNode): Listing[] {
    const { scales } = this
    const children = scales.dataChildren(container).filter((child) => !child.isAttribute)
    const ranked = [...children].sort(
      (a, b) => Number(b.most > 1) - Number(a.most > 1) || scales.weight(b) - scales.weight(a),
    )
    const kinds =
      ranked.length > 1 ? children.filter((child) => child === ranked[0] || scales.alike(ranked[0], child)) : []
    const together = kinds.length > 1 && this.formOneList(kinds, container) ? new Set(kinds) : new Set<PathNode>()
    const lists = children.flatMap((child) => {
      if (together.has(child)) return []
      return child.most > 1 ? [this.listing([child])] : this.listsIn(child)
    })
    if (together.size > 0) lists.push(this.listing(kinds))
    return lists.sort((a, b) => b.score - a.score)
  }

  guess(): PathNode[] {
    let best = this.listsIn(this.document)[0]
    if (!best || !this.carriesTheFile(best)) return [this.onlyRecord()]
    const named = best.nodes[0].chain
      .slice(0, -1)
      .findLast((node) => isNamedAsItem(node) && !this.onlyGroups(node, best))
    if (named && this.scales.weight(named) > 0.5 * this.scales.weight(this.document) && best.count <= 20) return [named]
    while (best.nodes.length === 1) {
      const [node] = best.nodes
      const inner = this.listsIn(node)[0]
      if (node.chain[0].name === 'plist' && node.name === PLIST_ENTRY && node.elements.length === 1)
        best = this.listing(node.elements)
      else if (inner && this.onlyGroups(node, inner)) best = inner
      else break
    }
    return this.withCousins(best.nodes)
  }

  /** Lists of the same name under sibling parents, such as a region's items or a sheet's rows. */
  cousinsOf(node: PathNode): PathNode[] {
    const uncles = node.parent?.parent?.elements ?? []
    return uncles.flatMap((uncle) => uncle.children.get(node.name) ?? [])
  }

  private withCousins(nodes: PathNode[]): PathNode[] {
    const cousins = nodes.length === 1 ? this.cousinsOf(nodes[0]) : []
    return cousins.length > 1 && cousins.every((cousin) => this.scales.alike(nodes[0], cousin)) ? cousins : nodes
  }

  /** Two addresses in an order are alike too, so kinds that never repeat must be many, or nearly all there is. */
  private formOneList(kinds: PathNode[], container: PathNode): boolean {
    const { scales } = this
    if (kinds.some((kind) => kind.most > 1)) return true
    const share = kinds.reduce((sum, kind) => sum + scales.weight(kind), 0) / scales.weight(container)
    const holdLists = kinds.some((kind) => (this.listsIn(kind)[0]?.weight ?? 0) > 0.7 * scales.weight(kind))
    return !holdLists && share >= (kinds.length >= 4 ? 0.6 : 0.9)
  }

  private isFieldList(node: PathNode): boolean {
    return node.most > 1 && keysOf(node).guess !== null
  }

  /** Otherwise the file is one record that happens to hold a short list. */
  private carriesTheFile(list: Listing): boolean {
    const share = list.weight / this.scales.weight(this.document)
    if (list.count >= 20) return share >= 0.1
    return share >= (list.score < list.weight ? 0.6 : 0.2)
  }

  /** Looks through envelopes and wrappers. */
  private onlyRecord(): PathNode {
    const { scales } = this
    let node = this.document
    for (;;) {
      const elements = scales.dataChildren(node).filter((child) => !child.isAttribute)
      const [heaviest] = [...elements].sort((a, b) => scales.weight(b) - scales.weight(a))
      if (node === this.document) node = heaviest
      else if (!heaviest || heaviest.children.size === 0) return node
      else if (elements.length === 1 || isNamedAsItem(heaviest)) node = heaviest
      else if (elements.every((child) => child.filled === 0) && scales.weight(heaviest) >= 0.75 * scales.weight(node))
        node = heaviest
      else return node
    }
  }

  /** Whether an element does little but group the records inside it, as a shop does its books. */
  private onlyGroups(node: PathNode, inner: Listing): boolean {
    const { scales } = this
    if (inner.score < inner.weight) return false
    const share = inner.weight / scales.weight(node)
    const each = inner.count / node.count
    const innerWidth = inner.nodes.reduce((sum, kind) => sum + scales.width(kind), 0)
    const ownWidth = scales.width(node) - innerWidth
    if (ownWidth <= 1) return share >= 0.7
    if (each >= 15) return share >= 0.7
    return (share >= 0.85 && innerWidth >= ownWidth) || (node.count <= 3 && share >= 0.75 && each >= 5)
  }
}
