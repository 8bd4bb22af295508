import type { PathNode } from '../survey/path-node'
import { uriOf } from '../tape/names'
import { isProse } from './prose'
import { FORMS, TABLES, WEIGHING } from './weights'

/** Published vocabularies that describe or sign data, and are never the data itself, unless they are all there is. */
const NOT_DATA = new Set([
  'http://www.w3.org/2001/XMLSchema',
  'http://www.w3.org/1999/XMLSchema',
  'http://www.w3.org/2000/09/xmldsig#',
  'http://uri.etsi.org/01903/v1.3.2#',
  'http://www.w3.org/1999/XSL/Transform',
  'urn:schemas-microsoft-com:xml-data',
  'uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882',
])

/** Remembers a measure of each node, so that asking at every level of a deep tree stays linear. */
export function remembered<T>(measure: (node: PathNode) => T): (node: PathNode) => T {
  const known = new Map<PathNode, T>()
  return (node) => {
    if (!known.has(node)) known.set(node, measure(node))
    return known.get(node) as T
  }
}

export function sumOf<T>(nodes: T[], measure: (node: T) => number): number {
  return nodes.reduce((sum, node) => sum + measure(node), 0)
}

/** Whether every parent that has the element has the same number of them, as rows have of cells. */
export function isEven(node: PathNode): boolean {
  return node.count === node.maxOccurs * node.parentCount && node.maxOccurs <= FORMS.mostCells
}

/** An empty element may be a marker or a missing value, so it counts for a little. */
export function ownValues(node: PathNode): number {
  return node.children.size === 0 ? Math.max(node.filled, WEIGHING.emptyElement * node.count) : node.filled
}

/** An element's own values. A long one counts for a few, so that one attachment does not outweigh a table. */
export function ownWeight(node: PathNode): number {
  return ownValues(node) + Math.min(node.bytes, WEIGHING.longestValue * node.filled) / WEIGHING.bytesPerValue
}

/** How much of a file's data lies in an element's instances, and in how many fields. */
export class Metrics {
  /** Leaves out inline schemas, signatures and the markup of running text. */
  readonly dataChildren = remembered((node): PathNode[] => {
    // Any element may turn out to be the record.
    const holdsMarkup = node.parent?.parent !== null && isProse(node, true) && !this.holdsRecords(node)
    const kept = [...node.children.values()].filter((child) => {
      if (child.isAttribute || node.parent === null) return true
      return !holdsMarkup && (!NOT_DATA.has(uriOf(child.name)) || uriOf(child.name) === uriOf(node.name))
    })
    // A copy has no spare room, which matters where there are 100,000 paths.
    return kept.slice()
  })

  /** Text beside a list of records is stray, and does not make them markup. */
  private readonly holdsRecords = remembered((node): boolean => {
    const fieldsOf = (child: PathNode) => child.elements.filter(({ filled, mixed }) => filled > 0 && mixed === 0)
    const isRecord = (child: PathNode) =>
      child.maxOccurs > 1 && child.filled === 0 && fieldsOf(child).length >= TABLES.richFields
    return node.elements.some((child) => isRecord(child) || this.holdsRecords(child))
  })

  readonly dataElements = remembered((node) =>
    this.dataChildren(node)
      .filter((child) => !child.isAttribute)
      .slice(),
  )

  readonly weight = remembered((node): number => ownWeight(node) + sumOf(this.dataChildren(node), this.weight))

  /** The weight of the lists of structured things in an element. */
  readonly weightInLists = remembered((node): number =>
    sumOf(this.dataElements(node), (child) =>
      child.maxOccurs > 1 && this.width(child) > 1 ? this.weight(child) : this.weightInLists(child),
    ),
  )

  /** The fields that an average instance has outside its lists. */
  readonly singleFields = remembered((node): number => {
    const inChild = (child: PathNode) =>
      child.maxOccurs > 1 || child.name === node.name ? 0 : this.singleFields(child) * child.count
    return (ownValues(node) + sumOf(this.dataChildren(node), inChild)) / node.count
  })

  /** Paths that hold values. */
  readonly width = remembered(
    (node): number => (ownValues(node) > 0 ? 1 : 0) + sumOf(this.dataChildren(node), this.width),
  )

  /** The fields that an average instance has. A list inside it counts once, however long it is. */
  readonly fields = remembered(
    (node): number => (ownValues(node) + sumOf(this.dataChildren(node), this.fieldsInParents)) / node.count,
  )

  /** The fields that an element gives to all the instances of its parent together. Bare cells each count. */
  private readonly fieldsInParents = (node: PathNode): number =>
    this.fields(node) * (node.parentCount > 1 && isEven(node) && this.width(node) <= 1 ? node.count : node.parentCount)

  heaviest(nodes: PathNode[]): PathNode {
    return nodes.reduce((best, node) => (this.weight(node) > this.weight(best) ? node : best))
  }
}
