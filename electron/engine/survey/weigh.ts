import { uriOf } from '../xml/names'
import type { PathNode } from './path-node'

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

/** How much of a file's data lies in an element's instances, and in how many fields. */
export class Scales {
  private readonly weights = new Map<PathNode, number>()
  private readonly widths = new Map<PathNode, number>()

  /** Values, with long ones counting for up to five, so that one attachment does not outweigh a table. */
  weight(node: PathNode): number {
    let weight = this.weights.get(node)
    if (weight !== undefined) return weight
    const own = node.children.size === 0 ? Math.max(node.filled, node.count / 4) : node.filled
    weight = own + Math.min(node.bytes, 200 * node.filled) / 50
    for (const child of this.dataChildren(node)) weight += this.weight(child)
    this.weights.set(node, weight)
    return weight
  }

  /** Paths that hold values. */
  width(node: PathNode): number {
    let width = this.widths.get(node)
    if (width !== undefined) return width
    width = node.filled > 0 || node.children.size === 0 ? 1 : 0
    for (const child of this.dataChildren(node)) width += this.width(child)
    this.widths.set(node, width)
    return width
  }

  /** Leaves out inline schemas, signatures and the markup of running text. */
  dataChildren(node: PathNode): PathNode[] {
    const isProse = node.interleaved > 0 && node.filled >= node.structured && node.parent?.parent !== null
    return [...node.children.values()].filter((child) => {
      if (child.isAttribute || node.parent === null) return true
      return !isProse && (!NOT_DATA.has(uriOf(child.name)) || uriOf(child.name) === uriOf(node.name))
    })
  }

  /** Whether two elements have mostly the same fields, and neither has a list of weight that the other lacks. */
  alike(a: PathNode, b: PathNode): boolean {
    const shares = (one: PathNode, other: PathNode) => {
      const children = this.dataChildren(one)
      const own = children.filter((child) => !other.children.has(child.name))
      const ownShare = (nodes: PathNode[]) => nodes.reduce((sum, node) => sum + this.weight(node), 0) / this.weight(one)
      return (
        children.length - own.length >= 2 &&
        ownShare(own) <= 0.4 &&
        ownShare(own.filter((child) => child.most > 1)) <= 0.2
      )
    }
    return shares(a, b) && shares(b, a)
  }
}
