import type { PathNode } from '../survey/path-node'
import { uriOf } from '../tape/names'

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

const MOST_CELLS = 300

/** Remembers a measure of each node, so that asking at every level of a deep tree stays linear. */
export function remembered<T>(measure: (node: PathNode) => T): (node: PathNode) => T {
  const known = new Map<PathNode, T>()
  return (node) => {
    if (!known.has(node)) known.set(node, measure(node))
    return known.get(node) as T
  }
}

export function sumOf(nodes: PathNode[], measure: (node: PathNode) => number): number {
  return nodes.reduce((sum, node) => sum + measure(node), 0)
}

/** Whether every parent that has the element has the same number of them, as rows have of cells. */
export function isEven(node: PathNode): boolean {
  return node.count === node.maxOccurs * node.parentCount && node.maxOccurs <= MOST_CELLS
}

/** An empty element may be a marker or a missing value, so it counts for a little. */
function ownValues(node: PathNode): number {
  return node.children.size === 0 ? Math.max(node.filled, node.count / 4) : node.filled
}

/** How much of a file's data lies in an element's instances, and in how many fields. */
export class Metrics {
  /** Leaves out inline schemas, signatures and the markup of running text. */
  readonly dataChildren = remembered((node): PathNode[] => {
    const isProse = node.interleaved > 0 && node.filled >= node.structured && node.parent?.parent !== null
    return [...node.children.values()].filter((child) => {
      if (child.isAttribute || node.parent === null) return true
      return !isProse && (!NOT_DATA.has(uriOf(child.name)) || uriOf(child.name) === uriOf(node.name))
    })
  })

  readonly dataElements = remembered((node) => this.dataChildren(node).filter((child) => !child.isAttribute))

  /** Values, with long ones counting for up to five, so that one attachment does not outweigh a table. */
  readonly weight = remembered(
    (node): number =>
      ownValues(node) + Math.min(node.bytes, 200 * node.filled) / 50 + sumOf(this.dataChildren(node), this.weight),
  )

  readonly bytes = remembered((node): number => node.bytes + sumOf(this.dataChildren(node), this.bytes))

  /** Paths that hold values. */
  readonly width = remembered(
    (node): number => (ownValues(node) > 0 ? 1 : 0) + sumOf(this.dataChildren(node), this.width),
  )

  /** The fields that an average instance has. A list inside it counts once, however long it is. */
  readonly fields = remembered(
    (node): number => (ownValues(node) + sumOf(this.dataChildren(node), this.fieldsInParents)) / node.count,
  )

  /** The fields that an element gives to all the instances of its parent together. Bare cells each count. */
  readonly fieldsInParents = (node: PathNode): number =>
    this.fields(node) * (node.parentCount > 1 && isEven(node) && this.width(node) <= 1 ? node.count : node.parentCount)

  heaviest(nodes: PathNode[]): PathNode {
    return nodes.reduce((best, node) => (this.weight(node) > this.weight(best) ? node : best))
  }
}
