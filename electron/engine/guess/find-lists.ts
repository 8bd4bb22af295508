import type { PathNode } from '../survey/path-node'
import type { CandidateTable } from './candidate-table'
import { keysOf, Sureness } from './guess-key'
import { Likeness } from './likeness'
import { refersTo } from './look-up-table'
import type { TreeIndex } from './tree-index'
import { isEven, Metrics, remembered, sumOf } from './weigh'

/** How many of an element's children may each gather a set of kinds, which bounds the comparing. */
const MOST_SEEDS = 4
/** Fields beyond this many make an element no more of a record. */
const RICH_RECORD = 8
const WIDEST_PAIR = 6
const WIDEST_CELL = 5

export const byScore = (a: CandidateTable, b: CandidateTable) => b.score - a.score

/** Finds the lists of a file and weighs them. */
export class Lists {
  readonly metrics = new Metrics()
  readonly likeness = new Likeness(this.metrics)

  of(nodes: PathNode[]): CandidateTable {
    const { metrics } = this
    const main = metrics.heaviest(nodes)
    const weight = sumOf(nodes, metrics.weight)
    const isFields = (metrics.width(main) <= 1 && metrics.fields(main) <= 1) || this.isPairs(main)
    const count = sumOf(nodes, (node) => node.count)
    const richness = Math.sqrt(Math.min(metrics.fields(main), RICH_RECORD) / RICH_RECORD)
    return { nodes, count, weight, isFields, score: sumOf(nodes, this.worth) * (isFields ? 0.35 : richness) }
  }

  /** The outermost lists inside an element, best first. */
  readonly within = remembered((container): CandidateTable[] => {
    const sets = this.kindsIn(container)
    const together = new Set(sets.flat())
    const lists = this.metrics.dataElements(container).flatMap((child) => {
      if (together.has(child)) return []
      // Only the best few are passed up, or a deep file would copy and sort all its lists at every level.
      return child.maxOccurs > 1 ? [this.of([child])] : this.within(child).slice(0, MOST_SEEDS)
    })
    return this.withHeadingsLast([...lists, ...sets.map((kinds) => this.of(kinds))].sort(byScore))
  })

  /** Whether an element is a name with a value, as `<field name="age">` is. */
  readonly isPairs = remembered(
    (node) => node.maxOccurs > 1 && this.metrics.width(node) <= WIDEST_PAIR && keysOf(node).sureness >= Sureness.Sort,
  )

  /** Whether an element is the same sort of thing as the one of its name that it lies in. */
  isOwnKind(outer: PathNode, inner: PathNode): boolean {
    const fields = [...inner.children.keys()]
    return fields.length > 0 && fields.filter((name) => outer.children.has(name)).length >= fields.length / 2
  }

  /** The records, and where they lie inside their own kind, all that do. */
  withOwnKind(nodes: PathNode[], tree: TreeIndex): PathNode[] {
    const outer = new Map(nodes.map((node) => [node.name, node]))
    const given = new Set(nodes)
    const all = tree.withNested(nodes)
    return all.some((node) => !given.has(node) && this.isOwnKind(outer.get(node.name) as PathNode, node)) ? all : nodes
  }

  /** Whether `everyNode` describes these records: one name is at several depths, and no nested one is left out. */
  isRecursive(nodes: PathNode[], tree: TreeIndex): boolean {
    const depths = new Map(nodes.map((node) => [node.name, tree.depth(node)]))
    return (
      nodes.some((node) => depths.get(node.name) !== tree.depth(node)) && tree.withNested(nodes).length === nodes.length
    )
  }

  /** Whether a list is the cells of a row: small, and as many in every row. */
  isCells({ nodes: [node, ...more] }: CandidateTable): boolean {
    // One row says nothing of how even the rows are, so its cells must be bare.
    const isShown = node.parentCount > 1 || node.children.size <= 1
    const isSmall =
      this.metrics.fields(node) <= 2 || (this.metrics.fields(node) <= WIDEST_CELL && this.hasOneValue(node))
    return more.length === 0 && isShown && isEven(node) && (isSmall || this.isTypedByPlace(node))
  }

