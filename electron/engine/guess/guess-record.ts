import { CSV_ROOT } from '../../../shared/csv-input'
import { isDialectRow } from '../rewrite/dialects/dialects'
import { PLIST, PLIST_ENTRY } from '../rewrite/dialects/plist'
import type { PathNode } from '../survey/path-node'
import { uriOf } from '../tape/names'
import type { CandidateTable } from './candidate-table'
import { countedList } from './counted-list'
import { Lists } from './find-lists'
import { loneRecord } from './lone-record'
import { pastLookUpTable } from './look-up-table'
import { onlyGroups, rowsOfSection } from './only-groups'

/** The dialect's own wrapper, which holds a dictionary's id beside it. */
function isPlistEntry(node: PathNode): boolean {
  return node.name === PLIST_ENTRY && node.elements.length === 1 && node.chain[0].name === PLIST
}

/** Picks the elements that a person would make the rows of a table. `docs/record-guess.md` gives the steps. */
export class RecordGuesser {
  readonly lists = new Lists()
  private readonly metrics = this.lists.metrics
  private readonly document: PathNode

  constructor(document: PathNode) {
    this.document = document
  }

  listsIn(container: PathNode): CandidateTable[] {
    return this.lists.within(container)
  }

  guess(): PathNode[] {
    const root = this.metrics.heaviest(this.document.elements)
    if (root.name === CSV_ROOT && root.elements.length > 0) return root.elements
    const rows = root.elements.flatMap((table) =>
      table.elements.filter((row) => isDialectRow([root.name, table.name, row.name])),
    )
    if (rows.length > 0) return this.withNamesakes([this.metrics.heaviest(rows)])
    const lists = this.listsIn(root)
    const [best] = lists
    const counted = this.countedNear(best, root)
    const outermost = counted ?? pastLookUpTable(this.metrics, lists)
    const everywhere = outermost && this.lists.of(this.withNamesakes(outermost.nodes))
    // A list that is counted, or was preferred to a weightier one, need not carry the file.
    const lone = !counted && outermost === best ? loneRecord(this.lists, root, everywhere) : null
    if (lone || !outermost) return this.withOtherRoots(lone ?? root)
    return this.withNamesakes(this.innermostRecords(outermost).nodes)
  }

  /** The outermost elements of the same name elsewhere, such as each region's items or each folder's places. */
  namesakesOf(node: PathNode): PathNode[] {
    const found: PathNode[] = []
    const collect = (parent: PathNode) => {
      for (const child of this.metrics.dataElements(parent)) {
        if (child.name === node.name && !above.has(child)) found.push(child)
        else collect(child)
      }
    }
    const above = new Set(node.chain.slice(0, -1))
    collect(this.document)
    return found
  }

  /** A list that is counted by an element that is most of the file: the best list, or one that its settings outweigh. */
  private countedNear(best: CandidateTable | undefined, root: PathNode): CandidateTable | undefined {
    for (const step of best?.nodes[0].chain.slice(-3, -1) ?? []) {
      const counted = this.metrics.weight(step) >= 0.8 * this.metrics.weight(root) && countedList(this.lists, step)
      if (counted && (best?.isFields || counted.nodes[0] === best?.nodes[0])) return counted
    }
    return undefined
  }

  private withNamesakes(nodes: PathNode[]): PathNode[] {
    const [node] = nodes
    if (nodes.length > 1) return nodes
    const above = new Set(node.chain)
    const parent = node.parent as PathNode
    const isBeside = (other: PathNode) => {
      const { parent: otherParent } = other
      // A .NET diffgram keeps old copies of its rows beside them, in a namespace of its own.
      if (!otherParent?.parent || uriOf(otherParent.name) !== uriOf(parent.name)) return false
      return otherParent.name === parent.name || above.has(otherParent) || otherParent.parent === parent.parent
    }
    return this.namesakesOf(node).filter(
      (other) => other === node || (isBeside(other) && this.lists.likeness.alike(node, other)),
    )
  }

  /** Files that are one record each may have roots of several kinds: invoices and credit notes. */
  private withOtherRoots(record: PathNode): PathNode[] {
    if (record.parent !== this.document) return [record]
    return this.document.elements.filter((root) => root === record || this.lists.likeness.alike(record, root))
  }

  private innermostRecords(outermost: CandidateTable): CandidateTable {
    let best = outermost
    while (best.nodes.length === 1) {
      const [node] = best.nodes
      const inner = this.listsIn(node)[0]
      const rows = rowsOfSection(this.lists, node) ?? countedList(this.lists, node)
      if (isPlistEntry(node)) best = this.lists.of(node.elements)
      else if (rows) best = rows
      else if (inner && onlyGroups(this.lists, node, inner)) best = inner
      else break
    }
    return best
  }
}