  /** Cells of any size, each around one value whose element names its type. Every row has the same types. */
  private isTypedByPlace(node: PathNode): boolean {
    const types = this.metrics.dataChildren(node)
    const isInEveryRow = (type: PathNode) => !type.isAttribute && type.count % node.parentCount === 0
    return types.length > 1 && types.every(isInEveryRow) && sumOf(types, (type) => type.count) === node.count
  }

  private hasOneValue(node: PathNode): boolean {
    const elements = this.metrics.dataElements(node)
    return elements.length === 0 ? node.filled > 0 : elements.length === 1 && elements[0].elements.length === 0
  }

  /** The weight, less most of that of bare lists inside: a playlist of 5,000 ids is not worth 500 tracks. */
  private readonly worth = remembered((node): number => {
    const { metrics } = this
    const lost = (child: PathNode) =>
      child.count > 8 * child.parentCount && metrics.width(child) <= 1 && child.bytes < 20 * child.count
        ? metrics.weight(child) * (1 - (8 * child.parentCount) / child.count) * 0.9
        : metrics.weight(child) - this.worth(child)
    return metrics.weight(node) - sumOf(metrics.dataElements(node), lost)
  })

  /** A list with one entry for each cell of another list's rows describes their columns. */
  private withHeadingsLast(lists: CandidateTable[]): CandidateTable[] {
    const [first, second] = lists
    if (!second || first.nodes.length > 1 || second.nodes.length > 1) return lists
    // Two lists may be equally long by chance. A column's description is flat, and not far weightier than the rows.
    if (this.within(first.nodes[0]).length > 0 || first.weight > 5 * second.weight) return lists
    const cells = this.within(second.nodes[0])[0]
    const describes = cells && this.isCells(cells) && cells.nodes[0].maxOccurs === first.nodes[0].maxOccurs
    return describes && !refersTo(cells.nodes[0], first.nodes[0]) ? [second, ...lists.slice(2), first] : lists
  }

  /** The sets of an element's children that are kinds of one thing. */
  kindsIn(container: PathNode): PathNode[][] {
    const { metrics, likeness } = this
    let rest = metrics
      .dataElements(container)
      .filter((child) => child.children.size > 1)
      .sort((a, b) => Number(b.maxOccurs > 1) - Number(a.maxOccurs > 1) || metrics.weight(b) - metrics.weight(a))
    const sets: PathNode[][] = []
    for (let seeds = 0; seeds < MOST_SEEDS && rest.length > 1; seeds++) {
      const [seed] = rest
      const near = rest.filter((child) => child === seed || likeness.alike(seed, child)).slice(0, MOST_SEEDS)
      // A thesis may be more like a book than like the article that both are compared with.
      const kinds = new Set(rest.filter((child) => near.some((kind) => kind === child || likeness.alike(kind, child))))
      rest = rest.filter((child) => !kinds.has(child))
      const inOrder = metrics.dataElements(container).filter((child) => kinds.has(child))
      if (this.isHeader(inOrder[0], seed)) inOrder.shift()
      if (inOrder.length > 1 && this.formOneList(inOrder, container)) sets.push(inOrder)
    }
    return sets
  }

  /** An RSS 1.0 channel has the fields of its items, but comes first, once, and holds a structure that they lack. */
  private isHeader(first: PathNode, main: PathNode): boolean {
    const isOwnStructure = (child: PathNode) => child.structured > 0 && !main.children.has(child.name)
    return first.maxOccurs === 1 && main.maxOccurs > 1 && first.elements.some(isOwnStructure)
  }

  /** Two addresses in an order are alike too, so kinds that never repeat must be many, or nearly all there is. */
  private formOneList(kinds: PathNode[], container: PathNode): boolean {
    const { metrics } = this
    if (kinds.some((kind) => kind.maxOccurs > 1)) return true
    const weight = sumOf(kinds, metrics.weight)
    const inLists = sumOf(kinds, (kind) => this.within(kind).find((list) => !list.isFields)?.weight ?? 0)
    const areValues = kinds.every((kind) => kind.filled > 0) && kinds.length < 20
    return !areValues && inLists < 0.6 * weight && weight >= (kinds.length >= 4 ? 0.6 : 0.9) * metrics.weight(container)
  }
}
